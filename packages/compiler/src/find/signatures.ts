import type ts from 'typescript';
import { armsOf, type Checker } from '../checker/checker.ts';
import type { SignatureModel } from '../model.ts';
import { isStored, mayBeFunction } from './values.ts';

export function declaredParameters(checker: Checker, signature: ts.Signature): ts.ParameterDeclaration[] {
  const parameters = checker.declarationOf(signature)?.parameters ?? [];
  return parameters.filter(({ name }) => (name as ts.Identifier).text !== 'this');
}

/** By its syntax alone, which costs no question to the checker. */
export function isWrittenPrimitive({ ts: { SyntaxKind } }: Checker, { type }: ts.ParameterDeclaration): boolean {
  return !!type && [SyntaxKind.StringKeyword, SyntaxKind.NumberKeyword, SyntaxKind.BooleanKeyword].includes(type.kind);
}

function callbacksOf(checker: Checker, signature: ts.Signature): number[] {
  const { ask } = checker;
  const declared = declaredParameters(checker, signature);
  return checker.parametersOf(signature).flatMap((parameter, position) => {
    // The parameters of an instantiated rest tuple outnumber the declared ones.
    const declaration = declared[Math.min(position, declared.length - 1)];
    if (isStored(checker, declaration?.type)) return [];
    const type = ask.getTypeOfSymbol(parameter);
    if (!declaration?.dotDotDotToken) return mayBeFunction(checker, type) ? position : [];
    return armsOf(checker, ask.getBaseConstraintOfType(type) ?? type).flatMap((list) => {
      const isTuple = ask.isTupleType(list);
      if (!isTuple && !ask.isArrayType(list)) return [];
      const elements = ask.getTypeArguments(list as ts.TypeReference);
      const hasRest = !isTuple || !ask.getPropertyOfType(list, `${elements.length - 1}`);
      const offsets = elements.flatMap((element, offset) => (mayBeFunction(checker, element) ? offset : []));
      return offsets.map((offset) => (hasRest ? -position - 1 : position + offset));
    });
  });
}

/** One model for all the overloads of a method. */
export function readSignatures(
  checker: Checker,
  signatures: readonly ts.Signature[],
  withCallbacks: boolean,
): SignatureModel {
  const model: SignatureModel = {
    parameters: [],
    fewestArguments: 0,
    mostArguments: 0,
    hasRest: false,
    callbacks: [],
    primitives: [],
  };
  signatures.forEach((signature, index) => {
    const declared = declaredParameters(checker, signature);
    const fixed = declared.filter(({ dotDotDotToken }) => !dotDotDotToken);
    const required = fixed.filter(({ questionToken, initializer }) => !questionToken && !initializer).length;
    const firstDefault = fixed.findIndex(({ initializer }) => initializer);
    const counted = firstDefault < 0 ? fixed : fixed.slice(0, firstDefault);
    if (counted.length > model.parameters.length) {
      model.parameters = counted.map(({ name }) => (checker.ts.isIdentifier(name) ? name.text : ''));
    }
    model.fewestArguments = index === 0 ? required : Math.min(model.fewestArguments, required);
    model.mostArguments = Math.max(model.mostArguments, fixed.length);
    model.hasRest ||= fixed.length < declared.length;
    const primitives = fixed.flatMap((each, position) => (isWrittenPrimitive(checker, each) ? position : []));
    model.primitives = index === 0 ? primitives : model.primitives.filter((each) => primitives.includes(each));
  });
  if (withCallbacks) {
    model.callbacks = [...new Set(signatures.flatMap((signature) => callbacksOf(checker, signature)))].sort(
      (a, b) => a - b,
    );
  }
  return model;
}
