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
 * Returns an object with the same interface as the target, and runs hooks around its methods. The call compiles to a
 * class that forwards each member of T.
 *
 * - If a method returns the target, the caller gets the wrapper, while hooks see the target. `Promise<any>`,
 *   `Promise<unknown>` and a promise that a container merely stores are returned untouched. A generator that is wrapped
 *   as an `Iterable` returns the unwrapped generator as its iterator.
 * - Each read of a function-typed property returns the same function. A function that was read before an assignment
 *   keeps calling the old value, so `const old = w.f; w.f = () => old()` works.
 * - If T has a member under a symbol that is not exported, a `Proxy` in the prototype chain forwards every symbol that
 *   the class lacks.
 * - If you pass T explicitly, TypeScript checks only the first step of a path under `only` or `except`.
 * - Compiled code throws a `TypeError` for a flag, such as `bind`, in a variable whose type does not declare it.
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
 * Wraps the target with hooks that wait for thenables.
 *
 * @example
 * const timed = wrap(knex, { settle: 'awaited', after: (call) => console.log(call.path) });
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<WrapOptions<T, Waiting, P>, P>,
): T;
/**
 * Wraps the target with hooks that also apply to its members or results.
 *
 * @example
 * const traced = wrap(pool, { follow: ['connect'], before: (call) => console.log(call.path) });
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<InstrumentOptions<T, 'promises', P>, P>,
): T;
/** Wraps the target with hooks that also apply to its members or results, and wait for thenables. */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: Given<InstrumentOptions<T, Waiting, P>, P>,
): T;
/** Wraps a target whose type is a type parameter. The hooks can name the members of its constraint. */
export function wrap<T extends object, C = T, P extends string = string>(
  target: Constrained<T, C>,
  options: Given<WrapOptions<C, 'promises', P>, P>,
): T;
/** Wraps the target with options that may be `undefined`. */
export function wrap<T extends object>(target: T, options: Handed<WrapOptions<T>>): T;
/** Wraps the target, with a list of sets under `methods`. */
export function wrap<T extends object, P extends string = string, S extends Settle = Settle, D = false>(
  target: T,
  options: Given<AnyWrapOptions<T, S, P, D, true>, P, S, D>,
): T;
/** Returns an object with the same interface as the target, and runs hooks around its methods. */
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
 * Compiled code calls `resolve` once for each method call or data access, and twice for a call of an optional method.
 * The fallback calls it whenever a member is read, and the call that follows uses that target. A delegate can itself be
 * called only if the compiler has seen T.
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
 * Forwards each access to what `resolve` returns, with hooks that also apply to its members or results.
 *
 * @example
 * const ai = delegate<OpenAI>(() => (client ??= new OpenAI()), [{ deep: true }, tracing]);
 */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: Given<Deep<T, 'promises', P>, P>,
): T;
/** Forwards each access to what `resolve` returns, with hooks that apply to its members and wait for thenables. */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: Given<Deep<T, Waiting, P>, P>,
): T;
/** Forwards each access to a T that is a type parameter, with hooks that name the members of its constraint. */
export function delegate<T extends object, C = T, P extends string = string>(
  resolve: () => Constrained<T, C>,
  options: Given<Shallow<C, 'promises', P>, P>,
): T;
/** Forwards each access to what `resolve` returns, with options that may be `undefined`. */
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
 * A class field overrides a member only with `useDefineForClassFields`, the default from ES2022. Without it, the
 * initialiser is an assignment, which goes to the target.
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
