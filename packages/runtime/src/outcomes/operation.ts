// How a call ends under `operations: true`, for any set of hooks: by a throw, a promise, a callback, a thenable that
// someone runs, or a stream that someone reads.
import { isBarePromise } from '../forwarding/results.ts';
import type { Begin, CallRecord, HookSet, Observation } from '../model/hook-sets.ts';
import { hasMethod, safely } from '../objects/probes.ts';
import { isObject, type Members } from '../objects/values.ts';
import { isWatchedBy, isWatchedInPlace, watchedBy, watchItems } from './items.ts';
import { watchIterator } from './iterators.ts';
import { hasEndedAs, isBeingRead, isNodeStream, isReadable, isStreamMethod } from './node-streams.ts';
import { entering, iterationOf } from './observation.ts';
import type { Reply, Resume } from './replies.ts';
import { type Runs, runsOf, startOf } from './runs.ts';
import { streamKindOf, watchStream, watchStreamsWithin } from './streams.ts';
import { type Audience, isDeclaredThenable, watchThenable } from './thenables.ts';
import { isAnsweredFor } from './watch.ts';

/** One set of hooks, as it follows calls to their ends. */
export interface Watcher {
  hooks: HookSet;
  begin: Begin;
  /** It is told of operations alone, and also of the streams that they give. Other sets hear of every call. */
  isObserver: boolean;
  calls: Chaining;
}

/** A promise that waits for a call. Whoever gets it may add a last step, which takes no further tick. */
export interface Chain {
  promise: Promise<unknown>;
  /** The promise that the client returned, which the chains of several sets lead back to. */
  source: Promise<unknown>;
  finish: ((value: unknown) => unknown) | undefined;
}

export interface Chaining {
  /** The last promise that a set of hooks has chained for the call that is being made. */
  chain: Chain | undefined;
}

/** The caller's own thenable stays as it is. */
export const isClientThenable = ({ handedOut }: HookSet, value: unknown): value is Members =>
  !handedOut?.given?.has(value as object) && isDeclaredThenable(value);

export const isPromise = (value: unknown): value is Promise<unknown> => !!safely(isBarePromise, value);

/** The caller's own promise, as from a cache, is no work of the client's, and is not chained. */
export const isClientPromise = ({ handedOut }: HookSet, value: unknown): value is Promise<unknown> =>
  isPromise(value) && !handedOut?.given?.has(value);

const isEmitter = (result: unknown, { target }: CallRecord): boolean =>
  isObject(result) && result !== target && (hasMethod(result, 'on') || hasMethod(result, 'addEventListener'));

/** Only the first word on how it ended counts. */
class Operation implements Observation {
  hasEnded = false;
  /** Whether its callback may tell how it ended. */
  heedsReply = true;
  readonly observation: Observation;

  constructor(
    readonly watcher: Watcher,
    readonly call: CallRecord,
    parent?: Operation,
  ) {
    this.observation = watcher.begin(call, parent?.observation);
  }

  end(hasFailed: boolean, outcome?: unknown): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.observation.end(hasFailed, hasFailed || !this.watcher.isObserver ? outcome : undefined);
  }

  enter(work: (callbacks: unknown[]) => any, callbacks: unknown[]): any {
    return this.observation.enter ? this.observation.enter(work, callbacks) : work(callbacks);
  }

  drop(): boolean {
    return this.observation.drop?.() ?? true;
  }

  /** The call was no operation. If it has already set work going that ends in an event, its outcome is unknown. */
  pass(result: unknown): void {
    if (this.watcher.isObserver && !this.hasEnded) this.hasEnded = this.drop() || isEmitter(result, this.call);
    this.end(false, result);
  }
}

/** What the caller gets for the value with which an operation has ended. A stream in it is work of its own. */
function deliver(operation: Operation, value: unknown): unknown {
  const { watcher, call } = operation;
  if (!isObject(value) || value === call.target) return value;
  if (!watcher.isObserver) return watchItems(watcher.hooks, call, value);
  const begin = (): Operation => new Operation(watcher, call, operation);
  const kind = streamKindOf(value, watcher);
  if (kind) return watchStream(watcher.hooks, kind, value, watcher, begin);
  if (typeof value === 'object') watchStreamsWithin(watcher.hooks, value, watcher, begin);
  return value;
}

