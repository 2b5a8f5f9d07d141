import type { InstrumentArgument, PathsIn } from './hooks/types.ts';
import { wrap } from './wrap.ts';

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
export function instrument(target: object, given?: object): object {
  return wrap(target, given);
}
