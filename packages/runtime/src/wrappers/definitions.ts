// A class field, `Object.defineProperty` and `delete` act on the very object that they are given, and only a Proxy can
// pass them on. That makes each call several times slower, so a transparent wrapper gets one only where it matters.
import { classOf } from '../objects/built-ins.ts';
import { HOOKS, isInternal } from '../objects/keys.ts';
import { safely } from '../objects/probes.ts';
import { chainOf } from '../objects/reflection.ts';
import { cached, type Members } from '../objects/values.ts';

/** A `return` in the constructor, before the next method starts. */
const RETURNS =
  /\bconstructor\s*\((?:(?!}\s*(?!if|for|while|switch|catch)[\w#]+\s*\([^()]*\)\s*{).)*\breturn\b[^;}]*\bthis\b/s;
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a base class may return the wrapper from its constructor, so that the subclass defines its fields on that. */
const isUnfinished = (prototype: Members | null): boolean =>
  !!prototype &&
  cached(verdicts, prototype, () =>
    chainOf(Object.getPrototypeOf(prototype)).some((base) => RETURNS.test(safely(String, classOf(base)) ?? '')),
  );

/** Under `operations` a call costs far more than the Proxy adds. */
export const needsDefinitions = (state: Members, target: Members): boolean =>
  !!state[HOOKS]?.operations || isUnfinished(Object.getPrototypeOf(target));

/**
 * `mirror` shows a key of the target on the wrapper. Since there is a Proxy anyway, it also follows the keys that the
 * target gains and loses by itself.
 */
export function passingDefinitions(wrapper: Members, target: Members, mirror: (key: PropertyKey) => void): Members {
  const shown = new Set<PropertyKey>(Reflect.ownKeys(target).filter((key) => !isInternal(key)));
  function follow(key: PropertyKey): Members {
    if (isInternal(key) || !Object.isExtensible(wrapper)) return wrapper;
    if (Object.hasOwn(target, key)) {
      shown.add(key);
      if (!Object.hasOwn(wrapper, key)) mirror(key);
    } else if (shown.delete(key)) Reflect.deleteProperty(wrapper, key);
    return wrapper;
  }
  return new Proxy(wrapper, {
    defineProperty(_, key, member) {
      // A method or a getter that is patched stays on the wrapper, as a spy does. So does what `Object.freeze` asks for.
      const isPatch = (typeof member.value === 'function' || !!member.get) && key in target;
      if (isPatch || isInternal(key) || !Object.isExtensible(wrapper))
        return Reflect.defineProperty(wrapper, key, member);
      if (!Reflect.defineProperty(target, key, member)) return false;
      // A Proxy can only report a property as fixed if the object behind it has the very same.
      if (member.configurable === false) return Reflect.defineProperty(wrapper, key, member);
      shown.add(key);
      mirror(key);
      return true;
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(target, key) && Reflect.deleteProperty(wrapper, key),
    has: (_, key) => Object.hasOwn(follow(key), key) || key in (isInternal(key) ? wrapper : target),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(follow(key), key),
    ownKeys() {
      const keys = Reflect.ownKeys(target);
      for (const key of [...shown, ...keys]) follow(key);
      // In the target's order, which changes when it deletes a key and adds it again.
      return [...new Set([...keys.filter((key) => Object.hasOwn(wrapper, key)), ...Reflect.ownKeys(wrapper)])];
    },
  });
}
