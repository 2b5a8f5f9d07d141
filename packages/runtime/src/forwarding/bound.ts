import { BOUND, HOOKS } from '../objects/keys.ts';
import { cached, defineHidden, type Fn, type Members, namedAs, table } from '../objects/values.ts';

/** Empty while a detached method follows its property; then the function that it was left with. */
export interface Pin {
  method: Fn | undefined;
}

/** What `operations` adds to a tree, to have a say in each detached method. */
export interface Detaching {
  detached(wrapper: Members, key: PropertyKey, forwarder: Fn, pin: Pin): Fn;
}

const pins = /* @__PURE__ */ new WeakMap<object, { pin: Pin; store: Members; key: PropertyKey }>();
const frozenStores = /* @__PURE__ */ new WeakMap<object, Members>();

const storeOf = (wrapper: Members): Members =>
  wrapper[BOUND] ??
  (Object.isExtensible(wrapper) ? defineHidden(wrapper, BOUND, table())[BOUND] : cached(frozenStores, wrapper, table));

/** Makes a wrapper's detached method when it is first read, so that unused members cost nothing. */
export function bound<W extends Members>(
  wrapper: W,
  key: PropertyKey,
  make: (self: W, pin: Pin) => Fn,
  store: Members = storeOf(wrapper),
): Fn {
  if (!store[key]) {
    const pin: Pin = { method: undefined };
    store[key] = make(wrapper, pin);
    pins.set(store[key], { pin, store, key });
  }
  return store[key];
}

/** As `bound`, for a function that is yet to get its name and its length. */
export const detach = (
  wrapper: Members,
  key: PropertyKey,
  length: number,
  make: (self: Members, pin: Pin) => Fn,
  store?: Members,
): Fn =>
  bound(
    wrapper,
    key,
    (self, pin) => {
      const forwarder = make(self, pin);
      const operations: Detaching | undefined = self[HOOKS]?.tree?.options.operations;
      return namedAs(operations?.detached(self, key, forwarder, pin) ?? forwarder, key, length);
    },
    store,
  );

/**
 * Prepares `wrapper[key] = value`, and returns what to write to the target. The detached method
 * handed out so far keeps calling the `current` function. Otherwise the common
 * `const old = w.f; w.f = () => old()` would call itself for ever.
 */
export function release(
  wrapper: Members,
  key: PropertyKey,
  current: Fn,
  value: object,
  store: Members = storeOf(wrapper),
): unknown {
  const old = pins.get(store[key]);
  if (old) {
    old.pin.method = current;
    store[key] = undefined;
  }
  const restored = pins.get(value);
  return restored?.store === store && restored.key === key ? restored.pin.method : value;
}

/**
 * What the getter of a detached method gives when it is called with no `this`, as `vi.spyOn` calls
 * it: a method that finds its wrapper when it is called.
 */
export const unbound = (prototype: object, key: PropertyKey): Fn =>
  function (this: object, ...args: unknown[]): unknown {
    return Reflect.get(prototype, key, this)(...args);
  };

export const bindMethod = (wrapper: Members, key: PropertyKey): Fn =>
  namedAs(wrapper[key].bind(wrapper), key, wrapper[key].length);

/** `bind: true` where it is only known at run time. Binds a subclass's override where there is one. */
export function bindMethods(wrapper: Members, prototype: Members): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const method = Object.getOwnPropertyDescriptor(prototype, key)?.value;
    if (typeof method === 'function' && method.prototype !== prototype && !Object.hasOwn(wrapper, key)) {
      defineHidden(wrapper, key, bindMethod(wrapper, key));
    }
  }
}
