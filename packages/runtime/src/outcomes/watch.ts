import { isPlainPromise } from '../forwarding/results.ts';
import { subscribe } from '../hooks/run.ts';
import type { CallRecord, HookSet, Watch } from '../model/hook-sets.ts';
import { nameOf } from '../objects/keys.ts';
import type { Fn } from '../objects/values.ts';
import { itemWatcherOf, watchItems } from './items.ts';
import { isStandIn } from './stand-in.ts';
import { isThenable, type Report, watchThenable } from './thenables.ts';

function reportOnce({ after, error }: HookSet, call: CallRecord): Report {
  let isTold = false;
  const telling = (hook: Fn | undefined) => (outcome: unknown) => {
    if (isTold) return;
    isTold = true;
    hook?.(call, outcome);
  };
  return { value: telling(after), error: telling(error) };
}

/**
 * Whether a step of a wrapped builder may leave its outcome to another: to the call that gave the builder, or to the
 * hooks on the root's `then`. A builder that was read from a member, such as `db.schema`, has neither.
 */
export const isAnsweredFor = ({ target, method, path }: CallRecord): boolean =>
  isStandIn(target) || path === nameOf(method);

/** Sees the true outcome of a call, for `settle: 'awaited'` and for the hooks that watch items. */
export const watchOutcome: Watch = (hooks, call, result) => {
  const { after, awaited, thenables, escort } = hooks;
  const deliver = (value: unknown): unknown => watchItems(hooks, call, value);
  if (isPlainPromise(result)) {
    const settled = subscribe(hooks, call, result);
    return itemWatcherOf(hooks) ? settled.then(deliver) : settled;
  }
  if (!isThenable(result) || (result === call.target && isAnsweredFor(call))) {
    after?.(call, result);
    return deliver(result);
  }
  let report: Report | undefined;
  if (awaited) report = reportOnce(hooks, call);
  else if (thenables) subscribe(hooks, call, result);
  else after?.(call, result);
  const claim = (): Report | undefined => {
    const first = report;
    report = undefined;
    escort?.awaited(true);
    return first;
  };
  escort?.awaited(false);
  return deliver(watchThenable(hooks, result, { claim, deliver, derive: deliver, enter: escort?.enter }));
};
