// Sets inside each other. The hooks of one call share its record, until `next` is given other arguments.
import type { CallRecord, Forward, HookSet } from '../model/hook-sets.ts';
import type { Fn } from '../objects/values.ts';
import { runHooks } from './run.ts';

type Proceed = (call: CallRecord) => unknown;

/** The default keeps the `length` of `next` at 0. Some libraries pass a callback to a function that declares a parameter. */
const proceeding =
  (proceed: Proceed): Forward =>
  (call, args = undefined) =>
    proceed(args ? { ...call, args } : call);

/** One set that runs two. */
export const nest = (inner: HookSet, outer: HookSet): HookSet => ({
  joined: [outer, inner],
  around: (call: CallRecord, next: Fn) =>
    runHooks(outer, call, (_, args = undefined) =>
      runHooks(inner, args ? { ...call, args } : call, (last, passed = undefined) => next(passed || last.args)),
    ),
});

const runSet = (hooks: HookSet, call: CallRecord, proceed: Proceed): unknown =>
  hooks.joined ? runAround(hooks, call, proceed) : runHooks(hooks, call, proceeding(proceed));

/** Runs a set's `around` for a compiled method that has more sets inside it. `proceed` gets the record for those. */
export function runAround({ around, joined }: HookSet, call: CallRecord, proceed: Proceed): unknown {
  if (!joined) return (around as Fn)(call, proceeding(proceed).bind(undefined, call));
  return runSet(joined[0], call, (inner) => runSet(joined[1], inner, proceed));
}
