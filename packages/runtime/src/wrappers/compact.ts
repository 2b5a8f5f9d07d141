import type { Fn } from '../hooks/types.ts';
import { defineHidden, standIn } from '../objects/values.ts';

/** The methods of a large compiled class, which `make` gives one by one. `lengths` has the length of each. */
export function defineMethods(prototype: object, make: (key: string) => Fn, lengths: Record<string, number>): void {
  for (const [key, length] of Object.entries(lengths)) defineHidden(prototype, key, standIn(make(key), key, length));
}
