// The part of `typescript/sync` that we call. Declared here, because wrapless builds against TypeScript 6.
import type ts from 'typescript';

/** A request that can also be made as part of a batch. */
export type Batchable<A extends unknown[], R> = ((...args: A) => R) & { gen(...args: A): Pending<R> };
export type Pending<R> = Generator<unknown, R, unknown>;

export interface NativeDiagnostic {
  fileName?: string;
  pos: number;
  end: number;
  code: number;
  text: string;
}

export interface Handle<N> {
  resolve(): N | undefined;
}

export interface NativeSymbol {
  declarations: readonly Handle<ts.Declaration>[];
}

export interface NativeSignature {
  declaration: Handle<ts.SignatureDeclaration> | undefined;
  getParameters(): ts.Symbol[];
  getReturnType: Batchable<[], ts.Type>;
}

export interface NativeType {
  flags: number;
  getSymbol(): ts.Symbol | undefined;
  getAliasSymbol(): ts.Symbol | undefined;
  getTypes: Batchable<[], ts.Type[]>;
  getConstraintType(): ts.Type;
  getCallSignatures: Batchable<[], NativeSignature[]>;
  isMappedType(): boolean;
  isErrorType(): boolean;
}

export interface NativeProject {
  checker: ts.TypeChecker & { isReadonlySymbol(symbol: ts.Symbol): boolean };
  program: {
    getSourceFile: Batchable<[string], ts.SourceFile | undefined>;
    getSourceFileNames(): string[];
    getConfigFileNames(): string[];
    getSyntacticDiagnostics(fileName: string | undefined): NativeDiagnostic[];
    getResolvedModuleFromModuleSpecifier: Batchable<[ts.Node], { resolvedFileName: string } | undefined>;
  };
}

export interface Snapshot {
  getConfiguredProject(path: string): NativeProject | undefined;
  update(changes: object): Snapshot;
  dispose(): void;
}

export interface NativeApi {
  parseConfigFile(path: string): {
    fileNames: string[];
    options: ts.CompilerOptions;
    projectReferences?: { path: string }[];
    errors: NativeDiagnostic[];
  };
  createSnapshot(changes: object): Snapshot;
  batch<R>(...requests: Pending<R>[]): R[];
  close(): void;
}

/** `typescript/ast` and `typescript/sync` together. */
export type NativeModule = Record<string, any> & { API: new (options: { cwd: string }) => NativeApi };
