// What the caller of a guarded method gets at once, while the check is still at work.
import type { Fn, Members } from '@wrapless/runtime/internal';

/** Calls the target once `allowed` has resolved, and stands for its result. */
export type Defer = (allowed: Promise<void>, next: Fn) => unknown;

export const deferPromise: Defer = (allowed, next) => allowed.then(() => next());

/** The result is boxed, so that no promise subscribes to it. The caller hears of a failure only by asking. */
function resultAfter(allowed: Promise<void>, next: Fn): Promise<[Members]> {
  const boxed = allowed.then((): [Members] => [next()]);
  boxed.catch(() => {});
  return boxed;
}

/**
 * Subscribing starts a lazy query. A promise would do so by itself, and `db.delete(users).where(…)` would then fail at
 * `where` and still delete every row.
 */
export const deferThenable: Defer = (allowed, next) => {
  const boxed = resultAfter(allowed, next);
  let outcome: Promise<unknown> | undefined;
  const subscribe = (): Members => (outcome ??= boxed.then(([result]) => result));
  return {
    then: (...handlers: unknown[]) => subscribe().then(...handlers),
    catch: (handler: unknown) => subscribe().catch(handler),
    finally: (handler: unknown) => subscribe().finally(handler),
  };
};

/** Each loop opens the result anew, as it would without a guard. */
function iteratorOver(boxed: Promise<[Members]>): object {
  let opened: Promise<Members> | undefined;
  const open = (): Promise<Members> =>
    (opened ??= boxed.then(([result]) => result[Symbol.asyncIterator]?.() ?? result));
  const leave = async (value?: unknown): Promise<unknown> => (await open()).return?.(value) ?? { done: true, value };
  return {
    next: async (...args: unknown[]) => (await open()).next(...args),
    return: leave,
    throw: async (error: unknown) => (await open()).throw?.(error) ?? Promise.reject(error),
    [Symbol.asyncIterator]: () => iteratorOver(boxed),
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: async () => void (await leave()),
  };
}

export const deferIterable: Defer = (allowed, next) => iteratorOver(resultAfter(allowed, next));