const withItems = ({ watcher, call }: Operation, value: unknown): unknown => watchItems(watcher.hooks, call, value);

const runsFrom = (first: Operation, start: Parameters<typeof runsOf>[1]): Runs =>
  runsOf(first, start, () => new Operation(first.watcher, first.call));

const UNSEEN: Observation = { end() {} };

function watchRuns(first: Operation, thenable: Members): unknown {
  const { watcher } = first;
  const runs = runsFrom(first, safely(startOf, thenable) ?? 'each');
  // After a callback has told how the work went, awaiting it says nothing new.
  const take = (): Observation | undefined => (first.hasEnded && last === undefined ? undefined : runs.take());
  let last: { outcome: unknown } | undefined;
  let latest = first;
  function end(run: Operation, hasFailed: boolean, outcome: unknown): void {
    // A thenable that keeps its result has not run again.
    const isRepeated = isObject(outcome) && last?.outcome === outcome;
    last = { outcome };
    latest = run;
    if (!isRepeated || !run.drop()) run.end(hasFailed, outcome);
  }
  const mark = (further: Members): unknown => withItems(first, watchedBy(watcher, further));
  const audience: Audience = {
    claim() {
      const run = take() as Operation | undefined;
      return run && { end: (hasFailed, outcome) => end(run, hasFailed, outcome) };
    },
    deliver: (value) => deliver(latest, value),
    derive: mark,
    isFurther: isDeclaredThenable,
    prepare() {
      const run = runs.prepare();
      return run && entering(run);
    },
    stream(value, isIterator) {
      const begin = (): Observation => (runs.prepare() && take()) ?? UNSEEN;
      if (isIterator) return watchIterator(watcher.hooks, value, iterationOf(begin, thenable));
      const kind = streamKindOf(value, watcher);
      return kind ? withItems(first, watchStream(watcher.hooks, kind, value, watcher, begin)) : value;
    },
  };
  return mark(watchThenable(watcher.hooks, thenable, audience));
}

/** Gives nothing if the result is no stream. */
function watchResultingStream(first: Operation, result: Members, reply: Reply | undefined): unknown {
  const { watcher, call } = first;
  const isIterator = call.method === Symbol.asyncIterator;
  const kind = isIterator ? 'iterable' : streamKindOf(result, watcher);
  // An upload has only been sent when its stream ends. Its callback tells how it went.
  if (!kind || (reply && kind === 'node' && (reply.confidence === 'sure' || !isReadable(result)))) return undefined;
  if (kind === 'node')
    return withItems(
      first,
      watchStream(watcher.hooks, kind, result, watcher, () => first),
    );
  // No loop may ever come, and the other methods of a cursor have hooks of their own.
  if (kind === 'cursor' && !watcher.isObserver) return undefined;
  const runs = runsFrom(first, 'each');
  const begin = (): Observation => (runs.prepare() && runs.take()) ?? UNSEEN;
  const watched = isIterator
    ? watchIterator(watcher.hooks, result, iterationOf(begin, result))
    : watchStream(watcher.hooks, kind, result, watcher, begin);
  return withItems(first, watched);
}

/** Whether the call is one of the ways to run or read its target, which the call that gave that target answers for. */
function isPartOfAnother({ watcher, call: { target, method } }: Operation, result: unknown): boolean {
  if (isNodeStream(target)) return isStreamMethod(target, method);
  if (!watcher.isObserver) return false;
  if (method === Symbol.asyncIterator) return isWatchedBy(target, watcher) || isWatchedInPlace(target, watcher);
  return (
    isWatchedBy(target, watcher) &&
    isDeclaredThenable(target) &&
    (isDeclaredThenable(result) || (isObject(result) && isNodeStream(result)))
  );
}

