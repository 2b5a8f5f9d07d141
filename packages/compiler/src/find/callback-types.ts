// What the functions that a method takes are for.
import type ts from 'typescript';
import { armsOf, type Checker, callSignaturesOf } from '../checker/checker.ts';
import { declaredParameters, isWrittenPrimitive } from './signatures.ts';
import { constraintOf, isPrimitive, isVague } from './values.ts';

/** A function that a method takes. */
export interface Taken {
  /** That of the parameter. */
  name: string;
  signature: ts.Signature;
}

/** The functions that any overload takes, also in a rest parameter. */
export function functionsTaken(checker: Checker, signatures: readonly ts.Signature[]): Taken[] {
  const { ask } = checker;
  const found = new Map<ts.Signature, string>();
  const itemsOf = (list: ts.Type): readonly ts.Type[] =>
    ask.isTupleType(list) || ask.isArrayType(list) ? ask.getTypeArguments(list as ts.TypeReference) : [];
  for (const signature of signatures) {
    const declared = declaredParameters(checker, signature);
    for (const [position, parameter] of checker.parametersOf(signature).entries()) {
      const declaration = declared[Math.min(position, declared.length - 1)];
      if (declaration && isWrittenPrimitive(checker, declaration)) continue;
      const type = constraintOf(checker, ask.getTypeOfSymbol(parameter));
      const types = declaration?.dotDotDotToken ? [type, ...armsOf(checker, type).flatMap(itemsOf)] : [type];
      for (const arm of types.flatMap((each) => armsOf(checker, each)))
        for (const each of callSignaturesOf(checker, constraintOf(checker, arm))) found.set(each, parameter.name);
    }
  }
  return [...found].map(([signature, name]) => ({ name, signature }));
}

function isErrorFirst(checker: Checker, { name, signature }: Taken): boolean | undefined {
  const { ask, ts } = checker;
  if (/listener|handler|observer|subscriber/i.test(name)) return false;
  const [first, second] = checker.parametersOf(signature);
  // One that is told nothing may be told that the work is done, unless it is asked for something.
  if (!first)
    return ask.getReturnTypeOfSignature(signature).flags & (ts.TypeFlags.Void | ts.TypeFlags.Any) ? undefined : false;
  if (declaredParameters(checker, signature)[0]?.dotDotDotToken) return undefined;
  const arms = armsOf(checker, ask.getTypeOfSymbol(first));
  const present = arms.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
  const isNamed = /^_*err(or)?$/i.test(first.name);
  const isError = (arm: ts.Type): boolean =>
    !isPrimitive(checker, arm) &&
    !isVague(checker, arm) &&
    ['message', 'stack'].every((key) => ask.getPropertyOfType(arm, key));
  const mayBeAbsent = present.length < arms.length;
  const isCalledBack = /callback|^(cb|done)$/i.test(name);
  const isOpen = present.some((arm) => isVague(checker, arm));
  if (!isNamed && !present.some(isError)) {
    // A library's own type of error need not be an `Error`.
    if (mayBeAbsent && isCalledBack) return first.name === 'e' || undefined;
    return isOpen ? undefined : false;
  }
  if (mayBeAbsent || (second && isCalledBack)) return true;
  // A function that is only ever handed an error is a listener, unless the types are too lax to show the `null`.
  return second || isCalledBack || isOpen ? undefined : false;
}

/** Whether each of these is an error-first callback, or none is. Gives nothing where they differ, or do not say. */
export function areCallbacks(checker: Checker, taken: readonly Taken[]): boolean | undefined {
  const [verdict, ...others] = new Set(taken.map((each) => isErrorFirst(checker, each)));
  return others.length > 0 ? undefined : verdict;
}
