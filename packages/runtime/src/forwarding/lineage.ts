import { cached, checkFunction, defineHidden, isObject, type Members } from '../objects/values.ts';

type Class = { prototype: object };

const heirs = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Map<string, object>>>();
const MOST_VARIANTS = 64;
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
  traps: ProxyHandler<object> | undefined,
  omitted: readonly PropertyKey[],
): object {
  const heir = Object.create(new Proxy(Object.create(origin), { ...traps, getPrototypeOf: () => ancestor }));
  for (let from = origin; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const key of Reflect.ownKeys(from)) {
      if (Object.hasOwn(heir, key) || omitted.includes(key)) continue;
      Object.defineProperty(heir, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
    }
  }
  for (let owner = Class; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner, Symbol.hasInstance)) defineHidden(owner, Symbol.hasInstance, hasInstance);
  }
  origins.set(heir, origin);
  return heir;
}

/**
 * A prototype with the members of `origin`, which passes `instanceof` for the class of
 * `ancestor` without inheriting from it. It is a flat copy of the old chain, so calls stay ordinary.
 * Behind the copy stands a Proxy that names `ancestor` as its prototype but looks nothing up there.
 * The `omitted` members are left to that Proxy, which can deny that they exist.
 */
export function heirFor(
  origin: object,
  Class: object | undefined,
  ancestor: object | null,
  traps?: () => ProxyHandler<object>,
  omitted: readonly PropertyKey[] = [],
): object {
  const byAncestor = cached(heirs, origin, () => new WeakMap());
  const variants = cached(byAncestor, ancestor ?? origin, () => new Map());
  if (variants.size > MOST_VARIANTS) variants.clear();
  return cached(variants, JSON.stringify(omitted.map(String)), () =>
    makeHeir(origin, Class, ancestor, traps?.(), omitted),
  );
}

/** The `isa` option of an adapter. */
export function passFor(adapter: object, Class: object | undefined, isa: unknown, source: Members): void {
  if (isa === undefined) return;
  const ancestor =
    isa === 'source' ? Object.getPrototypeOf(source) : checkFunction(isa as Class, "isa, unless 'source',").prototype;
  Object.setPrototypeOf(adapter, heirFor(Object.getPrototypeOf(adapter), Class, ancestor));
}
