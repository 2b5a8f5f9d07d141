import { defineWrapper, delegateAtRunTime, wrapAtRunTime } from './fallback/wrappers.ts';
import type {
  AnyDelegateOptions,
  AnyWrapOptions,
  Behaviour,
  Constrained,
  Deep,
  Given,
  Handed,
  InstrumentOptions,
  Settle,
  Shallow,
  Waiting,
  WrapOptions,
  Wrapping,
} from './hooks/types.ts';
import type { Listing } from './model/listing.ts';
import { operations } from './operations/feature.ts';

/**
 * The same interface, with behaviour added. Compiles to a class that forwards each member of T.
 *
 * @example
 * const traced = wrap<Store>(store, { before: (call) => console.log(call.method, call.args) });
 *
 * @wrapless wrap
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options?: Given<WrapOptions<T, 'promises', P>, P>,
): T;
/**
 * The same interface, with hooks that wait for thenables.
 *
 * @example
 * const timed = wrap(knex, { settle: 'awaited', after: (call) => console.log(call.path) });
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<WrapOptions<T, Waiting, P>, P>,
): T;
/**
 * The same interface, with hooks that also reach into its members or results.
 *
 * @example
 * const traced = wrap(pool, { follow: ['connect'], before: (call) => console.log(call.path) });
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<InstrumentOptions<T, 'promises', P>, P>,
): T;
/** The same interface, with hooks that reach into its members or results, and wait for thenables. */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<InstrumentOptions<T, Waiting, P>, P>,
): T;
/** The same interface, where T is a type parameter and the hooks name the members of its constraint. */
export function wrap<T extends object, C = T, P extends string = string>(
  target: Constrained<T, C>,
  options: Given<WrapOptions<C, 'promises', P>, P>,
): T;
/** The same interface, with options that were handed in, and may be absent. */
export function wrap<T extends object>(target: T, options: Handed<WrapOptions<T>>): T;
/** The same interface, with a list of sets under `methods`. */
export function wrap<T extends object, P extends string = string, S extends Settle = Settle, D = false>(
  target: T,
  options: Given<AnyWrapOptions<T, S, P, D, true>, P, S, D>,
): T;
/** The same interface, with behaviour added. */
export function wrap<T extends object, P extends string = string, S extends Settle = Settle, D = false>(
  target: T,
  options: Given<AnyWrapOptions<T, S, P, D>, P, S, D>,
): T;
export function wrap(target: object, options?: unknown): object {
  return wrapAtRunTime(target, options, { operations });
}

/**
 * Forwards each access to whatever `resolve` returns at that moment: a lazy, swappable or
 * per-request target.
 *
 * @example
 * const log = delegate<Logger>(() => requests.getStore()?.logger ?? rootLogger);
 *
 * @wrapless delegate
 */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options?: Given<Shallow<T, 'promises', P>, P>,
): T;
/** Forwards each access to what `resolve` returns, with hooks that wait for thenables. */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: Given<Shallow<T, Waiting, P>, P>,
): T;
/**
 * Forwards each access to what `resolve` returns, with hooks that also reach into its members or results.
 *
 * @example
 * const ai = delegate<OpenAI>(() => (client ??= new OpenAI()), [{ deep: true }, tracing]);
 */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: Given<Deep<T, 'promises', P>, P>,
): T;
/** Forwards each access to what `resolve` returns, with hooks that reach deep and wait for thenables. */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: Given<Deep<T, Waiting, P>, P>,
): T;
/** Forwards each access to a T that is a type parameter, with hooks that name the members of its constraint. */
export function delegate<T extends object, C = T, P extends string = string>(
  resolve: () => Constrained<T, C>,
  options: Given<Shallow<C, 'promises', P>, P>,
): T;
/** Forwards each access to what `resolve` returns, with options that were handed in, and may be absent. */
export function delegate<T extends object>(resolve: () => T, options: Handed<Behaviour<T>>): T;
/** Forwards each access to what `resolve` returns, with a list of sets under `methods`. */
export function delegate<T extends object, P extends string = string, S extends Settle = Settle, D = false>(
  resolve: () => T,
  options: Given<AnyDelegateOptions<T, S, P, D, true>, P, S, D>,
): T;
/** Forwards each access to what `resolve` returns. */
export function delegate<T extends object, P extends string = string, S extends Settle = Settle, D = false>(
  resolve: () => T,
  options: Given<AnyDelegateOptions<T, S, P, D>, P, S, D>,
): T;
export function delegate(resolve: () => object, options?: unknown, listing?: Listing): object {
  return delegateAtRunTime(resolve, options, listing, { operations });
}

/**
 * A base class that forwards all of T: override what you need, and call `super`.
 *
 * @example
 * class Cached extends Wrapper<Store> {
 *   override get(key: string) { return cache.get(key) ?? super.get(key); }
 * }
 *
 * @wrapless Wrapper
 */
export const Wrapper: {
  new <T extends object, P extends string = string>(
    target: T,
    options?: Given<WrapOptions<T, 'promises', P>, P>,
  ): T & Wrapping<T>;
  new <T extends object, P extends string = string>(
    target: T,
    options: Given<WrapOptions<T, Waiting, P>, P>,
  ): T & Wrapping<T>;
  new <T extends object, P extends string = string>(
    target: T,
    options: Given<InstrumentOptions<T, 'promises', P>, P>,
  ): T & Wrapping<T>;
  new <T extends object, P extends string = string>(
    target: T,
    options: Given<InstrumentOptions<T, Waiting, P>, P>,
  ): T & Wrapping<T>;
  new <T extends object>(target: T, options: Handed<WrapOptions<T>>): T & Wrapping<T>;
  new <T extends object, P extends string = string, S extends Settle = Settle, D = false>(
    target: T,
    options: Given<AnyWrapOptions<T, S, P, D, true>, P, S, D>,
  ): T & Wrapping<T>;
  new <T extends object, P extends string = string, S extends Settle = Settle, D = false>(
    target: T,
    options: Given<AnyWrapOptions<T, S, P, D>, P, S, D>,
  ): T & Wrapping<T>;
} = /* @__PURE__ */ defineWrapper({ operations }) as never;
