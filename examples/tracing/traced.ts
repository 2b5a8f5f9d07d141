import { type Span, SpanStatusCode, type Tracer } from '@opentelemetry/api';
import type { Call, Hooks } from 'wrapless';

/** Hooks that put a span around each call, for sync and async methods alike. */
export function traced(tracer: Tracer, name: string): Hooks {
  // `after` and `error` get the same `call` as `around` did, once a promise has settled.
  const spans = new WeakMap<Call, Span>();
  return {
    around: (call, next) =>
      tracer.startActiveSpan(`${name}.${String(call.method)}`, (span) => {
        spans.set(call, span);
        return next();
      }),
    after: (call) => spans.get(call)?.end(),
    error(call, error) {
      const span = spans.get(call);
      span?.recordException(error as Error);
      span?.setStatus({ code: SpanStatusCode.ERROR }).end();
    },
  };
}
