import type { Fn } from '@wrapless/runtime/internal';
import { checkFunction, defineHidden, refuse, replacing, standIn } from '@wrapless/runtime/internal';
import { type Class, checkClass, nameOf } from '../classes.ts';
import { declaredBy, homeOf } from './declared-class.ts';

/** A function that has a name may be in use under it, so it gets a named caller and is left alone. */
function named(method: Fn, key: string | symbol): Fn {
  if (method.name === '' && !Object.isSealed(method)) return standIn(method, key, method.length);
  const { caller } = {
    caller(this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(method, this, args);
    },
  };
  return replacing(method, caller, key);
}

/**
 * Adds a method under a computed name, which stack traces then show. It may override a member that
 * the class inherits, or that a variant has from its template, but not one of the class's own.
 *
 * @example
 * install(Model, `findBy${field}`, function (value: string) { return this.find(field, value); });
 */
export function install(target: Class, name: PropertyKey, method: (this: any, ...args: any[]) => unknown): void {
  checkClass(target, "install's first argument");
  if (!['string', 'number', 'symbol'].includes(typeof name)) refuse('name', 'a string, number or symbol', name);
  checkFunction(method, 'method');
  const key = typeof name === 'number' ? String(name) : name;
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
