import type ts from 'typescript';
import { type ProgramFiles, referencedFiles } from './toolchain.ts';

function importsOf(program: ts.Program, file: ts.SourceFile): string[] {
  const checker = program.getTypeChecker();
  // Not in the public types, but there in every version: all the module specifiers in the file.
  const { imports = [] } = file as { imports?: readonly ts.StringLiteralLike[] };
  return [
    ...imports
      .flatMap((specifier) => (specifier.pos < 0 ? [] : (checker.getSymbolAtLocation(specifier)?.declarations ?? [])))
      .map((each) => each.getSourceFile().fileName),
    ...referencedFiles(file),
  ];
}

/** The files of a TypeScript 5 or 6 program, ours or a host's. */
export const classicFiles = (current: () => ts.Program): ProgramFiles => ({
  fileNames() {
    const program = current();
    return program.getSourceFiles().flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : file.fileName));
  },
  configFileNames() {
    const file = current().getCompilerOptions().configFile as ts.TsConfigSourceFile | undefined;
    return file ? [file.fileName, ...(file.extendedSourceFiles ?? [])] : [];
  },
  importsOf: (fileNames) =>
    fileNames.map((fileName) => {
      const file = current().getSourceFile(fileName);
      return file ? importsOf(current(), file) : [];
    }),
});
