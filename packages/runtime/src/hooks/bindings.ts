import type { Fn, Members } from '../objects/values.ts';

/** Has a subclass put its fields on the object that it is given. */
class Guest {
  constructor(host: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is how a field gets onto another object
    return host;
  }
}

/**
 * A hook with its set as its `this`. Engines call a method faster than a bound function. So where the hook is a plain
 * property, a hot caller may call it on `set`, for as long as that still has `hook`. Compiled output does.
 */
export type BoundHook = Fn & { hook: Fn; set: Members | undefined };

function bind(set: Members, key: string, hook: Fn): BoundHook {
  const bound = Function.prototype.bind.call(hook, set);
  bound.hook = hook;
  bound.set = Object.getOwnPropertyDescriptor(set, key)?.value === hook ? set : undefined;
  return bound;
}

/**
 * V8 only inlines a bound function that it has met before, so a set keeps its own for the next wrapper. No reflection
 * shows a private field, and a WeakMap would be slow where each wrapper brings a new set.
 */
export class Bindings extends Guest {
  #known: Record<string, BoundHook> = {};

  static of(set: Members, key: string, hook: Fn): BoundHook {
    if (!(#known in set) && Object.isExtensible(set)) new Bindings(set);
    const known = #known in set ? set.#known : {};
    return known[key]?.hook === hook ? known[key] : (known[key] = bind(set, key, hook));
  }
}
