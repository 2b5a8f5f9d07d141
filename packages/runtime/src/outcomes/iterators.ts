// Watches one iteration. Only the caller ever asks for an item.

import { isPlainPromise } from '../forwarding/results.ts';
import type { HookSet, Iteration } from '../model/hook-sets.ts';
import { isObject, type Members } from '../objects/values.ts';
import { resultProxyFor } from './result-proxy.ts';

/** Without a `return`, no one would tell us of an early exit. */
const CLOSING = { return: (value: unknown) => ({ done: true, value }) };

/** A cursor's `next` may give rows and then `null`, and follow the protocol only inside a loop. */
const isStepResult = (value: unknown): boolean =>
  isObject(value) &&
  ('done' in value || 'value' in value) &&
  Object.keys(value).every((key) => key === 'done' || key === 'value');

/** `isPresumed` is for an iterable that has a `next`, and so may or may not be its own iterator. */
export function watchIterator(hooks: HookSet, iterator: Members, iteration: Iteration, isPresumed = false): Members {
  let hasEnded = false;
  const end: Iteration['end'] = (cause, hasFailed) => {
    if (hasEnded) return;
    hasEnded = true;
    iteration.end(cause, hasFailed);
  };
  const fail = (cause: unknown): never => {
    end(cause, true);
    throw cause;
  };
  async function see(result: any, isExit: boolean): Promise<unknown> {
    if (hasEnded || (isPresumed && !isExit && !isStepResult(result))) return result;
    if (isExit || result.done) {
      end();
      return result;
    }
    try {
      iteration.item(result.value);
    } catch (cause) {
      // A loop does not close an iterator that has rejected, and the source knows of no fault.
      await iterator.return?.();
      fail(cause);
    }
    return result;
  }
  function step(invoke: () => unknown, isExit: boolean): unknown {
    let pending: unknown;
    try {
      pending = iteration.step && !hasEnded ? iteration.step(invoke) : invoke();
    } catch (cause) {
      fail(cause);
    }
    if (isPresumed && !isExit && !isPlainPromise(pending)) return pending;
    return Promise.resolve(pending).then((result) => see(result, isExit), fail);
  }
  return resultProxyFor(
    hooks,
    iterator,
    (key, invoke) => {
      const isExit = key === 'return' || key === Symbol.asyncDispose;
      return isExit || key === 'next' || key === 'throw' ? step(invoke, isExit) : invoke();
    },
    isPresumed ? undefined : CLOSING,
  );
}
