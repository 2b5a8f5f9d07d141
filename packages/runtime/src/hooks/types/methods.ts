import type { Fn } from '../../objects/values.ts';
import type { Call } from './call.ts';
import type { Beneath, Having, Member } from './members.ts';
import type { Arguments, LastResult, Method, MethodKey, Outcome, Result, Settle } from './signatures.ts';

type Item<R> = R extends AsyncIterable<infer Each> ? Each : never;
type Promised<R> = R extends Promise<infer V> ? (Promise<V> extends R ? R : never) : never;
/** Stands for `never`, except that hooks which suit any object stay assignable. */
type Unpromised<R> = [Promised<R>] extends [never] ? Promise<{ 'the method returns no plain promise': never }> : never;

/** As overloads of a method, its parameter is compared both ways, so that hooks for any method suit a single one. */
interface Onward<R> {
  next(): R;
  next(args?: readonly unknown[]): R;
}
export type Next<R> = Onward<R>['next'];

interface TypedHooks<T, K, A, R, S> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: Call<T, K, A>) => void;
  /** Runs in place of the target. `next()` passes the same arguments, and `next([...])` others. */
  around?: (call: Call<T, K, A>, next: (args?: A | Readonly<A>) => R) => R;
  /** As `around`, for a method that is declared to return a plain promise. */
  aroundAsync?: (call: Call<T, K, A>, next: (args?: A | Readonly<A>) => Promised<R>) => Promised<R> | Unpromised<R>;
  /** Sees the result, or the value of a promise once it has one. `settle` says which thenables count as promises. */
  after?: (call: Call<T, K, A>, result: Outcome<R, S>) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: Call<T, K, A>, error: unknown) => void;
  /** Sees each item that the caller takes from a result that is async iterable. */
  eachItem?: (call: Call<T, K, A>, item: Item<R | Awaited<R>>) => void;
  /** Runs once when an iteration ends or is left early. It receives the error if the iteration threw. */
  afterItems?: (call: Call<T, K, A>, error: unknown) => void;
}

/**
 * Hooks for the method K of T, with its own argument and result types.
 *
 * @example
 * const trim: MethodHooks<Store, 'get'> = { around: ({ args: [key] }, next) => next([key.trim()]) };
 */
export interface MethodHooks<
  T,
  K extends keyof T,
  A = Arguments<Method<T, K>>,
  R = Result<Method<T, K>>,
  S extends Settle = 'promises',
> extends TypedHooks<T, K, A, R, S> {}

/** Hooks for many methods, whose calls are of type C. If they are just those of one type, that is T. */
export interface GeneralHooks<C, T = never> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: C) => void;
  /** Runs in place of the target, which `next()` calls. May be async only where every method is. */
  around?: <R>(call: C, next: Next<Passed<T, R>>) => Passed<T, R>;
  /** Runs in place of each method that is declared to return a plain promise, and may be async. */
  aroundAsync?: (call: C, next: Next<Promise<unknown>>) => Promise<any>;
  /** Sees the result, or the value of a promise once it has one. `settle` says which thenables count as promises. */
  after?: (call: C, result: unknown) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: C, error: unknown) => void;
  /** Sees each item that the caller takes from a result that is async iterable. */
  eachItem?: (call: C, item: unknown) => void;
  /** Runs once when an iteration ends or is left early. It receives the error if the iteration threw. */
  afterItems?: (call: C, error: unknown) => void;
}

/** What an `around` for all methods hands on: just what it got, unless every method of T is async. */
type Passed<T, R> = [T] extends [never] ? R : [Results<T>] extends [Promise<unknown>] ? Promise<unknown> : R;
type Results<T> = { [K in MethodKey<T>]: LastResult<Method<T, K>> }[MethodKey<T>];

/** `methods` where there are no levels. `Lists` says whether an entry may be a list of sets. */
export type Methods<T, S, Lists = false> = { [K in MethodKey<T>]?: Under<K, HooksOf<T, K, Method<T, K>, S>, Lists> };
/** An object literal has a `toString` too, which must not be taken for the hooks of T's. */
// biome-ignore lint/complexity/noBannedTypes: these are the members that every object has
type Under<K, Set, Lists> = K extends keyof Object ? OrList<Set, Lists> | Object[K] : OrList<Set, Lists>;
type OrList<Set, Lists> = Lists extends true ? Set | Listed<Set> : Set;
/** An array, without the members that would pass for names under `methods`. */
interface Listed<Set> {
  readonly [position: number]: Set | false | undefined;
  readonly [Symbol.unscopables]: unknown;
}
type HooksOf<T, K, F, S> = TypedHooks<T, K, Arguments<F>, Result<F>, S>;

/** `methods`, which may also have names that end in `?`. No interface suits an index signature, hence the union. */
export type OrIfThere<Named> = Named | (Named & { [name: `${string}?`]: OrList<GeneralHooks<Call>, true> });

/** `methods` as a mirror of the object. Each level is worked out when it is first named, so recursive types end. */
export type MethodEntries<Owner, S, Lists = false> = {
  [K in EntryKey<Owner> | CallKey<Owner>]?: K extends '()'
    ? OrList<Entry<Extract<Owner, Fn>, K, Extract<Owner, Fn>, S, Lists>, Lists>
    : Under<K, Entry<Having<Owner, K>, K, Member<Owner, K>, S, Lists>, Lists>;
};
type CallKey<Owner> = Owner extends Fn ? '()' : never;
type EntryKey<Owner> = Owner extends object ? ObjectKey<Owner, keyof Owner> : never;
/**
 * Not by `Member`: TypeScript would list the keys of an intersection anew for each, which takes seconds on a large
 * client.
 */
type ObjectKey<Owner, K extends keyof Owner> = K extends unknown ? IfObject<Owner[K], K> : never;
type IfObject<M, K> = [Extract<M, object>] extends [never] ? never : K;

type Entry<Owner, K, M, S, Lists> = [M] extends [Fn]
  ? Beside<HooksOf<Owner, K, M, S>, MethodEntries<Closed<Beneath<M>>, S, Lists>>
  : Beside<GeneralHooks<Call>, MethodEntries<M, S, Lists>>;

/** A result that may have any name is no level, or a misspelt hook would pass for one of its members. */
type Closed<Owner> = Owner extends unknown ? (string extends keyof Owner ? never : Owner) : never;

/** Hooks are functions and members are objects, so one key, such as a logger's `error`, can stand for either. */
type Beside<Hooks, Members> = [keyof Hooks & keyof Members] extends [never]
  ? Hooks & UnlessEmpty<Members>
  : { [K in keyof Hooks]?: Hooks[K] | Members[K & keyof Members] } & Others<Hooks, Members>;
/** `CallableFunction` has no signature, which would compete with the hook's own to type its parameters. */
type Others<Hooks, Members> = string extends keyof Members
  ? { [K in keyof Members]?: Members[K] | CallableFunction }
  : Omit<Members, keyof Hooks>;
/** An empty type takes any value, such as a function in place of a set of hooks. */
type UnlessEmpty<Members> = [keyof Members] extends [never] ? unknown : Members;
