import type { MethodKey, Shape } from '../hooks/types.ts';

export type Class<T = object> = abstract new (...args: any[]) => T;

type SourceMethod<S> = 0 extends 1 & S ? PropertyKey : MethodKey<S>;

/** Where one member of type M comes from. A method can only be served by a method. */
type Route<S, M, Async> = [NonNullable<M>] extends [(...args: infer A) => infer R]
  ?
      | SourceMethod<S>
      | { to: SourceMethod<S>; prepend?: readonly unknown[]; append?: readonly unknown[] }
      | ((source: S, ...args: A) => Async extends true ? R | Awaited<R> : R)
  : keyof S | { get(source: S): M; set?(source: S, value: M): void };

/** Anything that has a member for each name that T requires. Only `any` lets an interface meet an index signature. */
export type Serving<T> = { [K in keyof T]: any };

/** What `forward: 'all'` or `'public'` lets through. */
export type Opened<S, Open> = [Open] extends ['all']
  ? S
  : [keyof S & `_${string}`] extends [never]
    ? S
    : Omit<S, `_${string}`>;

/**
 * How an adapter implements the members of T with a source of type S.
 *
 * @example
 * const options: AdaptOptions<Logger, Sink> = { map: { info: { to: 'write', prepend: ['INFO'] } } };
 */
export interface AdaptOptions<T, S, Async extends boolean = false> {
  /** The members to forward under their own names. Default: the members of T that `map` leaves out. */
  forward?: readonly (keyof T & keyof S)[] | 'public' | 'all';
  /** For a member: another name, `{ to, prepend, append }`, a function of the source, or `{ get, set }`. */
  map?: { [K in keyof T]?: Route<S, T[K], Async> };
  /** Implement `getColour()` and `setColour(v)` with the source's `colour`. */
  accessors?: boolean;
  /** Make `instanceof` true for this class, or for the source's. */
  isa?: Class | 'source';
  /** Let `unwrap` return the source. */
  expose?: boolean;
  /** Make every method work when detached. */
  bind?: boolean;
  /** Where T declares a promise and the source gives a plain value, make the method `async`. */
  async?: boolean;
  /** Give an ordinary object, whose members are its own and work detached. */
  plain?: boolean;
  /** In a generic function, its parameter of type `Shape<T>`. */
  shape?: Shape<T> | undefined;
}

/** With `async: true`, a function in `map` may give a plain value where T declares a promise. */
export type AsyncOptions<T, S> = AdaptOptions<T, S, true> & { async: true };

type IsFunction<V> = [NonNullable<V>] extends [(...args: any[]) => unknown] ? true : false;

/** The keys of the methods of S, or those of its data. A mapped type would make another array of an array. */
type KeyFor<S, Kind, K = keyof S> = K extends keyof S
  ? unknown extends S[K]
    ? K
    : IsFunction<S[K]> extends Kind
      ? K
      : never
  : never;

/** Where a forwarder of type M leads. A method can only stand for a method, and data for data. */
type Renaming<S, M> = unknown extends M
  ? keyof S
  : IsFunction<M> extends true
    ? KeyFor<S, true> | { to: KeyFor<S, true>; prepend?: readonly unknown[]; append?: readonly unknown[] }
    : KeyFor<S, false>;

/**
 * Which members of a class C are forwarded to a target of type S, and under which names.
 *
 * @example
 * forward(this, (self) => self.items, { only: ['has', 'size'], map: { put: 'add' } });
 */
export interface ForwardOptions<C, S> {
  /** Forward these, and those in `map`, but no others. A name here also wins over another target and the base class. */
  only?: readonly (keyof C & keyof S)[];
  /** Leave these to another target or to the base class. */
  except?: readonly (keyof C)[];
  /** For a member: another name, or `{ to, prepend, append }`. */
  // Every literal inherits a `toString`, which must not count as a route.
  map?: {
    [K in keyof C]?:
      | Renaming<S, C[K]>
      | (K extends keyof typeof Object.prototype ? (typeof Object.prototype)[K] : never);
  };
  /** Where the class declares a promise and the target gives a plain value, make the method `async`. */
  async?: boolean;
}
