import type ts from 'typescript';
import type { Checker } from './checker.ts';
import type {
  Batchable,
  NativeApi,
  NativeDiagnostic,
  NativeModule,
  NativeProject,
  NativeSignature,
  NativeSymbol,
  NativeType,
  Pending,
} from './native-api.ts';
import { Question, remembered } from './questions.ts';
import { intrinsicNameOf, required } from './required.ts';

const nativeType = (type: ts.Type): NativeType => type as unknown as NativeType;
const nativeSignature = (signature: ts.Signature): NativeSignature => signature as unknown as NativeSignature;
const classicIndex = (index: ts.IndexInfo & { valueType?: ts.Type }): ts.IndexInfo => ({
  ...index,
  type: required(index.valueType, 'IndexInfo.valueType'),
});

/** The checker of a TypeScript 7 project. */
export function nativeChecker(
  module: NativeModule,
  api: NativeApi,
  { checker, program }: NativeProject,
  fileExists: Checker['fileExists'],
): Checker {
  const symbolTypes = new Map<ts.Symbol, ts.Type>();
  const nodeTypes = new Map<ts.Node, ts.Type>();
  const symbolAt = new Question(checker.getSymbolAtLocation);
  const aliased = new Question(checker.getAliasedSymbol);
  const property = new Question(checker.getPropertyOfType);
  const awaited = new Question(checker.getAwaitedType);
  const assignable = new Question(checker.isTypeAssignableTo);
  const parts = new Map<ts.Type, ts.Type[]>();
  /** What the members that were last read ahead promise. If one is compared with their owner, all will be. */
  let promised = new Set<ts.Type>();
  let faults: Map<string | undefined, NativeDiagnostic> | undefined;
  let filesParsed = 0;
  const ask: Checker['ask'] = {
    getAliasedSymbol: aliased.ask,
    getApparentType: checker.getApparentType,
    getAwaitedType: awaited.ask,
    getBaseConstraintOfType: remembered(checker.getBaseConstraintOfType),
    getContextualType: checker.getContextualType,
    getExportsOfModule: remembered(checker.getExportsOfModule),
    getIndexInfosOfType: remembered((type) => checker.getIndexInfosOfType(type).map(classicIndex)),
    getPropertiesOfType: checker.getPropertiesOfType,
    getPropertyOfType: property.ask,
    getResolvedSignature: checker.getResolvedSignature,
    getReturnTypeOfSignature: checker.getReturnTypeOfSignature,
    getShorthandAssignmentValueSymbol: checker.getShorthandAssignmentValueSymbol,
    getSignaturesOfType: checker.getSignaturesOfType,
    getSymbolAtLocation: symbolAt.ask,
    getTypeArguments: remembered(checker.getTypeArguments),
    getTypeAtLocation: remembered(checker.getTypeAtLocation, nodeTypes),
    getTypeOfSymbol: remembered(checker.getTypeOfSymbol, symbolTypes),
    isArrayType: remembered(checker.isArrayType),
    isTupleType: remembered(checker.isTupleType),
    isTypeAssignableTo(source, target) {
      if (promised.has(target)) {
        api.batch(
          ...[...promised].flatMap((each) => [assignable.pending(source, each), assignable.pending(each, source)]),
        );
        promised = new Set();
      }
      return assignable.ask(source, target);
    },
    typeToString: checker.typeToString,
  };
  const isObject = (type: ts.Type): boolean => !!(type.flags & module.TypeFlags.Object);
  function* armsOf(type: ts.Type): Pending<ts.Type[]> {
    if (!(type.flags & module.TypeFlags.Union)) return [type];
    if (!parts.has(type)) parts.set(type, yield* nativeType(type).getTypes.gen());
    return parts.get(type) as ts.Type[];
  }
  function* readValue(type: ts.Type): Pending<void> {
    for (const arm of (yield* armsOf(type)).filter(isObject)) {
      const [then] = yield* module.all(property.pending(arm, 'then'), nativeType(arm).getCallSignatures.gen());
      const value = then && (yield* awaited.pending(arm));
      for (const each of value ? yield* armsOf(value) : []) if (isObject(each)) promised.add(each);
    }
  }
  /** Asks what the planner will ask about a member's type. All members share each round trip. */
  function* readAhead(type: ts.Type): Pending<void> {
    const signatures = isObject(type) ? yield* nativeType(type).getCallSignatures.gen() : [];
    for (const signature of signatures) yield* readValue(yield* signature.getReturnType.gen());
    if (signatures.length === 0) yield* readValue(type);
  }
  const callees = new Set<ts.Type>();
  function* readLastParameter(signature: NativeSignature): Pending<void> {
    const last = (yield* signature.getParameters.gen()).at(-1);
    if (!last || symbolTypes.has(last)) return;
    const type = yield* (checker.getTypeOfSymbol as Batchable<[ts.Symbol], ts.Type>).gen(last);
    symbolTypes.set(last, type);
    yield* module.all(...(yield* armsOf(type)).filter(isObject).map((arm) => nativeType(arm).getSymbol.gen()));
  }
  function* readCallee(type: ts.Type): Pending<void> {
    for (const arm of (yield* armsOf(type)).filter(isObject).map(nativeType)) {
      const lists: NativeSignature[][] = yield* module.all(
        arm.getCallSignatures.gen(),
        arm.getConstructSignatures.gen(),
      );
      yield* module.all(...lists.flat().map(readLastParameter));
    }
  }
  function* readImport(name: ts.Node): Pending<void> {
    const symbol = yield* symbolAt.pending(name);
    if (symbol && symbol.flags & module.SymbolFlags.Alias) yield* aliased.pending(symbol);
  }
  /** The search for call sites starts by asking what each imported name is. */
  function readImports(file: ts.SourceFile): void {
    const names = file.statements.flatMap((statement) => {
      const clause = module.isImportDeclaration(statement) && (statement as ts.ImportDeclaration).importClause;
      if (!clause || clause.phaseModifier === module.SyntaxKind.TypeKeyword) return [];
      return ((clause.namedBindings as ts.NamedImports | undefined)?.elements ?? []).map(({ name }) => name);
    });
    if (names.length > 1) api.batch(...names.map(readImport));
  }
  function faultIn(fileName: string): NativeDiagnostic | undefined {
    // A rebuild asks about a few files, and a whole build is better served by one question.
    if (++filesParsed <= 16) return program.getSyntacticDiagnostics(fileName)[0];
    faults ??= new Map([...program.getSyntacticDiagnostics(undefined)].reverse().map((each) => [each.fileName, each]));
    return faults.get(fileName);
  }
  return {
    ts: module as never,
    ask,
    fileExists,
    sourceFile: remembered((fileName) => {
      const file = program.getSourceFile(fileName);
      if (file) readImports(file);
      return file;
    }),
    isBuiltIn: remembered((file) => file.isDeclarationFile && program.isSourceFileDefaultLibrary(file)),
    syntaxError: remembered(({ fileName }) => {
      const first = faultIn(fileName);
      return first && { start: first.pos, end: first.end, message: first.text };
    }),
    declarationsOf: remembered((symbol) =>
      (symbol as unknown as NativeSymbol).declarations.flatMap((handle) => handle.resolve() ?? []),
    ),
    declarationOf: (signature) => nativeSignature(signature).declaration?.resolve(),
    parametersOf: (signature) => nativeSignature(signature).getParameters(),
    symbolOf: (type) => nativeType(type).getSymbol(),
    aliasOf: (type) => nativeType(type).getAliasSymbol(),
    partsOf: remembered((type) => nativeType(type).getTypes(), parts),
    mappedKeysOf: (type) => (nativeType(type).isMappedType() ? nativeType(type).getConstraintType() : undefined),
    isUnresolved: (type) => nativeType(type).isErrorType() || intrinsicNameOf(type, module.TypeFlags) === 'unresolved',
    isReadonly: remembered(checker.isReadonlySymbol),
    prefetch(properties) {
      const unread = properties.filter((property) => !symbolTypes.has(property));
      if (unread.length === 0) return;
      const types = checker.getTypeOfSymbol(unread as never) as unknown as ts.Type[];
      for (const [index, type] of types.entries()) symbolTypes.set(unread[index] as ts.Symbol, type);
      promised = new Set();
      api.batch(...types.map(readAhead));
    },
    prefetchCallees(expressions) {
      if (expressions.length === 0) return;
      const types = checker.getTypeAtLocation(expressions as never) as unknown as ts.Type[];
      for (const [index, type] of types.entries()) nodeTypes.set(expressions[index] as ts.Node, type);
      const unread = types.filter((type) => !callees.has(type) && callees.add(type));
      if (unread.length > 0) api.batch(...unread.map(readCallee));
    },
  };
}
