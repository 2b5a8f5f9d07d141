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
  /** Compiled output has this name. */
  handedOut?: WrappedValues | undefined;
  /** For one call of a ready-made set: its observation, and how the set begins another. */
  observation?: Observation;
  begin?: Begin;
  /** On a set whose `around` runs two others: those two. Only the inner one may be such a set itself. */
  outer?: HookSet;
  inner?: HookSet;
}

/** Takes a result that is an object, runs `after` or `error` in its own time, and gives what the caller gets. */
export interface Watch {
  (hooks: HookSet, call: CallRecord, result: Members): unknown;
  /** For a ready-made set, which reports on calls. Under `operations`, this takes the place of its `own` hooks. */
  begin?: Begin;
  own?: HookSet;
}

/**
 * What one wrapper has handed out in place of other objects, so that it can take them back: `true` for
 * a wrapper or a proxy, which knows its own original, and for a callback the one that stands for it.
 */
export interface WrappedValues extends WeakMap<object, true | Fn> {
  /** Gives an argument with the originals in place of what it holds of these. */
  search?(handedOut: WrappedValues, argument: Members): unknown;
  /** Is told of each object in an argument that is not plain data, along with what holds that. */
  note?(value: Members, holder?: Members): void;
  /** What has been noted as the caller's own. */
  given?: WeakSet<object>;
}

/** Starts to observe a call. `parent` is the observation of the call, if this is one of a stream that it returned. */
export type Begin = (call: CallRecord, parent?: Observation) => Observation;

/** Runs a piece of work that belongs to an observation. The callbacks are the caller's, and are passed on to `work`. */
export type Enter = (work: (callbacks: unknown[]) => any, callbacks: unknown[]) => any;

/** One piece of work, from its start to its end. One whose end is never seen is never reported. */
export interface Observation {
  /** `outcome` is what was thrown, or else the value. */
  end(hasFailed: boolean, outcome?: unknown): void;
  /** Never an arrow in a field: V8 makes those in old space, which keeps the call alive. */
  enter?(...args: Parameters<Enter>): any;
  /** Cancels it, as no work was done. Returns whether that was still possible. */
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
