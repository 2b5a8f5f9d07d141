import { cached, defineHidden, type Members } from '@wrapless/runtime/internal';
import type { GeneralHooks } from './general-hooks.ts';
import type { CheckedPlugin } from './read.ts';

/** A registry symbol, so that the ES module and the CommonJS copy keep one ledger for a host. */
const LEDGER: unique symbol = /* @__PURE__ */ Symbol.for('wrapless.plugins');

/** One plugin on one host. */
export interface Load {
  plugin: CheckedPlugin;
  /** Greater for a plugin that was loaded later. */
  order: number;
  /** Whether its extensions, and those for it, apply unasked. */
  withExtensions: boolean;
  /** The plugins for which its extension has been applied. */
  extended: Set<string>;
}

/** A change to a host that can still fail. */
export interface Change {
  /** The plugin that it loads, or a description of the extension that it applies. */
  name: string;
  /** How to take back each of its steps, and those of the changes that it started. */
  undo: (() => void)[];
  /** The plugins that it may be waiting for. */
  awaits: Set<string>;
  /** Whether its `onWrap` may have gone on past an `await`. */
  hasResumed: boolean;
  /** Present if an `onWrap` is async. */
  done?: Promise<void>;
}

export interface Ledger {
  /** In load order. */
  loaded: Map<string, Load>;
  loadCount: number;
  /** For each name, the loaded plugins that have an extension for it. */
  extenders: Map<string, Set<Load>>;
  /** The changes on the call stack, outermost first: a plugin may load others. */
  running: Change[];
  /** The changes that wait for an async `onWrap`. */
  pending: Map<string, Change>;
  general?: GeneralHooks;
  /** The plugins that this one instance can load by name. */
  catalogue?: Members;
}

/** Own only: an object that inherits from a host is another host. */
export const ledgerOf = (host: Members): Ledger | undefined => (Object.hasOwn(host, LEDGER) ? host[LEDGER] : undefined);

export function openLedger(host: Members): Ledger {
  if (!ledgerOf(host)) {
    const ledger: Ledger = { loaded: new Map(), loadCount: 0, extenders: new Map(), running: [], pending: new Map() };
    defineHidden(host, LEDGER, ledger);
  }
  return host[LEDGER];
}

/** A host whose only load has failed is left as it was. */
export function dropIfEmpty(host: object, { loaded, running, catalogue }: Ledger): void {
  if (loaded.size === 0 && running.length === 0 && !catalogue) Reflect.deleteProperty(host, LEDGER);
}

/** Records a plugin as loaded, and returns what strikes it out again. */
export function enter(ledger: Ledger, load: Load): () => void {
  const { name, extensions } = load.plugin;
  ledger.loaded.set(name, load);
  const lists = [...extensions.keys()].map((other) => cached(ledger.extenders, other, () => new Set()).add(load));
  return () => {
    ledger.loaded.delete(name);
    for (const list of lists) list.delete(load);
  };
}
