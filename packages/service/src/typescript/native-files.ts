import { posix } from 'node:path';
import { inBatches, isInstalled, isJavaScript, type NativeSymbol, type Pending, required } from '@wrapless/compiler';
import type ts from 'typescript';
import { isRelative } from '../disk/paths.ts';
import type { Text } from '../disk/text.ts';
import { mayAugment } from '../scan/outline.ts';
import type { Project } from './native-api.ts';
import type { NativeProcess } from './native-process.ts';
import { isJsxRuntime, type ProgramFiles } from './toolchain.ts';

const MAY_MIX_MODES = /\brequire\b|\bimport\s*[(./]|resolution-mode/;

/**
 * The files of a TypeScript 7 program. Fetching the syntax tree of each would cost more than all else that we do.
 * So the text says which modules a file may name, and TypeScript what each name means.
 */
export class NativeFiles implements ProgramFiles {
  #names: ReadonlySet<string> | undefined;

  constructor(
    readonly process: NativeProcess,
    readonly project: Project,
    readonly options: ts.CompilerOptions,
    /** For each file that we have handed to TypeScript. */
    readonly texts: { has(fileName: string): boolean; get(fileName: string): Text | undefined },
  ) {}

  fileNames(): string[] {
    return [...this.#all];
  }

  globalFiles(): string[] {
    const isInDoubt = (name: string): boolean =>
      !name.endsWith('.json') && !this.texts.get(name)?.outline.isPlainModule;
    const doubtful = this.fileNames().filter(isInDoubt);
    const others = doubtful.filter((name) => !mayAugment(this.texts.get(name)?.content ?? ''));
    const symbols = others.length > 0 ? this.project.checker.getSymbolOfSourceFile(others) : [];
    const globals = new Set(doubtful);
    for (const [index, name] of others.entries()) if (symbols[index]) globals.delete(name);
    return this.fileNames().filter((name) => globals.has(name) || isJsxRuntime(name));
  }

  importsOf(fileNames: readonly string[]): string[][] {
    return inBatches(this.process.api, fileNames, (name) => this.#importsOf(name));
  }

  get #all(): ReadonlySet<string> {
    return (this.#names ??= new Set(this.project.program.getSourceFileNames().filter((name) => this.texts.has(name))));
  }

  *#importsOf(fileName: string): Pending<string[]> {
    if (fileName.endsWith('.json')) return [];
    const text = this.texts.get(fileName);
    if (!text?.outline.specifiers) return yield* this.#importsInTree(fileName);
    const found: string[] = [];
    const others = text.outline.specifiers.filter((specifier) => {
      const sibling = this.#siblingOf(fileName, specifier);
      if (sibling) found.push(sibling);
      return !sibling && !specifier.startsWith('node:');
    });
    for (const name of others.length > 0 ? yield* this.#resolve(fileName, text, others) : []) {
      if (this.#all.has(name)) found.push(name);
      // The output of a referenced project, for which the checker reads the source.
      else if (!isJavaScript(name) || !isInstalled(name)) return yield* this.#importsInTree(fileName);
    }
    return found;
  }

  /** TypeScript keeps what a name means by the mode of its import. In most files, all imports have the same. */
  *#resolve(fileName: string, { content }: Text, specifiers: readonly string[]): Pending<string[]> {
    const { all, ModuleKind } = this.process.module;
    const names: string[] = [];
    for (const mode of [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None]) {
      const requests = specifiers.map((each) => this.project.program.getResolvedModule.gen(fileName, each, mode));
      const resolved: ({ resolvedFileName: string } | undefined)[] = yield* all(...requests);
      for (const each of resolved) if (each?.resolvedFileName) names.push(each.resolvedFileName);
      if (names.length > 0 && !MAY_MIX_MODES.test(content)) break;
    }
    return names;
  }

  /** Under any options, `./a.js` and `./a` mean `./a.ts` if that is there, unless there are `moduleSuffixes`. */
  #siblingOf(fileName: string, specifier: string): string | undefined {
    if (!isRelative(specifier) || /(^|\/)\.{0,2}$/.test(specifier) || this.options.moduleSuffixes) return undefined;
    const stem = posix.join(posix.dirname(fileName), specifier.replace(/\.[jt]s$/, ''));
    const hasOtherEnding = /\.([cm][jt]s|[jt]sx|json|d)$/.test(stem);
    return !hasOtherEnding && this.#all.has(`${stem}.ts`) ? `${stem}.ts` : undefined;
  }

  *#importsInTree(fileName: string): Pending<string[]> {
    const { program, checker } = this.project;
    const file = yield* program.getSourceFile.gen(fileName);
    const specifiers = file ? required((file as { imports?: readonly ts.Node[] }).imports, 'SourceFile.imports') : [];
    const written = specifiers.filter(({ pos }) => pos >= 0);
    const modules =
      written.length > 0 ? (checker.getSymbolAtLocation(written as never) as never as NativeSymbol[]) : [];
    return modules.flatMap((each) => each?.declarations[0]?.resolve()?.getSourceFile().fileName ?? []);
  }
}
