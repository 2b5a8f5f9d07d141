import type { Declared } from '../model/declared.ts';
import { defineHidden, namedAs } from '../objects/values.ts';
import { hookedMethod } from './hooked-pool.ts';

/** The methods of a large compiled class of which T declares the same. `lengths` has the length of each. */
export function defineHookedMethods(
  Class: { prototype: object },
  declared: Declared,
  lengths: Record<string, number>,
): void {
  for (const [key, length] of Object.entries(lengths))
    defineHidden(Class.prototype, key, namedAs(hookedMethod(key, declared), key, length));
}
