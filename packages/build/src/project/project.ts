import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { type Checker, catalogue, descendants, isInstalled, ProjectError } from '@wrapless/compiler';
import type ts from 'typescript';
import { ImportGraph } from './dependencies.ts';
import { foldersOf, manifestsIn } from './paths.ts';
import { Stamps } from './stamps.ts';
import type { Config, Overlay, Program, Toolchain } from './toolchain.ts';

/** A file of a program that is up to date for it. */
export interface OpenFile {
  checker: Checker;
  file: ts.SourceFile;
  dependencies: string[];
}

/** Up to this many files, every compile looks at all of them. */
const SMALL_PROJECT = 300;

const hasTypeSyntax = ({ ts }: Checker, file: ts.SourceFile): boolean =>
  descendants(
    file,
    ({ kind, parent }) =>
      kind === ts.SyntaxKind.InterfaceDeclaration ||
      (parent as ts.VariableDeclaration).type?.kind === kind ||
      !!(parent as ts.CallExpression).typeArguments,
  ).length > 0;

const isWithin = (top: string, folder: string): boolean => {
  const way = relative(top, folder);
  return !way.startsWith('..') && !isAbsolute(way);
};

/** A program, with all that is known of the disk as it was read. */
interface Loaded {
  program: Program;
  graph: ImportGraph;
  overlay: Overlay | undefined;
  files: Stamps;
  /** The tsconfig files and the manifests. After a change to one, nothing holds. */
  settings: Set<string>;
  folders: Set<string>;
  /** Of the folders, whose time changes when a file is added. */
  layout: Stamps;
  hasLayoutChanged: boolean;
  /** The files for which something did not resolve. */
  unresolved: Set<string>;
}

/** The lazy, incremental program of one tsconfig. Hosts send no notice of changes, so it looks for them itself. */
export class Project {
  #loaded: Loaded | undefined;
  #isConfigOld: boolean;
  readonly #extraFiles = new Set<string>();

  constructor(
    readonly toolchain: Toolchain,
    public config: Config,
    /** When the caller began to look for this project. It may have read the tsconfig earlier, on its way to another. */
    askedAt: number,
  ) {
    this.#isConfigOld = config.readAt < askedAt;
  }

