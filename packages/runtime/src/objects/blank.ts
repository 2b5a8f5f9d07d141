import { safely } from './probes.ts';
import type { Members } from './values.ts';

/** Stands for a function of which nothing is known. */
export const someFunction = (): void => {};

/** `util.promisify` copies a function's properties, and fails unless `prototype` is reported as not configurable. */
function blankFunction(target: object): object {
  function withPrototype(): void {}
  const prototype = safely(Object.getOwnPropertyDescriptor, target, 'prototype');
  return prototype?.configurable === false ? withPrototype : Object.bind(null);
}

/**
 * The object for a Proxy to stand on. With the real target there, a frozen one would forbid
 * forwarders in place of its methods. Node prints this object, so it inherits from `base`.
 */
export function blankLike(target: unknown, base: object): Members {
  const object = Array.isArray(target) ? [] : {};
  return Object.setPrototypeOf(typeof target === 'function' ? blankFunction(target) : object, base);
}

/** What a Proxy on a blank object may report for one of its target's properties. */
export const reportable = (
  blank: object,
  key: PropertyKey,
  member: PropertyDescriptor | undefined,
): PropertyDescriptor | undefined =>
  member &&
  (Object.getOwnPropertyDescriptor(blank, key)?.configurable === false
    ? { ...member, writable: true }
    : { ...member, configurable: true });

/** Traps that make a Proxy on a blank object look like its target to all that is not a read, a write or a call. */
export const reflecting = (resolve: () => Members): ProxyHandler<object> => ({
  has: (_, key) => key in resolve(),
  ownKeys: () => Reflect.ownKeys(resolve()),
  getPrototypeOf: () => Object.getPrototypeOf(resolve()),
  getOwnPropertyDescriptor: (blank, key) => reportable(blank, key, Object.getOwnPropertyDescriptor(resolve(), key)),
  defineProperty: (_, key, member) => Reflect.defineProperty(resolve(), key, member),
  deleteProperty: (_, key) => Reflect.deleteProperty(resolve(), key),
  preventExtensions: () => false,
});
