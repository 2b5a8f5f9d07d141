import { cached, checkFunction, defineHidden, isObject, type Members } from '../objects/values.ts';

type Class = { prototype: object };

const heirs = /* @__PURE__ */ new WeakMap<object, WeakMap<object, object>>();
const origins = /* @__PURE__ */ new WeakMap<object, object>();

/** `instanceof` for a class whose instances may have a prototype from `heirFor`. */
export function hasInstance(this: Class, value: unknown): boolean {
  const origin = isObject(value) && origins.get(Object.getPrototypeOf(value));
  return Object.prototype.isPrototypeOf.call(this.prototype, origin ? Object.create(origin) : value);
}

function makeHeir(
  origin: object,
  Class: object | undefined,
  ancestor: object | null,
  traps?: ProxyHandler<object>,
): object {
  const heir = Object.create(new Proxy(Object.create(origin), { ...traps, getPrototypeOf: () => ancestor }));
  for (let from = origin; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const key of Reflect.ownKeys(from)) {
      if (!Object.hasOwn(heir, key)) Object.defineProperty(heir, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
    }
  }
  for (let owner = Class; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner, Symbol.hasInstance)) defineHidden(owner, Symbol.hasInstance, hasInstance);
  }
  origins.set(heir, origin);
  return heir;
}

/**
 * A prototype with the members of this instance's, which passes `instanceof` for the class of
 * `ancestor` without inheriting from it. It is a flat copy of the old chain, so calls stay ordinary.
 * Behind the copy stands a Proxy that names `ancestor` as its prototype but looks nothing up there.
 */
export function heirFor(
  instance: object,
  Class: object | undefined,
  ancestor: object | null,
  traps?: () => ProxyHandler<object>,
): object {
  const origin = Object.getPrototypeOf(instance);
  const byAncestor = cached(heirs, origin, () => new WeakMap());
  return cached(byAncestor, ancestor ?? origin, () => makeHeir(origin, Class, ancestor, traps?.()));
}

/** The `isa` option of an adapter. */
export function passFor(adapter: object, Class: object | undefined, isa: unknown, source: Members): void {
  if (isa === undefined) return;
  const ancestor =
    isa === 'source' ? Object.getPrototypeOf(source) : checkFunction(isa as Class, "isa, unless 'source',").prototype;
  Object.setPrototypeOf(adapter, heirFor(adapter, Class, ancestor));
}
