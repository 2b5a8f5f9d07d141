import { isPlainPromise } from '../forwarding/results.ts';
import { type CallRecord, type HookSet, subscribe, type Watch } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { watchItems } from './items.ts';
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

/** Sees the true outcome of a call, for `settle: 'awaited'` and for the hooks that watch items. */
export const watchOutcome: Watch = (hooks, call, result) => {
  const { after, awaited, thenables } = hooks;
  const deliver = (value: unknown): unknown => watchItems(hooks, call, value);
  const watchesItems = hooks.eachItem || hooks.afterItems;
  if (isPlainPromise(result)) {
    const settled = subscribe(hooks, call, result);
    return watchesItems ? settled.then(deliver) : settled;
  }
  // A builder that is itself wrapped returns itself from each step, and has no outcome until it is started.
  if (result === call.target || !isThenable(result)) {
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
    return first;
  };
  return deliver(watchThenable(hooks, result, { claim, deliver, derive: deliver }));
};
