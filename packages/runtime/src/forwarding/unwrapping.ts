// What a wrapper handed out in place of an object becomes that object again on its way back in.
import type { HookSet, WrappedValues } from '../model/hook-sets.ts';
import { TARGET } from '../objects/keys.ts';
import { isObject, type Members } from '../objects/values.ts';

export function originalOf(handedOut: WrappedValues, value: any): unknown {
  const known = handedOut.get(value);
  return known === true ? originalOf(handedOut, value[TARGET]) : (known ?? value);
}

const takeBack = (handedOut: WrappedValues, value: Members): unknown =>
  handedOut.has(value) || !handedOut.search ? originalOf(handedOut, value) : handedOut.search(handedOut, value);

/** An argument, as the target should get it. */
export const unwrapArgument = (hooks: HookSet | undefined, value: unknown): unknown =>
  isObject(value) && hooks?.handedOut ? takeBack(hooks.handedOut, value) : value;

export function unwrapArguments(hooks: HookSet, args: ArrayLike<unknown>): ArrayLike<unknown> {
  if (!hooks.handedOut) return args;
  const passed: unknown[] = [];
  // `Array.from` is slow on V8.
  for (let index = 0; index < args.length; index++) passed.push(unwrapArgument(hooks, args[index]));
  return passed;
}
