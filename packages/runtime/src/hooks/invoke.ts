import { checkMethod, detached } from '../forwarding/faults.ts';
import { allInward } from '../forwarding/inward.ts';
import { swap, swapPromised } from '../forwarding/results.ts';
import type { Declared } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Level } from '../model/levels.ts';
import { HOOKS, nameOf, TARGET } from '../objects/keys.ts';
import type { Fn, Members } from '../objects/values.ts';
import { runHooks } from './run.ts';

/** Where `aroundAsync` is in play, the hooks depend on whether the method is async. */
function variantFor(level: Level, { target, method }: CallRecord, declared: Declared | undefined): Level {
  const { promising, undeclared = level } = level;
  if (!promising) return level;
  if (declared?.promising === 'maybe') return undeclared;
  if (declared) return declared.promising ? promising : level;
  return (target[method] ?? target)[Symbol.toStringTag] === 'AsyncFunction' ? promising : undeclared;
}

/** Calls the target's method, or the function that a detached method was left with. */
export const forwardTo =
  (level: Level, method: PropertyKey, pinned?: Fn): Forward =>
  ({ target, args }, passed = args) =>
    Reflect.apply(pinned ?? checkMethod(target[method], method), target, allInward(level, passed || args));

/** Runs the hooks that a level has for a call. */
export function invoke(level: Level, call: CallRecord, forward: Forward, declared?: Declared): unknown {
  const variant = variantFor(level, call, declared);
  return runHooks(variant.methods?.[call.method] ?? variant, call, forward);
}

/** Calls a method of the target through the wrapper's hooks, if it has any. */
export function callMethod(
  wrapper: Members,
  target: Members,
  method: PropertyKey,
  args: unknown[],
  declared?: Declared,
  pinned?: Fn,
): unknown {
  const level: Level | undefined = wrapper[HOOKS];
  if (level?.tree) return level.tree.call(wrapper, target, method, args, declared, pinned);
  const result = level
    ? invoke(level, { method, path: nameOf(method), args, target }, forwardTo(level, method, pinned), declared)
    : Reflect.apply(pinned ?? checkMethod(target[method], method), target, args);
  return (declared?.promisesTarget ? swapPromised : swap)(result, target, wrapper);
}

/** The same for a `this` that may be no wrapper at all. */
export const callOwnTarget = (
  self: Members,
  method: PropertyKey,
  args: unknown[],
  declared?: Declared,
  pinned?: Fn,
): unknown => callMethod(self, self?.[TARGET] ?? detached(method), method, args, declared, pinned);
