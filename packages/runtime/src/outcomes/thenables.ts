// Sees how a thenable ends without subscribing to it, which would start a lazy one.
import { isBarePromise } from '../forwarding/results.ts';
import type { Enter, HookSet, Iteration, Observation } from '../model/hook-sets.ts';
import { isNative } from '../objects/built-ins.ts';
import { parametersOf } from '../objects/methods.ts';
import { textOf } from '../objects/platform.ts';
import { dataIn, safely } from '../objects/probes.ts';
import { chainOf } from '../objects/reflection.ts';
import { cached, type Fn, isLazy, isObject, type Members } from '../objects/values.ts';
import { isAsyncIterable, watchIterable } from './items.ts';
import { watchIterator } from './iterators.ts';
import { plainly } from './observation.ts';
import { resultProxyFor } from './result-proxy.ts';

export interface Audience {
  /** Asked at each subscription: who is to hear how that one ends. */
  claim(): Observation | undefined;
  /** What the caller gets for a value. */
  deliver(value: unknown): unknown;
  /** What the caller gets for a further thenable or a stream, once that is watched. */
  derive?(further: Members): unknown;
  /** Runs in place of each use of the thenable, any of which may start its work. */
  enter?: Enter | undefined;
  /** Asked before each use, where each may be a run of its own. Gives the `enter` for that one. */
  prepare?(): Enter | undefined;
  /** Tells a further thenable, in place of `isThenable`. */
  isFurther?: typeof isThenable;
  /** What the caller gets for any other object that a method gives, or for an iterator, if a run lasts to its end. */
  stream?(value: Members, isIterator: boolean): unknown;
}

const declaresThen = (value: Members): boolean => isLazy(value) || 'then' in value;
const thenOf = (value: Members): unknown => value.then;

export const isThenable = (value: unknown): value is Members =>
  isObject(value) && typeof safely(thenOf, value) === 'function';

/** For a value that may be an RPC stub: a Proxy that makes its members up is not asked for `then`. */
export const isDeclaredThenable = (value: unknown): value is Members =>
  isObject(value) && !!safely(declaresThen, value) && isThenable(value);

const areHandlers = (args: unknown[]): boolean =>
  args.some((arg) => typeof arg === 'function') && args.every((arg) => arg == null || typeof arg === 'function');

const declaredThen = (thenable: Members): Fn | false | undefined =>
  !isLazy(thenable) &&
  chainOf(thenable)
    .map((owner) => dataIn(owner, 'then'))
    .find(Boolean);

function takesOneHandler(thenable: Members): boolean {
  const then = declaredThen(thenable);
  return (
    typeof then === 'function' &&
    then.length === 1 &&
    !/,|\.\.\./.test(parametersOf(then)) &&
    !textOf(then).includes('arguments')
  );
}

const RETURNS_OTHER = /\breturn\b(?!\s*(?:_?this\d*\s*)?[;}])|^[^{]*=>\s*[^\s{]/;
const chaining = /* @__PURE__ */ new WeakMap<Fn, boolean>();

/**
 * Whether `then` gives a further promise, which takes what a handler throws. One that returns `this` or nothing only
 * keeps its handlers, so it must be given none but the caller's.
 */
function chains(thenable: Members): boolean {
  const then = declaredThen(thenable);
  return typeof then !== 'function' || cached(chaining, then, () => isNative(then) || RETURNS_OTHER.test(textOf(then)));
}

/**
 * The arguments for `then` that report first. What a hook throws goes to the caller's own handler. A library may give a
 * handler a `this`, as Bluebird does, or several values, as jQuery does.
 */
function handlers(
  audience: Audience,
  report: Observation | undefined,
  [fulfil, reject, ...others]: unknown[],
): unknown[] {
  function fail(self: unknown, args: unknown[]): unknown {
    if (typeof reject === 'function') return Reflect.apply(reject, self, args);
    throw args[0];
  }
  function onValue(this: unknown, ...args: unknown[]): unknown {
    try {
      report?.end(false, args[0]);
      if (args.length > 0) args[0] = audience.deliver(args[0]);
    } catch (cause) {
      return fail(this, [cause]);
    }
    return typeof fulfil === 'function' ? Reflect.apply(fulfil, this, args) : args[0];
  }
  function onError(this: unknown, ...args: unknown[]): unknown {
    try {
      report?.end(true, args[0]);
    } catch (thrown) {
      return fail(this, [thrown]);
    }
    return fail(this, args);
  }
  return [onValue, onError, ...others];
}

/** Iterating starts the work too, as with a list of pages or a cursor, and the first step tells how the call went. */
function firstStep({ claim, enter }: Audience, iterable: Members): Iteration {
  let report: Observation | undefined;
  const succeed = (): void => report?.end(false, iterable);
  return {
    step(invoke) {
      if (report) return invoke();
      report = claim();
      return report && enter ? enter(() => invoke(), []) : invoke();
    },
    item: succeed,
    end: (cause, hasFailed) => (hasFailed ? report?.end(true, cause) : succeed()),
  };
}

export function watchThenable(hooks: HookSet, thenable: Members, audience: Audience): Members {
  const { derive = (further) => further, isFurther = isThenable, stream } = audience;
  const enterNow = (): Enter => audience.prepare?.() ?? audience.enter ?? plainly;
  // A getter may give another `then` for each read, as one does that notes the reader's transaction.
  const then = (args: unknown[], invoke = (passed: unknown[]) => thenable.then(...passed)): Members => {
    const enter = enterNow();
    const report = audience.claim();
    try {
      const all = handlers(audience, report, args);
      const isComplete = typeof args[0] === 'function' && typeof args[1] === 'function';
      if (isComplete || safely(chains, thenable) !== false) return enter(invoke, all);
      return enter(
        invoke,
        args.map((arg, position) => (typeof arg === 'function' ? all[position] : arg)),
      );
    } catch (cause) {
      // A builder may only find its fault when it is started.
      report?.end(true, cause);
      throw cause;
    }
  };
  return resultProxyFor(hooks, thenable, (key, invoke, args) => {
    // A builder or a parser may have a `then` that takes a value, as in `when(…).then('a')`.
    if (key === 'then') return areHandlers(args) ? then(args, invoke) : invoke();
    if (key === 'catch' || key === 'finally') {
      // A `then` with one parameter would drop the handler.
      if (safely(chains, thenable) === false || safely(takesOneHandler, thenable)) return invoke();
      if (key === 'catch' && args.length === 1) return then([undefined, args[0]]);
      // The library's own may take other arguments, and is found on what its `then` gives.
      const chained = then([]);
      return (chained?.[key] ? chained : Promise.resolve(chained))[key](...args);
    }
    const result = enterNow()(() => invoke(), []);
    if (key === Symbol.asyncIterator)
      return stream ? stream(result, true) : watchIterator(hooks, result, firstStep(audience, thenable));
    if (result === thenable) return result;
    if (isBarePromise(result)) return result.then(...(handlers(audience, audience.claim(), []) as []));
    if (isFurther(result)) return derive(watchThenable(hooks, result, audience));
    if (stream) return isObject(result) ? stream(result, false) : result;
    // A stream that the caller handed in, as to `pipe`, says nothing of this call.
    if (!isAsyncIterable(result) || args.includes(result)) return result;
    return derive(watchIterable(hooks, result, audience, () => firstStep(audience, result)));
  });
}
