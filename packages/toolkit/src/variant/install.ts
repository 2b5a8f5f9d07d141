import type { Fn } from '@wrapless/runtime/internal';
import { checkFunction, defineHidden, namedAs, refuse, replacing } from '@wrapless/runtime/internal';
import { type Class, checkClass, nameOf } from '../classes.ts';
import { defineField, isRecord } from '../plain-data.ts';
import { declaredBy, homeOf } from './declared-class.ts';

/** A function that has a name may be in use under it, so it gets a named caller and is left alone. */
function named(method: Fn, key: string | symbol): Fn {
  if (method.name === '' && !Object.isSealed(method)) return namedAs(method, key, method.length);
  const { caller } = {
    caller(this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(method, this, args);
    },
  };
  return replacing(method, caller, key);
}

function installFunction(target: object, key: string | symbol, method: Fn): void {
  if (Object.hasOwn(target, key)) {
    throw new Error(
      `wrapless: the object already has ${String(key)}. Choose another name, or hook it with intercept()`,
    );
  }
  if (!Object.isExtensible(target)) {
    throw new TypeError(`wrapless: cannot add ${String(key)} to a frozen or sealed object. Freeze it afterwards`);
  }
  defineField(target, key, named(method, key));
}

function installMethod(target: Class, key: string | symbol, method: Fn): void {
  const owner = nameOf(target) || 'the class';
  const prototype = homeOf(target, key);
  const overridable = declaredBy(target)?.overridable;
  if (Object.hasOwn(prototype, key) && !overridable?.has(key)) {
    throw new Error(`wrapless: ${owner} already has ${String(key)}. Choose another name, or change it with modify()`);
  }
  if (!Object.isExtensible(target.prototype) || !Object.isExtensible(prototype)) {
    throw new TypeError(`wrapless: cannot add ${String(key)} to ${owner}, which is frozen or sealed. Extend it first`);
  }
  defineHidden(prototype, key, named(method, key));
  overridable?.delete(key);
}

/**
 * Adds a method to a class, or a function to a plain object, under a computed name that stack traces then show. It may
 * override a member that a class inherits, or that a variant has from its template's class, but no other.
 *
 * @example
 * install(Model, `findBy${field}`, function (value: string) { return this.find(field, value); });
 */
export function install(target: object, name: PropertyKey, method: (this: any, ...args: any[]) => unknown): void {
  const Class = isRecord(target)
    ? undefined
    : checkClass(target, "install's first argument", 'a class or a plain object');
  if (!['string', 'number', 'symbol'].includes(typeof name)) refuse('name', 'a string, number or symbol', name);
  checkFunction(method, 'method');
  const key = typeof name === 'number' ? String(name) : name;
  if (Class) installMethod(Class, key, method);
  else installFunction(target, key, method);
}
