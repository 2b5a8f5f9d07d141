import type { Call, Wrapping } from './hooks/types.ts';
import { BRAND, LAYER, TARGET } from './objects/keys.ts';
import { chainOf } from './objects/reflection.ts';
import { isObject, type Members, refuse } from './objects/values.ts';

/**
 * Whether `unwrap` accepts the value: a wrapper, a delegate, or an adapter made with `expose`.
 *
 * @example
 * const original = isWrapper(store) ? unwrap(store) : store;
 */
export function isWrapper(value: unknown): boolean {
  return isObject(value) && value[BRAND] === true;
}

/**
 * The target of a wrapper, one layer down. Throws a TypeError for anything else.
 *
 * For a subclass of `Wrapper<T>` its type is T. If such an instance was wrapped once more, pass the type of the inner
 * wrapper, as in `unwrap<Cached>(wrapper)`.
 *
 * @example
 * unwrap(wrap(store)) === store;
 */
export function unwrap<T extends object>(wrapper: T | (object & Wrapping<T>)): T {
  return isWrapper(wrapper)
    ? (wrapper as Members)[TARGET]
    : refuse("unwrap's argument", 'a wrapper, or an adapter with `expose: true`', wrapper);
}

/**
 * `Class.method`, naming the class that defines the method.
 *
 * @example
 * wrap(new Map(), { before: (call) => console.log(qualifiedName(call)) }).clear(); // Map.clear
 */
export function qualifiedName({ target, method }: Omit<Call<object, PropertyKey, unknown>, 'path'>): string {
  let inner: Members = target;
  // A `Wrapper` subclass may have methods that its target lacks.
  while (isWrapper(inner) && method in inner[TARGET]) inner = inner[TARGET];
  const owner = chainOf(inner).find((object) => defines(object, method)) ?? inner;
  const name = (typeof owner === 'function' ? owner : owner.constructor)?.name || 'Object';
  return typeof method === 'symbol' ? `${name}[${method.description}]` : `${name}.${method}`;
}

/** Looks beneath `intercept`, which puts inherited methods on the object itself. */
function defines(object: object, key: PropertyKey): boolean {
  let member = Object.getOwnPropertyDescriptor(object, key);
  while (member?.value?.[LAYER]) member = member.value[LAYER].below;
  return !!member;
}
