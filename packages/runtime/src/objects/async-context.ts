// Gives a callback its caller's async context where the client lost it, and keeps one that the client has set.
// No API lists the current stores, so they are read from an `AsyncResource`. Where that shows none, as on Bun, a callback
// runs in whatever context the client calls it.
import type { Fn, Members } from './values.ts';

export interface CallerContext {
  /** Makes the call, so that whatever it sets going can be traced back to it. */
  call<R>(work: () => R): R;
  /** Whether the client calls back in a context that it has not set. */
  isLost(): boolean;
  /** Runs the callback in the caller's context. */
  resume<R>(work: () => R): R;
}

let platform: Members | null | undefined;
/** Holds the stores as they were when a call reached the client. */
let origin: Members | undefined;

const capture = (): Members => new (platform as Members).AsyncResource('wrapless');

/** Pairs of a storage and its store. Node keeps each under a symbol, and since version 24 all of them in one map. */
function storesIn(resource: Members, mark: unknown): unknown[] {
  const stores: unknown[] = [];
  const add = (store: unknown, storage: unknown): unknown =>
    store !== undefined && store !== mark && stores.push(storage, store);
  for (const key of Object.getOwnPropertySymbols(resource)) {
    if (key.description === 'kResourceStore') add(resource[key], key);
    else if (key.description === 'context_frame') resource[key]?.forEach(add);
  }
  return stores;
}

/** Whether each store is what it was when some call reached the client, or there is none at all. */
function isUntouched(): boolean {
  const before: unknown[] | undefined = origin?.getStore();
  const now = storesIn(capture(), before);
  return now.length === 0 || (now.length === before?.length && now.every((each, index) => each === before[index]));
}

export function callerContext(): CallerContext | undefined {
  // Asked for by name, so that no bundler has to find the module.
  if (platform === undefined)
    platform = (globalThis as Members).process?.getBuiltinModule?.('node:async_hooks') ?? null;
  const caller = platform?.AsyncResource && capture();
  if (!caller) return undefined;
  let hasStores = false;
  return {
    call(work: Fn) {
      const stores = storesIn(capture(), origin?.getStore());
      hasStores = stores.length > 0;
      // A storage slows every promise down a little, so none is made for a program that has none.
      return hasStores ? (origin ??= new (platform as Members).AsyncLocalStorage()).run(stores, work) : work();
    },
    isLost: () => hasStores && isUntouched(),
    resume: (work: Fn) => caller.runInAsyncScope(work),
  };
}
