/// <reference lib="esnext.disposable" preserve="true" />
import { addLayers } from './hooks/layers.ts';
import { BEHAVIOUR_NAMES, readOptions } from './hooks/read.ts';
import type { Behaviour, Hooks } from './hooks/types.ts';
import { checkObject } from './support/values.ts';

/**
 * Adds hooks to the object itself, so that its calls to itself are seen too.
 * Interceptions stack, the newest outermost, and come off in any order.
 *
 * @example
 * using spy = intercept(store, { before: (call) => console.log(call.method) });
 */
export function intercept<T extends object>(
  target: T,
  behaviour: NoInfer<Behaviour<T>>,
): Disposable & { restore(): void };
export function intercept<T extends object>(target: T, hooks: Hooks): Disposable & { restore(): void };
export function intercept(target: object, behaviour: object): Disposable & { restore(): void } {
  checkObject(target);
  const options = readOptions(checkObject(behaviour, 'options'), BEHAVIOUR_NAMES);
  const restore = addLayers(target, options);
  try {
    options.onWrap?.(target, target);
  } catch (error) {
    restore();
    throw error;
  }
  // The second is the key that compilers use for `using` where the engine has none.
  return { restore, [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: restore } as never;
}
