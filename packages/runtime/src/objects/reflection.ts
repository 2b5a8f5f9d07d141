import { BRAND, isInternal } from './keys.ts';
import type { Fn, Members } from './values.ts';

/** A Proxy may claim to own any key, so the brand's being there is not enough. */
function ownsBrand(object: object): boolean {
  const brand = Object.getOwnPropertyDescriptor(object, BRAND);
  return !!brand?.get || brand?.value === true;
}

/** `Object.prototype` or `Function.prototype` of any realm, or the base of a wrapper. */
const isRoot = (object: object): boolean =>
  ownsBrand(object) ||
  (typeof object === 'function'
    ? Object.hasOwn(object, 'apply') && typeof Object.getPrototypeOf(object) !== 'function'
    : Object.hasOwn(object, 'isPrototypeOf') && !Object.getPrototypeOf(object));

/** The object and its prototypes, nearest first, without those that every object has. */
export function chainOf(object: object | null): Members[] {
  return object && !isRoot(object) ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
}

function ownMember(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  const member = Object.getOwnPropertyDescriptor(owner, key);
  const isClassLink = key === 'constructor' && member?.value?.prototype === owner;
  return isClassLink || isInternal(key) ? undefined : member;
}

/** Every member of an object, own or inherited. Runs no getter. */
export function membersOf(object: object | null): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const owner of chainOf(object)) {
    for (const key of Reflect.ownKeys(owner)) {
      const member = !members.has(key) && ownMember(owner, key);
      if (member) members.set(key, member);
    }
  }
  return members;
}

/** One entry of `membersOf`, without the cost of the others. */
export const memberOf = (object: object, key: PropertyKey): PropertyDescriptor | undefined =>
  chainOf(object)
    .map((owner) => ownMember(owner, key))
    .find(Boolean);

/** A test double has the members of a class or a client, but stands for a method. */
const isFake = (value: Fn): boolean => '_isMockFunction' in value || 'isSinonProxy' in value;

const hasCapital = (value: Fn): boolean => /^[A-Z]/.test(Object.getOwnPropertyDescriptor(value, 'name')?.value);

/** Every `function` has a `prototype`, so that alone does not make a class. */
function isClass(value: Fn): boolean {
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  if (!prototype || isFake(value) || /Generator/.test(Object.getPrototypeOf(value)?.[Symbol.toStringTag])) return false;
  // Freezing makes any function's `prototype` read-only, as a class's is. A Proxy passes for native code.
  const classSource = hasCapital(value) ? /^class\b|\[native/ : /^class\b/;
  const isDeclared = Object.isFrozen(value) ? classSource.test(Object.toString.call(value)) : !prototype.writable;
  return isDeclared || membersOf(prototype.value).size > 0;
}

/** An instance of a class that extends Function may have `#private` state, which no replacement could share. */
function isInstance(value: Fn): boolean {
  const parent = Object.getPrototypeOf(value);
  return (
    typeof parent !== 'function' &&
    [...membersOf(parent).values()].some((member) => member.get || typeof member.value === 'function')
  );
}

/** Any function but a class or an instance. These can be hooked in place, where the replacement keeps their members. */
export const isCallable = (value: unknown): value is Fn =>
  typeof value === 'function' && !isClass(value as Fn) && !isInstance(value as Fn);

/** Whether a function has methods of its own, as a callable client such as axios has. */
const hasMethods = (value: Fn): boolean =>
  Object.keys(value).some(
    (key) => !(key in Function) && typeof Object.getOwnPropertyDescriptor(value, key)?.value === 'function',
  );

/** Whether a function looks like a constructor that has static data and no methods. */
const hasStatics = (value: Fn): boolean =>
  Object.hasOwn(value, 'prototype') && hasCapital(value) && Object.keys(value).length > 0;

/** Tells a method from data by looking: a class, or a function with methods of its own, is data. */
export const isMethod = (value: unknown): value is Fn =>
  isCallable(value) && (isFake(value) || !(hasMethods(value) || hasStatics(value)));

/** As `isMethod`, knowing where the member is: what a class declares is a method whatever its function carries. */
export const holdsMethod = (object: object, key: PropertyKey, { value }: PropertyDescriptor): boolean =>
  isMethod(value) || (isCallable(value) && key in Object(Object.getPrototypeOf(object)));
