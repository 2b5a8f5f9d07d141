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

/** `mirror` shows a key of the target on the wrapper. */
export const passingDefinitions = (wrapper: Members, target: Members, mirror: (key: PropertyKey) => void): Members =>
  new Proxy(wrapper, {
    defineProperty(_, key, member) {
      // A method or a getter that is patched stays on the wrapper, as a spy does. So does what `Object.freeze` asks for.
      const isPatch = (typeof member.value === 'function' || !!member.get) && key in target;
      if (isPatch || isInternal(key) || !Object.isExtensible(wrapper))
        return Reflect.defineProperty(wrapper, key, member);
      if (!Reflect.defineProperty(target, key, member)) return false;
      // A Proxy can only report a property as fixed if the object behind it has the very same.
      if (member.configurable === false) return Reflect.defineProperty(wrapper, key, member);
      mirror(key);
      return true;
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(target, key) && Reflect.deleteProperty(wrapper, key),
  });
