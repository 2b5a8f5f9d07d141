// Code inside a template knows its class by the class's own name, and code outside knows the variant.
// Where the two cannot be the same object, this keeps them acting as one.
import {
  chainOf,
  copyMetadata,
  defineHidden,
  type Fn,
  isCallable,
  type Members,
  membersOf,
  replacing,
} from '@wrapless/runtime/internal';
import type { Class } from '../classes.ts';
import { defineField } from '../plain-data.ts';

/** On a variant, and on the class that its template declared. A registry symbol, for the other copy of this module. */
const DECLARED: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.declared');

interface Declared {
  Class: Class;
  /** The template's members that `install` may still override on the variant. */
  overridable: Set<PropertyKey>;
}

export const declaredBy = (Variant: Members): Declared | undefined =>
  Object.hasOwn(Variant, DECLARED) ? Variant[DECLARED] : undefined;

const sourceOf = (code: unknown): string => (typeof code === 'function' ? Function.prototype.toString.call(code) : '');

/**
 * Whether the class is written inside the template, and so is this variant's alone. Nothing else tells a class made
 * just now from one that others use, which must stay as it is.
 */
function isDeclaredIn(template: unknown, Built: Class): boolean {
  const source = sourceOf(Built);
  const isOpen = Object.isExtensible(Built) && Object.isExtensible(Built.prototype);
  return isOpen && !declaredBy(Built) && !source.includes('[native code]') && sourceOf(template).includes(source);
}

/** The class that the template declares: the one it returns, or the one it has passed through mixins first. */
export const classDeclaredIn = (template: unknown, Returned: Class): Class | undefined =>
  (chainOf(Returned) as Class[]).find((each) => typeof each === 'function' && isDeclaredIn(template, each));

const readsPrivate = (code: unknown): boolean => /\bthis\.#/.test(sourceOf(code));

/** A static `#private` member exists on the declaring class alone, so code that reads one from `this` must get that. */
function calledOn(Built: Class, Variant: Class, code: Fn, key: PropertyKey): Fn {
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      const result = Reflect.apply(code, this === Variant ? Built : this, args);
      return result === Built ? this : result;
    },
  };
  return replacing(code, method, key);
}

/** A static member of `Built` as its variant must have it. None where inheriting it will do. */
function sharedStatic(Built: Members & Class, Variant: Class, key: PropertyKey, member: Members): object | undefined {
  if (!('value' in member) || isCallable(member.value)) {
    const parts = ['get', 'set', 'value'].filter((part) => readsPrivate(member[part]));
    const redirected = parts.map((part) => [part, calledOn(Built, Variant, member[part], key)]);
    return parts.length > 0 ? { ...member, ...Object.fromEntries(redirected) } : undefined;
  }
  function set(this: object, value: unknown): void {
    if (this === Variant) Built[key] = value;
    // A subclass gets its own, as it does from any class.
    else defineField(this, key, value);
  }
  return member.writable
    ? { get: () => Built[key], set, enumerable: member.enumerable, configurable: true }
    : undefined;
}

/** Whether no class from `Variant` down to `Built` has its own member of this name. */
function comesFrom(Variant: object, Built: object, key: PropertyKey): boolean {
  const chain = chainOf(Variant);
  const depth = chain.indexOf(Built);
  return depth >= 0 && chain.slice(0, depth).every((owner) => !Object.hasOwn(owner, key));
}

/** Ties a variant to the class that its template declared, which is the variant itself or one of its bases. */
export function tie(Variant: Class, Built: Class): Class {
  const declared: Declared = { Class: Built, overridable: new Set(Reflect.ownKeys(Built.prototype)) };
  declared.overridable.delete('constructor');
  defineHidden(Built, DECLARED, declared);
  if (Variant === Built) return Variant;
  copyMetadata(Built, Variant);
  for (const [key, member] of membersOf(Built)) {
    const shared = comesFrom(Variant, Built, key) && sharedStatic(Built, Variant, key, member);
    if (shared) Object.defineProperty(Variant, key, shared);
  }
  return defineHidden(Variant, DECLARED, declared);
}

/** The prototype on which to change a method, so that instances made inside the template change too. */
export function homeOf(target: Class, key: PropertyKey): object {
  const { prototype } = declaredBy(target)?.Class ?? target;
  return comesFrom(target.prototype, prototype, key) ? prototype : target.prototype;
}
