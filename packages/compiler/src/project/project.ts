import { existsSync } from 'node:fs';
import type ts from 'typescript';
import { type Checker, descendants } from '../checker/checker.ts';
import { catalogue, ProjectError } from '../diagnostics.ts';
import { ImportGraph } from './dependencies.ts';
import { foldersAbove, isInstalled } from './paths.ts';
import { Stamps } from './stamps.ts';
import type { Config, Overlay, Program, Toolchain } from './toolchain.ts';

/** A file of a program that is up to date for it. */
export interface OpenFile {
  checker: Checker;
  file: ts.SourceFile;
  dependencies: string[];
}

/** Up to this many files, every compile looks at all of them. */
const SMALL_PROJECT = 400;
/** Beyond, that takes at most this share of the time. A file's own dependencies are always looked at. */
const SWEEP_SHARE = 0.05;

const hasTypeSyntax = ({ ts }: Checker, file: ts.SourceFile): boolean =>
  descendants(
    file,
    ({ kind, parent }) =>
      kind === ts.SyntaxKind.InterfaceDeclaration ||
      (parent as ts.VariableDeclaration).type?.kind === kind ||
      !!(parent as ts.CallExpression).typeArguments,
  ).length > 0;

/** The lazy, incremental program of one tsconfig. Hosts send no notice of changes, so it looks for them itself. */
export class Project {
  #program: Program | undefined;
  #graph: ImportGraph | undefined;
  #overlay: Overlay | undefined;
  #files = new Stamps();
  /** Folders, whose time changes when a file is added. */
  #layout = new Stamps();
  #nextSweep = 0;
  readonly #extraFiles = new Set<string>();

  constructor(
    readonly toolchain: Toolchain,
    public config: Config,
  ) {}

  /** Brings the program up to date for this file, with this text. */
  open(fileName: string, text: string): OpenFile {
    if (this.#files.size <= SMALL_PROJECT || performance.now() >= this.#nextSweep) this.#sweep();
    let opened = this.#show(fileName, text);
    if (opened.dependencies.some((path) => this.#files.hasChanged(path)) && this.#sweep())
      opened = this.#show(fileName, text);
    return opened;
  }

  /** Forgets the program, so that the next one resolves every import anew. */
  reset(): void {
    const program = this.#program;
    this.#program = this.#graph = this.#overlay = undefined;
    program?.dispose();
  }

  get isLoaded(): boolean {
    return !!this.#program;
  }

  #show(fileName: string, text: string): OpenFile {
    const overlay = { fileName, text };
    if (!(this.#program ?? this.#load(undefined)).checker.sourceFile(fileName)) {
      this.#extraFiles.add(fileName);
      this.reset();
    }
    const program = this.#program ?? this.#load(existsSync(fileName) ? undefined : overlay);
    const current = (): ts.SourceFile => program.checker.sourceFile(fileName) as ts.SourceFile;
    // An overlay lasts for one file, so that no other file's plan rests on text that is not on disk.
    if (this.#overlay && (this.#overlay.fileName !== fileName || this.#overlay.text !== text))
      this.#update([], undefined);
    if (current()?.text !== text) {
      const hadTypes = !!current() && hasTypeSyntax(program.checker, current());
      this.#update([], overlay);
      if (hadTypes && !hasTypeSyntax(program.checker, current())) throw new ProjectError(catalogue.strippedTypes());
    }
    this.#graph ??= new ImportGraph(program);
    return { checker: program.checker, file: current(), dependencies: this.#graph.dependenciesOf(fileName) };
  }

  #load(overlay: Overlay | undefined): Program {
    const startedAt = Date.now();
    if (this.#files.size > 0 && this.config.path) this.config = this.toolchain.readConfig(this.config.path);
    for (const file of this.#extraFiles)
      if (file !== overlay?.fileName && !existsSync(file)) this.#extraFiles.delete(file);
    this.#program = this.toolchain.createProgram(this.config, [...this.#extraFiles], overlay);
    this.#overlay = overlay;
    this.#files = new Stamps();
    this.#layout = new Stamps();
    this.#note(this.#program, startedAt);
    return this.#program;
  }

  #update(changed: string[], overlay: Overlay | undefined): void {
    const startedAt = Date.now();
    this.#program?.update(changed, overlay);
    this.#graph?.forget([...changed, ...[this.#overlay, overlay].flatMap((each) => each?.fileName ?? [])]);
    this.#overlay = overlay;
    if (this.#program) this.#note(this.#program, startedAt);
  }

  #note(program: Program, readAt: number): void {
    const fileNames = program.fileNames();
    this.#files.note([...fileNames, ...program.configFileNames()], readAt);
    const top = foldersAbove(this.config.path ?? [...this.#extraFiles][0] ?? '')[0] ?? '';
    const folders = new Set(
      fileNames
        .filter((file) => !isInstalled(file))
        .flatMap((file) => foldersAbove(file).filter((folder, depth) => depth === 0 || folder.startsWith(top))),
    );
    this.#layout.note([top, ...folders], readAt);
  }

  /** Looks at every file, and says whether the program had to change. */
  #sweep(): boolean {
    const program = this.#program;
    if (!program) return false;
    const [startedAt, clock] = [Date.now(), performance.now()];
    const changed = this.#files.takeChanged();
    const folders = this.#layout.takeChanged();
    this.#nextSweep = clock + (performance.now() - clock) / SWEEP_SHARE;
    const configs = program.configFileNames();
    if (
      changed.some((path) => configs.includes(path) || !existsSync(path)) ||
      (folders.length > 0 && this.#hasNewFiles())
    ) {
      this.reset();
      return true;
    }
    this.#layout.note(folders, startedAt);
    if (changed.length > 0) this.#update(changed, undefined);
    return changed.length > 0;
  }

  #hasNewFiles(): boolean {
    const { path, fileNames } = this.config;
    return !!path && this.toolchain.readConfig(path).fileNames.join() !== fileNames.join();
  }
}
