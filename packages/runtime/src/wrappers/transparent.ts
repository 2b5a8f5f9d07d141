import { bindMethod } from '../forwarding/bound.ts';
import { heirFor } from '../forwarding/lineage.ts';
import { wrapperBase } from '../forwarding/wrapper-base.ts';
import { BRAND, INSPECT, isInternal, TARGET } from '../objects/keys.ts';
import { chainOf } from '../objects/reflection.ts';
import { cached, defineHidden, isLazy, type Members, withState } from '../objects/values.ts';
import { needsDefinitions, passingDefinitions } from './definitions.ts';
import { liveProperty, missingMembers, writeFor } from './live-members.ts';
import { compiledMethod, liveWrapper } from './live-wrapper.ts';

// Wrappers keep one hidden class only while their accessors are the very same functions.
const accessors = /* @__PURE__ */ new Map<PropertyKey, PropertyDescriptor>();
const MOST_ACCESSORS = 1000;
const methodAccessors = /* @__PURE__ */ new Map<PropertyKey, PropertyDescriptor>();
const doubtful = /* @__PURE__ */ new WeakMap<object, PropertyKey[]>();

/** Shows one of the target's own keys as the wrapper's own. */
function mirror(wrapper: Members, key: PropertyKey): void {
  const own = Object.getOwnPropertyDescriptor(wrapper[TARGET], key);
  if (!own || isInternal(key)) return;
  if (accessors.size > MOST_ACCESSORS) accessors.clear();
  const listed = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(wrapper), key);
  // A method is bound, because a spread copy calls it with another `this`.
  const member = listed?.value
    ? { ...listed, value: bindMethod(wrapper, key) }
    : (listed ?? cached(accessors, key, () => liveProperty(key)));
  Object.defineProperty(wrapper, key, { ...member, enumerable: !!own.enumerable });
}

/**
 * Has a patch to one of the target's own methods go to the target. A pool gives each checkout new ones, and a patch that
 * stayed on the wrapper would outlast them.
 */
export function shareOwnMethods(wrapper: Members): void {
  const target = wrapper[TARGET];
  for (const key of Object.keys(target)) {
    const isListed = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(wrapper), key)?.value;
    if (!isListed || key === 'constructor' || Object.getOwnPropertyDescriptor(wrapper, key)?.get) continue;
    Reflect.defineProperty(wrapper, key, {
      ...cached(methodAccessors, key, () => sharedMethod(key)),
      enumerable: true,
    });
  }
}

const sharedMethod = (key: PropertyKey): PropertyDescriptor => ({
  ...liveProperty(key),
  get(this: Members): unknown {
    return this ? compiledMethod(this, key, Object.getPrototypeOf(this)[key]) : liveProperty(key).get?.call(this);
  },
});

/** The members of T that a target may lack: all but the methods that T requires, and what a subclass overrides. */
function doubtfulMembers(origin: object): PropertyKey[] {
  const overriders = chainOf(origin);
  const generated = overriders.pop() ?? {};
  return Reflect.ownKeys(generated).filter(
    (key) =>
      Object.getOwnPropertyDescriptor(generated, key)?.get &&
      !isInternal(key) &&
      !overriders.some((owner) => Object.hasOwn(owner, key)),
  );
}

/**
 * A transparent wrapper with the members of `origin` and the given state. It is an ordinary object, so the
 * members of T stay fast.
 */
export function transparentWrapper(
  origin: object,
  state: Members,
  Class?: object,
  isSubclass = false,
  create: (prototype: object) => Members = Object.create,
): Members {
  const target = state[TARGET];
  if (!isSubclass && isLazy(target)) return liveWrapper(() => target, state, { fixed: target, prototype: origin });
  const ancestor = Object.getPrototypeOf(target);
  const absent = cached(doubtful, origin, () => doubtfulMembers(origin)).filter((key) => !(key in target));
  // What every wrapper has for printing stays behind the Proxy too, unless T has its own.
  const printing = [BRAND, INSPECT, 'toJSON'].filter(
    (key) => !chainOf(origin).some((owner) => Object.hasOwn(owner, key)),
  );
  const heir = heirFor(origin, Class, ancestor, () => transparentTraps(ancestor, isSubclass), [...absent, ...printing]);
  // `constructor` is one of the target's other members, unless T or a subclass has its own.
  const isClassLink =
    Object.getOwnPropertyDescriptor(heir, 'constructor')?.value === (Class ?? wrapperBase.constructor);
  if (isClassLink && !isSubclass) defineHidden(heir, 'constructor', ancestor?.constructor);
  const wrapper = withState(create(heir), state);
  for (const key of Reflect.ownKeys(target)) mirror(wrapper, key);
  // The fields of a `Wrapper` subclass are its own.
  if (isSubclass || !needsDefinitions(state, target)) return wrapper;
  return passingDefinitions(wrapper, target, (key) => mirror(wrapper, key));
}

/** The `transparent` option: the wrapper to use in place of `plain`. V8 shares no hidden class after `setPrototypeOf`. */
export const makeTransparent = (plain: Members, Class?: object, isSubclass = false): Members =>
  transparentWrapper(Object.getPrototypeOf(plain), plain, Class, isSubclass);

// Apart from `transparentWrapper`, so that the traps, which are cached, hold no wrapper or target.
function transparentTraps(ancestor: object | null, isSubclass: boolean): ProxyHandler<object> {
  const traps = missingMembers(writeFor(isSubclass));
  return {
    ...traps,
    set(base, key, value, wrapper) {
      const isSet = !!traps.set?.(base, key, value, wrapper);
      if (wrapper[TARGET] && Object.isExtensible(wrapper) && !Object.hasOwn(wrapper, key)) mirror(wrapper, key);
      return isSet;
    },
    has: (_, key) => !!ancestor && key in ancestor,
  };
}
