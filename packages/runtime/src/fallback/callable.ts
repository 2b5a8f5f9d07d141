import { blankLike, someFunction } from '../objects/blank.ts';
import type { Members } from '../objects/values.ts';
import { callTraps } from '../wrappers/live-wrapper.ts';

/** As `Object.create`, for a class instance whose target is a function. */
export function createCallable(prototype: object): Members {
  const blank = blankLike(someFunction, prototype);
  // They would hide the target's.
  delete blank.name;
  delete blank.length;
  const wrapper: Members = new Proxy(
    blank,
    callTraps(() => wrapper),
  );
  return wrapper;
}
