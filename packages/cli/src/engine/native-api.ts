// What we call of `typescript/sync` beyond what the checker does.
import type { NativeApi, NativeDiagnostic, NativeProject, Pending } from '@wrapless/compiler';

export interface Diagnostic extends NativeDiagnostic {
  category: number;
}

interface Emitted {
  diagnostics: Diagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

type DiagnosticKind = 'ConfigFileParsing' | 'Syntactic' | 'Program' | 'Global' | 'Semantic' | 'Declaration';

export type Project = NativeProject & {
  program: Record<`get${DiagnosticKind}Diagnostics`, () => Diagnostic[]> & {
    getSourceFileMetadata: { gen(fileName: string): Pending<{ isFromExternalLibrary: boolean } | undefined> };
    emitToString(): Emitted;
    getJavaScriptEmit(fileNames: string[]): Emitted;
  };
};

export interface Snapshot {
  getConfiguredProject(path: string): Project;
  update(changes: object): Snapshot;
  dispose(): void;
}

export type Api = {
  createSnapshot(changes: object): Snapshot;
  transpileModule(
    text: string,
    options: object,
  ): { outputText: string; sourceMapText?: string; diagnostics?: Diagnostic[] };
} & NativeApi;
