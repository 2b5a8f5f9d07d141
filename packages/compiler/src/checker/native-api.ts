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
  path: string;
  resolve: Batchable<[], N | undefined>;
}

export interface NativeSymbol {
  declarations: readonly Handle<ts.Declaration>[];
}

export interface NativeSignature {
  declaration: Handle<ts.SignatureDeclaration> | undefined;
}

export interface NativeType {
  getAliasSymbol(): ts.Symbol | undefined;
  isMappedType(): boolean;
  isErrorType(): boolean;
}

export interface NativeProject {
  checker: ts.TypeChecker & { isReadonlySymbol(symbol: ts.Symbol): boolean };
  program: {
    getSourceFile: Batchable<[string], ts.SourceFile | undefined>;
    getSourceFileNames(): string[];
    isSourceFileDefaultLibrary(file: ts.SourceFile): boolean;
    getSyntacticDiagnostics(fileName: string | undefined): NativeDiagnostic[];
  };
}

export interface NativeApi {
  batch<R>(...requests: Pending<R>[]): R[];
}

/** `typescript/ast` and `typescript/sync` together, with the names that the classic API has. */
export type NativeModule = Record<string, any>;
