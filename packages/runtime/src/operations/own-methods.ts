// A spread copies an object's own methods, so a copy of a handle holds forwarders. Each has to pass for its method.
import type { Pin } from '../forwarding/bound.ts';
import { registerWrapped } from '../forwarding/wrapped-values.ts';
import type { Tree } from '../model/levels.ts';
import { HOOKS, isInternal, RESOLVE, TARGET } from '../objects/keys.ts';
import { textOf } from '../objects/platform.ts';
import { dataIn, isBranded, peek, safely } from '../objects/probes.ts';
import { defineHidden, type Fn, isLazy, isObject, type Members } from '../objects/values.ts';

/** Its methods have the hooks already. To wrap it too would add a forwarder with each further copy. */
export const isCopyOfHandle = (value: Members): boolean =>
  Object.keys(value).some((key) => {
    const member = dataIn(value, key);
    return typeof member === 'function' && Object.hasOwn(member, TARGET) && !isBranded(member);
  });

/** Called on a copy, it runs with that copy as `this`. */
function copyable(wrapper: Members, key: PropertyKey, forwarder: Fn, current: () => Fn): Fn {
  const tree: Tree = wrapper[HOOKS].tree;
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      const isOnCopy = this !== wrapper && isObject(this) && safely(dataIn, this, key) === method && !isBranded(this);
      if (!isOnCopy) return Reflect.apply(forwarder, this, args);
      const onCopy: Fn = (...passed) => Reflect.apply(current(), this, passed);
      return tree.call(wrapper, wrapper[TARGET], key, args, undefined, onCopy);
    },
  };
  return Object.setPrototypeOf(method, Object.getPrototypeOf(forwarder));
}

const PROMISIFIED = /* @__PURE__ */ Symbol.for('nodejs.util.promisify.custom');

/** Symbols tell `util.promisify` what to resolve with, or give it another function, which then needs the hooks. */
function copySymbols(wrapper: Members, key: PropertyKey, method: Fn, original: Fn): void {
  const tree: Tree = wrapper[HOOKS].tree;
  for (const symbol of Object.getOwnPropertySymbols(original)) {
    if (isInternal(symbol)) continue;
    const value = peek(original, symbol);
    const hooked: Fn = (...args) => tree.call(wrapper, wrapper[TARGET], key, args, undefined, value);
    defineHidden(method, symbol, symbol === PROMISIFIED && typeof value === 'function' ? hooked : value);
  }
}

/** What the caller gets for a method. One that is the target's own is unwrapped when it is passed back in. */
export function forwarderFor(wrapper: Members, key: PropertyKey, forwarder: Fn, pin: Pin): Fn {
  const { bind, handedOut } = (wrapper[HOOKS].tree as Tree).options;
  if (isLazy(wrapper) || wrapper[RESOLVE]) return forwarder;
  const target = wrapper[TARGET];
  const original = safely(dataIn, target, key);
  if (typeof original !== 'function') return forwarder;
  const current = (): Fn => pin.method ?? target[key];
  const method = !bind && /\bthis\b/.test(textOf(original)) ? copyable(wrapper, key, forwarder, current) : forwarder;
  safely(copySymbols, wrapper, key, method, original);
  if (!bind) registerWrapped(handedOut, Object.defineProperty(method, TARGET, { get: current }));
  return method;
}
