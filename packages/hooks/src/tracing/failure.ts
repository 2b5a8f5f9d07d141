// A failure, as OpenTelemetry's semantic conventions have it.
import { type Described, textOf } from '../recording/errors.ts';
import { ERROR_STATUS, type Span } from './open-telemetry.ts';

/** The conventions' value for an error of no known sort. */
const OTHER = '_OTHER';
const NO_CLASS = /^(Object|string|number|boolean|bigint|symbol|undefined|null)$/;

function errorType(error: Described | undefined): string {
  if (error?.code !== undefined && error.code !== '') return `${error.code}`;
  return !error || NO_CLASS.test(error.type) ? OTHER : error.type;
}

/** Each step is taken alone, so that a span whose tracer fails at one still shows as failed. */
export function recordFailure(
  span: Span,
  error: Described | undefined,
  time: number,
  safely: (work: () => unknown) => unknown,
): void {
  const message = error && (error.message ?? `${error.code ?? `[object ${error.type}]`}`);
  safely(() => span.setStatus({ code: ERROR_STATUS, ...(message !== undefined && { message }) }));
  safely(() => span.setAttribute('error.type', errorType(error)));
  if (!error) return;
  const stack = error.stack || error.cause ? textOf(error) : undefined;
  safely(() => span.recordException({ name: error.type, code: error.code, message, stack }, time));
}
