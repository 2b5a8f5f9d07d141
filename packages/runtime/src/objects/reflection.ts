import type { Fn } from '../hooks/types.ts';
import { BRAND, isInternal } from './keys.ts';
import type { Members } from './values.ts';

/** `Object.prototype` or `Function.prototype` of any realm, or the base of a wrapper. */
const isRoot = (object: object): boolean =>
  Object.hasOwn(object, BRAND) ||
  (typeof object === 'function'
    ? Object.hasOwn(object, 'apply') && typeof Object.getPrototypeOf(object) !== 'function'
    : Object.hasOwn(object, 'isPrototypeOf') && !Object.getPrototypeOf(object));

/** The object and its prototypes, nearest first, without those that every object has. */
export function chainOf(object: object | null): Members[] {
  return object && !isRoot(object) ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
}

/** Every member of an object, own or inherited. Runs no getter. */
export function membersOf(object: object | null): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const owner of chainOf(object)) {
    for (const key of Reflect.ownKeys(owner)) {
      const member = Object.getOwnPropertyDescriptor(owner, key);
      const isClassLink = key === 'constructor' && member?.value?.prototype === owner;
      if (member && !members.has(key) && !isClassLink && !isInternal(key)) members.set(key, member);
    }
  }
  return members;
}

/** A test double has the members of a class or a client, but stands for a method. */
const isFake = (value: Fn): boolean => '_isMockFunction' in value || 'isSinonProxy' in value;

/** Every `function` has a `prototype`, so that alone does not make a class. */
function isClass(value: Fn & Members): boolean {
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  if (!prototype || isFake(value) || /Generator/.test(value[Symbol.toStringTag])) return false;
  const isDeclared = Object.isFrozen(value)
    ? /^class\b|\[native/.test(Object.toString.call(value))
    : !prototype.writable;
  const hasStatics = /^[A-Z]/.test(value.name) && Object.keys(value).length > 0;
  return isDeclared || hasStatics || membersOf(prototype.value).size > 0;
}

/** Any function but a class. All of these can be hooked in place, where the replacement keeps their members. */
export const isCallable = (value: unknown): value is Fn => typeof value === 'function' && !isClass(value as Fn);

/** Whether a function has methods of its own, as a callable client such as axios has. */
const hasMethods = (value: Fn): boolean =>
  Object.keys(value).some(
    (key) => !(key in Function) && typeof Object.getOwnPropertyDescriptor(value, key)?.value === 'function',
  );

/** Tells a method from data by looking: a class, or a function with methods of its own, is data. */
export const isMethod = (value: unknown): value is Fn => isCallable(value) && (isFake(value) || !hasMethods(value));

/** As `isMethod`, knowing where the member is: what a class declares is a method whatever its function carries. */
export const holdsMethod = (object: object, key: PropertyKey, { value }: PropertyDescriptor): boolean =>
  isMethod(value) || (isCallable(value) && key in Object(Object.getPrototypeOf(object)));
