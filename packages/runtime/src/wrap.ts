import type { Listing } from './fallback/listing.ts';
import { classWrapper } from './fallback/wrapper-class.ts';
import { proxyWrapper } from './fallback/wrapper-proxy.ts';
import { hasInstance } from './forwarding/lineage.ts';
import { BEHAVIOUR_NAMES, readOptions } from './hooks/read.ts';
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
import { isWrapper } from './identity.ts';
import { chainOf, membersOf } from './objects/reflection.ts';
import { checkFunction, checkObject, type Members } from './objects/values.ts';
import { missingMembers, writeFor } from './wrappers/live-members.ts';
import { announcing, checkResolved } from './wrappers/live-target.ts';
import { wrapperBase } from './wrappers/wrapper-base.ts';

/** A function, an array, or a plain object of data alone, which is taken for a dictionary. */
const needsProxy = (target: Members): boolean =>
  typeof target === 'function' ||
  Array.isArray(target) ||
  (chainOf(target).length === 1 && [...membersOf(target).values()].every(({ value }) => typeof value !== 'function'));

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
export function wrap(target: Members, given?: object): object {
  checkObject(target);
  const options = readOptions(given);
  const wrapper = needsProxy(target) ? proxyWrapper(() => target, options, target) : classWrapper(target, options);
  options.onWrap?.(target, wrapper);
  return wrapper;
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
export function delegate(resolve: () => object, given?: object, listing?: Listing): object {
  checkFunction(resolve, "delegate's first argument");
  const options = readOptions(given, BEHAVIOUR_NAMES);
  const wrapper = proxyWrapper(() => checkResolved(current()), options, undefined, !!listing?.call);
  const current = announcing(resolve, options.onWrap, wrapper);
  return wrapper;
}

function defineWrapper(): object {
  class Wrapper {
    static [Symbol.hasInstance](this: typeof Wrapper, value: unknown): boolean {
      // Compiled subclasses extend a generated base class, not this one.
      return this === Wrapper ? isWrapper(value) : hasInstance.call(this, value);
    }

    constructor(target: Members, given?: object) {
      checkObject(target);
      const options = readOptions(given);
      const wrapper = classWrapper(target, options, new.target);
      options.onWrap?.(target, wrapper);
      // biome-ignore lint/correctness/noConstructorReturn: the instance's prototype depends on the target
      return wrapper;
    }
  }
  // `super.method` arrives here.
  Object.setPrototypeOf(Wrapper.prototype, new Proxy(wrapperBase, missingMembers(writeFor(true))));
  return Wrapper;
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
