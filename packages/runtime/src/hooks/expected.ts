import { WATCH } from '../objects/keys.ts';
import type { Fn, Members } from '../objects/values.ts';

const fits = (hook: unknown, isWanted: boolean | undefined): boolean =>
  isWanted ? typeof hook === 'function' : hook === undefined;

/**
 * Whether a set is a plain object with these hooks and nothing else, as the compiler saw it declared. A mock or a later
 * change may have made it differ.
 */
export function hasJust(set: Members | undefined, wanted: Record<string, true>): boolean {
  if (set?.constructor !== Object) return false;
  for (const key in set) if (wanted[key] !== true) return false;
  // The loop does not see what is not enumerable.
  const other =
    set.aroundAsync ?? set.eachItem ?? set.afterItems ?? set.only ?? set.except ?? set.methods ?? set.onWrap;
  return (
    (other ?? set[WATCH]) === undefined &&
    fits(set.before, wanted.before) &&
    fits(set.around, wanted.around) &&
    fits(set.after, wanted.after) &&
    fits(set.error, wanted.error)
  );
}

/** What to call a hook on, by any name, once its set has another in its place. */
export function asItWas(set: Members, hook: Fn): Members {
  const bound = hook.bind(set);
  return { before: bound, around: bound, after: bound, error: bound };
}
