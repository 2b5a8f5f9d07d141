import type { Call } from './call.ts';
import type { Beneath, Having, Keys, Member } from './members.ts';
import type { Arguments, Fn, Method, MethodKey, Outcome, Result, Settle } from './signatures.ts';

type Item<R> = R extends AsyncIterable<infer Each> ? Each : never;
type Promised<R> = R extends Promise<infer V> ? (Promise<V> extends R ? R : never) : never;

interface TypedHooks<T, K, A, R, S> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: Call<T, K, A>) => void;
  /** Runs in place of the target. `next()` passes the same arguments, and `next([...])` others. */
  around?: (call: Call<T, K, A>, next: (args?: A | Readonly<A>) => R) => R;
  /** As `around`, for a method that is declared to return a plain promise. */
  aroundAsync?: (call: Call<T, K, A>, next: (args?: A | Readonly<A>) => Promised<R>) => Promised<R>;
  /** Sees the result, or the value of a promise once it has one. `settle` says which thenables count as promises. */
  after?: (call: Call<T, K, A>, result: Outcome<R, S>) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: Call<T, K, A>, error: unknown) => void;
  /** Sees each item that the caller takes from a result that is async iterable. */
  eachItem?: (call: Call<T, K, A>, item: Item<R | Awaited<R>>) => void;
  /** Runs once when an iteration ends or is left, with what it threw, if anything. */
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

/** Hooks for many methods, whose calls are of type C. `around` may give `Async` in place of what `next` gave. */
export interface GeneralHooks<C, Async = never> {
  /** Runs first. If it throws, the target is not called. */
  before?: (call: C) => void;
  /** Runs in place of the target, which `next()` calls. May be async only where every method is. */
  around?: <R>(call: C, next: (args?: readonly unknown[]) => Either<Async, R>) => Either<Async, R>;
  /** Runs in place of each method that is declared to return a plain promise, and may be async. */
  aroundAsync?: (call: C, next: (args?: readonly unknown[]) => Promise<unknown>) => Promise<unknown>;
  /** Sees the result, or the value of a promise once it has one. `settle` says which thenables count as promises. */
  after?: (call: C, result: unknown) => void;
  /** Sees a throw or a rejection, which then goes on to the caller. */
  error?: (call: C, error: unknown) => void;
  /** Sees each item that the caller takes from a result that is async iterable. */
  eachItem?: (call: C, item: unknown) => void;
  /** Runs once when an iteration ends or is left, with what it threw, if anything. */
  afterItems?: (call: C, error: unknown) => void;
}
type Either<First, Second> = [First] extends [never] ? Second : First;

/** `methods` where there are no levels. */
export type Methods<T, S> = { [K in MethodKey<T>]?: HooksOf<T, K, Method<T, K>, S> | Inherited<K> };
/** An object literal has a `toString` too, which must not be taken for the hooks of T's. */
// biome-ignore lint/complexity/noBannedTypes: these are the members that every object has
type Inherited<K> = K extends keyof Object ? Object[K] : never;
type HooksOf<T, K, F, S> = TypedHooks<T, K, Arguments<F>, Result<F>, S>;

/** `methods` as a mirror of the object. Each level is worked out when it is first named, so recursive types end. */
export type Level<Owner, S> = {
  [K in LevelKey<Owner> | CallKey<Owner>]?: K extends '()'
    ? Entry<Extract<Owner, Fn>, K, Extract<Owner, Fn>, S>
    : Entry<Having<Owner, K>, K, Member<Owner, K>, S> | Inherited<K>;
};
type CallKey<Owner> = Owner extends Fn ? '()' : never;
type LevelKey<Owner, K = Keys<Owner>> = K extends PropertyKey
  ? [Extract<Member<Owner, K>, object>] extends [never]
    ? never
    : K
  : never;

type Entry<Owner, K, M, S> = [M] extends [Fn]
  ? Beside<HooksOf<Owner, K, M, S>, Level<Beneath<M>, S>>
  : Beside<GeneralHooks<Call>, Level<M, S>>;

/** Hooks are functions and members are objects, so one key, such as a logger's `error`, can stand for either. */
type Beside<Hooks, Members> = [keyof Hooks & keyof Members] extends [never]
  ? Hooks & Members
  : { [K in keyof Hooks | keyof Members]?: Hooks[K & keyof Hooks] | Members[K & keyof Members] };
