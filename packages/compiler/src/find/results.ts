// How the result of a call reaches the caller, as far as a hook that waits has to know.
import { SUBSCRIBING_NAMES } from '@wrapless/runtime/rules';
import type ts from 'typescript';
import { armsOf, type Checker } from '../checker/checker.ts';
import type { ResultKind } from '../model.ts';
import { isPromise, promisedBy, readWaiting } from './values.ts';

const THENABLE_NAMES = [...SUBSCRIBING_NAMES, '@toStringTag'];
const ITERATOR_NAMES = ['next', 'return', 'throw', '@asyncIterator', '@asyncDispose', '@toStringTag'];

/** A well-known symbol goes by its name after an `@`. */
function namesOf({ ask, ts }: Checker, type: ts.Type): string[] {
  const properties =
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? ask.getPropertiesOfType(type) : [];
  return properties.map(({ escapedName }) => (escapedName as string).replace(/^__(@\w+).*/, '$1'));
}

/** Whether an overload has a caller that expects nothing to wait for, beside one that does. */
export function isMixed(checker: Checker, signatures: readonly ts.Signature[]): boolean {
  const expectsValue = (signature: ts.Signature): boolean => {
    const result = checker.ask.getReturnTypeOfSignature(signature);
    return !(result.flags & checker.ts.TypeFlags.Never) && promisedBy(checker, armsOf(checker, result)).length === 0;
  };
  return signatures.length > 1 && signatures.some(expectsValue);
}

export function resultKindOf(checker: Checker, signatures: readonly ts.Signature[]): ResultKind {
  const { ask, ts } = checker;
  const arms = signatures.flatMap((signature) => armsOf(checker, ask.getReturnTypeOfSignature(signature)));
  const hasOnly = (arm: ts.Type, names: string[]): boolean =>
    namesOf(checker, arm).every((name) => names.includes(name));
  if (readWaiting(checker, arms).plainPromise === 'always')
    return isMixed(checker, signatures) ? 'callback' : 'promise';
  const thenables = arms.filter((arm) => promisedBy(checker, [arm]).length > 0);
  if (thenables.length > 0 && isMixed(checker, signatures)) return 'overloaded';
  if (thenables.length > 0)
    return thenables.every((arm) => isPromise(checker, arm) || hasOnly(arm, THENABLE_NAMES)) ? 'sometimes' : 'thenable';
  if (arms.some(({ flags }) => flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return 'any';
  const iterables = arms.filter(
    (arm) => namesOf(checker, arm).includes('@asyncIterator') || checker.symbolOf(arm)?.name === 'AsyncIterator',
  );
  if (iterables.length === 0) return 'other';
  return arms.every((arm) => iterables.includes(arm) && hasOnly(arm, ITERATOR_NAMES)) ? 'iterable' : 'stream';
}
