// What compiled code tells the runtime of T. Compiled output holds these, so they only gain optional fields.

import type { Members } from '../objects/values.ts';
import type { Listing } from './listing.ts';

/** Gives a compiled class, and defines it if this is the first time. */
export type Define = () => { prototype: Members };

/**
 * Whether a method returns a plain promise. `sometimes` is for a union or another thenable, and `maybe` for a result of
 * which nothing is known. `aroundAsync` runs for those two if the options name the method. `iterable` is for an async
 * iterable with no other members.
 */
export type Promising = boolean | 'sometimes' | 'maybe' | 'iterable';

/** What T declares of one method. */
export interface Declared {
  promising?: Promising;
  /** Its promise may hold the target. */
  promisesTarget?: boolean;
  /** The classes for its result, for the value that it promises, and for each argument that it hands to a callback. */
  gives?: Define;
  promises?: Define;
  hands?: readonly (Define | undefined)[];
}

/** A `Shape<T>`. It has no `wrapper` where T has an index signature. */
export interface CompiledShape {
  wrapper?: Define;
  listing(): Listing;
}
