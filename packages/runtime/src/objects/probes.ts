// Looks at a value that may be hostile: a Proxy that throws on unknown keys, or an RPC stub on which each read is a
// message. Nothing here throws, and nothing reads a member that the value does not declare.
import { BRAND, TARGET } from './keys.ts';
import type { Members } from './values.ts';

/** The result of a probe, or `undefined` if the value refused it. A rest parameter would cost an array for each call. */
export function safely<R, A = void, B = void, C = void, D = void>(
  probe: (a: A, b: B, c: C, d: D) => R,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
): R | undefined {
  try {
    return probe(a as A, b as B, c as C, d as D);
  } catch {}
}

/** A member that the value or one of its prototypes declares. */
export function peek(value: Members, key: PropertyKey): any {
  try {
    if (!(key in value)) return undefined;
    for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
      const member = Object.getOwnPropertyDescriptor(owner, key);
      if (member) return member.get ? value[key] : member.value;
    }
  } catch {}
}

export const hasMethod = (value: Members, key: PropertyKey): boolean => typeof peek(value, key) === 'function';

/** The value of an own property. It runs no getter. */
export const dataIn = (owner: object, key: PropertyKey): any => Object.getOwnPropertyDescriptor(owner, key)?.value;

/** Whether the value is a wrapper, of this copy of the runtime or another. */
export const isBranded = (value: Members): boolean => !!safely(() => TARGET in value && value[BRAND] === true);
