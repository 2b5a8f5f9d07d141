import type { Fn } from '@wrapless/runtime/internal';
import { defineHidden, standIn } from '@wrapless/runtime/internal';
import { defineField } from '../plain-data.ts';
import { answering } from './answer.ts';
import { type Definition, readDefinitions } from './definitions.ts';
import { basesFirst } from './inheritance.ts';
import { copyJson, errorFromJson } from './json.ts';
import type { Answer } from './rows.ts';
import type { ClassData } from './types.ts';

type Class = new () => object;

function emptyClass(name: string, Base: Class | undefined): Class {
  const Class = Object.defineProperty(Base ? class extends Base {} : class {}, 'name', { value: name });
  if (!Base) return Class;
  // Every class has its own `name`, `length` and `constructor`, which would hide a base's member of that name.
  for (const key of ['name', 'length']) {
    if (Object.getOwnPropertyDescriptor(Base, key)?.writable !== false) Reflect.deleteProperty(Class, key);
  }
  if (Base.prototype.constructor !== Base) Reflect.deleteProperty(Class.prototype, 'constructor');
  return Class;
}

/** Called on a subclass, it makes an instance of that. Detached, it still works. */
function namedConstructor(Class: Class, key: string): Fn {
  const { create } = {
    create(this: Class): object {
      return typeof this === 'function' && Object.prototype.isPrototypeOf.call(Class, this) ? new this() : new Class();
    },
  };
  return standIn(create, key, 0);
}

function buildClass(definition: Definition, Base: Class | undefined, produce: (answer: Answer) => unknown): Class {
  const { name, constructors, methods, statics, functions, variables } = definition;
  const Class = emptyClass(name, Base);
  for (const key of constructors) defineHidden(Class, key, namedConstructor(Class, key));
  for (const [key, table] of methods) defineHidden(Class.prototype, key, answering(table, [name], key, produce));
  for (const [key, table] of [...statics, ...functions]) {
    const method = answering(table, [name], key, produce);
    defineHidden(Class, key, method);
    if (statics.has(key)) defineHidden(Class.prototype, key, method);
  }
  for (const [key, value] of variables) defineField(Class, key, value);
  return Class;
}

/**
 * Classes from plain JSON, by name. All of it is checked first, and an error gives the path of the fault.
 *
 * @example
 * const { Shop } = fromData({ Shop: { methods: { price: [{ args: ['tea'], returns: 3 }, { returns: 0 }] } } });
 * new Shop().price('tea'); // 3
 */
export function fromData<D extends Record<string, ClassData>>(data: D): { [K in keyof D]: any } {
  const definitions = readDefinitions(data);
  const classes = new Map<unknown, Class>();
  const produce = ({ outcome, value }: Answer): unknown => {
    if (outcome === 'new') return new (classes.get(value) as Class)();
    const copy = value === undefined ? value : copyJson(value);
    return outcome === 'throws' || outcome === 'rejects' ? errorFromJson(copy) : copy;
  };
  for (const definition of basesFirst(definitions)) {
    classes.set(definition.name, buildClass(definition, classes.get(definition.base), produce));
  }
  return Object.fromEntries([...definitions.keys()].map((name) => [name, classes.get(name)])) as never;
}
