/// <reference lib="esnext.disposable" preserve="true" />

import { checkSpelling } from './hooks/spelling.ts';
import type { Behaviour, BehaviourWithLists, Constrained, Given, Settle, Waiting } from './hooks/types.ts';
import { addLayers } from './interception/layers.ts';
import { hooksByMethod, missingMethods, namedMethods, readInPlace } from './interception/options.ts';
import type { Options } from './model/levels.ts';
import { checkObject, type Members } from './objects/values.ts';

/** Refuses a named method that would be passed over in silence. An absent one may be an optional method. */
function checkNamedMethods(target: Members, options: Options): void {
  // The read comes first: some libraries, such as Zod, have a getter that installs the method on first use.
  const present = namedMethods(options).filter((key) => (target[key] ?? null) !== null);
  const key = missingMethods(target, options).find((each) => present.includes(each));
  if (key === undefined) return;
  throw new TypeError(
    `wrapless: cannot intercept ${String(key)}, which is not a plain method of the object or its class. Use wrap() instead`,
  );
}

/**
 * Adds hooks to the object itself, so that its calls to itself are seen too.
 * An object can have several interceptions. The newest is outermost, and you can remove them in any order.
 *
 * Any function that the object has or inherits is a method, except classes, callable instances of a class and the
 * members of `Object.prototype`. The function that replaces a method has the same length, properties and
 * `reflect-metadata`, but it is not `===` the original.
 *
 * Under `settle: 'awaited'` and the hooks for items, the object's own code also gets a `Proxy` for a thenable or an
 * iterable from a hooked method. The `Proxy` is unwrapped only when it is passed to a hooked method.
 *
 * @example
 * const spy = intercept(store, { before: (call) => console.log(call.method) });
 * spy.restore();
 */
export function intercept<T extends object, P extends string = string>(
  target: T,
  behaviour: Given<Behaviour<T, 'promises', P>, P>,
): Disposable & { restore(): void };
/** Adds hooks that wait for thenables to the object itself. */
export function intercept<T extends object, P extends string = string>(
  target: T,
  behaviour: Given<Behaviour<T, Waiting, P>, P>,
): Disposable & { restore(): void };
/** Adds hooks to an object whose T is a type parameter. They name the members of its constraint. */
export function intercept<T extends object, C = T, P extends string = string>(
  target: Constrained<T, C>,
  behaviour: Given<Behaviour<C, 'promises', P>, P>,
): Disposable & { restore(): void };
/** Adds hooks to the object itself, with a list of sets under `methods`. */
export function intercept<T extends object, P extends string = string, S extends Settle = Settle>(
  target: T,
  behaviour: Given<BehaviourWithLists<T, S, P>, P, S>,
): Disposable & { restore(): void };
/** Adds hooks to the object itself. */
export function intercept<T extends object, P extends string = string, S extends Settle = Settle>(
  target: T,
  behaviour: Given<Behaviour<T, S, P>, P, S>,
): Disposable & { restore(): void };
export function intercept(target: object, behaviour: object): Disposable & { restore(): void } {
  checkObject(target);
  const options = readInPlace(checkObject(behaviour, 'options'));
  checkNamedMethods(target, options);
  checkSpelling(options.rules, target);
  const restore = addLayers(target, hooksByMethod(target, options));
  try {
    options.onWrap?.(target, target);
  } catch (error) {
    restore();
    throw error;
  }
  // The second is the key that compilers use for `using` where the engine has none.
  return { restore, [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: restore } as never;
}
