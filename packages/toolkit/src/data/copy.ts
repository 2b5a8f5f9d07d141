import type { Members } from '@wrapless/runtime/internal';
import { chainOf } from '@wrapless/runtime/internal';
import { type Copies, copyPlainData } from '../plain-data.ts';

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const copyPart = (value: unknown, copies: Copies): unknown => copyPlainData(value, copyBuiltIn, copies);

/** An error class with methods or getters of its own may have `#private` state, which a copy would lack. */
const isSimpleError = (error: object): boolean =>
  chainOf(Object.getPrototypeOf(error)).every((prototype) =>
    Reflect.ownKeys(prototype).every((key) => {
      const member = Object.getOwnPropertyDescriptor(prototype, key);
      return key === 'constructor' || key === 'toString' || !(member?.get || typeof member?.value === 'function');
    }),
  );

function copyError(error: Members, copies: Copies): object {
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  copies.set(error, copy);
  for (const key of Reflect.ownKeys(error)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
    const value = copyPart(error[key], copies);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

/** Whether `copyValue` copies this built-in. A subclass is a class like any other. */
export function isCopiedBuiltIn(value: Members): boolean {
  const tag = tagOf(value);
  if (tag === 'Error') return isSimpleError(value);
  if (ArrayBuffer.isView(value)) return tag !== 'DataView';
  // Names, unlike `instanceof`, hold across realms.
  return /^(Date|RegExp|URL|ArrayBuffer|Map|Set)$/.test(tag) && value.constructor?.name === tag;
}

function copyBuiltIn(value: any, copies: Copies): unknown {
  if (typeof value !== 'object' || value === null || !isCopiedBuiltIn(value)) return value;
  const tag = tagOf(value);
  if (tag === 'Error') return copyError(value, copies);
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
  if (tag === 'Date' || tag === 'RegExp' || tag === 'URL') return new value.constructor(value);
  if (tag === 'ArrayBuffer') return value.slice(0);
  const copy = new value.constructor();
  copies.set(value, copy);
  for (const [key, entry] of value.entries()) {
    // The keys of a Map and the items of a Set are looked up by identity, so they stay.
    if (tag === 'Map') copy.set(key, copyPart(entry, copies));
    else copy.add(entry);
  }
  return copy;
}

/** Copies plain data and the built-in containers. An instance of any other class stays itself. */
export const copyValue = (value: unknown): unknown => copyPart(value, new Map());
