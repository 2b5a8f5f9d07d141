import { checkFunction, checkObject, type Fn, type Members } from '../objects/values.ts';

export function checkResolved(target?: unknown): Members {
  return checkObject(target, "the result of delegate's function");
}

/** A delegate has no target until it is used, so `onWrap` runs when each target is first seen. */
export function announcing(resolve: Fn, onWrap: Fn | undefined, wrapper: object): Fn {
  if (onWrap === undefined) return resolve;
  checkFunction(onWrap, 'onWrap');
  const seen = new WeakSet<object>();
  return () => {
    const target = checkResolved(resolve());
    if (!seen.has(target)) {
      seen.add(target);
      try {
        onWrap(target, wrapper);
      } catch (error) {
        // A guard checks its names here, and must refuse the next call too.
        seen.delete(target);
        throw error;
      }
    }
    return target;
  };
}
