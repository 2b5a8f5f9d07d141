import { wrapAtRunTime } from './fallback/wrappers.ts';
import type { AnyWrapOptions, Constrained, Given, InstrumentOptions, Settle, Waiting } from './hooks/types.ts';
import { operations } from './operations/feature.ts';
import { INSTRUMENT_DEFAULTS } from './rules.ts';

/**
 * Puts hooks on a whole client: on its methods and those of its members, at any depth. It is `wrap` with
 * `transparent: true`, `deep: true` and `settle: 'awaited'`.
 *
 * Add `operations: true` to hook results through which more work can be started, such as connections and query
 * builders, and to see when callbacks, streams and Observables end. Entities, helpers and your own objects are returned
 * unwrapped. A Node stream gets an `emit` of its own, a web stream its own reading methods, and an Observable its own
 * `subscribe`.
 *
 * - If a member or a result is the client itself, the caller gets this wrapper.
 * - An object that can be reached by several paths keeps the path by which it was first reached, unless the paths have
 *   different hooks.
 * - `then`, `catch` and `finally` of a thenable run no hook. Its outcome belongs to the call that returned it.
 * - Once a callback has been passed to a followed method, it receives wrappers from every method that it is passed to,
 *   with the path of the last followed call. This lets `off` remove a listener that was added with `on`.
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
/** Puts hooks on a whole client, and has them wait only for plain promises. */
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
