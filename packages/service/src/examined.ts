import { type Compiled, isInstalled } from '@wrapless/compiler';
import { spliceSource } from './components/splice.ts';
import type { Dependencies, Result } from './result.ts';

export interface Paths extends Dependencies {
  /** The files outside `node_modules`. The others run to hundreds, and change only with an install. */
  editable: readonly string[];
}

export function pathsOf(read: Iterable<string>, missing: Iterable<string>, folders: Iterable<string> = []): Paths {
  const files = [...read];
  return { files, missing: [...missing], folders: [...folders], editable: files.filter((path) => !isInstalled(path)) };
}

/** What a result rests on. The two parts have no path in common, and the second is one object for a whole program. */
export interface Grounds {
  own: Paths;
  common?: Paths | undefined;
}

/** What became of a file, and all that this rests on. The long lists are made only for a host that reads them. */
export class Examined {
  constructor(
    /** None if the file has no call site. */
    readonly compiled: Compiled | undefined,
    readonly grounds: Grounds,
  ) {}

  get dependencies(): Dependencies {
    return { files: this.list('files'), missing: this.list('missing'), folders: this.list('folders') };
  }

  get hasErrors(): boolean {
    return !!this.compiled?.diagnostics.some(({ severity }) => severity === 'error');
  }

  list(kind: keyof Paths): readonly string[] {
    const { own, common } = this.grounds;
    return common ? own[kind].concat(common[kind]) : own[kind];
  }
}

/** Makes the changes to the text, unless there is an error. */
export function resultOf(path: string, text: string, { compiled, dependencies, hasErrors }: Examined): Result {
  const diagnostics = compiled?.diagnostics ?? [];
  if (!compiled?.edits.length || hasErrors) return { code: text, map: undefined, diagnostics, dependencies };
  const output = spliceSource(path, text, compiled);
  return { code: output.toString(), map: output.mapTo(path), diagnostics, dependencies };
}
