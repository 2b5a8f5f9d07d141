import type { HookSet } from '../model/hook-sets.ts';
import { LAYER, nameOf } from '../objects/keys.ts';
import { memberOf } from '../objects/reflection.ts';
import { cached, type Members } from '../objects/values.ts';
import { hookedMethod, type Layer } from './hooked-method.ts';
import { replacing } from './replacement.ts';

const firstSlots = /* @__PURE__ */ new Map<string, number>();
let nextSlot = 0;

/** Objects with the same methods get the same slots, so that hooking one for each request uses up no more. */
function firstSlotFor(paths: string[]): number {
  if (firstSlots.size > 256) firstSlots.clear();
  return cached(firstSlots, paths.join(), () => (nextSlot += paths.length) - paths.length);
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

/**
 * Puts a set of hooks on each of these methods in place, all or none, and returns what takes them off.
 * `isShared` is for a prototype: hooks then see each call's `this` as the target.
 */
export function addLayers(object: Members, hooksByMethod: Map<PropertyKey, HookSet>, isShared = false): () => void {
  const inherited = Object.create(Object.getPrototypeOf(object));
  const firstSlot = firstSlotFor([...hooksByMethod.keys()].map(nameOf));
  const layers = [...hooksByMethod].map(([key, hooks], index) => {
    const member = memberOf(object, key);
    const below = Object.hasOwn(object, key) ? member : undefined;
    const isFixed = below ? !below.writable && !below.configurable : !Object.isExtensible(object);
    if (isFixed) {
      throw new TypeError(
        `wrapless: cannot change ${String(key)}, which is read-only or on a frozen or sealed object. Use wrap()`,
      );
    }
    const layer: Layer = { below, hooks };
    const place = { key, path: nameOf(key), inherited, target: isShared ? undefined : object };
    const method = hookedMethod(member?.value, layer, place, firstSlot + index);
    return { key, layer, value: replacing(member?.value, method, key, layer) };
  });
  for (const { key, layer, value } of layers) {
    Object.defineProperty(object, key, { writable: true, configurable: true, ...layer.below, value });
  }
  return () => {
    // Newest first: V8 keeps an object fast only if its last property is the one deleted.
    for (const { key, layer } of layers.splice(0).reverse()) removeLayer(object, key, layer);
  };
}
