// One piece of work, from its start to its end, as whoever watches it is told of it.
import type { Enter, Iteration, Observation } from '../model/hook-sets.ts';

export const plainly: Enter = (work, callbacks) => work(callbacks);

export const entering =
  (observation: Observation): Enter =>
  (work, callbacks) =>
    observation.enter ? observation.enter(work, callbacks) : work(callbacks);

/** A loop as one observation. An iterator that no one steps has not begun. */
export function iterationOf(begin: () => Observation, iterable?: unknown): Iteration {
  let own: Observation | undefined;
  const begun = (): Observation => (own ??= begin());
  return {
    step: (invoke) => entering(begun())(() => invoke(), []),
    item() {},
    end: (cause, hasFailed = false) => begun().end(hasFailed, hasFailed ? cause : iterable),
  };
}

/** For an end that comes as an event. What a hook throws there has no caller, and must not stop the event. */
export function endAside(observation: Observation, hasFailed: boolean, outcome: unknown): void {
  try {
    observation.end(hasFailed, outcome);
  } catch (cause) {
    void Promise.reject(cause);
  }
}
