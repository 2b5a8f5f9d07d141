import type { Listing } from './fallback/listing.ts';
import { defineWrapper, delegateAtRunTime, wrapAtRunTime } from './fallback/wrappers.ts';
import type {
  Behaviour,
  DeepArgument,
  DeepDelegateArgument,
  DelegateArgument,
  HookList,
  PathsIn,
  Settle,
  WrapArgument,
  WrapOptions,
} from './hooks/types.ts';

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
  options?: NoInfer<WrapArgument<T, P>> & PathsIn<P>,
): T;
/**
 * The same interface, with hooks that also reach into its members or results.
 *
 * @example
 * const traced = wrap(pool, { follow: ['connect'], before: (call) => console.log(call.path) });
 */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options: NoInfer<DeepArgument<T, P>> & PathsIn<P>,
): T;
/** The same interface, with options that were made elsewhere. */
export function wrap<T extends object, P extends string = string>(
  target: T,
  options?: NoInfer<HookList<WrapOptions<T, Settle, P>>> & PathsIn<P>,
): T;
export function wrap(target: object, options?: unknown): object {
  return wrapAtRunTime(target, options);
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
  options?: NoInfer<DelegateArgument<T, P>> & PathsIn<P>,
): T;
/**
 * Forwards each access to whatever `resolve` returns, with hooks that also reach into its members or results.
 *
 * @example
 * const ai = delegate<OpenAI>(() => (client ??= new OpenAI()), [{ deep: true }, tracing]);
 */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options: NoInfer<DeepDelegateArgument<T, P>> & PathsIn<P>,
): T;
/** Forwards each access to whatever `resolve` returns, with options that were made elsewhere. */
export function delegate<T extends object, P extends string = string>(
  resolve: () => T,
  options?: NoInfer<HookList<Behaviour<T, Settle, P>>> & PathsIn<P>,
): T;
export function delegate(resolve: () => object, options?: unknown, listing?: Listing): object {
  return delegateAtRunTime(resolve, options, listing);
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
  new <T extends object, P extends string = string>(target: T, options?: NoInfer<WrapArgument<T, P>> & PathsIn<P>): T;
  new <T extends object, P extends string = string>(target: T, options: NoInfer<DeepArgument<T, P>> & PathsIn<P>): T;
  new <T extends object, P extends string = string>(
    target: T,
    options?: NoInfer<HookList<WrapOptions<T, Settle, P>>> & PathsIn<P>,
  ): T;
} = /* @__PURE__ */ defineWrapper() as never;
