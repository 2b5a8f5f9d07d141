import type { Fn, Members } from '@wrapless/runtime/internal';
import { checkObject, defineHidden, namedAs, refuse } from '@wrapless/runtime/internal';
import { checkClass } from '../classes.ts';
import { defineField } from '../plain-data.ts';
import { checkSettings } from '../settings.ts';
import { answering } from './answer.ts';
import { type Call, checkCalls } from './calls.ts';
import type { ClassesFrom } from './class-types.ts';
import { type Definition, readDefinitions } from './definitions.ts';
import { basesFirst } from './inheritance.ts';
import { copyJson, errorFromJson } from './json.ts';
import type { Answer } from './rows.ts';
import type { DataOptions, Definitions, OutsideClasses } from './types.ts';

type Class = new (...args: unknown[]) => object;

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
function namedConstructor(Class: Class, key: string, passesArguments: boolean): Fn {
  const { create } = {
    create(this: Class, ...args: unknown[]): object {
      const isSubclass = typeof this === 'function' && Object.prototype.isPrototypeOf.call(Class, this);
      return Reflect.construct(isSubclass ? this : Class, passesArguments ? args : []);
    },
  };
  return namedAs(create, key, 0);
}

function buildClass(
  definition: Definition,
  Base: Class | undefined,
  hasOutsideBase: boolean,
  produce: (answer: Answer) => unknown,
): Class {
  const { name, constructors, methods, statics, functions, variables } = definition;
  const Class = emptyClass(name, Base);
  for (const key of constructors) defineHidden(Class, key, namedConstructor(Class, key, hasOutsideBase));
  for (const [key, table] of methods) defineHidden(Class.prototype, key, answering(table, [name], key, produce));
  for (const [key, table] of [...statics, ...functions]) {
    const method = answering(table, [name], key, produce);
    defineHidden(Class, key, method);
    if (statics.has(key)) defineHidden(Class.prototype, key, method);
  }
  for (const [key, value] of variables) defineField(Class, key, value);
  return Class;
}

function readOutsideClasses(options: unknown): Map<string, Class> {
  const { classes = {} } = checkSettings(options, ['classes']);
  if (Array.isArray(classes)) refuse('classes', 'an object of classes by name, not an array', classes);
  const entries = Object.entries(checkObject(classes, 'classes'));
  return new Map(entries.map(([name, Class]) => [name, checkClass(Class, `classes.${name}`) as Class]));
}

/**
 * Classes from plain JSON, by name. All of it is checked first, and an error gives the path of the invalid value.
 * Definitions that are written in the call give typed classes.
 *
 * - Types are widened, so `returns: 3` gives a `number`. A default row lets a method take anything.
 * - A constructor passes its arguments on to a base from `classes`, and otherwise ignores them. A `new` row passes
 *   none.
 * - A class may have 1,000 ancestors. The name `prototype` is refused on the class itself, while `__proto__` and
 *   `constructor` are plain names.
 *
 * @example
 * const { Shop } = fromData({ Shop: { methods: { price: [{ args: ['tea'], returns: 3 }, { returns: 0 }] } } });
 * new Shop().price('tea'); // 3
 */
export function fromData<const D extends Definitions<D>, Outside extends OutsideClasses = Record<never, never>>(
  data: D,
  options?: DataOptions<Outside>,
): ClassesFrom<D, Outside> {
  const outside = readOutsideClasses(options);
  const { definitions, calls } = readDefinitions(data, [...outside.keys()]);
  const ordered = basesFirst(definitions);
  checkCalls(calls, definitions, outside);
  const classes = new Map<unknown, Class>(outside);
  const withOutsideBase = new Set<unknown>(outside.keys());
  const produce = ({ outcome, value }: Answer): unknown => {
    if (outcome === 'new') return new (classes.get(value) as Class)();
    if (outcome === 'call') {
      const { className, key, args } = value as Call;
      return (classes.get(className) as Members)[key](...args.map((each) => copyJson(each)));
    }
    const copy = value === undefined ? value : copyJson(value);
    return outcome === 'throws' || outcome === 'rejects' ? errorFromJson(copy) : copy;
  };
  for (const definition of ordered) {
    const { name, base } = definition;
    if (withOutsideBase.has(base)) withOutsideBase.add(name);
    classes.set(name, buildClass(definition, classes.get(base), withOutsideBase.has(name), produce));
  }
  return Object.fromEntries([...definitions.keys()].map((name) => [name, classes.get(name)])) as never;
}
