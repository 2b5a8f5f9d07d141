// `wrap`, `instrument`, `delegate` and `Wrapper`, where the call was not compiled.

import { liveDelegate, openDelegate, openWrapper, rootState, takeRoot } from '../branches/opening.ts';
import { hasInstance } from '../forwarding/lineage.ts';
import { wrapperBase } from '../forwarding/wrapper-base.ts';
import { withoutGuard } from '../hooks/errors.ts';
import { type Abilities, readHooks } from '../hooks/read.ts';
import { checkSpelling } from '../hooks/spelling.ts';
import { checkAsync, withoutTypes } from '../hooks/untyped-async.ts';
import { isWrapper } from '../identity.ts';
import type { Options } from '../model/levels.ts';
import type { Listing } from '../model/listing.ts';
import { freezing } from '../objects/freezing.ts';
import { HOOKS, TARGET } from '../objects/keys.ts';
import { chainOf, membersOf } from '../objects/reflection.ts';
import { checkFunction, checkObject, type Fn, isLazy, type Members, withState } from '../objects/values.ts';
import { watchOutcome } from '../outcomes/watch.ts';
import { missingMembers, writeFor } from '../wrappers/live-members.ts';
import { liveWrapper } from '../wrappers/live-wrapper.ts';
import { classWrapper, prototypeOf } from './wrapper-class.ts';

/** Callers bring `operations` among `more`, so that a bundle which cannot use that code has none of it. */
function read(given: unknown, more?: Abilities): Options {
  const options = readHooks(given, { watch: watchOutcome, withoutTypes, ...more });
  return options.shape?.wrapper && !options.shape.guardsData ? withoutGuard(options) : options;
}

/** A function, an array, a lazy delegate, or a plain object of data alone, which is taken for a dictionary. */
function needsProxy(target: Members): boolean {
  if (typeof target === 'function' || Array.isArray(target) || isLazy(target)) return true;
  const prototype = Object.getPrototypeOf(target);
  if (prototype && Object.getPrototypeOf(prototype)) return false;
  return (
    chainOf(target).length === 1 && [...membersOf(target).values()].every(({ value }) => typeof value !== 'function')
  );
}

function announce(target: Members, options: Options | undefined, wrapper: Members): Members {
  if (options) checkAsync(options.rules, target);
  if (options) takeRoot(options, wrapper);
  options?.onWrap?.(target, wrapper);
  return wrapper;
}

/** What `wrap` and `instrument` do. Compiled code calls it where the options cannot have `operations`. */
export function wrapAtRunTime(target: Members, given: unknown, more?: Abilities): Members {
  checkObject(target);
  const options = given === undefined && !more?.defaults ? undefined : read(given, more);
  const define = options?.shape?.wrapper;
  if (options && define) return openWrapper(define(), target, options, true);
  // A dictionary may gain any name.
  if (options && typeof target === 'function') checkSpelling(options.rules, target);
  const wrapper = needsProxy(target)
    ? liveWrapper(() => target, options ? rootState(options, target) : {}, { fixed: target, traps: freezing(target) })
    : classWrapper(target, options);
  return announce(target, options, wrapper);
}

/**
 * Only for compiled code, where the options ask for nothing but hooks on the target's own methods. It is not among the
 * helpers, which would then load the fallback.
 */
export function wrapPlainly(target: Members, options?: Options): Members {
  const state = options ? { [HOOKS]: options } : {};
  const wrapper = needsProxy(checkObject(target))
    ? liveWrapper(() => target, state, { fixed: target })
    : withState(Object.assign(Object.create(prototypeOf(target, !!options)), { [TARGET]: target }), state);
  options?.onWrap?.(target, wrapper);
  return wrapper;
}

export function delegateAtRunTime(resolve: Fn, given: unknown, listing: Listing | undefined, more: Abilities): Members {
  checkFunction(resolve, "delegate's first argument");
  const options = read(given, { ...more, lacks: ['bind'], isDelegate: true });
  const define = options.shape?.wrapper;
  if (define) return openDelegate(define(), resolve, options, true);
  const { call, lacksThen } = listing ?? options.shape?.listing() ?? {};
  return liveDelegate(resolve, options, { isCallable: !!call, lacksThen });
}

export function defineWrapper(more: Abilities): object {
  class Wrapper {
    static [Symbol.hasInstance](this: typeof Wrapper, value: unknown): boolean {
      // Compiled subclasses extend a generated base class, not this one.
      return this === Wrapper ? isWrapper(value) : hasInstance.call(this, value);
    }

    constructor(target: Members, given?: object) {
      checkObject(target);
      const options = given === undefined ? undefined : read(given, { ...more, lacks: ['shape'] });
      // biome-ignore lint/correctness/noConstructorReturn: the instance's prototype depends on the target
      return announce(target, options, classWrapper(target, options, new.target));
    }
  }
  // `super.method` arrives here.
  Object.setPrototypeOf(Wrapper.prototype, new Proxy(wrapperBase, missingMembers(writeFor(true))));
  return Wrapper;
}
