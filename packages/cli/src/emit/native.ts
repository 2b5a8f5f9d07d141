import { inBatches } from '@wrapless/compiler';
import { type Emitted, type Internals, type NativeFault, splice } from '@wrapless/service';
import type ts from 'typescript';
import { mapOutputThrough } from '../source-maps.ts';
import { type CompiledFile, type Emitter, type Fault, isPretty, type Output, type Stage } from './emitter.ts';

type Native = Extract<Internals, { kind: 'native' }>;

/** TypeScript 7 has no transformers, so the changed files are emitted from their spliced text, laid over the disk. */
function emitSpliced({ snapshot, project }: Native, changed: readonly CompiledFile[]): [path: string, Output][] {
  const spliced = new Map(changed.map((file) => [file.fileName, splice(file.text, file)]));
  const files = Object.fromEntries([...spliced].map(([fileName, text]) => [fileName, text.toString()]));
  // Without `ensurePrograms`, an updated snapshot goes on answering from the old program.
  const overlaid = snapshot.update({ fileSystem: { kind: 'layer', files }, ensurePrograms: true });
  try {
    const { outputFiles } = overlaid.getProject(project.id).program.getJavaScriptEmit([...spliced.keys()]);
    return [...outputFiles].map(([path, { text, sourceFileName: source = '' }]) => {
      const edits = spliced.get(source);
      if (!edits) throw new Error(`TypeScript does not say which file ${path} comes from`);
      return [path, { text: mapOutputThrough(edits, path, text), source }];
    });
  } finally {
    overlaid.dispose();
  }
}

/** For TypeScript 7. */
export function nativeEmitter(native: Native, options: ts.CompilerOptions): Emitter {
  const { module, api } = native;
  const { program } = native.project;
  const format = isPretty(options) ? module.formatDiagnosticsWithColorAndContext : module.formatDiagnostics;
  const faultsOf = (diagnostics: NativeFault[]): Fault[] =>
    module.sortAndDeduplicateDiagnostics(diagnostics).map((each: NativeFault) => ({
      text: format([each], api).trimEnd(),
      isError: each.category === module.DiagnosticCategory.Error,
    }));
  const stages: Record<Stage, (only: readonly string[] | undefined) => NativeFault[]> = {
    syntax: () => [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()],
    options: () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    types: (only) => (only?.length === 0 ? [] : program.getSemanticDiagnostics(only)),
    declarations: (only) => (only?.length === 0 ? [] : program.getDeclarationDiagnostics(only)),
  };
  function ownAmong(names: readonly string[]): string[] {
    const facts = inBatches(api, names, (name) => program.getSourceFileMetadata.gen(name));
    return names.filter((_, index) => !facts[index]?.isFromExternalLibrary);
  }
  /** These two requests emit whatever the options say. */
  function emitSome(only: readonly string[]): Emitted[] {
    if (only.length === 0) return [];
    const scripts = options.emitDeclarationOnly ? [] : [program.getJavaScriptEmit(only)];
    return options.declaration || options.composite ? [...scripts, program.getDeclarationEmit(only)] : scripts;
  }
  return {
    ownAmong,
    faults: (stage, only) => faultsOf(stages[stage](only)),
    emit(changed, only) {
      const emitted = only ? emitSome(only) : [program.emitToString()];
      const files = emitted.flatMap(({ outputFiles }) => [...outputFiles]);
      const outputs = new Map(
        files.map(([path, { text, sourceFileName }]) => [path, { text, source: sourceFileName }]),
      );
      if (changed.length > 0 && !options.emitDeclarationOnly)
        for (const [path, output] of emitSpliced(native, changed)) if (outputs.has(path)) outputs.set(path, output);
      return { outputs, faults: faultsOf(emitted.flatMap(({ diagnostics }) => diagnostics)) };
    },
  };
}
