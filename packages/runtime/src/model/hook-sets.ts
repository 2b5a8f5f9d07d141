// A set of hooks as the runtime holds it, and those who watch a call on its behalf.
import type { Fn, Members } from '../objects/values.ts';

/** One call, as the runtime handles it. */
export interface CallRecord {
  method: PropertyKey;
  path: string;
  args: readonly unknown[];
  target: Members;
}

/** Makes the call that the hooks surround, with other arguments if `around` gave some. */
export type Forward = (call: CallRecord, args?: readonly unknown[]) => unknown;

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
  /** On a set whose `around` runs two others: those two. Only the inner one may be such a set itself. */
  outer?: HookSet;
  inner?: HookSet;
}

/** Takes a result that is an object, runs `after` or `error` in its own time, and gives what the caller gets. */
export interface Watch {
  (hooks: HookSet, call: CallRecord, result: Members): unknown;
  observer?: Observer;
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

/** A ready-made set that reports on calls. Under `operations`, `begin` takes the place of its `own` hooks. */
export interface Observer {
  begin(call: CallRecord, parent?: Observation): Observation;
  own: HookSet;
}

export interface Observation {
  /** `outcome` is what was thrown, or else the value. */
  end(hasFailed: boolean, outcome?: unknown): void;
  /** Runs each piece of its work. Never an arrow in a field: V8 makes those in old space, which keeps the call alive. */
  enter?(work: (callbacks: unknown[]) => any, callbacks: unknown[]): any;
  awaited?: Escort['awaited'];
  /** Takes it back, as no work was done. Says whether that was still possible. */
  drop?(): boolean;
}

/** Who hears of one iteration. */
export interface Iteration {
  item(item: unknown): void;
  /** Runs once: at its end, on an early exit, or with what it threw. */
  end(cause?: unknown, hasFailed?: boolean): void;
  /** Runs in place of each step. */
  step?(invoke: () => unknown): unknown;
}
