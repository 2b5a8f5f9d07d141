import { type Call, checkFlag, checkFunction, type Hooks } from '@wrapless/runtime/internal';
import { nameFor, observing } from './observing.ts';
import { checkOptions } from './options.ts';
import { argumentsAsText } from './tracing/arguments.ts';
import { type LateSpan, lateSpan } from './tracing/late-span.ts';
import { type Attributes, activeContext, type Tracer } from './tracing/open-telemetry.ts';

/**
 * The options of `traced`.
 *
 * @example
 * const options: TracedOptions = { name: (call) => `stripe.${call.path}`, kind: SpanKind.CLIENT };
 */
export interface TracedOptions {
  /** The name of a call's span: its path unless given. */
  name?: (call: Call) => string;
  /** A `SpanKind`. */
  kind?: number;
  /** Attributes for a call's span. */
  attributes?: (call: Call) => Attributes | undefined;
  /** Record the arguments as JSON, in the attribute `wrapless.args`. They are left out unless asked for. */
  args?: boolean;
}

/**
 * Hooks that give each call an OpenTelemetry span, and each iteration of a stream another beneath it.
 *
 * @example
 * const ai = instrument(new OpenAI(), [traced(trace.getTracer('app'))]);
 */
export function traced(tracer: Tracer, options: TracedOptions = {}): Hooks {
  checkFunction(tracer?.startSpan, "the startSpan of traced's tracer");
  checkOptions(options, 'traced', ['name', 'kind', 'attributes', 'args']);
  const { name = (call) => call.path, kind, attributes = () => undefined } = options;
  checkFunction(name, 'name');
  checkFunction(attributes, 'attributes');
  const recordsArgs = checkFlag(options.args, 'args');

  // Read at once, since the method may change its arguments.
  const settingsFor = (call: Call): object => ({
    kind,
    attributes: { ...attributes(call), ...(recordsArgs && { 'wrapless.args': argumentsAsText(call.args) }) },
  });
  return observing<LateSpan>((call, iterated) => {
    const parent = iterated ? iterated.context : activeContext();
    const title = nameFor(name(call), iterated);
    const settings = iterated ? {} : settingsFor(call);
    return lateSpan(parent, (startTime) => tracer.startSpan(title, { ...settings, startTime }, parent));
  });
}
