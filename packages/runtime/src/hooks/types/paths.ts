import type { Fn } from '../../objects/values.ts';
import type { Beneath, Keys, Member } from './members.ts';

/** Any string. Unlike `string`, it does not swallow the names that an editor offers beside it. */
export type AnyPath = string & {};

/** A star, and a name that need not be there. */
type Unchecked = '*' | `${string}?`;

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
type IsEnd<Owner, P> = P extends Name<Owner> | `[${string}` | Unchecked ? true : false;

type EachMended<T, P extends string> = P extends unknown ? Mended<T, P> : never;

/** Where T is written out, TypeScript infers no P, and only the first step can be checked. */
type Path<T, P extends string> = string extends P
  ? Name<T> | `${Name<T>}.${string}` | `[${string}]` | Unchecked
  : EachMended<T, P>;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
/** A literal is read as a tuple, which has these keys. An array from elsewhere has not, and so passes unchecked. */
type Written<Item> = { [Position in `${'' | 1 | 2 | 3}${Digit}`]?: Item };

/** What `only` and `except` may list, given the paths P that were written. Only those are walked. */
export type Paths<T, P extends string> = readonly string[] & Written<(keyof T & string) | Path<T, P>>;
