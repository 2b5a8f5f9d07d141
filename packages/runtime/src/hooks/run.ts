import { isPlainPromise } from '../forwarding/results.ts';
import type { CallRecord, Forward, HookSet, Watch } from '../model/hook-sets.ts';
import { copies } from '../objects/pool.ts';
import { isObject, type Members } from '../objects/values.ts';

export const hasHooks = (set: HookSet): boolean => !!(set.before || set.around || set.after || set.error);

/** Whether `after` and `error` are left to `settle` for this result. */
export const isPending = (hooks: HookSet, result: unknown): result is Members =>
  isObject(result) &&
  (!!hooks.watch || isPlainPromise(result) || (!!hooks.thenables && typeof (result as Members).then === 'function'));

/** Runs `after` or `error` when the result settles. Only a plain promise can be replaced by the chained one. */
export function subscribe({ after, error }: HookSet, call: CallRecord, result: Members): Members {
  const isPlain = isPlainPromise(result);
  const chained = (result as Members).then(
    (value: unknown) => {
      after?.(call, value);
      return value;
    },
    (cause: unknown) => {
      error?.(call, cause);
      if (isPlain) throw cause;
    },
  );
  return isPlain ? chained : result;
}

export const settle: Watch = (hooks, call, result) => (hooks.watch ?? subscribe)(hooks, call, result);

/** Runs one set of hooks around a call. The compiler's `lowerStages` is the one other place that knows their order. */
export function runHooks(hooks: HookSet, call: CallRecord, forward: Forward): unknown {
  const { before, around, after, error } = hooks;
  before?.(call);
  let result: unknown;
  try {
    result = around ? around(call, forward.bind(undefined, call)) : forward(call);
  } catch (cause) {
    error?.(call, cause);
    throw cause;
  }
  if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
  after?.(call, result);
  return result;
}

/** Clones for busy methods. The build expands this call into as many copies of the function's code: see `copies`. */
export const clonedRunners: (typeof runHooks)[] = /* @__PURE__ */ copies(32, runHooks);
