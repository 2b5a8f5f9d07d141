// The async context, where the platform has one. It is asked for by name, so that no bundler has to find the module.
import type { Members } from './values.ts';

/** Runs work in the context that was current when this function was made. */
export type InContext = <R>(work: () => R) => R;

let hooks: Members | null | undefined;

export function currentContext(): InContext {
  if (hooks === undefined) hooks = (globalThis as Members).process?.getBuiltinModule?.('node:async_hooks') ?? null;
  if (!hooks?.AsyncResource) return (work) => work();
  const resource = new hooks.AsyncResource('wrapless');
  return (work) => resource.runInAsyncScope(work);
}
