import { isInternal, LAYER } from '../objects/keys.ts';
import { defineHidden, type Fn, type Members, namedAs } from '../objects/values.ts';

const ORDINARY_KEYS: readonly PropertyKey[] = ['name', 'length', 'prototype', 'arguments', 'caller'];

const hasProperties = (original: Fn): boolean =>
  Reflect.ownKeys(original).some((key) => !ORDINARY_KEYS.includes(key) && !isInternal(key));

/** A copy of the properties would go stale: a fake counts its calls in them, and callers assign to them. */
const sharingProperties = (original: Fn, method: Fn, parent: object, layer: unknown): Fn =>
  new Proxy(original, {
    apply: (_original, receiver, args) => Reflect.apply(method, receiver, args),
    get: (_original, key) => (key === LAYER ? layer : (original as Members)[key]),
    // The engine holds a Proxy to the prototype of a frozen function.
    getPrototypeOf: () => (Object.isExtensible(original) ? parent : Object.getPrototypeOf(original)),
  });

function inheriting(original: Fn, method: Fn, parent: object, layer: unknown): Fn {
  // Reading `prototype` would make the engine create one.
  if (Object.hasOwn(method, 'prototype')) method.prototype = original.prototype;
  return Object.setPrototypeOf(defineHidden(method, LAYER, layer), parent);
}

/** `Reflect.getMetadata` follows prototypes, but `Reflect.getOwnMetadata` needs a copy. */
export function copyMetadata(original: object, replacement: object): void {
  const store: Members = Reflect;
  for (const key of store.getOwnMetadataKeys?.(original) ?? []) {
    store.defineMetadata(key, store.getOwnMetadata(key, original), replacement);
  }
}

/**
 * Makes `method` fit to take the place of `original` under `key`, with the same length, properties and metadata.
 * It inherits from the original, and so also has what is recorded there later.
 */
export function replacing(original: Fn & Members, method: Fn, key: PropertyKey, layer?: object): Fn {
  // Never from another layer, which would then stay in memory after its removal.
  const parent = original[LAYER] ? Object.getPrototypeOf(original) : original;
  namedAs(method, key, original.length);
  const replacement = (hasProperties(original) ? sharingProperties : inheriting)(original, method, parent, layer);
  copyMetadata(original, replacement);
  return replacement;
}
