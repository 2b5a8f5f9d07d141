import { isPlainPromise } from '../forwarding/results.ts';
import { subscribe } from '../hooks/run.ts';
import type { CallRecord, HookSet, Observation, Watch } from '../model/hook-sets.ts';
import { nameOf } from '../objects/keys.ts';
import { itemWatcherOf, watchItems } from './items.ts';
import { entering } from './observation.ts';
import { isResultProxy } from './result-proxy.ts';
import { isThenable, watchThenable } from './thenables.ts';

function reportOnce({ after, error }: HookSet, call: CallRecord): Observation {
  let isTold = false;
  return {
    end(hasFailed, outcome) {
      if (isTold) return;
      isTold = true;
      (hasFailed ? error : after)?.(call, outcome);
    },
  };
}

/**
 * Whether a step of a wrapped builder may leave its outcome to another: to the call that gave the builder, or to the
 * hooks on the root's `then`. A builder that was read from a member, such as `db.schema`, has neither.
 */
export const isAnsweredFor = ({ target, method, path }: CallRecord): boolean =>
  isResultProxy(target) || path === nameOf(method);

/** Sees the true outcome of a call, for `settle: 'awaited'` and for the hooks that watch items. */
export const watchOutcome: Watch = (hooks, call, result) => {
  const { after, awaited, thenables, observation } = hooks;
  const deliver = (value: unknown): unknown => watchItems(hooks, call, value);
  if (isPlainPromise(result)) {
    const settled = subscribe(hooks, call, result);
    return itemWatcherOf(hooks) ? settled.then(deliver) : settled;
  }
  if (!isThenable(result) || (result === call.target && isAnsweredFor(call))) {
    after?.(call, result);
    return deliver(result);
  }
  let report: Observation | undefined;
  if (awaited) report = reportOnce(hooks, call);
  else if (thenables) subscribe(hooks, call, result);
  else after?.(call, result);
  const claim = (): Observation | undefined => {
    const first = report;
    report = undefined;
    return first;
  };
  const enter = observation && entering(observation);
  return deliver(watchThenable(hooks, result, { claim, deliver, derive: deliver, enter }));
};
