import { existsSync } from 'node:fs';
import { isTypeScript, splice } from '@wrapless/build';
import { isBuiltInPath, type NativeModule, nativeChecker } from '@wrapless/compiler';
import { mapOutputThrough } from '../source-maps.ts';
import { type CompiledFile, type Config, type Fault, isPretty, type Program, type Stage } from './engine.ts';
import type { Api, Diagnostic, Snapshot } from './native-api.ts';

/** TypeScript 7 has no transformers, so the changed files are emitted from their spliced text, laid over the disk. */
function emitSpliced(disk: Snapshot, path: string, changed: readonly CompiledFile[]): [path: string, text: string][] {
  const spliced = new Map(changed.map((file) => [file.fileName, splice(file.text, file)]));
  const files = Object.fromEntries([...spliced].map(([fileName, text]) => [fileName, text.toString()]));
  // Without `ensurePrograms`, an updated snapshot goes on answering from the old program.
  const overlaid = disk.update({ fileSystem: { kind: 'layer', files }, ensurePrograms: true });
  try {
    const { outputFiles } = overlaid.getConfiguredProject(path).program.getJavaScriptEmit([...spliced.keys()]);
    return [...outputFiles].map(([output, { text, sourceFileName = '' }]) => {
      const source = spliced.get(sourceFileName);
      if (!source) throw new Error(`TypeScript does not say which file ${output} comes from`);
      return [output, mapOutputThrough(source, output, text)];
    });
  } finally {
    overlaid.dispose();
  }
}

/** A program of TypeScript 7. */
export function nativeProgram(module: NativeModule, api: Api, { path, options }: Config): Program {
  const snapshot = api.createSnapshot({ openProjects: [path], fileNotifications: { invalidateAll: true } });
  const project = snapshot.getConfiguredProject(path);
  const { program } = project;
  const format = isPretty(options) ? module.formatDiagnosticsWithColorAndContext : module.formatDiagnostics;
  const faultsOf = (diagnostics: Diagnostic[]): Fault[] =>
    module.sortAndDeduplicateDiagnostics(diagnostics).map((each: Diagnostic) => ({
      text: format([each], api).trimEnd(),
      isError: each.category === module.DiagnosticCategory.Error,
    }));
  const stages: Record<Stage, () => Diagnostic[]> = {
    syntax: () => [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()],
    options: () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    types: () => program.getSemanticDiagnostics(),
    declarations: () => program.getDeclarationDiagnostics(),
  };
  const fileNames = program.getSourceFileNames().filter((name) => !isBuiltInPath(name));
  return {
    checker: nativeChecker(module, api, project, existsSync),
    inputs: () => [...fileNames, ...program.getConfigFileNames()],
    sources() {
      const names = fileNames.filter(isTypeScript);
      const facts = names.length > 0 ? api.batch(...names.map((name) => program.getSourceFileMetadata.gen(name))) : [];
      return names.filter((_, index) => !facts[index]?.isFromExternalLibrary);
    },
    faults: (stage) => faultsOf(stages[stage]()),
    emit(changed) {
      const { outputFiles, diagnostics } = program.emitToString();
      const outputs = new Map([...outputFiles].map(([output, { text }]) => [output, text]));
      if (changed.length > 0 && !options.emitDeclarationOnly) {
        for (const [output, text] of emitSpliced(snapshot, path, changed))
          if (outputs.has(output)) outputs.set(output, text);
      }
      return { outputs, faults: faultsOf(diagnostics) };
    },
    dispose: () => snapshot.dispose(),
  };
}
