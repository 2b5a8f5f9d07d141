import type ts from 'typescript';

type Syntax = Pick<
  typeof ts,
  'SyntaxKind' | 'NodeFlags' | 'TypeFlags' | 'SymbolFlags' | 'SignatureKind' | Extract<keyof typeof ts, `is${string}`>
>;

type Queries = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getApparentType'
  | 'getAwaitedType'
  | 'getBaseConstraintOfType'
  | 'getContextualType'
  | 'getExportsOfModule'
  | 'getIndexInfosOfType'
  | 'getNonNullableType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getResolvedSignature'
  | 'getReturnTypeOfSignature'
  | 'getShorthandAssignmentValueSymbol'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeArguments'
  | 'getTypeAtLocation'
  | 'getTypeOfSymbol'
  | 'isArrayType'
  | 'isTupleType'
  | 'isTypeAssignableTo'
  | 'typeToString'
>;

/**
 * One version of one program, on any TypeScript. The native API mirrors the classic one closely, so
 * both go by the classic types; the methods below cover where they differ. Types, symbols and
 * signatures are handles: read only their `flags` and names.
 */
export interface Checker {
  ts: Syntax;
  ask: Queries;
  /** The compiler's only view of the disk. Whoever made the checker counts the answer among the dependencies. */
  fileExists(path: string): boolean;
  /** Whether its emit rewrites the extensions in `import()` and `require()`, which it finds by their places in the file. */
  rewritesImports?: boolean;
  /** Whether the build compiles a file. It leaves out JavaScript that is not checked. */
  isCompiled?(file: ts.SourceFile): boolean;
  sourceFile(fileName: string): ts.SourceFile | undefined;
  /** Whether the file is one of TypeScript's own `lib` files. */
  isBuiltIn(file: ts.SourceFile): boolean;
  syntaxError(file: ts.SourceFile): { start: number; end: number; message: string } | undefined;
  declarationsOf(symbol: ts.Symbol): readonly ts.Declaration[];
  declarationOf(signature: ts.Signature): ts.SignatureDeclaration | undefined;
  parametersOf(signature: ts.Signature): readonly ts.Symbol[];
  symbolOf(type: ts.Type): ts.Symbol | undefined;
  aliasOf(type: ts.Type): ts.Symbol | undefined;
  /** The types of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[];
  /** For a mapped type, the K in `[P in K]`. */
  mappedKeysOf(type: ts.Type): ts.Type | undefined;
  isUnresolved(type: ts.Type): boolean;
  isReadonly(property: ts.Symbol): boolean;
  /** A hint that these properties are about to be read, for a checker in another process. */
  prefetch?(properties: readonly ts.Symbol[], owner?: ts.Type): void;
  /** The same, for the types of these expressions and the last parameter of each of their signatures. */
  prefetchCallees?(expressions: readonly ts.Node[]): void;
  /** The same, for the symbols of these names. */
  prefetchNames?(names: readonly ts.Identifier[]): void;
  /** The same, for files and the types at their call sites. */
  prefetchFiles?(fileNames: readonly string[]): void;
}

/** The types of a union, or the type itself. */
export const armsOf = (checker: Checker, type: ts.Type): readonly ts.Type[] =>
  type.flags & checker.ts.TypeFlags.Union ? checker.partsOf(type) : [type];

/** The types of an intersection, or the type itself. */
export const factorsOf = (checker: Checker, type: ts.Type): readonly ts.Type[] =>
  type.flags & checker.ts.TypeFlags.Intersection ? checker.partsOf(type) : [type];

export const callSignaturesOf = ({ ask, ts }: Checker, type: ts.Type): readonly ts.Signature[] =>
  type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    ? ask.getSignaturesOfType(type, ts.SignatureKind.Call)
    : [];

export const resolveAlias = ({ ask, ts }: Checker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? ask.getAliasedSymbol(symbol) : symbol;

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  !!(node as ts.HasModifiers).modifiers?.some((modifier) => modifier.kind === kind);

export const spanOf = (node: ts.Node): { start: number; end: number } => ({ start: node.getStart(), end: node.end });

/** The nodes below `root` that pass the test, in source order. No recursion: generated code nests deeply. */
export function descendants<N extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is N): N[];
export function descendants(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[];
export function descendants(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node !== root && test(node)) found.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  return found.sort((a, b) => a.pos - b.pos);
}
