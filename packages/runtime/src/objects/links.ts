// A `WeakMap` with an entry for each promise would slow every call down, and a property would show. A private field
// does neither, and a base class that returns its argument lets one be added to any object.

export interface Links<V> {
  get(object: object): V | undefined;
  set(object: object, value: V): void;
}

export function links<V>(): Links<V> {
  class Existing {
    constructor(object: object) {
      // biome-ignore lint/correctness/noConstructorReturn: the subclass adds its field to this object
      return object;
    }
  }
  return class Linked extends Existing {
    #value: V | undefined;

    static get(object: object): V | undefined {
      return #value in object ? object.#value : undefined;
    }

    static set(object: object, value: V): void {
      if (#value in object) object.#value = value;
      else if (Object.isExtensible(object)) new Linked(object).#value = value;
    }
  };
}
