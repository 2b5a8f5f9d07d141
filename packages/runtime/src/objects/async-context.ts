// Gives a callback its caller's async context where the client lost it, and keeps one that the client has set.
// No API lists the current stores, so they are read from an `AsyncResource`. Where that shows none, as on Bun, a callback
// runs in whatever context the client calls it.
import type { Fn, Members } from './values.ts';

/** The value of each `AsyncLocalStorage` that has one. */
type Stores = Map<unknown, unknown>;

export interface CallerContext {
  /** Makes the call, so that whatever it sets going can be traced back to it. */
  call<R>(work: () => R): R;
  /** Runs the callback. */
  resume<R>(work: () => R): R;
}

let platform: Members | null | undefined;
/** Holds the stores as they were when a call reached the client. */
let origin: Members | undefined;

/** Node keeps each store under a symbol of the resource, and since version 24 all of them in one map. */
function storesIn(resource: Members): Stores {
  const entries = Object.getOwnPropertySymbols(resource).flatMap((key): [unknown, unknown][] => {
    if (key.description === 'kResourceStore') return [[key, resource[key]]];
    return key.description === 'context_frame' ? [...(resource[key] ?? [])] : [];
  });
  const mark = origin?.getStore();
  return new Map(entries.filter(([, store]) => store !== undefined && store !== mark));
}

const capture = (): Members => new (platform as Members).AsyncResource('wrapless');

/** Whether each store is what it was when some call reached the client, or there is none at all. */
function isUntouched(): boolean {
  const [now, then]: [Stores, Stores | undefined] = [storesIn(capture()), origin?.getStore()];
  return now.size === 0 || (now.size === then?.size && [...now].every(([key, store]) => then.get(key) === store));
}

/** Returns nothing if the caller has no context to lose. */
export function callerContext(): CallerContext | undefined {
  // Asked for by name, so that no bundler has to find the module.
  if (platform === undefined)
    platform = (globalThis as Members).process?.getBuiltinModule?.('node:async_hooks') ?? null;
  const caller = platform?.AsyncResource && capture();
  if (!caller || storesIn(caller).size === 0) return undefined;
  const marks: Members = (origin ??= new (platform as Members).AsyncLocalStorage());
  return {
    call: (work: Fn) => marks.run(storesIn(capture()), work),
    resume: (work: Fn) => (isUntouched() ? caller.runInAsyncScope(work) : work()),
  };
}
