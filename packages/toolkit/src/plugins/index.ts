import { checkFlag, checkObject, refuse } from '@wrapless/runtime/internal';
import { checkSettings } from '../settings.ts';
import { applyPlugin } from './apply.ts';
import { findEntry, importEntry } from './catalogue.ts';
import { ledgerOf } from './ledger.ts';
import { readPlugin } from './read.ts';
import type { Plugin } from './types.ts';

export type { Plugin, PluginCatalogue } from './types.ts';

interface LoadOptions {
  /** `false` leaves out the extensions that this plugin has for others, and those that others have for it. */
  extensions?: boolean;
}

function wantsExtensions(options: unknown): boolean {
  const { extensions = true } = checkSettings(options, ['extensions']);
  return checkFlag(extensions, 'extensions');
}

/**
 * Loads a plugin onto one instance, and returns that instance with the new members in its type.
 * A name loads once, a later plugin wraps an earlier one, and a load that fails is taken back.
 *
 * @example
 * const app = loadPlugin(new App(), { name: 'clock', members: () => ({ now: () => Date.now() }) });
 * app.now();
 */
export function loadPlugin<Host extends object, Added>(
  host: Host,
  plugin: Plugin<NoInfer<Host>, Added>,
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
export function loadPlugin<Host extends object, Added, Base = never>(
  host: Host & NoInfer<Base>,
  plugin: Plugin<Base, Added>,
  options?: LoadOptions,
): Host & Added;
export function loadPlugin(host: object, plugin: unknown, options?: LoadOptions): object {
  checkObject(host, 'host');
  if (typeof plugin === 'string') refuse('a plugin', 'an object (loadPluginByName takes a name)', plugin);
  applyPlugin(host, readPlugin(plugin), wantsExtensions(options));
  return host;
}

/**
 * Loads the plugin that the host's class, or its nearest base class, lists under this name in
 * `static plugins`. Await each load where their order matters.
 *
 * @example
 * for (const name of config.plugins) await loadPluginByName(app, name);
 */
export async function loadPluginByName<Host extends object>(
  host: Host,
  name: string,
  options?: LoadOptions,
): Promise<Host> {
  checkObject(host, 'host');
  if (typeof name !== 'string') refuse('name', 'a string', name);
  const withExtensions = wantsExtensions(options);
  if (ledgerOf(host)?.loaded.has(name)) return host;
  const entry = findEntry(host, name);
  const plugin = readPlugin(typeof entry === 'function' ? await importEntry(entry as () => unknown, name) : entry);
  if (plugin.name !== name) {
    throw new Error(`wrapless: the plugin listed as '${name}' is named '${plugin.name}'. Give both the same name`);
  }
  applyPlugin(host, plugin, withExtensions);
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
