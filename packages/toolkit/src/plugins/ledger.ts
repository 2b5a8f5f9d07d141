import type { Options } from '@wrapless/runtime/internal';
import { defineHidden, type Members } from '@wrapless/runtime/internal';

/** A registry symbol, so that the ES module and the CommonJS copy keep one ledger for a host. */
const LEDGER: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.plugins');

export interface Ledger {
  /** Each plugin's extensions, in load order. None for a plugin that was loaded with them off. */
  loaded: Map<string, Map<string, Options> | undefined>;
  /** The loads under way, outermost first: a plugin may load others. */
  loading: string[];
  /** How to take back each step of those loads. */
  undo: (() => void)[];
}

/** Own only: an object that inherits from a host is another host. */
export const ledgerOf = (host: Members): Ledger | undefined => (Object.hasOwn(host, LEDGER) ? host[LEDGER] : undefined);

function openLedger(host: object): Ledger {
  const ledger: Ledger = { loaded: new Map(), loading: [], undo: [] };
  defineHidden(host, LEDGER, ledger);
  return ledger;
}

/** Runs one load. If it throws, its steps are taken back, with those of the loads that it started. */
export function transact(host: object, name: string, load: (ledger: Ledger) => void): void {
  const ledger = ledgerOf(host) ?? openLedger(host);
  const { loaded, loading, undo } = ledger;
  if (loading.includes(name)) {
    const cycle = [...loading.slice(loading.indexOf(name)), name].join(' -> ');
    throw new Error(`wrapless: plugins load each other from members(): ${cycle}. Load one from onWrap instead`);
  }
  const start = undo.length;
  loading.push(name);
  try {
    load(ledger);
  } catch (error) {
    for (const step of undo.splice(start).reverse()) step();
    throw error;
  } finally {
    loading.pop();
    if (loading.length === 0) {
      undo.length = 0;
      if (loaded.size === 0) Reflect.deleteProperty(host, LEDGER);
    }
  }
}
