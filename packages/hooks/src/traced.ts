import { type Call, checkFunction } from '@wrapless/runtime/internal';
import { shieldFor } from './observer-errors.ts';
import { nameFor, observing, type Reporting } from './observing.ts';
import { checkOptions } from './options.ts';
import { argumentsAsText } from './recording/arguments.ts';
import { describeError } from './recording/errors.ts';
import { type RecordingOptions, recorderFor } from './recording/recorder.ts';
import { recordFailure } from './tracing/failure.ts';
import { LateSpan } from './tracing/late-span.ts';
import { type Attributes, activeContext, idleSpan, type Tracer } from './tracing/open-telemetry.ts';

/**
 * The options of `traced`.
 *
 * @example
 * const options: TracedOptions = { name: (call) => `stripe.${call.path}`, kind: SpanKind.CLIENT };
 */
export interface TracedOptions extends RecordingOptions {
  /** The name of a call's span: by default, its path. */
  name?: (call: Call) => string;
  /** A `SpanKind`. */
  kind?: number;
  /** Attributes for a call's span. */
  attributes?: (call: Call) => Attributes | undefined;
}

const copyAttributes = (attributes: Attributes): Attributes =>
  Object.fromEntries(
    Object.entries({ ...attributes }).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );

/**
 * Hooks that give each call an OpenTelemetry span, and each iteration of a stream a child span.
 *
 * A span is created in the SDK only when its call ends or something uses it, such as a child span. It is then backdated
 * to the start of the call. Work whose end is never seen, such as a thenable that no one awaits or an iteration that is
 * dropped half-way, is never reported. Any children that it has are then left without their parent.
 *
 * @example
 * const ai = instrument(new OpenAI(), [traced(trace.getTracer('app'))]);
 *
 * @wrapless traced
 */
export function traced(tracer: Tracer, options: TracedOptions = {}): Reporting {
  checkFunction(tracer?.startSpan, "the startSpan of traced's tracer");
  checkOptions(options, 'traced', ['name', 'kind', 'attributes', 'args', 'error']);
  const { name, kind, attributes } = options;
  if (name !== undefined) checkFunction(name, 'name');
  if (attributes !== undefined) checkFunction(attributes, 'attributes');
  const shield = shieldFor('traced');
  const record = recorderFor(options, shield);
  const safely = <R>(work: () => R): R | undefined => shield('tracer', work);

  // Read at once, since the method may change its arguments, and the span is started late.
  function attributesFor(call: Call): Attributes {
    const given = attributes && shield('attributes option', () => attributes(call));
    const args = record.args(call, argumentsAsText);
    const copied = (given && shield('attributes option', () => copyAttributes(given))) || {};
    if (args) copied['wrapless.args'] = args;
    return copied;
  }
  return observing<LateSpan>((call, iterated) => {
    const parent = iterated ? iterated.context : activeContext();
    const title = nameFor((name && shield('name option', () => name(call))) ?? call.path, iterated);
    // One literal, since V8 is several times slower to make and to read an object that was spread and then grew.
    const settings = {
      kind: iterated ? undefined : kind,
      attributes: iterated ? {} : attributesFor(call),
      startTime: 0,
    };
    return new LateSpan(parent, {
      start(time, context) {
        settings.startTime = time;
        return safely(() => tracer.startSpan(title, settings, context)) ?? idleSpan();
      },
      fail(span, cause, time) {
        const described = record.error(cause, call, (shown) => describeError(shown));
        recordFailure(span, described, time, safely);
      },
      safely,
    });
  });
}
