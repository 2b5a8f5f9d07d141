// Sets inside each other. The hooks of one call share its record, until `next` is given other arguments.
import type { CallRecord, HookSet } from '../model/hook-sets.ts';
import type { Fn } from '../objects/values.ts';
import { runHooks } from './run.ts';

type Proceed = (call: CallRecord) => unknown;

/** The default keeps the `length` of `next` at 0. Some libraries pass a callback to a function that declares a parameter. */
const runSet = (hooks: HookSet, call: CallRecord, proceed: Proceed): unknown =>
  runHooks(hooks, call, (_, args = undefined) => proceed(args ? { ...call, args } : call));

/** One set that runs two. */
export const nest = (inner: HookSet, outer: HookSet): HookSet => ({
  inner,
  outer,
  around: (call: CallRecord, next: Fn) => runSet(outer, call, (own) => runSet(inner, own, (last) => next(last.args))),
});

/** Runs a set's `around` for a compiled method that has more sets inside it. `proceed` gets the record for those. */
export function runAround({ around, outer, inner }: HookSet, call: CallRecord, proceed: Proceed): unknown {
  if (!outer || !inner) return runSet({ around }, call, proceed);
  return runSet(outer, call, (own) => (inner.inner ? runAround : runSet)(inner, own, proceed));
}
