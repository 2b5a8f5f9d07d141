import { checkFunction, checkObject, type Members, refuse } from '@wrapless/runtime/internal';
import { defineField } from '../plain-data.ts';

/** Reads a getter that a class gives its instances, but not what every object inherits. */
const fieldOf = (fields: Members, key: PropertyKey): unknown =>
  key in Object.prototype && !Object.hasOwn(fields, key) ? undefined : fields[key];

function checkFields(value: unknown, name: string): Members {
  const fields = checkObject(value, name);
  return typeof fields === 'function' || Array.isArray(fields)
    ? refuse(name, 'an object, by field name', value)
    : fields;
}

/**
 * A record class with exactly these fields. Each function makes a fresh default.
 *
 * @example
 * const Person = struct<{ name: string; peers: string[] }>({ name: () => '', peers: () => [] });
 * const ada = new Person({ name: 'Ada' });
 */
export function struct<T extends object>(defaults: { [K in keyof T]-?: () => T[K] }): new (fields?: Partial<T>) => T;
export function struct(defaults: Members): new (fields?: object) => object {
  const makers = new Map<PropertyKey, () => unknown>();
  for (const key of Reflect.ownKeys(checkFields(defaults, "struct's argument"))) {
    makers.set(key, checkFunction(defaults[key], `the default of ${String(key)}`));
  }
  return class Struct {
    constructor(given: object = {}) {
      const fields = checkFields(given, 'the fields of a struct');
      for (const key of Object.keys(fields)) {
        if (makers.has(key)) continue;
        const known = [...makers.keys()].map(String).join(', ') || 'none';
        throw new TypeError(`wrapless: ${new.target.name} has no field '${key}'. Its fields: ${known}`);
      }
      for (const [key, make] of makers) {
        const value = fieldOf(fields, key);
        defineField(this, key, value === undefined ? make() : value);
      }
      Object.seal(this);
    }
  };
}
