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

/** Tells a method from data by looking: a class, or a function with members of its own, is data. */
export function isMethod(value: unknown): value is Fn {
  if (typeof value !== 'function') return false;
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  const isClass = prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value)).length > 1);
  // A Jest or Vitest mock has members, but stands for a method.
  return '_isMockFunction' in value || (!isClass && Object.keys(value).length === 0);
}

/** As `isMethod`, knowing where the member is: an inherited function is a method even if it has members. */
export const holdsMethod = (object: object, key: PropertyKey, { value }: PropertyDescriptor): boolean =>
  isMethod(value) || (typeof value === 'function' && !value.prototype && !Object.hasOwn(object, key));
