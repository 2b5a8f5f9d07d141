// Sees how a thenable ends without subscribing to it, which would start a lazy one.
import { isPlainPromise } from '../forwarding/results.ts';
import type { HookSet } from '../hooks/run.ts';
import { isObject, type Members } from '../objects/values.ts';
import { watchIterator } from './items.ts';
import { standInFor } from './stand-in.ts';

/** Who hears how a call ended. Only the first word counts. */
export interface Report {
  value(value: unknown): void;
  error(cause: unknown): void;
}

export interface Outcome {
  /** Asked at each subscription: who is to hear how that one ends. */
  claim(): Report | undefined;
  /** What the caller gets for a value. */
  deliver(value: unknown): unknown;
  /** What the caller gets for a further thenable, once that is watched. */
  derive?(thenable: Members): unknown;
}

export const isThenable = (value: unknown): value is Members => isObject(value) && typeof value.then === 'function';

/** The arguments for `then` that report first. What a hook throws goes to the caller's own handler. */
function handlers(outcome: Outcome, report: Report | undefined, [fulfil, reject, ...others]: unknown[]): unknown[] {
  const fail = (cause: unknown): unknown => {
    if (typeof reject === 'function') return reject(cause);
    throw cause;
  };
  const onValue = (value: unknown): unknown => {
    try {
      report?.value(value);
      value = outcome.deliver(value);
    } catch (cause) {
      return fail(cause);
    }
    return typeof fulfil === 'function' ? fulfil(value) : value;
  };
  const onError = (cause: unknown): unknown => {
    try {
      report?.error(cause);
    } catch (thrown) {
      return fail(thrown);
    }
    return fail(cause);
  };
  return [onValue, onError, ...others];
}

export function watchThenable(hooks: HookSet, thenable: Members, outcome: Outcome): Members {
  const then = (args: unknown[]): Members => {
    const report = outcome.claim();
    try {
      return thenable.then(...handlers(outcome, report, args));
    } catch (cause) {
      // A builder may only find its fault when it is started.
      report?.error(cause);
      throw cause;
    }
  };
  /** Iterating starts the work too, as with a list of pages, and the first step tells how the call went. */
  const iterate = (iterator: Members): Members => {
    const report = outcome.claim();
    const succeed = (): void => report?.value(thenable);
    return watchIterator(hooks, iterator, succeed, (cause, hasFailed) =>
      hasFailed ? report?.error(cause) : succeed(),
    );
  };
  return standInFor(hooks, thenable, (key, invoke, args) => {
    if (key === 'then') return then(args);
    if (key === 'catch' || key === 'finally') {
      // The library's own may take other arguments, and is found on what its `then` gives.
      const chained = then([]);
      return (chained?.[key] ? chained : Promise.resolve(chained))[key](...args);
    }
    const result = invoke();
    if (key === Symbol.asyncIterator) return iterate(result);
    if (result === thenable || !isThenable(result)) return result;
    if (isPlainPromise(result)) return result.then(...(handlers(outcome, outcome.claim(), []) as []));
    const further = watchThenable(hooks, result, outcome);
    return outcome.derive?.(further) ?? further;
  });
}
