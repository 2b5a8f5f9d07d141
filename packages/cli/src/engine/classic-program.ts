import { isTypeScript } from '@wrapless/build';
import { classicChecker } from '@wrapless/compiler';
import { applyEdits } from '@wrapless/transformer/apply';
import type ts from 'typescript';
import { type Fault, isPretty, type Program, type Stage } from './engine.ts';

/** A program of TypeScript 5.9 or 6, whose emit goes through the transformer. */
export function classicProgram(typescript: typeof ts, program: ts.Program, host: ts.CompilerHost): Program {
  const options = program.getCompilerOptions();
  const format = isPretty(options) ? typescript.formatDiagnosticsWithColorAndContext : typescript.formatDiagnostics;
  const faultsOf = (diagnostics: readonly ts.Diagnostic[]): Fault[] =>
    typescript.sortAndDeduplicateDiagnostics(diagnostics).map((each) => ({
      text: format([each], host).trimEnd(),
      isError: each.category === typescript.DiagnosticCategory.Error,
    }));
  const stages: Record<Stage, () => readonly ts.Diagnostic[]> = {
    syntax: () => [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()],
    options: () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    types: () => program.getSemanticDiagnostics(),
    declarations: () => program.getDeclarationDiagnostics(),
  };
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const configFile = options.configFile as ts.TsConfigSourceFile | undefined;
  return {
    checker: classicChecker(typescript, program, host.fileExists),
    inputs: () => [...files.map(({ fileName }) => fileName), ...(configFile?.extendedSourceFiles ?? [])],
    sources: () =>
      files
        .filter((file) => isTypeScript(file.fileName) && !program.isSourceFileFromExternalLibrary(file))
        .map(({ fileName }) => fileName),
    faults: (stage) => faultsOf(stages[stage]()),
    emit(changed) {
      const changes = new Map(changed.map((each) => [each.fileName, each]));
      const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
        const compiled = changes.get(file.fileName);
        const source = typescript.getOriginalNode(file, typescript.isSourceFile);
        return compiled ? applyEdits(typescript, context, file, source, compiled) : file;
      };
      const outputs = new Map<string, string>();
      const keep: ts.WriteFileCallback = (path, text, hasMark) => outputs.set(path, hasMark ? `\uFEFF${text}` : text);
      const { diagnostics } = program.emit(undefined, keep, undefined, undefined, { before: [transformer] });
      const buildInfo = typescript.getTsBuildInfoEmitOutputFilePath(options);
      if (buildInfo) outputs.delete(buildInfo);
      return { outputs, faults: faultsOf(diagnostics) };
    },
    dispose() {},
  };
}
