import { checkFlag, checkObject, refuse, type Settle } from '@wrapless/runtime/internal';
import { checkSettings } from '../settings.ts';
import { applyExtension, applyPlugin, checkExtensible } from './apply.ts';
import { checkCatalogue, FILE, failureOf, findEntry, importEntry } from './catalogue.ts';
import { askFor } from './change.ts';
import { ledgerOf, openLedger } from './ledger.ts';
import { readPlugin } from './read.ts';
import type { AddedBy, Offered, Plugin, PluginCatalogue, PluginList } from './types.ts';

export type { Offered, Plugin, PluginCatalogue } from './types.ts';

interface LoadOptions {
  /** `false` leaves out the extensions that this plugin has for others, and those that others have for it. */
  extensions?: boolean;
}

function wantsExtensions(options: unknown): boolean {
  const { extensions = true } = checkSettings(options, ['extensions']);
  return checkFlag(extensions, 'extensions');
}

const checkName = (value: unknown, name: string): string =>
  typeof value === 'string' ? value : refuse(name, 'a string', value);

/**
 * Loads a plugin onto one instance, and returns that instance with the new members in its type.
 * A name loads once, a later plugin wraps an earlier one, and a load that fails is rolled back.
 *
 * A failure removes the plugin's members, hooks and extensions, and the plugins that it loaded before the first
 * `await` in its `onWrap`. What its own code did is not undone. If an async `onWrap` rejects, that happens later and
 * the rejection is unhandled. A host that is not extensible is refused, and so are plugins that load each other from
 * `members`.
 *
 * @example
 * const app = loadPlugin(new App(), { name: 'clock', members: () => ({ now: () => Date.now() }) });
 * app.now();
 */
export function loadPlugin<Host extends object, Added, S extends Settle = Settle>(
  host: Host,
  plugin: Plugin<NoInfer<Host>, Added, S>,
  options?: LoadOptions,
): Host & Added;
/**
 * Loads a plugin with more sets of hooks, the first outermost.
 *
 * Only one set may have `name`, `members` or `extensions`.
 *
 * @example
 * loadPlugin(app, [{ name: 'watched' }, tracing, verbose && logging]);
 */
export function loadPlugin<Host extends object, Added, S extends Settle = Settle>(
  host: Host,
  plugin: PluginList<NoInfer<Host>, Added, S>,
  options?: LoadOptions,
): Host & Added;
/**
 * Loads a plugin that was written for a base type of the host: a base class, or the host before
 * other plugins added to it.
 *
 * @example
 * const loud: Plugin<App> = { name: 'loud', methods: { render: { around: (_call, next) => `${next()}!` } } };
 * loadPlugin(new WebApp(), loud);
 */
export function loadPlugin<Host extends object, Added, Base = never, S extends Settle = Settle>(
  host: Host & NoInfer<Base>,
  plugin: Plugin<Base, Added, S>,
  options?: LoadOptions,
): Host & Added;
export function loadPlugin(host: object, plugin: unknown, options?: LoadOptions): object {
  checkObject(host, 'host');
  if (typeof plugin === 'string') refuse('a plugin', 'an object (loadPluginByName takes a name)', plugin);
  // No one can wait for an async `onWrap` here. If it fails, the load is taken back and the rejection is unhandled.
  applyPlugin(host, readPlugin(plugin), wantsExtensions(options));
  return host;
}

/**
 * Loads the plugin of this name from the host's own catalogue, or from the nearest `static plugins` that lists it.
 * Waits for an async `onWrap`. Await each load where their order matters.
 *
 * Concurrent loads of one name import it once. A failed import is tried again by the next load, and is the error's
 * `cause`.
 *
 * The result has the plugin's members in its type if the name is a literal and the host's type shows the catalogue. For
 * `static plugins`, the class has to say `declare ['constructor']: typeof App`.
 *
 * @example
 * for (const name of config.plugins) await loadPluginByName(app, name);
 */
export function loadPluginByName<Host extends object, Name extends string = string>(
  host: Host,
  name: Name,
  options?: LoadOptions,
): Promise<Host & AddedBy<Host, Name>>;
export async function loadPluginByName(host: object, name: string, options?: LoadOptions): Promise<object> {
  checkObject(host, 'host');
  checkName(name, 'name');
  const withExtensions = wantsExtensions(options);
  const whenSetUp = askFor(host, name);
  if (ledgerOf(host)?.loaded.has(name)) {
    await whenSetUp();
    return host;
  }
  const entry = findEntry(host, name);
  try {
    const plugin = readPlugin(typeof entry === 'function' ? await importEntry(entry, name) : entry);
    if (plugin.name !== name) {
      throw new Error(`wrapless: the plugin listed as '${name}' is named '${plugin.name}'. Give both the same name`);
    }
    // Another load of the same name may have come first during the import.
    await (applyPlugin(host, plugin, withExtensions) ?? whenSetUp());
    return host;
  } catch (error) {
    throw entry?.[FILE] ? failureOf(name, entry[FILE], error) : error;
  }
}

/**
 * Gives one instance plugins that it can load by name, ahead of those of its class. Loads none of them.
 * The type that it returns lets `loadPluginByName` tell what each one adds.
 *
 * @example
 * const app = offerPlugins(new App(), { clock: () => import('./clock.js') });
 * (await loadPluginByName(app, 'clock')).now();
 */
export function offerPlugins<Host extends object, const Catalogue extends PluginCatalogue>(
  host: Host,
  catalogue: Catalogue,
): Host & Offered<Catalogue>;
export function offerPlugins(host: object, catalogue: unknown): object {
  checkObject(host, 'host');
  const entries = checkCatalogue(catalogue, 'a catalogue');
  checkExtensible(host, 'plugins');
  const ledger = openLedger(host);
  ledger.catalogue = { ...ledger.catalogue, ...entries };
  return host;
}

/**
 * Applies the extension that one loaded plugin has for another, where either was loaded with `extensions: false`.
 * An extension applies once. Waits for an async `onWrap`.
 *
 * @example
 * await loadExtension(app, 'loud', 'clock');
 */
export async function loadExtension<Host extends object>(host: Host, plugin: string, other: string): Promise<Host> {
  await applyExtension(checkObject(host, 'host'), checkName(plugin, 'plugin'), checkName(other, 'other'));
  return host;
}

/**
 * The names of the plugins on this instance, in the order that they were loaded.
 *
 * @example
 * if (loadedPlugins(app).includes('colour')) console.log('in colour');
 */
export function loadedPlugins(host: object): string[] {
  return [...(ledgerOf(checkObject(host, 'host'))?.loaded.keys() ?? [])];
}