/** An observer reports no outcome that it has not seen. Other hooks do not wait for an answer that will not come. */
const isOutstanding = ({ isObserver }: Watcher, { state }: Reply): boolean =>
  state === 'waiting' || (state === 'unheard' && isObserver);

function watchPromise(first: Operation, promise: Promise<unknown>, reply: Reply | undefined): Promise<unknown> {
  const { watcher, call } = first;
  const readsTarget = watcher.isObserver && isBeingRead(call.target, watcher);
  let isPrompt = reply?.confidence === 'likely' && reply.namesError;
  function end(hasFailed: boolean, outcome: unknown): void {
    // A helper such as `text()` has read its stream to the end, which has been reported.
    if (readsTarget && hasEndedAs(call.target, hasFailed)) first.pass(outcome);
    else first.end(hasFailed, outcome);
  }
  const chained = promise.then(
    (value) => {
      // An `async` method that takes a callback may return before its work is done.
      first.heedsReply =
        value === undefined && !!reply && isOutstanding(watcher, reply) && (reply.confidence === 'sure' || isPrompt);
      if (!first.heedsReply) end(false, value);
      const delivered = deliver(first, value);
      return chain.finish ? chain.finish(delivered) : delivered;
    },
    (cause) => {
      end(true, cause);
      throw cause;
    },
  );
  const inner = watcher.calls.chain;
  const chain: Chain = {
    promise: chained,
    source: inner?.promise === promise ? inner.source : promise,
    finish: undefined,
  };
  watcher.calls.chain = chain;
  // This comes second only if the promise was settled from the start, and so has waited for no work.
  if (isPrompt) queueMicrotask(() => (isPrompt = false));
  return chained;
}

/** The observation enters the call, and says how the callback is to leave it again. */
function enterWith(reply: Reply, first: Operation, next: () => unknown): unknown {
  const resume: Resume = (work) => work();
  return first.enter(
    ([bound]) => {
      reply.resumers.push(bound as Resume);
      return next();
    },
    [resume],
  );
}

/** Runs a call, tells the watcher how it ends, and gives what the caller gets. */
export function watchOperation(watcher: Watcher, call: CallRecord, next: () => unknown, reply?: Reply): unknown {
  const first = new Operation(watcher, call);
  let result: unknown;
  let waitsForReply = false;
  reply?.hearers.unshift((answer) => {
    if (!answer) return waitsForReply && !(reply.state === 'unheard' && watcher.isObserver) && first.pass(result);
    if (!first.heedsReply) return;
    first.end(!!answer[0], answer[0] || answer[1]);
    if (answer.length > 1) answer[1] = deliver(first, answer[1]);
  });
  try {
    result = reply ? enterWith(reply, first, next) : first.enter(() => next(), []);
  } catch (cause) {
    first.end(true, cause);
    throw cause;
  }
  if (isObject(result) && isPartOfAnother(first, result)) {
    if (result !== call.target) {
      first.heedsReply = false;
      first.pass(result);
      return withItems(first, result);
    }
  } else if (isObject(result)) {
    if (isClientPromise(watcher.hooks, result)) {
      first.heedsReply = reply?.confidence === 'sure';
      return watchPromise(first, result, reply);
    }
    const isFluent = result === call.target;
    if (isClientThenable(watcher.hooks, result) && !(isFluent && isAnsweredFor(call))) return watchRuns(first, result);
    const stream = (!isFluent || call.method === Symbol.asyncIterator) && watchResultingStream(first, result, reply);
    if (stream) return stream;
  }
  // A function that comes back is there to take a listener off again.
  const mayBeAnswered =
    !!reply && isOutstanding(watcher, reply) && (reply.confidence === 'sure' || typeof result !== 'function');
  waitsForReply = mayBeAnswered && (reply.confidence !== 'unlikely' || (watcher.isObserver && reply.namesError));
  if (!waitsForReply) first.pass(result);
  // A stream that comes back beside a callback is the same work.
  return waitsForReply && reply?.confidence !== 'unlikely' ? withItems(first, result) : deliver(first, result);
}
