import type { Internals } from '@wrapless/service';
import { applyEdits } from '@wrapless/transformer/apply';
import type ts from 'typescript';
import { type Emitter, type Fault, isPretty, type Output, type Stage } from './emitter.ts';

/** For TypeScript 5.9 or 6, whose emit goes through the transformer. */
export function classicEmitter({ typescript, program, host }: Extract<Internals, { kind: 'classic' }>): Emitter {
  const options = program.getCompilerOptions();
  const format = isPretty(options) ? typescript.formatDiagnosticsWithColorAndContext : typescript.formatDiagnostics;
  const faultsOf = (diagnostics: readonly ts.Diagnostic[]): Fault[] =>
    typescript.sortAndDeduplicateDiagnostics(diagnostics).map((each) => ({
      text: format([each], host).trimEnd(),
      isError: each.category === typescript.DiagnosticCategory.Error,
    }));
  /** TypeScript takes one file, or none for all. */
  const targetsOf = (only: readonly string[] | undefined): (ts.SourceFile | undefined)[] =>
    only?.flatMap((fileName) => program.getSourceFile(fileName) ?? []) ?? [undefined];
  const stages: Record<Stage, (targets: (ts.SourceFile | undefined)[]) => readonly ts.Diagnostic[]> = {
    syntax: () => [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()],
    options: () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    types: (targets) => targets.flatMap((file) => program.getSemanticDiagnostics(file)),
    declarations: (targets) => targets.flatMap((file) => program.getDeclarationDiagnostics(file)),
  };
  return {
    ownAmong: (fileNames) =>
      fileNames.filter(
        (name) => !program.isSourceFileFromExternalLibrary(program.getSourceFile(name) as ts.SourceFile),
      ),
    faults: (stage, only) => faultsOf(stages[stage](targetsOf(only))),
    emit(changed, only) {
      const changes = new Map(changed.map((each) => [each.fileName, each]));
      const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
        const compiled = changes.get(file.fileName);
        const source = typescript.getOriginalNode(file, typescript.isSourceFile);
        return compiled ? applyEdits(typescript, context, file, source, compiled) : file;
      };
      const outputs = new Map<string, Output>();
      const keep: ts.WriteFileCallback = (path, text, hasMark, _, sources) =>
        outputs.set(path, { text: hasMark ? `\uFEFF${text}` : text, source: sources?.[0]?.fileName });
      const diagnostics = targetsOf(only).flatMap(
        (file) => program.emit(file, keep, undefined, undefined, { before: [transformer] }).diagnostics,
      );
      const buildInfo = typescript.getTsBuildInfoEmitOutputFilePath(options);
      if (buildInfo) outputs.delete(buildInfo);
      return { outputs, faults: faultsOf(diagnostics) };
    },
  };
}
