// What only the output of earlier releases calls. The compiler no longer writes these names, so no new bundle has them.
import { checkMethod } from './forwarding/faults.ts';
import { type Options, readHooks } from './hooks/read.ts';
import type { Fn } from './hooks/types.ts';
import { defineHidden, namedAs } from './objects/values.ts';
import { watchOutcome } from './outcomes/watch.ts';
import { BEHAVIOUR_NAMES } from './rules.ts';

export { callInTree } from './branches/tree.ts';
export { bound } from './forwarding/bound.ts';
export { pooling } from './wrappers/hooked-pool.ts';
export { BEHAVIOUR_NAMES, checkMethod };

const FIRST_OPTION_NAMES = /* @__PURE__ */ BEHAVIOUR_NAMES.concat('bind', 'transparent');

/** The options of a class that release 0.1 compiled, which knows no types and wraps nothing but its target. */
export const readOptions = (value: unknown): Options =>
  readHooks(value, {
    known: FIRST_OPTION_NAMES,
    lacks: ['levels', 'deep', 'follow', 'shape'],
    watch: watchOutcome,
    isUntyped: true,
  });

export const applyMethod = (method: unknown, target: object, args: ArrayLike<unknown>, key: PropertyKey): unknown =>
  Reflect.apply(checkMethod(method, key), target, args);

/** The methods of a large compiled class, which `make` gives one by one. `lengths` has the length of each. */
export function defineMethods(prototype: object, make: (key: string) => Fn, lengths: Record<string, number>): void {
  for (const [key, length] of Object.entries(lengths)) defineHidden(prototype, key, namedAs(make(key), key, length));
}
