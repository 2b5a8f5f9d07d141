import { required } from '@wrapless/compiler';
import type ts from 'typescript';
import { mayAugment } from '../scan/outline.ts';
import { isJsxRuntime, type ProgramFiles } from './toolchain.ts';

/** Outside the public types. */
type Parsed = ts.SourceFile & {
  imports?: readonly ts.StringLiteralLike[];
  externalModuleIndicator?: unknown;
  commonJsModuleIndicator?: unknown;
};

const verdicts = new WeakMap<ts.SourceFile, boolean>();

/** Whether a file may add to the types of others without being imported. Were a field missing, every file would. */
export function isGlobalFile(file: Parsed): boolean {
  const { fileName, text, externalModuleIndicator, commonJsModuleIndicator } = file;
  if (fileName.endsWith('.json')) return false;
  if (!externalModuleIndicator && !commonJsModuleIndicator) return true;
  if (!verdicts.has(file)) verdicts.set(file, mayAugment(text) || isJsxRuntime(fileName));
  return verdicts.get(file) as boolean;
}

function importsOf(program: ts.Program, file: Parsed): string[] {
  const checker = program.getTypeChecker();
  return required(file.imports, 'SourceFile.imports')
    .flatMap((specifier) => (specifier.pos < 0 ? [] : (checker.getSymbolAtLocation(specifier)?.declarations ?? [])))
    .map((each) => each.getSourceFile().fileName);
}

/** The files of a TypeScript 5 or 6 program, ours or a host's. */
export function classicFiles(program: ts.Program): ProgramFiles {
  const files = (): ts.SourceFile[] =>
    program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  return {
    fileNames: () => files().map(({ fileName }) => fileName),
    globalFiles() {
      // It is the checker that marks a CommonJS file as a module.
      program.getTypeChecker();
      return files().flatMap((file) => (isGlobalFile(file) ? file.fileName : []));
    },
    importsOf: (fileNames) =>
      fileNames.map((fileName) => {
        const file = program.getSourceFile(fileName);
        return file ? importsOf(program, file) : [];
      }),
  };
}

/** The tsconfig of a host's program, and those that it extends. */
export function configFilesOf(program: ts.Program): string[] {
  const { configFile, configFilePath } = program.getCompilerOptions();
  const extended = (configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
  return typeof configFilePath === 'string' ? [configFilePath, ...extended] : [];
}
