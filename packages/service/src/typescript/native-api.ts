// What we call of `typescript/sync` beyond what the checker does.
import type { Batchable, NativeApi, NativeDiagnostic, NativeProject } from '@wrapless/compiler';
import type ts from 'typescript';

export interface Diagnostic extends NativeDiagnostic {
  category: number;
}

export interface Emitted {
  diagnostics: Diagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

type DiagnosticKind = 'ConfigFileParsing' | 'Syntactic' | 'Program' | 'Global' | 'Semantic' | 'Declaration';

export type Project = NativeProject & {
  id: string;
  checker: { getSymbolOfSourceFile(fileNames: readonly string[]): unknown[] };
  program: Record<`get${DiagnosticKind}Diagnostics`, (fileNames?: readonly string[]) => Diagnostic[]> & {
    getResolvedModule: Batchable<[string, string, number], { resolvedFileName: string } | undefined>;
    getSourceFileMetadata: Batchable<[string], { isFromExternalLibrary: boolean } | undefined>;
    emitToString(): Emitted;
    getJavaScriptEmit(fileNames: readonly string[]): Emitted;
    getDeclarationEmit(fileNames: readonly string[]): Emitted;
  };
};

export interface Snapshot {
  getProjects(): readonly Project[];
  getProject(id: string): Project;
  getConfiguredProject(path: string): Project;
  update(changes: object): Snapshot;
  dispose(): void;
}

export interface ParsedConfig {
  fileNames: string[];
  options: ts.CompilerOptions;
  projectReferences?: { path: string }[];
  errors: NativeDiagnostic[];
}

export interface Api extends NativeApi {
  parseConfigFile(path: string): ParsedConfig;
  parseJsonConfigFileContent(json: object, place: { configFileName: string }): ParsedConfig;
  createSnapshot(changes: object): Snapshot;
  transpileModule(
    text: string,
    options: object,
  ): { outputText: string; sourceMapText?: string; diagnostics?: Diagnostic[] };
  close(): void;
}
