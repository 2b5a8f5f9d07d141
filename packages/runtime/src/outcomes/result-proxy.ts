import { unwrapArguments } from '../forwarding/unwrapping.ts';
import { registerWrapped } from '../forwarding/wrapped-values.ts';
import { wrapperBase } from '../forwarding/wrapper-base.ts';
import type { HookSet } from '../model/hook-sets.ts';
import { blankLike, reflecting } from '../objects/blank.ts';
import { freezing } from '../objects/freezing.ts';
import { BRAND, TARGET } from '../objects/keys.ts';
import { isCallable } from '../objects/reflection.ts';
import { cached, type Fn, type Members } from '../objects/values.ts';

/** Runs in place of a proxy's method. `invoke` calls the original's, with the same arguments or others. */
export type Substitute = (key: PropertyKey, invoke: (args?: unknown[]) => any, args: unknown[]) => unknown;

const resultProxies = /* @__PURE__ */ new WeakSet<object>();
export const isResultProxy = (value: object): boolean => resultProxies.has(value);

/**
 * What the caller gets in place of a thenable or a stream whose use we have to see. The original stays as
 * it is, since a library may share it or use it on its own. A Proxy, since a result can be of any class. It has the
 * `added` methods where the original lacks them.
 */
export function resultProxyFor(hooks: HookSet, original: Members, observe: Substitute, added?: Members): Members {
  const methods = new Map<PropertyKey, WeakMap<Fn, Fn>>();
  const observed = (key: PropertyKey, method: Fn): Fn =>
    new Proxy(method, {
      apply(_, receiver, args) {
        const self = receiver === proxy ? original : receiver;
        const result = observe(
          key,
          (passed = args) => Reflect.apply(method, self, unwrapArguments(hooks, passed)),
          args,
        );
        return result === original ? proxy : result;
      },
    });
  const proxy: Members = new Proxy(blankLike(original, wrapperBase), {
    ...reflecting(() => original),
    ...freezing(original),
    has: (_, key) => key === TARGET || key in original,
    get(_, key) {
      if (key === TARGET) return original;
      const value =
        key === BRAND || (added && Object.hasOwn(added, key) ? (original[key] ?? added[key]) : original[key]);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const known = cached(methods, key, () => new WeakMap());
      // A class has to stay itself.
      return cached(known, value, () => (key === 'then' || isCallable(value) ? observed(key, value) : value));
    },
    set: (_, key, value) => Reflect.set(original, key, value),
    apply: (_, receiver, args) => observed('()', original as Fn).apply(receiver, args),
  });
  resultProxies.add(proxy);
  registerWrapped(hooks.handedOut, proxy);
  return proxy;
}