  /**
   * Brings the program up to date for this file, with this text. Between the sweeps of a large project, only
   * the file's own dependencies are looked at, and the lock file stands for those that are installed.
   */
  open(fileName: string, text: string): OpenFile {
    const hasSwept = !this.#loaded || this.#loaded.files.isSweepDue(SMALL_PROJECT);
    if (hasSwept) this.#sweep();
    const opened = this.#show(fileName, text);
    const isStale =
      !hasSwept && opened.dependencies.some((path) => !isInstalled(path) && this.#loaded?.files.hasChanged(path));
    return isStale && this.#sweep() ? this.#show(fileName, text) : opened;
  }

  /** The program's files, without those of installed packages. */
  ownFiles(): string[] {
    this.#sweep();
    return (this.#loaded ?? this.#load(undefined)).program.fileNames().filter((file) => !isInstalled(file));
  }

  /** The folders where a new file could change the types. */
  get folders(): ReadonlySet<string> {
    return this.#loaded?.folders ?? new Set();
  }

  /**
   * A program does not look again for an import that it once failed to find. Starts afresh, and says so, if
   * it may be there by now. Doing that for every file with a fault would make a broken build quadratic.
   */
  retryImports(fileName: string): boolean {
    const mayHaveChanged = !!this.#loaded?.hasLayoutChanged || !!this.#loaded?.unresolved.has(fileName);
    if (mayHaveChanged) this.reset();
    return mayHaveChanged;
  }

  noteUnresolved(fileName: string): void {
    this.#loaded?.unresolved.add(fileName);
  }

  /** Forgets the program, so that the next one resolves every import anew. */
  reset(): void {
    const program = this.#loaded?.program;
    this.#loaded = undefined;
    program?.dispose();
  }

  #show(fileName: string, text: string): OpenFile {
    const overlay = { fileName, text };
    const loaded = this.#include(overlay);
    const { program, graph, settings } = loaded;
    const current = (): ts.SourceFile => program.checker.sourceFile(fileName) as ts.SourceFile;
    // An overlay lasts for one file, so that no other file's plan rests on text that is not on disk.
    if (loaded.overlay && (loaded.overlay.fileName !== fileName || loaded.overlay.text !== text))
      this.#update(loaded, [], undefined);
    if (current()?.text !== text && loaded.files.hasChanged(fileName)) {
      // The file was saved since the last sweep, which is far more common than a host's own text.
      this.#sweep();
      if (this.#loaded !== loaded) return this.#show(fileName, text);
    }
    if (current()?.text !== text) {
      const hadTypes = !!current() && hasTypeSyntax(program.checker, current());
      this.#update(loaded, [], overlay);
      if (hadTypes && !hasTypeSyntax(program.checker, current())) {
        this.#update(loaded, [], undefined);
        throw new ProjectError(catalogue.strippedTypes());
      }
    }
    const dependencies = [...new Set([...graph.dependenciesOf(fileName), ...settings])];
    return { checker: program.checker, file: current(), dependencies };
  }

  /** A program that has the file, even if the tsconfig leaves it out or it is not on disk. */
  #include(overlay: Overlay): Loaded {
    const { fileName } = overlay;
    // Without a tsconfig there is no program until there is a file.
    const loaded = this.#loaded ?? (this.config.path ? this.#load(undefined) : undefined);
    if (loaded?.program.checker.sourceFile(fileName)) return loaded;
    this.#extraFiles.add(fileName);
    if (!loaded || !existsSync(fileName)) {
      this.reset();
      return this.#load(existsSync(fileName) ? undefined : overlay);
    }
    const readAt = Date.now();
    loaded.program.setExtraFiles([...this.#extraFiles]);
    this.#noteChange(loaded, [], undefined, readAt);
    return loaded;
  }

  #load(overlay: Overlay | undefined): Loaded {
    const { path } = this.config;
    if (path && this.#isConfigOld) this.config = this.toolchain.readConfig(path);
    this.#isConfigOld = true;
    for (const file of this.#extraFiles)
      if (file !== overlay?.fileName && !existsSync(file)) this.#extraFiles.delete(file);
    const readAt = Date.now();
    const program = this.toolchain.createProgram(this.config, [...this.#extraFiles], overlay);
    const loaded: Loaded = {
      program,
      graph: new ImportGraph(program),
      overlay,
      files: new Stamps(),
      settings: new Set([...program.configFileNames(), ...this.config.references]),
      folders: new Set(),
      layout: new Stamps(),
      hasLayoutChanged: false,
      unresolved: new Set(),
    };
    const listedAt = this.config.path ? this.config.readAt : readAt;
    loaded.files.note(loaded.settings, listedAt);
    this.#note(loaded, readAt, listedAt);
    this.#loaded = loaded;
    return loaded;
  }

  #update(loaded: Loaded, changed: string[], overlay: Overlay | undefined): void {
    const readAt = Date.now();
    loaded.program.update(changed, overlay);
    this.#noteChange(loaded, changed, overlay, readAt);
  }

  #noteChange(loaded: Loaded, changed: string[], overlay: Overlay | undefined, readAt: number): void {
    loaded.graph.forget([...changed, ...[loaded.overlay, overlay].flatMap((each) => each?.fileName ?? [])]);
    loaded.overlay = overlay;
    this.#note(loaded, readAt, readAt);
  }

  #note({ program, files, settings, folders, layout }: Loaded, readAt: number, listedAt: number): void {
    const added = program.fileNames().filter((file) => !files.has(file));
    const own = added.filter((file) => !isInstalled(file));
    const manifests = [...foldersOf(own)].flatMap(manifestsIn);
    files.note([...added, ...manifests], readAt);
    for (const manifest of manifests) settings.add(manifest);
    const top = dirname(this.config.path ?? [...this.#extraFiles][0] ?? '');
    for (const folder of [top, ...own.map((file) => dirname(file))]) folders.add(folder);
    for (const folder of foldersOf(own)) if (isWithin(top, folder)) folders.add(folder);
    for (const manifest of manifests) folders.add(`${dirname(manifest)}/node_modules`);
    layout.note(folders, listedAt);
  }

  /** Looks at every file, and says whether the program had to change. */
  #sweep(): boolean {
    const loaded = this.#loaded;
    if (!loaded) return false;
    const readAt = Date.now();
    const changed = loaded.files.takeChanged();
    const folders = loaded.layout.takeChanged();
    loaded.hasLayoutChanged ||= folders.length > 0;
    if (
      changed.some((path) => loaded.settings.has(path) || !existsSync(path)) ||
      (folders.length > 0 && this.#hasNewFiles())
    ) {
      this.reset();
      return true;
    }
    loaded.layout.note(folders, readAt);
    if (changed.length > 0) this.#update(loaded, changed, undefined);
    return changed.length > 0;
  }

  #hasNewFiles(): boolean {
    const { path, fileNames } = this.config;
    try {
      return !!path && this.toolchain.readConfig(path).fileNames.join() !== fileNames.join();
    } catch {
      // Loading again reports the fault, and the changes that this sweep has taken are not lost.
      return true;
    }
  }
}
