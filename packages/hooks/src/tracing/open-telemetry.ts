// The part of OpenTelemetry's API 1.x that we use, so that the package need not depend on it.

export type Attributes = Record<string, string | number | boolean | unknown[] | undefined>;

export interface Span {
  setAttribute(key: string, value: boolean | string): unknown;
  setStatus(status: { code: number; message?: string }): unknown;
  recordException(exception: any, time?: number): void;
  end(time?: number): void;
}

export interface Tracer {
  startSpan(name: string, options?: any, context?: any): Span;
}

export const ERROR_STATUS = 2;

const SPAN_METHODS = 'setAttribute setAttributes addEvent addLink addLinks setStatus updateName recordException end';

/** Records nothing. It stands in where a tracer gave no span, since the method may still use its active one. */
export function idleSpan(): Span {
  const span: object = {
    ...Object.fromEntries(SPAN_METHODS.split(' ').map((name) => [name, () => span])),
    isRecording: () => false,
    spanContext: () => ({ traceId: '0'.repeat(32), spanId: '0'.repeat(16), traceFlags: 0 }),
  };
  return span as Span;
}

export interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
  deleteValue(key: symbol): Context;
}

interface ContextManager {
  active(): Context;
  with<R>(context: Context, work: () => R): R;
}

// All copies of the API in a program find each other's state under these keys.
const API = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const ACTIVE_SPAN = /* @__PURE__ */ Symbol.for('OpenTelemetry Context Key SPAN');

/** Absent until the program has registered one, and then no span has a parent. */
const manager = (): ContextManager | undefined =>
  (globalThis as { [API]?: { context?: ContextManager } })[API]?.context;

export const activeContext = (): Context | undefined => manager()?.active();

/** Says which span is active at the moment. */
export interface SpanSource {
  current(): Span | undefined;
}

/** A context with another active span. `setValue` would copy the parent's values, at about the cost of a span. */
export class ContextWithSpan implements Context {
  private readonly parent: Context;

  constructor(
    parent: Context,
    private readonly source: SpanSource,
  ) {
    // A loop of callbacks that each make the next call must not grow a chain.
    this.parent = parent instanceof ContextWithSpan ? parent.parent : parent;
  }

  getValue(key: symbol): unknown {
    return key === ACTIVE_SPAN ? this.source.current() : this.parent.getValue(key);
  }

  setValue(key: symbol, value: unknown): Context {
    return this.parent.setValue(ACTIVE_SPAN, this.source.current()).setValue(key, value);
  }

  deleteValue(key: symbol): Context {
    return this.parent.setValue(ACTIVE_SPAN, this.source.current()).deleteValue(key);
  }
}

export const spanIn = (context: Context | undefined): Span | undefined =>
  context?.getValue(ACTIVE_SPAN) as Span | undefined;

export function inContext<R>(context: Context | undefined, work: () => R): R {
  const current = manager();
  return current && context ? current.with(context, work) : work();
}
