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
  type SpanSource,
  spanIn,
} from './open-telemetry.ts';

/** What is done to the real span. None of it throws. */
export interface Recording {
  start(time: number, parent: Context | undefined): Span;
  fail(span: Span, cause: unknown, time: number): void;
  safely(work: () => unknown): unknown;
}

const ENDED: Recording = { start: idleSpan, fail() {}, safely() {} };

const LATE = Symbol('wrapless.late');
const lateOf = (span: Span | undefined): LateSpan | undefined => (span as Members | undefined)?.[LATE];

/** Calls that never end may each make the next. No more than this many of their spans are nested. */
const MOST_PENDING = 32;

/** Passes for the real span, and asks for it only when it is used. */
const ON_DEMAND: ProxyHandler<{ late: LateSpan }> = {
  get({ late }, key) {
    if (key === LATE) return late;
    const span: Members = late.active();
    return typeof span[key] === 'function' && key !== 'constructor' ? span[key].bind(span) : span[key];
  },
  set: ({ late }, key, value) => Reflect.set(late.active(), key, value),
  has: ({ late }, key) => key in late.active(),
  getPrototypeOf: ({ late }) => Object.getPrototypeOf(late.active()),
  ownKeys: () => [],
};

/** The caller's callback belongs to the caller's span, unless the client has made a span of its own active for it. */
function boundTo(context: Context | undefined, callback: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]) {
    const run = (): unknown => Reflect.apply(callback, this, args);
    const active = activeContext();
    const isClients = !(active instanceof ContextWithSpan) && !!spanIn(active) && !lateOf(spanIn(active));
    return isClients ? run() : inContext(context, run);
  };
}

export class LateSpan implements Observation, SpanSource {
  /** Where it is the active span. */
  readonly context: Context | undefined;
  private readonly startTime = Date.now();
  private readonly startTick = performance.now();
  private span: Span | undefined;
  private proxy: Span | undefined;
  /** The span of the caller, which skips the calls that turned out to be no operation. */
  private above: Span | undefined;
  /** How many spans above it had not been started when it was made. */
  private readonly depth: number;
  private isDropped = false;

  constructor(
    private parent: Context | undefined,
    private recording: Recording,
  ) {
    let above = spanIn(parent);
    let late = lateOf(above);
    while (late && !late.span && (late.isDropped || late.depth >= MOST_PENDING)) late = lateOf((above = late.above));
    this.above = above;
    this.depth = late && !late.span ? late.depth + 1 : 0;
    this.context = parent && new ContextWithSpan(parent, this);
  }

  /** What a dropped call has set going, such as a timer, still has its context, and belongs to the caller's span. */
  current(): Span | undefined {
    return this.isDropped ? this.above : (this.proxy ??= new Proxy({ late: this }, ON_DEMAND) as never);
  }

  active(): Span {
    return this.isDropped ? (this.above ?? idleSpan()) : this.started();
  }

  enter(work: (callbacks: unknown[]) => any, callbacks: unknown[]): any {
    const caller = callbacks.length > 0 ? activeContext() : undefined;
    const passed = caller ? callbacks.map((each) => boundTo(caller, each)) : callbacks;
    return inContext(this.context, () => work(passed));
  }

  drop(): boolean {
    if (this.span) return false;
    this.letGo();
    return (this.isDropped = true);
  }

  end(hasFailed: boolean, cause?: unknown): void {
    const time = this.startTime + (performance.now() - this.startTick);
    const span = this.started();
    if (hasFailed) this.recording.fail(span, cause, time);
    this.recording.safely(() => span.end(time));
    this.letGo();
  }

  /** The context outlives the call, in a pooled socket or a promise, and must not keep its arguments alive. */
  private letGo(): void {
    this.recording = ENDED;
    this.parent = undefined;
  }

  private started(): Span {
    if (this.span) return this.span;
    const { parent, above } = this;
    const context = parent && spanIn(parent) !== above ? new ContextWithSpan(parent, { current: () => above }) : parent;
    this.span = this.recording.start(this.startTime, context);
    this.parent = this.above = undefined;
    return this.span;
  }
}
