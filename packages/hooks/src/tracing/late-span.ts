// A call may give a thenable that no one ever awaits, and a span cannot be taken back. So a span is not started until
// its work has ended or something needs it, as a child does. It then gets the time at which the call was made.
import type { Members, Observation } from '@wrapless/runtime/internal';
import {
  activeContext,
  type Context,
  ContextWithSpan,
  idleSpan,
  inContext,
  type Span,
  spanIn,
} from './open-telemetry.ts';

/** What is done to the real span. None of it throws. */
export interface Recording {
  start(time: number): Span;
  fail(span: Span, cause: unknown, time: number): void;
  safely(work: () => unknown): unknown;
}

const ENDED: Recording = { start: idleSpan, fail() {}, safely() {} };

/** Passes for the real span, and asks for it only when it is used. */
const ON_DEMAND: ProxyHandler<{ late: LateSpan }> = {
  get({ late }, key) {
    const span: Members = late.active();
    return typeof span[key] === 'function' && key !== 'constructor' ? span[key].bind(span) : span[key];
  },
  set: ({ late }, key, value) => Reflect.set(late.active(), key, value),
  has: ({ late }, key) => key in late.active(),
  getPrototypeOf: ({ late }) => Object.getPrototypeOf(late.active()),
  ownKeys: () => [],
};

/** The caller's callback belongs to the caller's span. */
const boundTo = (context: Context | undefined, callback: unknown): unknown =>
  typeof callback === 'function' ? (...args: unknown[]) => inContext(context, () => callback(...args)) : callback;

export class LateSpan implements Observation {
  /** Where it is the active span. */
  readonly context: Context | undefined;
  private readonly startTime = Date.now();
  private readonly startTick = performance.now();
  private span: Span | undefined;
  private isUnawaited = false;
  private isGivenUp = false;
  private isDropped = false;

  constructor(
    private parent: Context | undefined,
    private recording: Recording,
  ) {
    this.context = parent && new ContextWithSpan(parent, new Proxy({ late: this }, ON_DEMAND) as never);
  }

  /** What a dropped call has set going, such as a timer, still has its context, and belongs to the caller's span. */
  active(): Span {
    return this.isDropped ? spanIn(this.parent) : this.started();
  }

  enter(work: (callbacks: unknown[]) => any, callbacks: unknown[]): any {
    const caller = callbacks.length > 0 ? activeContext() : undefined;
    const passed = caller ? callbacks.map((each) => boundTo(caller, each)) : callbacks;
    return inContext(this.context, () => work(passed));
  }

  awaited(isAwaited: boolean): void {
    this.isUnawaited = !isAwaited;
    if (this.isUnawaited && this.span) this.giveUpSoon();
    // The outcome of one that is awaited after all gets a span of its own.
    if (this.isGivenUp) [this.span, this.isGivenUp] = [undefined, false];
  }

  drop(): boolean {
    return (this.isDropped = !this.span);
  }

  end(hasFailed: boolean, cause?: unknown): void {
    if (this.isGivenUp) return;
    const time = this.now();
    const span = this.started();
    if (hasFailed) this.recording.fail(span, cause, time);
    this.recording.safely(() => span.end(time));
    // The context outlives the call, in a pooled socket or a promise, and must not keep its arguments alive.
    this.recording = ENDED;
    this.parent = undefined;
  }

  private now(): number {
    return this.startTime + (performance.now() - this.startTick);
  }

  private started(): Span {
    if (!this.span && this.isUnawaited) this.giveUpSoon();
    return (this.span ??= this.recording.start(this.startTime));
  }

  /** A thenable that went to work unasked needs its span for its children, but may never tell how it ended. */
  private giveUpSoon(): void {
    setTimeout(() => {
      if (!this.isUnawaited || this.isGivenUp) return;
      this.isGivenUp = true;
      this.recording.safely(() => this.span?.setAttribute('wrapless.unawaited', true));
      this.recording.safely(() => this.span?.end(this.now()));
    });
  }
}
