import type { Options } from '@wrapless/runtime/internal';
import { addLayers, missingMethods } from '@wrapless/runtime/internal';
import { type Ledger, ledgerOf, transact } from './ledger.ts';
import { planMembers } from './members.ts';
import type { CheckedPlugin } from './read.ts';

interface DueExtension {
  owner: string;
  other: string;
  options: Options;
}

/** The extensions that a new plugin completes: earlier plugins' for it, then its own, each in load order. */
function dueExtensions({ loaded }: Ledger, { name, extensions }: CheckedPlugin): DueExtension[] {
  const theirs: DueExtension[] = [];
  const ours: DueExtension[] = [];
  for (const [earlier, offered] of loaded) {
    const forUs = offered?.get(name);
    const forThem = offered && extensions.get(earlier);
    if (forUs) theirs.push({ owner: earlier, other: name, options: forUs });
    if (forThem) ours.push({ owner: name, other: earlier, options: forThem });
  }
  return [...theirs, ...ours];
}

function addHooks(host: object, options: Options, subject: string): () => void {
  const [missing] = missingMethods(host, options);
  if (missing !== undefined) {
    throw new TypeError(
      `wrapless: ${subject} has hooks for ${String(missing)}, which is not a method of the host. ` +
        'Check the spelling; if another plugin adds it, load that one first or put the hooks under extensions',
    );
  }
  return addLayers(host, options);
}

/** Applies a plugin, all or nothing, unless the host has one of that name. */
export function applyPlugin(host: object, plugin: CheckedPlugin, withExtensions: boolean): void {
  const { name, options } = plugin;
  if (ledgerOf(host)?.loaded.has(name)) return;
  if (!Object.isExtensible(host)) {
    throw new TypeError(`wrapless: cannot load plugin '${name}' onto a frozen or sealed object. Load plugins first`);
  }
  transact(host, name, (ledger) => {
    const { loaded, undo } = ledger;
    const members = plugin.members ? planMembers(host, name, plugin.members(host)) : [];
    // Hooks come first, so that a plugin does not hook its own members.
    undo.push(addHooks(host, options, `plugin '${name}'`));
    for (const [key, member] of members) {
      Object.defineProperty(host, key, member);
      undo.push(() => Reflect.deleteProperty(host, key));
    }
    const due = withExtensions ? dueExtensions(ledger, plugin) : [];
    for (const { owner, other, options } of due) {
      undo.push(addHooks(host, options, `the extension of plugin '${owner}' for '${other}'`));
    }
    loaded.set(name, withExtensions ? plugin.extensions : undefined);
    undo.push(() => loaded.delete(name));
    // Last, since what these do cannot be taken back, and they may load further plugins.
    options.onWrap?.(host, host);
    for (const extension of due) extension.options.onWrap?.(host, host);
  });
}
