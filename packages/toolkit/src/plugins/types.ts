import type { Behaviour, MethodHooks } from '@wrapless/runtime/internal';

/** An extension may also name the other plugin's methods, of which the host's type knows nothing. */
type Extension<Host> = Omit<Behaviour<Host>, 'methods'> & {
  methods?: NonNullable<Behaviour<Host>['methods']> & Record<string, MethodHooks<any, any, any, any>>;
};

/**
 * Hooks and new members for one instance of Host.
 *
 * @example
 * const loud: Plugin<App, { shout(): string }> = {
 *   name: 'loud',
 *   members: (host) => ({ shout: () => host.render().toUpperCase() }),
 *   methods: { render: { around: (_call, next) => `${next()}!` } },
 * };
 */
// biome-ignore lint/complexity/noBannedTypes: `Host & {}` reads as `Host`, where `Host & object` does not
export interface Plugin<Host, Added = {}> extends Behaviour<Host> {
  /** A host loads each name once. */
  name: string;
  /** New methods and state, made once for each host. */
  members?: (host: Host) => Added;
  /** Applied once the plugin of that name is loaded too, whichever came first. */
  extensions?: Record<string, Extension<Host>>;
}

/**
 * What a host class lists as `static plugins`: plugins, or functions that import one.
 *
 * @example
 * class App {
 *   static plugins: PluginCatalogue = { loud, colour: () => import('./colour.js') };
 * }
 */
export type PluginCatalogue = Record<string, Plugin<any, any> | (() => Promise<{ default: Plugin<any, any> }>)>;
