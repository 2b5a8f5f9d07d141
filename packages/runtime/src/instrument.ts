import { wrapAtRunTime } from './fallback/wrappers.ts';
import type { InstrumentArgument, PathsIn } from './hooks/types.ts';
import { INSTRUMENT_DEFAULTS } from './rules.ts';

/**
 * Puts hooks on a whole client: on its methods and those of its members, at any depth. It is `wrap` with
 * `transparent: true`, `deep: true` and `settle: 'awaited'`.
 *
 * @example
 * const ai = instrument(new OpenAI(), { error: (call, error) => console.error(call.path, error) });
 *
 * @wrapless instrument
 */
export function instrument<T extends object, P extends string = string>(
  target: T,
  options?: NoInfer<InstrumentArgument<T, P>> & PathsIn<P>,
): T;
export function instrument(target: object, options?: unknown): object {
  return wrapAtRunTime(target, options, INSTRUMENT_DEFAULTS);
}
