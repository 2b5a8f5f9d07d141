import { wrapAtRunTime } from './fallback/wrappers.ts';
import type { AnyWrapOptions, Constrained, Given, InstrumentOptions, Settle, Waiting } from './hooks/types.ts';
import { operations } from './operations/feature.ts';
import { INSTRUMENT_DEFAULTS } from './rules.ts';

/**
 * Puts hooks on a whole client: on its methods and those of its members, at any depth. It is `wrap` with
 * `transparent: true`, `deep: true` and `settle: 'awaited'`.
 *
 * Add `operations: true` to reach the handles among results too, and to see callbacks, streams and Observables end.
 * Entities, helpers and your own objects are handed out as they are. A Node stream gets an `emit` of its own, a web
 * stream its own reading methods, and an Observable its own `subscribe`.
 *
 * - A member or a result that is the client comes back as this wrapper.
 * - An object with several paths keeps the first by which it was reached, unless the paths have different hooks.
 * - `then`, `catch` and `finally` of a thenable run no hook. Its outcome belongs to the call that gave it.
 * - A callback that a followed method was given gets wrappers from each method that it is passed to, with the path of
 *   the last followed call. That is what lets `off` find what `on` was given.
 *
 * @example
 * const ai = instrument(new OpenAI(), { error: (call, error) => console.error(call.path, error) });
 *
 * @wrapless instrument
 */
export function instrument<T extends object, P extends string = string>(
  target: T,
  options?: Given<InstrumentOptions<T, Waiting, P>, P>,
): T;
/** Puts hooks on a whole client, and has them wait for plain promises alone. */
export function instrument<T extends object, P extends string = string>(
  target: T,
  options: Given<InstrumentOptions<T, 'promises', P>, P>,
): T;
/** Puts hooks on a client whose T is a type parameter. They name the members of its constraint. */
export function instrument<T extends object, C = T, P extends string = string>(
  target: Constrained<T, C>,
  options: Given<InstrumentOptions<C, Waiting, P>, P>,
): T;
/** Puts hooks on a whole client, with a list of sets under `methods`. */
export function instrument<T extends object, P extends string = string, S extends Settle = Waiting>(
  target: T,
  options: Given<AnyWrapOptions<T, S, P, true, true>, P, S>,
): T;
/** Puts hooks on a whole client. */
export function instrument<T extends object, P extends string = string, S extends Settle = Waiting>(
  target: T,
  options: Given<InstrumentOptions<T, S, P>, P, S>,
): T;
export function instrument(target: object, options?: unknown): object {
  return wrapAtRunTime(target, options, { defaults: INSTRUMENT_DEFAULTS, operations });
}
