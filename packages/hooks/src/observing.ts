// What `traced`, `timed` and `logged` share: following each call, and each iteration of its result, to its true end.
import {
  type Call,
  entering,
  type Hooks,
  type Observation,
  WATCH,
  type Watch,
  watchOutcome,
} from '@wrapless/runtime/internal';

/**
 * Hooks that report calls. The marker exists only in the types. It lets the build warn about methods that these hooks
 * do not reach.
 *
 * @example
 * const tracing: Reporting = traced(tracer);
 */
export type Reporting = Hooks & { readonly '~wrapless.reports'?: true };

/** `iterated` is the observation of the call, if this is one of an iteration of its result. */
export type Begin<O> = (call: Call, iterated?: O) => O;

/** A stream can fail long after its call has succeeded, so its iteration is reported under a name of its own. */
export const nameFor = (name: string, iterated: unknown): string => (iterated ? `${name} (stream)` : name);

/** Hooks that wait for thenables whatever `settle` says, so that they change nothing for the other sets in a list. */
export function observing<O extends Observation>(begin: Begin<O>): Hooks {
  // A set further out that retries passes the same record again, so an entry holds only until the method returns.
  const latest = new WeakMap<Call, O>();
  const observe: Watch['begin'] = (call, parent) => begin(call, parent as O | undefined);
  const watch: Watch = ({ handedOut }, call, result) => {
    const observation = latest.get(call) as O;
    const after = (): void => observation.end(false);
    const error = (_: Call, cause: unknown): void => observation.end(true, cause);
    return watchOutcome({ after, error, observation, begin: observe, handedOut, awaited: true }, call, result);
  };
  const hooks: Hooks = {
    around(call, next) {
      const observation = begin(call);
      latest.set(call, observation);
      return entering(observation)(() => next(), []);
    },
    after: (call) => latest.get(call)?.end(false),
    error: (call, cause) => latest.get(call)?.end(true, cause),
  };
  return Object.assign(hooks, { [WATCH]: Object.assign(watch, { begin: observe, own: hooks }) });
}
