import { type Compiled, codeOf } from '@wrapless/compiler';
import { type Options, outputOptions } from '../options.ts';
import type { View } from '../project/view.ts';

/** What the checker and the compiler made of one file. */
export interface Compilation {
  compiled: Compiled | undefined;
  /** The file, and all that it imports at any depth. */
  closure: readonly string[];
  /** The files that the compiler asked for by itself, and whether each was there. */
  probes: ReadonlyMap<string, boolean>;
}

interface Entry {
  surveyId: string;
  closure: number[];
  digest: string;
  probes: [path: string, exists: boolean][];
  compiled: (Omit<Compiled, 'outerNames' | 'code'> & { code?: undefined; outerNames: [string, number][] }) | undefined;
}

/** The place of one file with one text in the cache. */
export class CachedCompilation {
  readonly #key: unknown;

  constructor(
    readonly view: View,
    readonly fileName: string,
    text: string,
    options: Options,
  ) {
    this.#key = ['compilation', view.shelf.root.relative(fileName), text, outputOptions(options)];
  }

  read(): Compilation | undefined {
    const { shelf, survey, disk } = this.view;
    const entry = shelf.get<Entry>(this.#key);
    if (entry?.surveyId !== survey.id) return undefined;
    const closure = entry.closure.flatMap((index) => survey.files[index] ?? []);
    const probes = new Map(entry.probes.map(([path, exists]) => [shelf.root.absolute(path), exists]));
    const hasSameProbes = [...probes].every(([path, exists]) => exists === (disk.kindOf(path) === 'file'));
    if (!hasSameProbes || entry.digest !== this.#digestOf(closure)) return undefined;
    const compiled = entry.compiled && {
      ...entry.compiled,
      code: codeOf(entry.compiled.sites),
      outerNames: new Map(entry.compiled.outerNames),
      diagnostics: entry.compiled.diagnostics.map((each) => ({ ...each, fileName: this.fileName })),
    };
    return { compiled, closure, probes };
  }

  write({ compiled, closure, probes }: Compilation): void {
    const { shelf, survey } = this.view;
    // An error may name a file as seen from the working directory.
    if (compiled?.diagnostics.some(({ severity }) => severity === 'error')) return;
    const known = closure.filter((file) => survey.has(file));
    shelf.set(
      this.#key,
      (): Entry => ({
        surveyId: survey.id,
        closure: survey.indexesOf(known),
        digest: this.#digestOf(known),
        probes: [...probes].map(([path, exists]) => [shelf.root.relative(path), exists]),
        compiled: compiled && { ...compiled, code: undefined, outerNames: [...compiled.outerNames] },
      }),
    );
  }

  #digestOf(closure: readonly string[]): string {
    return this.view.digestOf(closure) + this.view.sharedDigest;
  }
}
