import type { Fn } from '../objects/values.ts';

/** Has a subclass put its fields on the object that it is given. */
class Guest {
  constructor(host: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is how a field gets onto another object
    return host;
  }
}

/**
 * An engine only inlines a bound function that it has met before, so a set keeps its own for the next wrapper. No
 * reflection shows a private field, and a WeakMap would be slow where each wrapper brings a new set.
 */
export class Bindings extends Guest {
  #known: Record<string, [hook: Fn, bound: Fn]> = {};

  static of(set: object, key: string, hook: Fn): Fn {
    if (!(#known in set) && Object.isExtensible(set)) new Bindings(set);
    const known = #known in set ? set.#known : {};
    if (known[key]?.[0] !== hook) known[key] = [hook, Function.prototype.bind.call(hook, set)];
    return known[key][1];
  }
}
