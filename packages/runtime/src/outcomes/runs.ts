// How many operations a thenable stands for, and when each starts.

import type { Observation } from '../model/hook-sets.ts';
import { dataIn } from '../objects/probes.ts';
import type { Members } from '../objects/values.ts';

/** `eager` work began with the call, and `once` work begins when it is first asked for. `each` may run again. */
export type Start = 'eager' | 'once' | 'each';

const holdsPromise = (thenable: Members): boolean =>
  Object.keys(thenable).some((key) => dataIn(thenable, key) instanceof Promise);

/** A promise settles once. It can put its work off only by a `then` of its own, and has not if it fronts for another. */
export function startOf(thenable: Members): Start {
  if (!(thenable instanceof Promise)) return 'each';
  const isSubclass = Object.prototype.isPrototypeOf.call(Promise, thenable.constructor);
  return isSubclass && thenable.then !== Promise.prototype.then && !holdsPromise(thenable) ? 'once' : 'eager';
}

export interface Runs {
  /** The observation for something that may start a run, if there can be one more. */
  prepare(): Observation | undefined;
  /** A run has started. */
  take(): Observation | undefined;
}

/** `first` began with the call. It serves the first run if the work did too, as a child of its span would show. */
export function runsOf(first: Observation, start: Start, begin: () => Observation): Runs {
  let upcoming: Observation | undefined = first;
  let hasRun = false;
  return {
    prepare() {
      if (hasRun && start !== 'each') return undefined;
      if (upcoming && (start === 'eager' || upcoming.drop?.() === false)) return upcoming;
      return (upcoming = begin());
    },
    take() {
      const taken = upcoming;
      [upcoming, hasRun] = [undefined, true];
      return taken;
    },
  };
}
