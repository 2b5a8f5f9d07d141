// Members that no class lists: reached by looking at the target at the moment of access.
import { detach, release, unbound } from '../forwarding/bound.ts';
import { swap } from '../forwarding/results.ts';
import { unwrapArgument } from '../forwarding/unwrapping.ts';
import { callMethod, guardData } from '../hooks/invoke.ts';
import type { Level } from '../model/levels.ts';
import { BOUND, HOOKS, isInternal, TARGET } from '../objects/keys.ts';
import { chainOf, isCallable, isMethod, memberOf } from '../objects/reflection.ts';
import type { Fn, Members } from '../objects/values.ts';
import { calledOn, isHeir } from './live-heirs.ts';

type TargetFor = (receiver: unknown) => Members;

/** Reads a member. A method comes back detached, and asks `targetFor` its `this` on each call. */
export function readMember(
  wrapper: Members,
  key: PropertyKey,
  target: Members = wrapper[TARGET],
  targetFor?: TargetFor,
): unknown {
  const value = target[key];
  const tree = (wrapper[HOOKS] as Level | undefined)?.tree;
  if (typeof value === 'function' && value !== target) {
    const known = wrapper[BOUND]?.[key];
    if (known) return known;
    // What a class declares is a method, whatever its function carries.
    const isInherited = !Object.hasOwn(target, key) && key in target && isCallable(value);
    // What a getter gives is none, if it is a callable client.
    const isClient = isInherited && !!tree?.options.operations && !isMethod(value) && !!memberOf(target, key)?.get;
    if ((isInherited && !isClient) || (isMethod(value) && !tree?.isBranch(wrapper, target, key, value)))
      return liveMethod(wrapper, key, value, targetFor);
  }
  const read = tree ? tree.read(wrapper, target, key, value) : swap(value, target, wrapper);
  return (wrapper[HOOKS] as Level | undefined)?.coverUntyped?.(read, wrapper, key, target) ?? read;
}

const liveMethod = (wrapper: Members, key: PropertyKey, original: Fn, targetFor?: TargetFor): Fn =>
  detach(wrapper, key, original.length, (self, pin) => {
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        const target = targetFor?.(this) ?? self[TARGET];
        const pinned = isHeir(self, this) ? calledOn(this, target, key, pin.method) : pin.method;
        return callMethod(self, target, key, args, undefined, pinned);
      },
    };
    // A mock stays out of it, or a spy on the wrapper would take the forwarder for one that is already there.
    const hasProperties = Object.keys(original).length > 0 && !('mock' in original);
    return hasProperties ? Object.setPrototypeOf(method, guardData(original, self, key)) : method;
  });

export function writeMember(
  wrapper: Members,
  key: PropertyKey,
  given: unknown,
  target: Members = wrapper[TARGET],
): true {
  const value = unwrapArgument(wrapper[HOOKS], given);
  const isWrappedValue = typeof value === 'function' || wrapper[BOUND]?.[key];
  target[key] = isWrappedValue ? release(wrapper, key, target[key], value as object) : value;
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
