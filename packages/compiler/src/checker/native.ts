import type ts from 'typescript';
import type { Checker } from './checker.ts';
import type {
  NativeApi,
  NativeDiagnostic,
  NativeModule,
  NativeProject,
  NativeSignature,
  NativeSymbol,
  NativeType,
} from './native-api.ts';
import { type Questions, questionsTo, remembered } from './questions.ts';
import { ReadAhead } from './read-ahead.ts';
import { intrinsicNameOf, required } from './required.ts';

/** A rebuild asks about the syntax of this many files at most. A whole build is better served by one question. */
const FEW_FILES = 16;

const nativeType = (type: ts.Type): NativeType => type as unknown as NativeType;
const classicIndex = (index: ts.IndexInfo & { valueType?: ts.Type }): ts.IndexInfo => ({
  ...index,
  type: required(index.valueType, 'IndexInfo.valueType'),
});

const queriesOf = (checker: NativeProject['checker'], questions: Questions): Checker['ask'] => ({
  getAliasedSymbol: questions.aliased.ask,
  getApparentType: questions.apparent.ask,
  getAwaitedType: questions.awaited.ask,
  getBaseConstraintOfType: remembered(checker.getBaseConstraintOfType),
  getContextualType: checker.getContextualType,
  getExportsOfModule: remembered(checker.getExportsOfModule),
  getIndexInfosOfType: (type) => questions.indexes.ask(type).map(classicIndex),
  getNonNullableType: checker.getNonNullableType,
  getPropertiesOfType: questions.properties.ask,
  getPropertyOfType: (type, name) => questions.property(name).ask(type),
  getResolvedSignature: checker.getResolvedSignature,
  getReturnTypeOfSignature: questions.result.ask,
  getShorthandAssignmentValueSymbol: checker.getShorthandAssignmentValueSymbol,
  getSignaturesOfType: (type, kind) => questions.signatures(kind).ask(type),
  getSymbolAtLocation: questions.symbolAt.ask,
  getTypeArguments: remembered(checker.getTypeArguments),
  getTypeAtLocation: questions.typeAt.ask,
  getTypeOfSymbol: questions.typeOf.ask,
  isArrayType: remembered(checker.isArrayType),
  isTupleType: remembered(checker.isTupleType),
  isTypeAssignableTo: (source, target) => questions.isAssignable.ask(questions.pairOf(source, target)),
  typeToString: checker.typeToString,
});

/** The checker of a TypeScript 7 project. */
export function nativeChecker(
  module: NativeModule,
  api: NativeApi,
  project: NativeProject,
  fileExists: Checker['fileExists'],
): Checker {
  const { program } = project;
  const questions = questionsTo(api, project);
  const ahead = new ReadAhead(module as never, api, questions);
  let faults: Map<string | undefined, NativeDiagnostic> | undefined;
  let filesParsed = 0;
  function faultIn(fileName: string): NativeDiagnostic | undefined {
    if (++filesParsed <= FEW_FILES) return program.getSyntacticDiagnostics(fileName)[0];
    faults ??= new Map([...program.getSyntacticDiagnostics(undefined)].reverse().map((each) => [each.fileName, each]));
    return faults.get(fileName);
  }
  return {
    ts: module as never,
    ask: queriesOf(project.checker, questions),
    fileExists,
    sourceFile: remembered((fileName) => {
      const file = questions.sourceFile.ask(fileName);
      if (file) ahead.imports(file);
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
    declarationOf: remembered((signature) => (signature as unknown as NativeSignature).declaration?.resolve()),
    parametersOf: questions.parameters.ask,
    symbolOf: questions.symbol.ask,
    aliasOf: remembered((type) => nativeType(type).getAliasSymbol()),
    partsOf: questions.parts.ask,
    mappedKeysOf: (type) => (nativeType(type).isMappedType() ? questions.mappedKeys.ask(type) : undefined),
    isUnresolved: (type) => nativeType(type).isErrorType() || intrinsicNameOf(type, module.TypeFlags) === 'unresolved',
    isReadonly: questions.isReadonly.ask,
    prefetch: (properties, owner) => ahead.members([{ owner, properties }]),
    prefetchCallees: (expressions) => ahead.callees(expressions),
    prefetchNames: (names) => void questions.symbolAt.askAll(names),
    prefetchFiles: (fileNames) => ahead.files(fileNames),
  };
}
