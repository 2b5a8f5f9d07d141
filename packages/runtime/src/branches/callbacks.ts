import { unwrapArgument } from '../forwarding/unwrapping.ts';
import type { Declared } from '../model/declared.ts';
import type { HookSet } from '../model/hook-sets.ts';
import type { Tree, Way } from '../model/levels.ts';
import { isBranded } from '../objects/probes.ts';
import { isMethod } from '../objects/reflection.ts';
import { type Fn, isObject, namedAs } from '../objects/values.ts';
import { isDeclaredThenable } from '../outcomes/thenables.ts';
import { branchFor } from './branch.ts';

/** A callback may return a collection that grows with each row, and to search that each time would take quadratic time. */
const searched = /* @__PURE__ */ new WeakSet<object>();

/** A library that awaits what a callback returns does so for the caller, whose hooks have to see it. */
export function resultOfCallback(hooks: HookSet, result: unknown): unknown {
  if (!isObject(result) || searched.has(result)) return result;
  const isForCaller = typeof result === 'function' || [result].flat().some(isDeclaredThenable);
  const passed = isForCaller ? result : unwrapArgument(hooks, result);
  // A wrapper of another root has to be unwrapped when it reaches its own.
  if (passed === result && !isForCaller && !isBranded(result)) searched.add(result);
  return passed;
}

function receiving({ options, receivers }: Tree, callback: Fn): Fn {
  function receiver(this: unknown, ...args: unknown[]): unknown {
    const receive = receivers.get(callback) as (value: unknown, position: number) => unknown;
    return resultOfCallback(options, Reflect.apply(callback, receive(this, -1), args.map(receive)));
  }
  return Object.setPrototypeOf(namedAs(receiver, callback.name, callback.length), callback);
}

/**
 * Has each callback among the arguments of a followed method get wrappers. From then on the same function
 * stands for that callback in every call under the root, so that `off` finds what `on` was given.
 */
export function followCallbacks(
  way: Way,
  args: readonly unknown[],
  own: (value: unknown) => unknown,
  declared?: Declared,
): void {
  const { tree } = way;
  const { handedOut } = tree.options;
  for (const callback of args) {
    if (!isMethod(callback) || handedOut?.get(callback) === true) continue;
    // A bare function that a callback is handed, such as `done`, is no object to follow.
    tree.receivers.set(callback, (value, position) =>
      isMethod(own(value)) ? own(value) : branchFor(way, own(value), declared?.hands?.[position]),
    );
    if (!handedOut?.has(callback)) handedOut?.set(callback, receiving(tree, callback));
  }
}
