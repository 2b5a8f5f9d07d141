// What only the output of releases before 0.3 calls. No new bundle has these names.
import { checkMethod } from '../forwarding/errors.ts';
import { defineHidden, type Fn, namedAs } from '../objects/values.ts';

export { callInTree } from '../branches/tree.ts';
export { bound } from '../forwarding/bound.ts';
export { pooling } from '../wrappers/hooked-pool.ts';
export { checkMethod };

export const applyMethod = (method: unknown, target: object, args: ArrayLike<unknown>, key: PropertyKey): unknown =>
  Reflect.apply(checkMethod(method, key), target, args);

/** The methods of a large compiled class, which `make` gives one by one. `lengths` has the length of each. */
export function defineMethods(prototype: object, make: (key: string) => Fn, lengths: Record<string, number>): void {
  for (const [key, length] of Object.entries(lengths)) defineHidden(prototype, key, namedAs(make(key), key, length));
}
