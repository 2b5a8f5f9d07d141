import { checkMethod, detached } from '../forwarding/errors.ts';
import { swap, swapPromised } from '../forwarding/results.ts';
import { unwrapArguments } from '../forwarding/unwrapping.ts';
import type { Declared, Promising } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Level } from '../model/levels.ts';
import { HOOKS, nameOf, TARGET } from '../objects/keys.ts';
import type { Fn, Members } from '../objects/values.ts';
import { variantName } from '../rules.ts';
import { runHooks } from './run.ts';

/** Where `aroundAsync` or a guard is in play, the hooks depend on whether the method is async. */
export const variantFor = (level: Level, promising: Promising): Level =>
  (promising && level[variantName(promising)]) || level;

/** For a method outside T. */
const guessPromising = ({ target, method }: CallRecord): Promising =>
  (target[method] ?? target)[Symbol.toStringTag] === 'AsyncFunction' || 'maybe';

/** What a wrapper hands out for the value of a data member. A guard covers it, if it is a function. */
export const guardData = (
  value: unknown,
  wrapper: Members,
  key: PropertyKey,
  target?: Members,
  promising?: Promising,
): any =>
  (typeof value === 'function' &&
    (wrapper[HOOKS] as Level | undefined)?.cover?.(value as Fn, wrapper, key, target, promising)) ||
  value;

/** Calls the target's method, or the function that a detached method was left with. */
export const forwardTo =
  (level: Level, method: PropertyKey, pinned?: Fn): Forward =>
  ({ target, args }, passed = args) =>
    Reflect.apply(pinned ?? checkMethod(target[method], method), target, unwrapArguments(level, passed || args));

/** Runs the hooks that a level has for a call. */
export function invoke(level: Level, call: CallRecord, forward: Forward, declared?: Declared): unknown {
  const variant = level.promising
    ? variantFor(level, declared ? (declared.promising ?? false) : guessPromising(call))
    : level;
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
  // With no types, any promise may hold the target, which must not get out from behind a guard.
  return ((declared ? declared.promisesTarget : level?.cover) ? swapPromised : swap)(result, target, wrapper);
}

/** The same for a `this` that may be no wrapper at all. */
export const callOwnTarget = (
  self: Members,
  method: PropertyKey,
  args: unknown[],
  declared?: Declared,
  pinned?: Fn,
): unknown => callMethod(self, self?.[TARGET] ?? detached(method), method, args, declared, pinned);
