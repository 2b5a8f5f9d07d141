// What compiled code tells the runtime of T. Compiled output holds these, so they only gain optional fields.

import type { Members } from '../objects/values.ts';
import type { Listing } from './listing.ts';

/** Gives a compiled class, and defines it if this is the first time. */
export type Define = () => { prototype: Members };

/**
 * Whether a method returns a plain promise, and otherwise how else its result may come later:
 * - `callback`: a plain promise, unless it is given a callback. `aroundAsync` treats it as `true`;
 * - `sometimes`: a union with a promise, or a thenable that a plain promise can stand for;
 * - `thenable`: one with members of its own, such as a query builder;
 * - `maybe`: nothing is known of the result, or it depends on the overload;
 * - `iterable`: an async iterable with no other members.
 *
 * `aroundAsync` runs for the next three if the options name the method. Only a guard tells them apart.
 */
export type Promising = boolean | 'callback' | 'sometimes' | 'thenable' | 'maybe' | 'iterable';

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
  /** Its class asks a guard before it hands out a function that T declares as data. Before release 0.4, none did. */
  guardsData?: boolean;
}
