// What compiled code tells the runtime of T. Compiled output holds these, so they only gain optional fields.

import type { Members } from '../objects/values.ts';
import type { Listing } from './listing.ts';

/** Gives a compiled class, and defines it if this is the first time. */
export type Define = () => { prototype: Members };

/** What T declares of one method. */
export interface Declared {
  /** It returns a plain promise. With `maybe`, `aroundAsync` runs if the options name the method. */
  promising?: boolean | 'maybe';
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
