import { addLayers, hasHooks, hooksByMethod, missingMethods } from '@wrapless/runtime/internal';
import { inTurn, type SetUp, transact } from './change.ts';
import { addGeneralHooks } from './general-hooks.ts';
import { type Change, enter, type Ledger, type Load, ledgerOf } from './ledger.ts';
import { planMembers } from './members.ts';
import type { CheckedPlugin, Part } from './read.ts';

type Pair = [owner: Load, other: Load];

/** The extensions that a new plugin completes: earlier plugins' for it, then its own, each in load order. */
function dueExtensions({ loaded, extenders }: Ledger, load: Load): Pair[] {
  const { name, extensions } = load.plugin;
  const others = [...extensions.keys()].flatMap((other) => loaded.get(other) ?? []).sort((a, b) => a.order - b.order);
  const theirs = [...(extenders.get(name) ?? [])].map((owner): Pair => [owner, load]);
  const ours = others.map((other): Pair => [load, other]);
  return [...theirs, ...ours].filter((pair) => pair.every((each) => each.withExtensions));
}

/** Adds a plugin's or an extension's hooks and members. Returns its `onWrap`, to be run once all is in place. */
function addPart(host: object, ledger: Ledger, part: Part, subject: string, undo: Change['undo']): () => unknown {
  const { options } = part;
  const members = part.members ? planMembers(host, subject, part.members(host)) : [];
  const [missing] = missingMethods(host, options);
  if (missing !== undefined) {
    throw new TypeError(
      `wrapless: ${subject} has hooks for ${String(missing)}, which is not a method of the host. ` +
        'Check the spelling; if another plugin adds it, load that one first or put the hooks under extensions',
    );
  }
  // Hooks come first, so that a plugin does not hook its own members.
  if (hasHooks(options)) {
    addGeneralHooks(host, (ledger.general ??= { count: 0, last: undefined, stretches: new Map() }), options, undo);
  } else undo.push(addLayers(host, hooksByMethod(host, options)));
  for (const [key, member] of members) {
    Object.defineProperty(host, key, member);
    undo.push(() => Reflect.deleteProperty(host, key));
  }
  return () => inTurn(part.onWraps.map((onWrap) => () => onWrap(host, host)));
}

const describeExtension = (owner: string, other: string): string => `the extension of plugin '${owner}' for '${other}'`;

function addExtension(host: object, ledger: Ledger, [owner, other]: Pair, change: Change): () => unknown {
  const names = [owner.plugin.name, other.plugin.name] as const;
  const steps: Change['undo'] = [() => owner.extended.delete(names[1])];
  const takeBack = (): void => {
    for (const step of steps.splice(0).reverse()) step();
  };
  // It also goes if either plugin is still being set up, and then fails.
  for (const each of [change, ...names.map((name) => ledger.pending.get(name))]) each?.undo.push(takeBack);
  owner.extended.add(names[1]);
  return addPart(host, ledger, owner.plugin.extensions.get(names[1]) as Part, describeExtension(...names), steps);
}

export function checkExtensible(host: object, subject: string): void {
  if (Object.isExtensible(host)) return;
  throw new TypeError(`wrapless: cannot load ${subject} onto a frozen or sealed object. Load plugins first`);
}

/** Applies a plugin, all or nothing, unless the host has one of that name. */
export function applyPlugin(host: object, plugin: CheckedPlugin, withExtensions: boolean): SetUp {
  const { name } = plugin;
  if (ledgerOf(host)?.loaded.has(name)) return undefined;
  checkExtensible(host, `plugin '${name}'`);
  return transact(host, name, (ledger, change) => {
    const setUp = addPart(host, ledger, plugin, `plugin '${name}'`, change.undo);
    const load: Load = { plugin, order: ledger.loadCount++, withExtensions, extended: new Set() };
    change.undo.push(enter(ledger, load));
    const extensions = dueExtensions(ledger, load).map((pair) => addExtension(host, ledger, pair, change));
    // Last, since what these do cannot be taken back, and they may load further plugins.
    return inTurn([setUp, ...extensions]);
  });
}

/** Applies one extension, all or nothing, unless it has been applied. */
export function applyExtension(host: object, ownerName: string, otherName: string): SetUp {
  const subject = describeExtension(ownerName, otherName);
  const [owner, other] = [ownerName, otherName].map((name) => {
    const load = ledgerOf(host)?.loaded.get(name);
    if (!load) throw new Error(`wrapless: ${subject} needs plugin '${name}', which is not loaded. Load it first`);
    return load;
  }) as Pair;
  const { extensions } = owner.plugin;
  if (!extensions.has(otherName)) {
    const known = [...extensions.keys()].join(', ') || 'none';
    throw new Error(`wrapless: plugin '${ownerName}' has no extension for '${otherName}'. Its extensions: ${known}`);
  }
  if (owner.extended.has(otherName)) return ledgerOf(host)?.pending.get(subject)?.done;
  checkExtensible(host, subject);
  return transact(host, subject, (ledger, change) => inTurn([addExtension(host, ledger, [owner, other], change)]));
}
