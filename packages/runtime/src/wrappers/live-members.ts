// Members that no class lists: reached by looking at the target at the moment of access.

import { bound, release, unbound } from '../forwarding/bound.ts';
import { swap } from '../forwarding/results.ts';
import { runHooks } from '../hooks/run.ts';
import type { Call, Fn } from '../hooks/types.ts';
import { BOUND, HOOKS, isInternal, TARGET } from '../objects/keys.ts';
import { chainOf, isMethod } from '../objects/reflection.ts';
import { type Members, standIn } from '../objects/values.ts';

const forward = ({ target, method, args }: Call<Members>, passed = args): unknown =>
  Reflect.apply(target[method], target, passed);

/** Calls a method of the target through the wrapper's hooks. */
export function callMember(
  wrapper: Members,
  target: Members,
  method: PropertyKey,
  args: unknown[],
  pinned?: Fn,
): unknown {
  const hooks = wrapper[HOOKS];
  const result = hooks
    ? runHooks(
        hooks.methods?.[method] ?? hooks,
        { method, args, target } as never,
        pinned ? forwardTo(pinned) : forward,
      )
    : Reflect.apply(pinned ?? target[method], target, args);
  return swap(result, target, wrapper);
}

const forwardTo =
  (method: Fn) =>
  (call: Call, args = call.args): unknown =>
    Reflect.apply(method, call.target, args);

/** Reads a member. A method comes back detached, and asks `targetFor` its `this` on each call. */
export function readMember(
  wrapper: Members,
  key: PropertyKey,
  target: Members = wrapper[TARGET],
  targetFor?: (receiver: unknown) => Members,
): unknown {
  const value = target[key];
  if (typeof value !== 'function' || value === target) return swap(value, target, wrapper);
  return wrapper[BOUND]?.[key] ?? (isMethod(value) ? detach(wrapper, key, value.length, targetFor) : value);
}

const detach = (wrapper: Members, key: PropertyKey, length: number, targetFor?: (receiver: unknown) => Members): Fn =>
  bound(wrapper, key, (self, pin) => {
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        return callMember(self, targetFor?.(this) ?? self[TARGET], key, args, pin.method);
      },
    };
    return standIn(method, key, length);
  });

export function writeMember(
  wrapper: Members,
  key: PropertyKey,
  value: unknown,
  target: Members = wrapper[TARGET],
): true {
  const isHandedOut = typeof value === 'function' || wrapper[BOUND]?.[key];
  target[key] = isHandedOut ? release(wrapper, key, target[key], value as object) : value;
  return true;
}

export const liveProperty = (key: PropertyKey): PropertyDescriptor => ({
  get(this: Members): unknown {
    return this ? readMember(this, key) : unbound(Object.defineProperty({}, key, liveProperty(key)), key);
  },
  set(this: Members, value: unknown): void {
    writeMember(this, key, value);
  },
  configurable: true,
});

/** Whether the target has its own version of a name that every wrapper has, such as `toString`. */
const redefines = (target: object, key: PropertyKey): boolean =>
  key !== 'constructor' && chainOf(target).some((owner) => Object.hasOwn(owner, key));

type Write = (wrapper: Members, key: PropertyKey, value: unknown) => boolean;

/** In a `Wrapper` subclass, a name that the target lacks is the subclass's own state. */
export const writeFor = (isSubclass: boolean): Write =>
  isSubclass ? (wrapper, key, value) => key in wrapper[TARGET] && writeMember(wrapper, key, value) : writeMember;

/**
 * Traps for a Proxy at the end of a wrapper's prototype chain, which only the names that its class
 * lacks ever reach. `write` may decline, and the property then lands on the wrapper.
 */
export const missingMembers = (
  write: Write,
  passes: (key: PropertyKey) => boolean = () => true,
): ProxyHandler<object> => {
  const isOurs = (base: object, key: PropertyKey, receiver: Members): boolean =>
    !passes(key) || isInternal(key) || !receiver[TARGET] || (key in base && !redefines(receiver[TARGET], key));
  return {
    get: (base, key, receiver) =>
      isOurs(base, key, receiver) ? Reflect.get(base, key, receiver) : readMember(receiver, key),
    set: (base, key, value, receiver) =>
      (!isOurs(base, key, receiver) && write(receiver, key, value)) || Reflect.set(base, key, value, receiver),
  };
};
