import { checkFunction, checkObject, defineHidden, type Members, memberOf, refuse } from '@wrapless/runtime/internal';
import { defineField } from '../plain-data.ts';
import { checkSettings } from '../settings.ts';
import { explainingFields, mayAddField } from './stray-fields.ts';

/** On a struct's class: what makes the default of each field. A registry symbol, for the other copy of this module. */
const MAKERS: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.fields');

type Makers = Map<PropertyKey, () => unknown>;
type Defaults<T> = { [K in keyof T]-?: () => T[K] };
type StructClass = abstract new (fields?: any) => object;
type Extended<Base extends StructClass, T> = Omit<Base, 'prototype'> &
  (new (
    fields?: ConstructorParameters<Base>[0] & Partial<T>,
  ) => InstanceType<Base> & T);

/** Reads a getter that a class gives its instances, but not what every object inherits. */
const fieldOf = (fields: Members, key: PropertyKey): unknown =>
  key in Object.prototype && !Object.hasOwn(fields, key) ? undefined : fields[key];

function checkFields(value: unknown, name: string): Members {
  const fields = checkObject(value, name);
  return typeof fields === 'function' || Array.isArray(fields)
    ? refuse(name, 'an object, by field name', value)
    : fields;
}

function rootStruct(): StructClass {
  return class Struct {
    constructor(given: object = {}) {
      // The most derived class has all the fields, and they must be there before the instance is sealed.
      const makers: Makers = (new.target as Members)[MAKERS] ?? (Struct as Members)[MAKERS];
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
      // biome-ignore lint/correctness/noConstructorReturn: the fields of a subclass are put on what this returns
      if (mayAddField(new.target, Struct, (key) => makers.has(key))) return explainingFields(this, new.target.name);
    }
  };
}

function derivedStruct(Base: StructClass & Members, added: Makers): StructClass {
  if (typeof Base !== 'function' || !Base[MAKERS]) refuse('extends', 'a class that struct() made', Base);
  const hidden = [...added.keys()].find((key) => memberOf(Base.prototype, key));
  if (hidden !== undefined) {
    throw new TypeError(`wrapless: the field ${String(hidden)} would hide a member of ${Base.name}. Rename one`);
  }
  return class Struct extends Base {};
}

/**
 * A record class with the fields and methods of another, and more fields. A field of both takes the new default.
 *
 * @example
 * class Employee extends struct({ salary: () => 0 }, { extends: Person }) {}
 * new Employee({ name: 'Ada', salary: 1 }) instanceof Person;
 */
export function struct<T extends object, Base extends StructClass>(
  defaults: Defaults<T>,
  options: { extends: Base },
): Extended<Base, T>;
/**
 * A record class with exactly these fields. Each function makes a fresh default.
 *
 * A default runs for a field that is left out or `undefined`. An unknown field is a `TypeError`, and so is a public
 * class field in a subclass.
 *
 * @example
 * const Person = struct<{ name: string; peers: string[] }>({ name: () => '', peers: () => [] });
 * const ada = new Person({ name: 'Ada' });
 */
export function struct<T extends object>(defaults: { [K in keyof T]-?: () => T[K] }): new (fields?: Partial<T>) => T;
export function struct(defaults: Members, options?: Members): StructClass {
  const added: Makers = new Map();
  for (const key of Reflect.ownKeys(checkFields(defaults, "struct's argument"))) {
    added.set(key, checkFunction(defaults[key], `the default of ${String(key)}`));
  }
  const settings = checkSettings(options, ['extends']);
  const Struct = 'extends' in settings ? derivedStruct(settings.extends, added) : rootStruct();
  return defineHidden(Struct, MAKERS, new Map([...(settings.extends?.[MAKERS] ?? []), ...added]));
}
