import { BRAND, INSPECT } from '../objects/keys.ts';
import { defineHidden, type Members, refuse } from '../objects/values.ts';

/** What an adapter inherits: it prints the data members of T, and nothing else of its source. */
export function adapterBase(data: readonly PropertyKey[], exposed: boolean): Members {
  function snapshot(this: Members): object {
    const entries = data.map((key) => [key, this[key]]);
    const shown = Object.fromEntries(entries.filter(([, value]) => value !== undefined && typeof value !== 'function'));
    // Data that is the adapter itself has to look circular. A new snapshot at each level would never end.
    for (const [key, value] of entries) if (value === this) shown[key] = shown;
    return shown;
  }
  const base = defineHidden(defineHidden({}, 'toJSON', snapshot), INSPECT, snapshot);
  return exposed ? defineHidden(base, BRAND, true) : base;
}

/** Completes a compiled adapter class. */
export function adapterClass<C extends { prototype: object }>(
  Class: C,
  data: readonly PropertyKey[],
  exposed = false,
): C {
  Object.setPrototypeOf(Class.prototype, adapterBase(data, exposed));
  return Class;
}

/** The `name` option of `adapter`. */
export const nameClass = <C extends object>(Class: C, name: unknown): C =>
  name === undefined
    ? Class
    : Object.defineProperty(Class, 'name', {
        value: typeof name === 'string' ? name : refuse('name', 'a string', name),
      });
