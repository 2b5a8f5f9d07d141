// What `traced`, `timed` and `logged` share: following each call, and each iteration of its result, to its true end.
import { type Call, type Escort, type Hooks, WATCH, type Watch, watchOutcome } from '@wrapless/runtime/internal';

/** One call or one iteration, from its start. */
export interface Observation {
  end(hasFailed: boolean, cause?: unknown): void;
  /** Runs each piece of its work. */
  enter?: Escort['enter'];
  awaited?: Escort['awaited'];
}

/** `iterated` is the observation of the call, if this is one of an iteration of its result. */
export type Begin<O> = (call: Call, iterated?: O) => O;

/** A stream can fail long after its call has succeeded, so its iteration is reported under a name of its own. */
export const nameFor = (name: string, iterated: unknown): string => (iterated ? `${name} (stream)` : name);

const plainly: Escort['enter'] = (work, callbacks) => work(callbacks);

function escortFor<O extends Observation>(begin: Begin<O>, call: Call, observation: O): Escort {
  return {
    owner: begin,
    awaited: (isAwaited) => observation.awaited?.(isAwaited),
    enter: observation.enter ?? plainly,
    iteration() {
      let own: O | undefined;
      // An iterator that no one steps has not begun.
      const begun = (): O => (own ??= begin(call, observation));
      return {
        step: (invoke) => (begun().enter ?? plainly)(() => invoke(), []),
        item() {},
        end: (cause, hasFailed = false) => begun().end(hasFailed, cause),
      };
    },
  };
}

/** Hooks that wait for thenables whatever `settle` says, so that they change nothing for the other sets in a list. */
export function observing<O extends Observation>(begin: Begin<O>): Hooks {
  // A set further out that retries passes the same record again, so an entry holds only until the method returns.
  const latest = new WeakMap<Call, O>();
  const watch: Watch = ({ handedOut }, call, result) => {
    const observation = latest.get(call) as O;
    const after = (): void => observation.end(false);
    const error = (_: Call, cause: unknown): void => observation.end(true, cause);
    const escort = escortFor(begin, call, observation);
    return watchOutcome({ after, error, escort, handedOut, awaited: true }, call, result);
  };
  const hooks: Hooks = {
    around(call, next) {
      const observation = begin(call);
      latest.set(call, observation);
      return (observation.enter ?? plainly)(() => next(), []);
    },
    after: (call) => latest.get(call)?.end(false),
    error: (call, cause) => latest.get(call)?.end(true, cause),
  };
  return Object.assign(hooks, { [WATCH]: watch });
}
