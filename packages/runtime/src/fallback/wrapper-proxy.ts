import type { Options } from '../hooks/read.ts';
import { BOUND, BRAND, HOOKS, TARGET } from '../objects/keys.ts';
import { chainOf } from '../objects/reflection.ts';
import { type Members, table } from '../objects/values.ts';
import { readMember, writeMember } from '../wrappers/live-members.ts';
import { wrapperBase } from '../wrappers/wrapper-base.ts';
import { blankLike, reportable } from './blank.ts';
import { callTraps } from './callable.ts';

/** A name that every object or function answers to and the target does not define: no member, so no hook runs for it. */
const isUniversal = (target: Members, key: PropertyKey): boolean =>
  key in (typeof target === 'function' ? Function.prototype : Object.prototype) &&
  !chainOf(target).some((owner) => Object.hasOwn(owner, key));

let justRead: WeakMap<object, Members> | undefined;

/** `delegate.method()` is one access, so the read leaves its target for the call, if that comes in this turn. */
function leaveForCall(proxy: object, target: Members): void {
  if (!justRead) {
    justRead = new WeakMap();
    void Promise.resolve().then(() => (justRead = undefined));
  }
  justRead.set(proxy, target);
}

/**
 * A wrapper for what no class can stand for: a function, an array, a dictionary, or (`fixed`
 * left out) a target that may differ on each access.
 */
export function proxyWrapper(resolve: () => Members, options: Options, fixed?: Members, isCallable = false): Members {
  const state: Members = Object.assign(table(), { [BRAND]: true, [HOOKS]: options, [BOUND]: table() });
  const targetFor = (receiver: unknown): Members => {
    const left = receiver === proxy && justRead?.get(proxy);
    justRead?.delete(proxy);
    return left || resolve();
  };
  const proxy: Members = new Proxy(blankLike(isCallable ? Object : fixed, wrapperBase), {
    get(_, key) {
      if (key in state) return state[key];
      const target = resolve();
      if (key === TARGET) return target;
      // A dictionary with no prototype has no `toString`, but a delegate always has one.
      if (isUniversal(target, key))
        return key === 'toString' && (!fixed || key in target) ? wrapperBase.toString : target[key];
      if (Array.isArray(target) && Object.hasOwn(target, key)) return Reflect.get(target, key);
      const value = readMember(proxy, key, target, targetFor);
      if (!fixed && value === undefined && key === 'toJSON') return wrapperBase.toJSON.bind({ [TARGET]: target });
      if (!fixed && typeof value === 'function') leaveForCall(proxy, target);
      return value;
    },
    set: (_, key, value) => writeMember(proxy, key, value, resolve()),
    has: (_, key) => key in resolve(),
    ownKeys: () => Reflect.ownKeys(resolve()),
    getPrototypeOf: () => Object.getPrototypeOf(resolve()),
    getOwnPropertyDescriptor: (blank, key) => reportable(blank, key, Object.getOwnPropertyDescriptor(resolve(), key)),
    defineProperty: (_, key, member) => Reflect.defineProperty(resolve(), key, member),
    deleteProperty: (_, key) => Reflect.deleteProperty(resolve(), key),
    preventExtensions: () => false,
    ...callTraps(() => proxy),
  });
  return proxy;
}
