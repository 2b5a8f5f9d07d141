import { distance } from 'fastest-levenshtein';
import { type Expression, idOf, type Key } from '../model.ts';
import type { Flag } from './plan.ts';

export type ObjectLiteral = Extract<Expression, { kind: 'object' }>;

export const isAbsent = (value: Expression | undefined): boolean =>
  !value || (value.kind === 'constant' && value.value === undefined);

/** The value written for a key, unless that is `undefined`. */
export function entryOf(object: ObjectLiteral | undefined, key: Key): Expression | undefined {
  const value = object?.entries.find((entry) => idOf(entry.key) === idOf(key))?.value;
  return isAbsent(value) ? undefined : value;
}

export function flagOf(object: ObjectLiteral | undefined, name: string): Flag {
  const value = entryOf(object, name);
  if (!value) return false;
  return value.kind === 'constant' && typeof value.value === 'boolean' ? value.value : 'late';
}

/** A member's name, written as a string or a number. */
export const keyIn = (value: Expression | undefined): string | undefined =>
  value?.kind === 'constant' && (typeof value.value === 'string' || typeof value.value === 'number')
    ? String(value.value)
    : undefined;

export const isWrittenOut = (list: Expression): boolean =>
  list.kind === 'array' && list.items.every((item) => keyIn(item) !== undefined);

export const hasOnly = (object: ObjectLiteral, names: readonly string[]): boolean =>
  object.entries.every(({ key }) => typeof key === 'string' && names.includes(key));

/** The name that was most likely meant, if any is close. */
export function nearest(name: string, names: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const [best] = names
    .filter((other) => other !== name)
    .map((other) => ({ other, apart: distance(lower, other.toLowerCase()) }))
    .filter(({ other, apart }) => apart <= Math.max(2, name.length / 2) || other.toLowerCase().startsWith(lower))
    .sort((a, b) => a.apart - b.apart || (a.other < b.other ? -1 : 1));
  return best?.other;
}
