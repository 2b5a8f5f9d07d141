import type { Options } from '../hooks/read.ts';
import { type Forward, type HookSet, hasHooks, runHooks } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { LAYER, nameOf } from '../objects/keys.ts';
import { holdsMethod, membersOf } from '../objects/reflection.ts';
import { defineHidden, type Members, standIn } from '../objects/values.ts';

/** One interception of one method. The stack lives on the functions, so copies of the runtime share it. */
interface Layer {
  /** The own property that this one replaced; none if the method is inherited. */
  below: PropertyDescriptor | undefined;
  /** Cleared on removal, since someone may still hold the function. */
  hooks: HookSet | undefined;
}

function layerMethod(object: Members, key: PropertyKey, layer: Layer, length: number, isShared: boolean): Fn {
  const parent = Object.getPrototypeOf(object);
  const forwardOn =
    (receiver: unknown): Forward =>
    (call, args = call.args) =>
      Reflect.apply(layer.below ? layer.below.value : parent[key], receiver, args);
  const forward = forwardOn(object);
  const { before, around, after, error } = layer.hooks ?? {};
  const { hooked, preceded } = {
    hooked(this: Members, ...args: unknown[]): unknown {
      const call = { method: key, path: nameOf(key), args, target: isShared ? this : object } as never;
      return runHooks(layer.hooks ?? {}, call, this === object ? forward : forwardOn(this));
    },
    // With `before` alone there is no result to watch.
    preceded(this: Members, ...args: unknown[]): unknown {
      if (layer.hooks) before?.({ method: key, path: nameOf(key), args, target: isShared ? this : object });
      return Reflect.apply(layer.below ? layer.below.value : parent[key], this, args);
    },
  };
  return defineHidden(standIn(around || after || error ? hooked : preceded, key, length), LAYER, layer);
}

function removeLayer(object: Members, key: PropertyKey, layer: Layer): void {
  layer.hooks = undefined;
  let above: Layer | undefined = Object.getOwnPropertyDescriptor(object, key)?.value?.[LAYER];
  if (above === layer) {
    // On an object frozen since, these decline and the layer stays as a plain forwarder.
    if (layer.below) Reflect.defineProperty(object, key, layer.below);
    else Reflect.deleteProperty(object, key);
    return;
  }
  for (; above; above = above.below?.value?.[LAYER]) {
    if (above.below?.value?.[LAYER] === layer) above.below = layer.below;
  }
}

/** The names under `methods` that are no method of the object, which `addLayers` would pass over in silence. */
export function missingMethods(object: object, { methods }: Options): PropertyKey[] {
  if (!methods) return [];
  const members = membersOf(object);
  return Reflect.ownKeys(methods).filter((key) => {
    const member = members.get(key);
    return !member || !holdsMethod(object, key, member);
  });
}

/**
 * Puts hooks on an object's methods in place, all or none, and returns what takes them off.
 * `isShared` is for a prototype: hooks then see each call's `this` as the target.
 */
export function addLayers(object: Members, options: Options, isShared = false): () => void {
  const layers: [PropertyKey, Layer, number][] = [];
  for (const [key, member] of membersOf(object)) {
    const hooks = options.methods?.[key] ?? options;
    if (!hasHooks(hooks) || !holdsMethod(object, key, member)) continue;
    const below = Object.hasOwn(object, key) ? member : undefined;
    if (below ? !below.writable && !below.configurable : !Object.isExtensible(object)) {
      throw new TypeError(`wrapless: cannot change ${String(key)} on a frozen or sealed object. Use wrap() instead`);
    }
    layers.push([key, { below, hooks }, member.value.length]);
  }
  for (const [key, layer, length] of layers) {
    const value = layerMethod(object, key, layer, length, isShared);
    Object.defineProperty(object, key, { writable: true, configurable: true, ...layer.below, value });
  }
  return () => {
    // Newest first: V8 keeps an object fast only if its last property is the one deleted.
    for (const [key, layer] of layers.splice(0).reverse()) removeLayer(object, key, layer);
  };
}
