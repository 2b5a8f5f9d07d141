import { safely } from './probes.ts';
import { isLazy, isObject, type Members } from './values.ts';

/** Stands for a function of which nothing is known. */
export const someFunction = (): void => {};

/** The blank objects of delegates, whose target may change, so that nothing about it can be fixed. */
const unfixed = /* @__PURE__ */ new WeakSet<object>();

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
  const blank = Object.setPrototypeOf(typeof target === 'function' ? blankFunction(target) : object, base);
  if (!isObject(target) || target === someFunction || isLazy(target)) unfixed.add(blank);
  return blank;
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

/** A Proxy can only be frozen along with the object that it stands on, which then has to hold what a read gives. */
function mirror(traps: ProxyHandler<object>, blank: object, target: Members, key: string | symbol): boolean {
  const member = Object.getOwnPropertyDescriptor(target, key);
  if (!member) return Reflect.deleteProperty(blank, key);
  if ('value' in member) member.value = traps.get?.(blank, key, undefined);
  return Reflect.defineProperty(blank, key, member);
}

/** Traps that make a Proxy on a blank object look like its target to all that is not a read, a write or a call. */
export const reflecting = (resolve: () => Members): ProxyHandler<object> => ({
  has: (_, key) => key in resolve(),
  ownKeys: () => Reflect.ownKeys(resolve()),
  getPrototypeOf: () => Object.getPrototypeOf(resolve()),
  getOwnPropertyDescriptor(blank, key) {
    if (Object.isExtensible(blank)) return reportable(blank, key, Object.getOwnPropertyDescriptor(resolve(), key));
    mirror(this, blank, resolve(), key);
    return Object.getOwnPropertyDescriptor(blank, key);
  },
  defineProperty(blank, key, member) {
    return (
      Reflect.defineProperty(resolve(), key, member) &&
      (Object.isExtensible(blank) || mirror(this, blank, resolve(), key))
    );
  },
  deleteProperty: (blank, key) => Reflect.deleteProperty(resolve(), key) && Reflect.deleteProperty(blank, key),
  preventExtensions(blank) {
    if (unfixed.has(blank)) return false;
    const target = Object.preventExtensions(resolve());
    for (const key of [...Reflect.ownKeys(blank), ...Reflect.ownKeys(target)]) mirror(this, blank, target, key);
    return Reflect.preventExtensions(Object.setPrototypeOf(blank, Object.getPrototypeOf(target)));
  },
});
