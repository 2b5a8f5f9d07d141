import { detach } from '../forwarding/bound.ts';
import { unwrapArguments } from '../forwarding/unwrapping.ts';
import { wrapperBase } from '../forwarding/wrapper-base.ts';
import { callMethod, guardData } from '../hooks/invoke.ts';
import type { Level } from '../model/levels.ts';
import { blankLike, reflecting, someFunction } from '../objects/blank.ts';
import { BOUND, BRAND, HOOKS, isInternal, LAZY, SIGNATURE, TARGET } from '../objects/keys.ts';
import { chainOf } from '../objects/reflection.ts';
import { defineHidden, type Fn, isLazy, type Members, table, withState } from '../objects/values.ts';
import { CALL } from '../rules.ts';
import { calledOn, isHeir, readForHeir } from './live-heirs.ts';
import { readMember, writeMember } from './live-members.ts';

export interface LiveSettings {
  /** The target, unless it may differ on each access. */
  fixed?: Members;
  isCallable?: boolean;
  /** That of the class compiled for T, whose members know what T declares. */
  prototype?: Members | undefined;
  lacksThen?: boolean | undefined;
  traps?: ProxyHandler<object>;
}

/** A name that every object or function answers to and the target does not define: no member, so no hook runs for it. */
const isUniversal = (target: Members, key: PropertyKey): boolean =>
  key in (typeof target === 'function' ? Function.prototype : Object.prototype) &&
  !chainOf(target).some((owner) => Object.hasOwn(owner, key));

/** A dictionary with no prototype has no `toString` or `valueOf`, but a delegate always has them. */
const readUniversal = (target: Members, key: PropertyKey, isDelegate: boolean): unknown =>
  ((key === 'toString' || key === 'valueOf') && (isDelegate || key in target) ? wrapperBase : target)[key];

let justRead: WeakMap<object, Members> | undefined;

/** `delegate.method()` is one access, so the read leaves its target for the call, if that comes in this turn. */
function leaveForCall(proxy: object, target: Members): void {
  if (!justRead) {
    justRead = new WeakMap();
    void Promise.resolve().then(() => (justRead = undefined));
  }
  justRead.set(proxy, target);
}

/** `delegate.method.bind(delegate)` is no call, so the call that comes next has to find its own target. */
function bindForLater(this: Fn, ...args: [self: object, ...unknown[]]): Fn {
  justRead?.delete(args[0]);
  return Function.prototype.bind.apply(this, args);
}

/** Traps that pass a call or a `new` of the wrapper on to its target. */
export const callTraps = (wrapper: () => Members): ProxyHandler<object> => ({
  apply(_, receiver, args) {
    const tree = (wrapper()[HOOKS] as Level | undefined)?.tree;
    if (tree) return tree.apply(wrapper(), receiver, args);
    const target = wrapper()[TARGET];
    const result = Reflect.apply(guardData(target, wrapper(), CALL, target), receiver, args);
    return result === target ? wrapper() : result;
  },
  construct(_, args, Class) {
    const own = wrapper()[TARGET];
    const target = guardData(own, wrapper(), CALL, own);
    if (Class !== (wrapper() as unknown)) return Reflect.construct(target, args, Class);
    const level: Level | undefined = wrapper()[HOOKS];
    const operations = level?.tree?.options.operations;
    if (!operations) return Reflect.construct(target, args);
    return operations.instance(wrapper(), Reflect.construct(target, unwrapArguments(level, args))) as object;
  },
});

/** A compiled method, detached, as all methods of a live wrapper are. */
export const compiledMethod = (wrapper: Members, key: PropertyKey, method: Fn): Fn =>
  detach(wrapper, key, method.length, (self, pin) => {
    const { call } = {
      call(this: unknown, ...args: unknown[]): unknown {
        const pinned = isHeir(self, this) ? calledOn(this, self[TARGET], key, pin.method) : pin.method;
        return pinned
          ? callMethod(self, self[TARGET], key, args, undefined, pinned)
          : Reflect.apply(method, self, args);
      },
    };
    return call;
  });

/** `await` asks every value for `then`, and that is no reason for a delegate with no target yet to fail. */
function resolveForThen(resolve: () => Members): Members | undefined {
  try {
    return resolve();
  } catch {
    return undefined;
  }
}

/**
 * A wrapper that is a Proxy, for what no class can stand for: a function, an array, a dictionary, an object of
 * unknown type, or a target that may differ on each access. `given` is its state.
 */
export function liveWrapper(resolve: () => Members, given: Members, settings: LiveSettings): Members {
  const { fixed, isCallable, prototype, lacksThen } = settings;
  const state: Members = Object.assign(withState(table(), given), {
    [BRAND]: true,
    [BOUND]: table(),
    [SIGNATURE]: prototype?.[SIGNATURE],
  });
  const targetFor = (receiver: unknown): Members => {
    const left = receiver === proxy && justRead?.get(proxy);
    justRead?.delete(proxy);
    return left || resolve();
  };
  const compiled = (key: PropertyKey): PropertyDescriptor | undefined =>
    prototype && key !== 'constructor' && !isInternal(key)
      ? Object.getOwnPropertyDescriptor(prototype, key)
      : undefined;
  function readLive(key: PropertyKey): unknown {
    const isAwaited = key === 'then' && !fixed;
    const target = isAwaited ? !lacksThen && resolveForThen(resolve) : resolve();
    if (key === TARGET) return target;
    if (!target || isInternal(key)) return undefined;
    if (isUniversal(target, key)) return readUniversal(target, key, !fixed);
    if (Array.isArray(target) && Object.hasOwn(target, key)) return guardData(target[key as never], proxy, key, target);
    const value = readMember(proxy, key, target, targetFor);
    if (fixed) return value;
    if (typeof value === 'function') leaveForCall(proxy, target);
    if (value && value === state[BOUND][key] && !Object.hasOwn(value, 'bind'))
      defineHidden(value as Members, 'bind', bindForLater);
    return value === undefined && key === 'toJSON' ? wrapperBase.toJSON.bind({ [TARGET]: target }) : value;
  }
  const proxy: Members = new Proxy(
    blankLike(isCallable && typeof fixed !== 'function' ? someFunction : fixed, wrapperBase),
    {
      ...reflecting(resolve),
      ...settings.traps,
      ...callTraps(() => proxy),
      has: (_, key) => key === TARGET || key in resolve(),
      get(_, key, receiver) {
        if (isHeir(proxy, receiver)) return readForHeir(proxy, key, receiver);
        if (key in state) return state[key];
        const member = compiled(key);
        if (member) return member.get ? member.get.call(proxy) : compiledMethod(proxy, key, member.value);
        return readLive(key);
      },
      set: (_, key, value, receiver) =>
        isHeir(proxy, receiver)
          ? Reflect.set(resolve(), key, value, receiver)
          : writeMember(proxy, key, value, resolve()),
    },
  );
  if (!fixed || isLazy(fixed)) ((globalThis as Members)[LAZY] ??= new WeakSet()).add(proxy);
  return proxy;
}
