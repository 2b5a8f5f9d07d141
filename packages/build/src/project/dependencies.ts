import { isInstalled } from '@wrapless/compiler';
import { readText } from './text-files.ts';
import type { ProgramFiles } from './toolchain.ts';

/** Whether a file may add to the types of others without being imported: a script, or an augmentation. */
export const isAmbient = (fileName: string, text: string): boolean =>
  !fileName.endsWith('.json') &&
  // An indented `export` may stand in a namespace, which does not make the file a module.
  (/\bdeclare\s+(global|module)\b|\bexport as namespace\b/.test(text) || !/^(import|export)\b(?![(.])/m.test(text));

/** Which files the types in a file can come from. */
export class ImportGraph {
  readonly #imports = new Map<string, readonly string[]>();
  readonly #isAmbient = new Map<string, boolean>();
  #shared: string[] | undefined;
  readonly #unread: string[];

  constructor(readonly program: ProgramFiles) {
    this.#unread = program.fileNames().filter((file) => !isInstalled(file));
  }

  forget(changed: readonly string[]): void {
    for (const file of changed) {
      this.#imports.delete(file);
      this.#isAmbient.delete(file);
    }
    this.#shared = undefined;
  }

  /** The file, all that it imports at any depth, the files that declare globals, and the tsconfig files. */
  dependenciesOf(fileName: string): string[] {
    this.#shared ??= this.#findShared();
    return [...new Set([...this.#closure([fileName]), ...this.#shared])].sort();
  }

  #findShared(): string[] {
    const ambient = this.program.fileNames().filter((file) => {
      if (!this.#isAmbient.has(file)) this.#isAmbient.set(file, isAmbient(file, readText(file) ?? ''));
      return this.#isAmbient.get(file);
    });
    // What an installed package imports changes with that package, so its own files are enough.
    return [
      ...ambient,
      ...this.#closure(ambient.filter((file) => !isInstalled(file))),
      ...this.program.configFileNames(),
    ];
  }

  #read(needed: string[]): void {
    if (needed.length === 0) return;
    // Each request may be a round trip. Once a good part of the project was needed, the rest comes in one.
    const isWholeBuild = this.#imports.size > Math.max(50, this.#unread.length / 8);
    const rest = isWholeBuild ? this.#unread.splice(0).filter((file) => !this.#imports.has(file)) : [];
    const files = [...new Set([...needed, ...rest])];
    for (const [index, imports] of this.program.importsOf(files).entries())
      this.#imports.set(files[index] as string, imports);
  }

  #closure(roots: readonly string[]): Set<string> {
    const found = new Set(roots);
    for (let level = [...found]; level.length > 0; ) {
      this.#read(level.filter((file) => !this.#imports.has(file)));
      level = level
        .flatMap((file) => this.#imports.get(file) ?? [])
        .filter((file) => !found.has(file) && found.add(file));
    }
    return found;
  }
}
