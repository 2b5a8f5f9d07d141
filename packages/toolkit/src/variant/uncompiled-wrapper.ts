// Without the compiler, a subclass of `Wrapper<T>` learns its forwarded methods from each target,
// so its prototype has none of them to put hooks on.
import { chainOf, defineHidden, isWrapper, membersOf, namedAs } from '@wrapless/runtime/internal';

/** Goes by shape: importing `Wrapper` would pull in the fallback, and miss another copy's. */
export function isUncompiledWrapper(prototype: object): boolean {
  const base = chainOf(prototype).at(-1);
  return !!base && isWrapper(base) && Object.hasOwn(base.constructor, Symbol.hasInstance) && membersOf(base).size === 0;
}

/** Adds the override `key(...args) { return super[key](...args) }`. */
export function addOverride(prototype: object, key: PropertyKey): void {
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(Reflect.get(Object.getPrototypeOf(prototype), key, this), this, args);
    },
  };
  defineHidden(prototype, key, namedAs(method, key, 0));
}
