import { TARGET } from '../objects/keys.ts';
import type { Members } from '../objects/values.ts';
import { blankLike } from './blank.ts';

/** Traps that pass a call or a `new` of the wrapper on to its target. */
export const callTraps = (wrapper: () => Members): ProxyHandler<object> => ({
  apply(_, receiver, args) {
    const target = wrapper()[TARGET];
    const result = Reflect.apply(target, receiver, args);
    return result === target ? wrapper() : result;
  },
  construct(_, args, Class) {
    const target = wrapper()[TARGET];
    return Reflect.construct(target, args, Class === (wrapper() as unknown) ? target : Class);
  },
});

/** As `Object.create`, for a class instance whose target is a function. */
export function createCallable(prototype: object): Members {
  const blank = blankLike(Object, prototype);
  // They would hide the target's.
  delete blank.name;
  delete blank.length;
  const wrapper: Members = new Proxy(
    blank,
    callTraps(() => wrapper),
  );
  return wrapper;
}
