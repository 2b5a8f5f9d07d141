// A wrapper that holds copies of hooks from another module has to be sure that its sets still have those very hooks.
import { CAPTURED } from '../objects/keys.ts';
import { type Fn, isObject, type Members } from '../objects/values.ts';

/** The lists of names in a set, which the compiler works out for each method. */
type Lists = Partial<Record<'only' | 'except', readonly string[]>>;

const isPlain = (value: unknown): value is Members =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);

/** An object with anything else in it may hold the state of its hooks, and none of those is ever copied. */
function freezeEntries(entries: unknown): void {
  if (!isPlain(entries) || Object.isFrozen(entries)) return;
  const values = Object.values(entries);
  const hasHooks = values.some((value) => typeof value === 'function');
  if (hasHooks && values.some((value) => typeof value !== 'function' && value !== undefined)) return;
  Object.freeze(entries);
  if (!hasHooks) values.forEach(freezeEntries);
}

/** Freezes a set, with all that says which hooks it has for which method. */
export function freezeSet<Set extends Members>(set: Set): Set {
  const { only, except, methods } = set;
  if (only) Object.freeze(only);
  if (except) Object.freeze(except);
  if (methods) freezeEntries(methods);
  return Object.freeze(set);
}

/**
 * What a compiled `defineHooks` does. `scope` is how copies of the hooks reach their variables. The stamp is a function,
 * since a mock or a deep copy of the set would keep a string, and would have a reference to the set point at itself.
 */
export function stampSet(set: Members, hash: string, scope: Members): Members {
  scope.$stamp = (wanted: string): Members | undefined => (wanted === hash ? set : undefined);
  // Vue's `reactive` and the like leave such an object as it is.
  set[CAPTURED] = Object.preventExtensions(scope);
  return freezeSet(set);
}

const isList = (list: unknown, names: readonly string[]): boolean =>
  Array.isArray(list) && list.length === names.length && names.every((name, index) => list[index] === name);

/** Whether a set is the one with this stamp. With `lists`, it is a spread of that one, with those lists beside it. */
export function hasStamp(set: Members | undefined, hash: string, lists?: Lists): boolean {
  const stamp: Fn | undefined = set?.[CAPTURED]?.$stamp;
  const defined = typeof stamp === 'function' ? stamp(hash) : undefined;
  return lists ? !!defined && isSpreadOf(set as Members, defined, lists) : !!set && defined === set;
}

function isSpreadOf(set: Members, defined: Members, lists: Members): boolean {
  if (Object.getPrototypeOf(set) !== Object.prototype) return false;
  for (const key in set) if (set[key] !== defined[key] && !lists[key]) return false;
  for (const key in defined) if (set[key] !== defined[key] && !lists[key]) return false;
  return (!lists.only || isList(set.only, lists.only)) && (!lists.except || isList(set.except, lists.except));
}

/** Whether a list has as many sets as it was seen to have. */
export const hasLength = (list: unknown, length: number): boolean => Array.isArray(list) && list.length === length;
