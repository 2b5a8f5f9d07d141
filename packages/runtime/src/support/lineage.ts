import { cached, checkFunction, defineHidden, isObject, type Members } from './values.ts';

type Class = { prototype: object };

const heirs = /* @__PURE__ */ new WeakMap<object, WeakMap<object, object>>();
const origins = /* @__PURE__ */ new WeakMap<object, object>();

/** `instanceof` for a class whose instances `descend` may have moved to another prototype. */
export function hasInstance(this: Class, value: unknown): boolean {
  const origin = isObject(value) && origins.get(Object.getPrototypeOf(value));
  return Object.prototype.isPrototypeOf.call(this.prototype, origin ? Object.create(origin) : value);
}

/**
 * Makes an instance pass `instanceof` for the class of `ancestor` without inheriting from it.
 *
 * Its new prototype is a flat copy of its old chain, so calls stay ordinary. Behind the copy stands
 * a Proxy that names `ancestor` as its prototype but looks nothing up there.
 */
export function descend(
  instance: object,
  Class: object | undefined,
  ancestor: object | null,
  traps?: ProxyHandler<object>,
): void {
  const origin = Object.getPrototypeOf(instance);
  const heir = cached(
    cached(heirs, origin, () => new WeakMap()),
    ancestor ?? origin,
    () => {
      const copy = Object.create(new Proxy(Object.create(origin), { ...traps, getPrototypeOf: () => ancestor }));
      for (let from = origin; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
        for (const key of Reflect.ownKeys(from)) {
          if (!Object.hasOwn(copy, key))
            Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
        }
      }
      for (let owner = Class; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
        if (!Object.hasOwn(owner, Symbol.hasInstance)) defineHidden(owner, Symbol.hasInstance, hasInstance);
      }
      origins.set(copy, origin);
      return copy;
    },
  );
  Object.setPrototypeOf(instance, heir);
}

/** The `isa` option of an adapter. */
export function passFor(adapter: object, Class: object | undefined, isa: unknown, source: Members): void {
  if (isa === undefined) return;
  const ancestor =
    isa === 'source' ? Object.getPrototypeOf(source) : checkFunction(isa as Class, "isa, unless 'source',").prototype;
  descend(adapter, Class, ancestor);
}
