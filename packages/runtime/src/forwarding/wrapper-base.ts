import { BRAND, INSPECT, TARGET } from '../objects/keys.ts';
import type { Members } from '../objects/values.ts';

/** What every wrapper inherits: it prints as its target does. A class, to keep these out of `for...in`. */
export const wrapperBase: Members = class {
  declare [TARGET]: Members;

  get [BRAND](): boolean {
    return true;
  }

  toString(): string {
    return String(this?.[TARGET]);
  }

  toJSON(key: string): unknown {
    const target = this?.[TARGET];
    return typeof target?.toJSON === 'function' ? target.toJSON(key) : target;
  }

  /** Deep-equality libraries compare objects by this, and otherwise by the `toString` above, which is alike for most. */
  valueOf(): unknown {
    return this?.[TARGET];
  }

  [INSPECT](): unknown {
    return this?.[TARGET];
  }
}.prototype;

/** Completes a compiled wrapper class. Not `extends`: a shared constructor would slow every class down. */
export function wrapperClass<C extends { prototype: object }>(Class: C): C {
  Object.setPrototypeOf(Class.prototype, wrapperBase);
  return Class;
}
