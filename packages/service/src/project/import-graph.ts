import type { ProgramFiles } from '../typescript/toolchain.ts';

/** Which files the types in a file can come from. It asks the program about a file only when that is needed. */
export class ImportGraph {
  readonly #imports = new Map<string, readonly string[]>();
  #shared: readonly string[] | undefined;

  constructor(readonly program: () => ProgramFiles) {}

  /** The files that every file may take types from: the global ones, and all that those import. */
  get shared(): readonly string[] {
    return (this.#shared ??= this.closureOf(this.program().globalFiles()));
  }

  /** Some files, and all that they import at any depth. */
  closureOf(roots: readonly string[]): string[] {
    const found = new Set(roots);
    for (let level = [...found]; level.length > 0; )
      level = this.importsOf(level)
        .flat()
        .filter((file) => !found.has(file) && found.add(file));
    return [...found];
  }

  importsOf(fileNames: readonly string[]): (readonly string[])[] {
    const unread = fileNames.filter((file) => !this.#imports.has(file));
    const imports = unread.length > 0 ? this.program().importsOf(unread) : [];
    for (const [index, file] of unread.entries()) this.#imports.set(file, imports[index] ?? []);
    return fileNames.map((file) => this.#imports.get(file) ?? []);
  }

  /** Forgets what these files import, and which files are global. */
  forget(edited: Iterable<string>): void {
    for (const file of edited) this.#imports.delete(file);
    this.#shared = undefined;
  }

  /** Some files, and all those among `candidates` that import one of them at any depth. */
  reachOf(changed: readonly string[], candidates: readonly string[]): Set<string> {
    const importers = new Map<string, string[]>();
    for (const [index, imports] of this.importsOf(changed.length > 0 ? candidates : []).entries()) {
      const importer = candidates[index] as string;
      for (const each of imports) importers.get(each)?.push(importer) ?? importers.set(each, [importer]);
    }
    const reached = new Set(changed);
    for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
    return reached;
  }
}
