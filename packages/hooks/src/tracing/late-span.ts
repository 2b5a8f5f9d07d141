// A call may give a thenable that no one ever awaits, and a span cannot be taken back. So a span is not started until
// its work has ended or something needs it, as a child does. It then gets the time at which the call was made.
import type { Members, Observation } from '@wrapless/runtime/internal';
import { activeContext, type Context, inContext, type Span, spanIn, withSpan } from './open-telemetry.ts';

export interface LateSpan extends Observation {
  /** Where it is the active span. */
  context: Context | undefined;
}

/** Passes for the span that `get` gives, and asks for it only when it is used. */
const onDemand = (get: () => Members): Span =>
  new Proxy({} as Span, {
    get(_, key) {
      const span = get();
      return typeof span[key] === 'function' && key !== 'constructor' ? span[key].bind(span) : span[key];
    },
    set: (_, key, value) => Reflect.set(get(), key, value),
    has: (_, key) => key in get(),
    getPrototypeOf: () => Object.getPrototypeOf(get()),
  });

/** What is done to the real span. None of it throws. */
export interface Recording {
  start(time: number): Span;
  fail(span: Span, cause: unknown, time: number): void;
  safely(work: () => unknown): unknown;
}

/** The caller's callback belongs to the caller's span. */
const boundTo = (context: Context | undefined, callback: unknown): unknown =>
  typeof callback === 'function' ? (...args: unknown[]) => inContext(context, () => callback(...args)) : callback;

export function lateSpan(parent: Context | undefined, { start, fail, safely }: Recording): LateSpan {
  const [startTime, startTick] = [Date.now(), performance.now()];
  const now = (): number => startTime + (performance.now() - startTick);
  let span: Span | undefined;
  let isUnawaited = false;
  let isGivenUp = false;
  let isDropped = false;

  /** A thenable that went to work unasked needs its span for its children, but may never tell how it ended. */
  function giveUpSoon(): void {
    setTimeout(() => {
      if (!isUnawaited || isGivenUp) return;
      isGivenUp = true;
      safely(() => span?.setAttribute('wrapless.unawaited', true));
      safely(() => span?.end(now()));
    });
  }
  function started(): Span {
    if (!span && isUnawaited) giveUpSoon();
    return (span ??= start(startTime));
  }

  const context = withSpan(
    parent,
    onDemand(() => (isDropped ? spanIn(parent) : started())),
  );
  return {
    context,
    enter(work, callbacks) {
      const caller = activeContext();
      return inContext(context, () => work(callbacks.map((each) => boundTo(caller, each))));
    },
    awaited(isAwaited) {
      isUnawaited = !isAwaited;
      if (isUnawaited && span) giveUpSoon();
      // The outcome of one that is awaited after all gets a span of its own.
      if (isGivenUp) [span, isGivenUp] = [undefined, false];
    },
    // What the call has set going, such as a timer, still has its context, and belongs to the caller's span.
    drop: () => (isDropped = !span),
    end(hasFailed, cause) {
      if (isGivenUp) return;
      const time = now();
      const ended = started();
      if (hasFailed) fail(ended, cause, time);
      safely(() => ended.end(time));
    },
  };
}
