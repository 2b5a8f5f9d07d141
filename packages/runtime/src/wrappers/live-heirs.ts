// A class that extends the wrapper of a class inherits through that wrapper, and still has statics of its own.

import { isInternal, TARGET } from '../objects/keys.ts';
import { memberOf } from '../objects/reflection.ts';
import type { Fn, Members } from '../objects/values.ts';

export const isHeir = (wrapper: Members, receiver: unknown): receiver is Members =>
  typeof receiver === 'function' &&
  receiver !== (wrapper as unknown) &&
  Object.prototype.isPrototypeOf.call(wrapper, receiver);

/** A subclass is no wrapper, and a getter that it inherits runs on it. */
export function readForHeir(wrapper: Members, key: PropertyKey, heir: Members): unknown {
  if (isInternal(key)) return undefined;
  const target = wrapper[TARGET];
  return memberOf(target, key)?.get ? Reflect.get(target, key, heir) : wrapper[key];
}

/** Calls a method of `target` with the subclass as `this`, which would find the wrapper's forwarder again. */
export const calledOn =
  (heir: Members, target: Members, key: PropertyKey, pinned?: Fn): Fn =>
  (...args) =>
    Reflect.apply(pinned ?? target[key], heir, args);
