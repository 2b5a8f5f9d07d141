import { isPlainPromise } from '../forwarding/results.ts';
import { copies } from '../objects/pool.ts';
import { isObject, type Members } from '../objects/values.ts';
import type { Iteration } from '../outcomes/iterators.ts';
import type { Observation } from '../outcomes/observation.ts';
import type { Fn } from './types.ts';

/** One call, as the runtime handles it. */
export interface CallRecord {
  method: PropertyKey;
  path: string;
  args: readonly unknown[];
  target: Members;
}

/** Takes a result that is an object, runs `after` or `error` in its own time, and gives what the caller gets. */
export interface Watch {
  (hooks: HookSet, call: CallRecord, result: Members): unknown;
  observer?: Observer;
}

/** A ready-made set that reports on calls. Under `operations`, `begin` takes the place of its `own` hooks. */
export interface Observer {
  begin(call: CallRecord, parent?: Observation): Observation;
  own: HookSet;
}

/**
 * What one wrapper has handed out in place of other objects, so that it can take them back: `true` for
 * a wrapper or a stand-in, which knows its own original, and for a callback the one that stands for it.
 */
export interface HandedOut extends WeakMap<object, true | Fn> {
  /** Gives an argument with the originals in place of what it holds of these. */
  search?(handedOut: HandedOut, argument: Members): unknown;
}

/** Goes along with one call's result, for a set that must know more of it than hooks are told, as a tracer must. */
export interface Escort {
  /** The same for all calls that the set sees. */
  owner: unknown;
  /** Told `false` when the result is a thenable that waits for the caller, and `true` when the caller subscribes. */
  awaited(isAwaited: boolean): void;
  /** Runs what may start the thenable's work. The callbacks are the caller's, and are to be passed to `work`. */
  enter(work: (callbacks: unknown[]) => any, callbacks: unknown[]): any;
  iteration(): Iteration;
}

/** One set of hooks, checked and copied. */
export interface HookSet {
  before?: Fn | undefined;
  around?: Fn | undefined;
  after?: Fn | undefined;
  error?: Fn | undefined;
  eachItem?: Fn | undefined;
  afterItems?: Fn | undefined;
  thenables?: boolean | undefined;
  awaited?: boolean | undefined;
  /** Present if the set waits for the caller's own subscription, or watches items. */
  watch?: Watch | undefined;
  handedOut?: HandedOut | undefined;
  escort?: Escort;
}

/** Makes the call that the hooks surround, with other arguments if `around` gave some. */
export type Forward = (call: CallRecord, args?: readonly unknown[]) => unknown;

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

/** Spares for busy methods. The build expands this call into as many copies of the function's code: see `copies`. */
export const spareRunners: (typeof runHooks)[] = /* @__PURE__ */ copies(32, runHooks);
