import { dirname } from 'node:path';
import {
  type Compiled,
  checkerFailure,
  compileFile,
  findCallSites,
  finding,
  locate,
  type Message,
  ProjectError,
} from '@wrapless/compiler';
import { afterMark } from './byte-order-mark.ts';
import type { Options } from './options.ts';
import { isTypeScript, normalise } from './project/paths.ts';
import { Prefilter } from './project/prefilter.ts';
import { configPathsFor, Workspace } from './project/workspace.ts';
import type { Dependencies, Result, SourceMap } from './result.ts';
import { splice } from './splice.ts';

/** What a checker made of a file, and all that this rests on. */
export interface Examined {
  /** None if the file has no call site. */
  compiled: Compiled | undefined;
  dependencies: Dependencies;
}

/** For a host that has no program of its own. It starts a checker only for a file that may need one. */
export class Compiler {
  readonly #prefilter: Prefilter;

  constructor(
    readonly options: Options,
    readonly workspace: Workspace = new Workspace(),
  ) {
    this.#prefilter = new Prefilter(options.tsconfig && configPathsFor('', options.tsconfig)[0]);
  }

  /** Whether `compile` would need a checker for this file. */
  mayCompile(path: string, text: string): boolean {
    return isTypeScript(path) && this.#prefilter.mayUseApi(normalise(path), text);
  }

  /** What to do to a file with this text, or nothing if it has no call site. Faults come back as diagnostics. */
  compile(path: string, text: string): Compiled | undefined {
    return this.examine(path, text).compiled;
  }

  /** As `compile`, with all that the answer rests on. */
  examine(path: string, text: string): Examined {
    const fileName = normalise(path);
    if (!this.mayCompile(path, text))
      return { compiled: undefined, dependencies: { files: [], missing: [], folders: [] } };
    try {
      return this.#withRestart(fileName, text);
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      const files = [fileName, ...configPathsFor(fileName, this.options.tsconfig)];
      return {
        compiled: failure(fileName, text, error.details),
        dependencies: { files, missing: [], folders: [dirname(fileName)] },
      };
    }
  }

  /** As `examine`, with the changes made to the text. */
  transform(path: string, text: string): Result {
    const { compiled, dependencies } = this.examine(path, text);
    const diagnostics = compiled?.diagnostics ?? [];
    const isChanged = !!compiled?.edits.length && diagnostics.every(({ severity }) => severity !== 'error');
    if (!isChanged) return { code: text, map: undefined, diagnostics, dependencies };
    const output = splice(text, compiled);
    const { names, mappings } = output.generateMap({ hires: 'boundary' });
    const map: SourceMap = { version: 3, sources: [path], sourcesContent: [text], names, mappings };
    return { code: output.toString(), map, diagnostics, dependencies };
  }

  close(): void {
    this.workspace.close();
  }

  /** A checker in another process may have been killed since the last file. */
  #withRestart(fileName: string, text: string): Examined {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return this.#examine(fileName, text);
      } catch (error) {
        if (error instanceof ProjectError) throw error;
        this.workspace.close();
        if (isRetry) throw checkerFailure(error);
      }
    }
  }

  #examine(fileName: string, given: string): Examined {
    const text = given.startsWith('\uFEFF') ? given.slice(1) : given;
    const project = this.workspace.projectFor(fileName, this.options.tsconfig);
    const attempt = (): Examined => {
      const { checker, file, dependencies } = project.open(fileName, text);
      const model = findCallSites(checker, file);
      const compiled = model && compileFile(model, this.options);
      return {
        compiled: compiled && text !== given ? afterMark(compiled) : compiled,
        dependencies: { files: dependencies, missing: [], folders: [...project.folders] },
      };
    };
    const examined = attempt();
    const isUnresolved = examined.compiled?.diagnostics.some(({ code }) => code === 'WL1001' || code === 'WL1017');
    if (!isUnresolved) return examined;
    const latest = project.retryImports(fileName) ? attempt() : examined;
    project.noteUnresolved(fileName);
    return latest;
  }
}

let workspace: Workspace | undefined;
const compilers = new Map<string, Compiler>();

/** For a host that never says when a build ends: its programs last for the process, however often it sets us up. */
export function compilerFor(options: Options): Compiler {
  const key = JSON.stringify([options, options.tsconfig && normalise(options.tsconfig)]);
  workspace ??= new Workspace();
  const compiler = compilers.get(key) ?? new Compiler(options, workspace);
  compilers.set(key, compiler);
  return compiler;
}

const failure = (fileName: string, text: string, message: Message): Compiled => ({
  edits: [],
  imports: [],
  code: '',
  outerNames: new Map(),
  sites: [],
  diagnostics: [locate(finding({ start: 0, end: 0 }, message), 'error', fileName, text)],
});
