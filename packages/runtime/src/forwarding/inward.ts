// What a wrapper handed out in place of an object becomes that object again on its way back in.
import type { HandedOut, HookSet } from '../hooks/run.ts';
import { TARGET } from '../objects/keys.ts';
import { isObject } from '../objects/values.ts';

function originalOf(handedOut: HandedOut, value: any): unknown {
  const known = handedOut.get(value);
  return known === true ? originalOf(handedOut, value[TARGET]) : (known ?? value);
}

function takeBack(handedOut: HandedOut, value: object): unknown {
  if (!Array.isArray(value) || handedOut.has(value)) return originalOf(handedOut, value);
  // Any other array stays the caller's own, which the target may mean to fill. A copy keeps a template's `raw`.
  if (!value.some((item) => handedOut.get(item) === true)) return value;
  return Object.assign(
    [],
    value,
    value.map((item) => originalOf(handedOut, item)),
  );
}

/** An argument, as the target should get it. */
export const inward = (hooks: HookSet | undefined, value: unknown): unknown =>
  isObject(value) && hooks?.handedOut ? takeBack(hooks.handedOut, value) : value;

export function allInward(hooks: HookSet, args: ArrayLike<unknown>): ArrayLike<unknown> {
  if (!hooks.handedOut) return args;
  const passed: unknown[] = [];
  // `Array.from` is slow on V8.
  for (let index = 0; index < args.length; index++) passed.push(inward(hooks, args[index]));
  return passed;
}
