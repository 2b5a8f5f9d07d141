import { defineHidden } from '@wrapless/runtime/internal';
import type { Class } from '../classes.ts';
import { defineField } from '../plain-data.ts';

/** Returned at once, since a variable or a property would lend the class its name in stack traces. */
function subclassOf(Base: Class): Class {
  return class extends Base {};
}

/**
 * V8 labels a method's frame with the class name in the source, never with `name`. For a nameless
 * class it takes the nearest `Symbol.toStringTag` that is data. The accessor in front of that
 * hides it from programs, so that a variant of Error or Map still passes for one.
 */
function showInStackTraces(prototype: object, name: string): void {
  const inherited = Object.getPrototypeOf(prototype);
  Object.setPrototypeOf(prototype, defineHidden(Object.create(inherited), Symbol.toStringTag, name));
  Object.defineProperty(prototype, Symbol.toStringTag, {
    get(this: object): unknown {
      return Reflect.get(inherited, Symbol.toStringTag, this);
    },
    set(this: object, tag: unknown): void {
      defineField(this, Symbol.toStringTag, tag);
    },
    configurable: true,
  });
}

/** Whether `giveName` would reach stack traces, and harm none of the class's own members. */
export const isNameless = ({ name, prototype }: Class): boolean =>
  name === '' && !Object.hasOwn(prototype, Symbol.toStringTag);

export function giveName(Nameless: Class, name: string): Class {
  showInStackTraces(Nameless.prototype, name);
  return Object.defineProperty(Nameless, 'name', { value: name });
}

/** A subclass that adds only a name. */
export function namedSubclass(Base: Class, name: string): Class {
  const Named = giveName(subclassOf(Base), name);
  // A class may have a static method called `name`.
  if (typeof Base.name !== 'string') Reflect.deleteProperty(Named, 'name');
  // The template's methods know the class by its own name, and what they make with `new` must count too.
  return defineHidden(Named, Symbol.hasInstance, function (this: Class, value: unknown): boolean {
    return Base[Symbol.hasInstance].call(this === Named ? Base : this, value);
  });
}
