import type { Members } from '@wrapless/runtime/internal';
import { isMethod } from '@wrapless/runtime/internal';

/** An object literal or a prototype-less object, of any realm. */
export function isRecord(value: unknown): value is Members {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.hasOwn(prototype, 'isPrototypeOf') && !Object.getPrototypeOf(prototype))
  );
}

const usesThis = (value: unknown): boolean =>
  isMethod(value) && /\bthis\b/.test(Function.prototype.toString.call(value));

/**
 * An array or record that a copy can stand for. One with a getter, a hidden key or a method that
 * uses `this` has a life of its own, which a copy would not share.
 */
export function isPlainData(value: unknown): value is Members {
  const isList = Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));
  if (!isList && !isRecord(value)) return false;
  return Reflect.ownKeys(value).every((key) => {
    if (isList && key === 'length') return true;
    const member = Object.getOwnPropertyDescriptor(value, key);
    return typeof key === 'string' && member?.enumerable && 'value' in member && (isList || !usesThis(member.value));
  });
}

/** Adds an ordinary property. Assigning would take `__proto__` for the prototype. */
export function defineField(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** The copy of each object met so far, which keeps cycles and shared parts as they were. */
export type Copies = Map<unknown, unknown>;

/** Copies plain data deeply. `copyOther` decides about everything else. */
export function copyPlainData(
  value: unknown,
  copyOther: (value: unknown, copies: Copies) => unknown = (other) => other,
  copies: Copies = new Map(),
): unknown {
  if (copies.has(value)) return copies.get(value);
  if (!isPlainData(value)) return copyOther(value, copies);
  const copy = Array.isArray(value) ? new Array(value.length) : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Object.keys(value)) defineField(copy, key, copyPlainData(value[key], copyOther, copies));
  return copy;
}
