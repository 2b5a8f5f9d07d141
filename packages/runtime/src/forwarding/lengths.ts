import type { Members } from '../objects/values.ts';

/** A compiled method takes `...args`, which is fast on every engine and has no length. This gives it the declared one. */
export function withLengths<C extends { prototype: Members }>(Class: C, lengths: Members): C {
  for (const key of Reflect.ownKeys(lengths))
    Object.defineProperty(Class.prototype[key], 'length', { value: lengths[key] });
  return Class;
}
