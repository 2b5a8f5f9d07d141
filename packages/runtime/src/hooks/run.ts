import { isPlainPromise } from '../forwarding/results.ts';
import { isObject } from '../objects/values.ts';
import type { Call, Fn } from './types.ts';

/** One set of hooks, checked and copied. */
export interface HookSet {
  before?: Fn | undefined;
  around?: Fn | undefined;
  after?: Fn | undefined;
  error?: Fn | undefined;
  thenables?: boolean;
}

/** Makes the call that the hooks surround, with other arguments if `around` gave some. */
export type Forward = (call: Call, args?: readonly unknown[]) => unknown;

/** Whether `after` and `error` wait for this result. */
export const isPending = (hooks: HookSet, result: unknown): result is PromiseLike<unknown> =>
  isPlainPromise(result) || (!!hooks.thenables && isObject(result) && typeof result.then === 'function');

/** Runs `after` or `error` when the result settles. Only a plain promise can be replaced by the chained one. */
export function settle({ after, error }: HookSet, call: Call, result: PromiseLike<unknown>): unknown {
  const isPlain = isPlainPromise(result);
  const chained = result.then(
    (value) => {
      after?.(call, value);
      return value;
    },
    (cause) => {
      error?.(call, cause);
      if (isPlain) throw cause;
    },
  );
  return isPlain ? chained : result;
}

/** Runs one set of hooks around a call. The compiler gives each class a copy, which the engine can inline. */
export function runHooks(hooks: HookSet, call: Call, forward: Forward): unknown {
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
