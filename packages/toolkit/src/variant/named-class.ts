import { defineHidden } from '@wrapless/runtime/internal';
import { defineField } from '../plain-data.ts';
import type { Class } from './classes.ts';

/** Returned at once, since a variable or a property would lend the class its name in stack traces. */
function subclassOf(Base: Class): Class {
  return class extends Base {};
}

/**
 * V8 labels a method's frame with the class name in the source, never with `name`. For a nameless
 * subclass it takes the nearest `Symbol.toStringTag` that is data. The accessor in front of that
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

/** A subclass that adds only a name. Renaming would not reach stack traces, and the class may be someone else's. */
export function namedClass(Base: Class, name: string): Class {
  const Named = subclassOf(Base);
  // A class may have a static method called `name`.
  if (typeof Base.name === 'string') Object.defineProperty(Named, 'name', { value: name });
  else Reflect.deleteProperty(Named, 'name');
  showInStackTraces(Named.prototype, name);
  // The template's methods know the class by its own name, and what they make with `new` must count too.
  return defineHidden(Named, Symbol.hasInstance, function (this: Class, value: unknown): boolean {
    return Base[Symbol.hasInstance].call(this === Named ? Base : this, value);
  });
}
