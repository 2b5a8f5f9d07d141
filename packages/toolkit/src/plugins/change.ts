// A change to a host happens whole or not at all, though an async `onWrap` may only fail later.
import { isObject } from '@wrapless/runtime/internal';
import { type Change, dropIfEmpty, type Ledger, ledgerOf, openLedger } from './ledger.ts';

/** The promise that an `onWrap` returned, if any. */
export type SetUp = PromiseLike<unknown> | undefined;

function takeBack({ undo }: Change): void {
  for (const step of undo.splice(0).reverse()) step();
}

/** Runs each `onWrap`, the next once the one before has finished. Stays synchronous while they do. */
export function inTurn(setUps: (() => unknown)[]): SetUp {
  for (const [index, setUp] of setUps.entries()) {
    const result = setUp();
    if (isObject(result) && typeof result.then === 'function') {
      return Promise.resolve(result).then(() => inTurn(setUps.slice(index + 1)));
    }
  }
  return undefined;
}

function waitFor(host: object, ledger: Ledger, change: Change, setUp: PromiseLike<unknown>): Promise<void> {
  ledger.pending.set(change.name, change);
  const finish = async (): Promise<void> => {
    try {
      await setUp;
    } catch (error) {
      takeBack(change);
      dropIfEmpty(host, ledger);
      throw error;
    } finally {
      if (ledger.pending.get(change.name) === change) ledger.pending.delete(change.name);
    }
  };
  return (change.done = finish());
}

/** Makes one change. If it fails, its steps are taken back, with those of the changes that it started. */
export function transact(host: object, name: string, apply: (ledger: Ledger, change: Change) => SetUp): SetUp {
  const ledger = openLedger(host);
  const { running } = ledger;
  const start = running.findIndex((change) => change.name === name);
  if (start >= 0) {
    const cycle = [...running.slice(start).map((change) => change.name), name].join(' -> ');
    throw new Error(`wrapless: plugins load each other from members(): ${cycle}. Load one from onWrap instead`);
  }
  const change: Change = { name, undo: [], awaits: new Set(), hasResumed: false };
  // Queued before `onWrap` runs, and so ahead of whatever it awaits.
  Promise.resolve().then(() => (change.hasResumed = true));
  running.at(-1)?.undo.push(() => takeBack(change));
  running.push(change);
  try {
    const setUp = apply(ledger, change);
    return setUp && waitFor(host, ledger, change, setUp);
  } catch (error) {
    takeBack(change);
    throw error;
  } finally {
    running.pop();
    dropIfEmpty(host, ledger);
  }
}

/**
 * Notes that the caller asks for a plugin, and returns what waits until that one is set up.
 * Plugins may ask for each other from `onWrap`, so it never waits for one that may itself be waiting for the caller.
 */
export function askFor(host: object, name: string): () => SetUp {
  const { running = [], pending = new Map<string, Change>() } = ledgerOf(host) ?? {};
  // Past an `await`, nothing tells which `onWrap` is calling, or whether any is.
  const suspects = running.length > 0 ? running : [...pending.values()].filter((change) => change.hasResumed);
  const callers = suspects.filter((change) => change.name !== name);
  const isOwnCall = running.length > 0 && callers.length < running.length;
  for (const caller of callers) caller.awaits.add(name);
  return () => {
    const now = ledgerOf(host)?.pending;
    const change = now?.get(name);
    if (!now || !change || isOwnCall) return undefined;
    const reached = new Set(change.awaits);
    for (const next of reached) for (const further of now.get(next)?.awaits ?? []) reached.add(further);
    return callers.some((caller) => reached.has(caller.name)) ? undefined : change.done;
  };
}
