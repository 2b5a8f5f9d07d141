// A `WeakMap` with an entry for each promise or callback slows every call down, since the collector keeps its young values
// alive, and a property would show. A private field does neither, and a base class that returns its argument lets one be
// added to any object.
import { cached } from './values.ts';

export interface Links<V> {
  get(object: object): V | undefined;
  set(object: object, value: V): void;
}

export function links<V>(): Links<V> {
  const frozen = new WeakMap<object, V>();
  class Existing {
    constructor(object: object) {
      // biome-ignore lint/correctness/noConstructorReturn: the subclass adds its field to this object
      return object;
    }
  }
  return class Linked extends Existing {
    #value: V | undefined;

    static get(object: object): V | undefined {
      return #value in object ? object.#value : frozen.get(object);
    }

    static set(object: object, value: V): void {
      if (#value in object) object.#value = value;
      else if (Object.isExtensible(object)) new Linked(object).#value = value;
      else frozen.set(object, value);
    }
  };
}

const tables = /* @__PURE__ */ links<WeakMap<object, any>>();

/** As `links`, for one client. Its values go when it does, however long their objects live. */
export function ownLinks<V>(): Links<V> {
  const own: Links<V> = {
    get: (object) => tables.get(object)?.get(own),
    set: (object, value) => void cached(tables, object, () => new WeakMap()).set(own, value),
  };
  return own;
}
