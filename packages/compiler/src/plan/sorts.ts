// A member of an adapter need not be assignable to T's: the adapter takes the source's place in results and
// callbacks. So only values that no such change could mend are refused.
import type { Sort } from '../model.ts';

function fits(given: Sort, wanted: Sort): boolean {
  const takesAnything = wanted.kind === 'any' || wanted.kind === 'void';
  if (given.isPromised !== wanted.isPromised) return given.isPromised ? takesAnything : given.kind === 'any';
  if (takesAnything || given.kind === 'any' || given.kind === wanted.kind) return true;
  // A string is an `Iterable`, and a number has a `toString`.
  return wanted.kind === 'object' && given.kind !== 'void';
}

export const mayFit = (given: readonly Sort[], wanted: readonly Sort[]): boolean =>
  given.some((each) => wanted.some((other) => fits(each, other)));

export const describeSorts = (sorts: readonly Sort[]): string =>
  [...new Set(sorts.map(({ kind, isPromised }) => (isPromised ? `Promise<${kind}>` : kind)))].sort().join(' | ');
