import type { Beneath, Keys, Member } from './members.ts';
import type { Fn } from './signatures.ts';

/** Any string. Unlike `string`, it does not swallow the names that an editor offers beside it. */
export type AnyPath = string & {};

type Name<Owner> = `${Keys<Owner> & (string | number)}` | (Owner extends Fn ? '()' : never);
type Next<Owner, Step> = Beneath<Step extends '()' ? Extract<Owner, Fn> : Member<Owner, Step>>;
type IsUnknown<Owner> = unknown extends Owner ? true : false;

/** P if it is a path of Owner, and otherwise the paths that could stand where it goes wrong. */
type Mended<Owner, P extends string> = true extends IsUnknown<Owner> | IsEnd<Owner, P>
  ? P
  : P extends `${infer Step extends Name<Owner>}.${infer Rest}`
    ? `${Step}.${Mended<Next<Owner, Step>, Rest>}`
    : Name<Owner>;
/** The name of a symbol, as in `[Symbol.iterator]`, is not part of its type. */
type IsEnd<Owner, P> = P extends Name<Owner> | `[${string}` ? true : false;

type EachMended<T, P extends string> = P extends unknown ? Mended<T, P> : never;

/** What `only` and `except` may list, given the paths P that were written. Only those are walked. */
export type Path<T, P extends string> = string extends P
  ? (keyof T & string) | AnyPath
  : [P] extends [EachMended<T, P>]
    ? P | AnyPath
    : EachMended<T, P>;

type Listing<P> = { only?: readonly (P | AnyPath)[]; except?: readonly (P | AnyPath)[] };

/** Lets TypeScript infer P from the options, and then demands nothing. */
export type PathsIn<P> = [P] extends [unknown] ? unknown : Listing<P> | readonly (Listing<P> | false | undefined)[];
