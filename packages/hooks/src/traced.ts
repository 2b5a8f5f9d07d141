import { type Call, checkFunction } from '@wrapless/runtime/internal';
import { shieldFor } from './mishaps.ts';
import { nameFor, observing, type Reporting } from './observing.ts';
import { checkOptions } from './options.ts';
import { argumentsAsText } from './recording/arguments.ts';
import { describeError } from './recording/errors.ts';
import { type RecordingOptions, recorderFor } from './recording/recorder.ts';
import { recordFailure } from './tracing/failure.ts';
import { type LateSpan, lateSpan } from './tracing/late-span.ts';
import { type Attributes, activeContext, idleSpan, type Tracer } from './tracing/open-telemetry.ts';

/**
 * The options of `traced`.
 *
 * @example
 * const options: TracedOptions = { name: (call) => `stripe.${call.path}`, kind: SpanKind.CLIENT };
 */
export interface TracedOptions extends RecordingOptions {
  /** The name of a call's span: its path unless given. */
  name?: (call: Call) => string;
  /** A `SpanKind`. */
  kind?: number;
  /** Attributes for a call's span. */
  attributes?: (call: Call) => Attributes | undefined;
}

const copyAttributes = (attributes: Attributes = {}): Attributes =>
  Object.fromEntries(
    Object.entries({ ...attributes }).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );

/**
 * Hooks that give each call an OpenTelemetry span, and each iteration of a stream another beneath it.
 *
 * @example
 * const ai = instrument(new OpenAI(), [traced(trace.getTracer('app'))]);
 */
export function traced(tracer: Tracer, options: TracedOptions = {}): Reporting {
  checkFunction(tracer?.startSpan, "the startSpan of traced's tracer");
  checkOptions(options, 'traced', ['name', 'kind', 'attributes', 'args', 'error']);
  const { name = (call) => call.path, kind, attributes = () => undefined } = options;
  checkFunction(name, 'name');
  checkFunction(attributes, 'attributes');
  const shield = shieldFor('traced');
  const record = recorderFor(options, shield);

  // Read at once, since the method may change its arguments, and the span is started late.
  function settingsFor(call: Call): object {
    const given = shield('attributes option', () => attributes(call));
    const args = record.args(call, argumentsAsText);
    const copied = shield('attributes option', () => copyAttributes(given));
    return { kind, attributes: { ...copied, ...(args && { 'wrapless.args': args }) } };
  }
  return observing<LateSpan>((call, iterated) => {
    const parent = iterated ? iterated.context : activeContext();
    const title = nameFor(shield('name option', () => name(call)) ?? call.path, iterated);
    const settings = iterated ? {} : settingsFor(call);
    const safely = <R>(work: () => R): R | undefined => shield('tracer', work);
    return lateSpan(parent, {
      start: (startTime) => safely(() => tracer.startSpan(title, { ...settings, startTime }, parent)) ?? idleSpan(),
      fail(span, cause, time) {
        const described = record.error(cause, call, (shown) => describeError(shown));
        recordFailure(span, described, time, safely);
      },
      safely,
    });
  });
}
