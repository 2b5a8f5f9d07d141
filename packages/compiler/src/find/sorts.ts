import type ts from 'typescript';
import { armsOf, type Checker, factorsOf } from '../checker/checker.ts';
import type { Sort } from '../model.ts';
import { isEmpty, isPromise, promisedBy } from './values.ts';

function primitiveSort({ ts: { TypeFlags: flags } }: Checker, type: ts.Type): Sort['kind'] | undefined {
  const kinds = [
    [flags.StringLike, 'string'],
    [flags.NumberLike, 'number'],
    [flags.BooleanLike, 'boolean'],
    [flags.BigIntLike, 'bigint'],
    [flags.ESSymbolLike, 'symbol'],
    [flags.Void, 'void'],
  ] as const;
  return kinds.find(([flag]) => type.flags & flag)?.[1];
}

function sortsOfArm(checker: Checker, type: ts.Type): Sort[] {
  const { ask, ts } = checker;
  const parts = factorsOf(checker, type);
  const primitive = parts.map((part) => primitiveSort(checker, part)).find(Boolean);
  if (primitive) return [{ kind: primitive, isPromised: false }];
  const isObject = parts.every((part) => part.flags & ts.TypeFlags.Object) && !isEmpty(checker, type);
  if (isObject && !ask.getPropertyOfType(type, 'then')) return [{ kind: 'object', isPromised: false }];
  // Another thenable, such as a query builder, may be meant as a promise or as an object.
  if (!isObject || !isPromise(checker, type)) return [{ kind: 'any', isPromised: false }];
  // An awaited type is no promise, so this goes one level deep.
  const values = promisedBy(checker, [type]);
  return sortsOf(checker, values).map(({ kind }) => ({ kind, isPromised: true }));
}

/** What a value of one of these types is at run time, leaving `null` and `undefined` aside. */
export function sortsOf(checker: Checker, types: readonly ts.Type[]): Sort[] {
  const { Null, Undefined } = checker.ts.TypeFlags;
  const arms = types.flatMap((type) => armsOf(checker, type)).filter(({ flags }) => !(flags & (Null | Undefined)));
  return arms.length > 0 ? arms.flatMap((arm) => sortsOfArm(checker, arm)) : [{ kind: 'any', isPromised: false }];
}
