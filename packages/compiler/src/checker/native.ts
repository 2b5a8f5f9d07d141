import type ts from 'typescript';
import type { Checker } from './checker.ts';
import type {
  NativeApi,
  NativeModule,
  NativeProject,
  NativeSignature,
  NativeSymbol,
  NativeType,
  Pending,
} from './native-api.ts';

const nativeType = (type: ts.Type): NativeType => type as unknown as NativeType;
const nativeSignature = (signature: ts.Signature): NativeSignature => signature as unknown as NativeSignature;

/** TypeScript 7 keeps its library beside its binary, in a package for each platform. */
export const isBuiltInPath = (path: string): boolean =>
  /\/lib\/lib(\.[\w.]+)?\.d\.ts$/.test(path) && path.includes('typescript');

/** Each question is a round trip to another process, so none is asked twice. */
function remembered<K, V>(ask: (key: K) => V, answers = new Map<K, V>()): (key: K) => V {
  return (key) => {
    if (!answers.has(key)) answers.set(key, ask(key));
    return answers.get(key) as V;
  };
}

/** The checker of a TypeScript 7 project. */
export function nativeChecker(module: NativeModule, api: NativeApi, { checker, program }: NativeProject): Checker {
  const symbolTypes = new Map<ts.Symbol, ts.Type>();
  const ask: Checker['ask'] = {
    getAliasedSymbol: remembered(checker.getAliasedSymbol),
    getApparentType: checker.getApparentType,
    getAwaitedType: remembered(checker.getAwaitedType),
    getBaseConstraintOfType: remembered(checker.getBaseConstraintOfType),
    getExportsOfModule: remembered(checker.getExportsOfModule),
    getIndexInfosOfType: checker.getIndexInfosOfType,
    getPropertiesOfType: checker.getPropertiesOfType,
    getPropertyOfType: checker.getPropertyOfType,
    getReturnTypeOfSignature: checker.getReturnTypeOfSignature,
    getShorthandAssignmentValueSymbol: checker.getShorthandAssignmentValueSymbol,
    getSignaturesOfType: checker.getSignaturesOfType,
    getSymbolAtLocation: remembered(checker.getSymbolAtLocation),
    getTypeArguments: remembered(checker.getTypeArguments),
    getTypeAtLocation: remembered(checker.getTypeAtLocation),
    getTypeOfSymbol: remembered(checker.getTypeOfSymbol, symbolTypes),
    isArrayType: remembered(checker.isArrayType),
    isTupleType: remembered(checker.isTupleType),
    isTypeAssignableTo: checker.isTypeAssignableTo,
    typeToString: checker.typeToString,
  };
  function* readAhead(type: NativeType): Pending<void> {
    const signatures = type.flags & module.TypeFlags.Object ? yield* type.getCallSignatures.gen() : [];
    for (const signature of signatures) yield* signature.getReturnType.gen();
  }
  return {
    ts: {
      ...module,
      isMethodSignature: module.isMethodSignatureDeclaration,
      isPropertySignature: module.isPropertySignatureDeclaration,
    } as never,
    ask,
    sourceFile: remembered(program.getSourceFile),
    isBuiltIn: ({ fileName }) => isBuiltInPath(fileName),
    syntaxError: remembered(({ fileName }) => {
      const [first] = program.getSyntacticDiagnostics(fileName);
      return first && { start: first.pos, end: first.end, message: first.text };
    }),
    declarationsOf: remembered((symbol) =>
      (symbol as unknown as NativeSymbol).declarations.flatMap((handle) => handle.resolve() ?? []),
    ),
    declarationOf: (signature) => nativeSignature(signature).declaration?.resolve(),
    parametersOf: (signature) => nativeSignature(signature).getParameters(),
    symbolOf: (type) => nativeType(type).getSymbol(),
    aliasOf: (type) => nativeType(type).getAliasSymbol(),
    partsOf: remembered((type) => nativeType(type).getTypes()),
    mappedKeysOf: (type) => (nativeType(type).isMappedType() ? nativeType(type).getConstraintType() : undefined),
    isUnresolved: (type) =>
      nativeType(type).isErrorType() || (type as { intrinsicName?: string }).intrinsicName === 'unresolved',
    isReadonly: remembered(checker.isReadonlySymbol),
    prefetch(properties) {
      const unread = properties.filter((property) => !symbolTypes.has(property));
      if (unread.length === 0) return;
      const types = checker.getTypeOfSymbol(unread as never) as unknown as ts.Type[];
      for (const [index, type] of types.entries()) symbolTypes.set(unread[index] as ts.Symbol, type);
      api.batch(...types.map((type) => readAhead(nativeType(type))));
    },
  };
}
