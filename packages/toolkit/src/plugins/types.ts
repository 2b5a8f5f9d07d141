import type { Behaviour, HookList, Hooks, MethodHooks, Settle } from '@wrapless/runtime/internal';

/** An extension may also name the other plugin's methods, of which the host's type knows nothing. */
type Extension<Host> = Omit<Behaviour<Host>, 'methods'> & {
  methods?: NonNullable<Behaviour<Host>['methods']> & Record<string, MethodHooks<any, any, any, any>>;
  /** New methods and state that the host has only together with the other plugin. */
  members?: (host: Host & Record<string, any>) => object;
};

/**
 * Hooks and new members for one instance of Host. S is its `settle`, which decides the type that `after` sees.
 *
 * @example
 * const loud: Plugin<App, { shout(): string }> = {
 *   name: 'loud',
 *   members: (host) => ({ shout: () => host.render().toUpperCase() }),
 *   methods: { render: { around: (_call, next) => `${next()}!` } },
 * };
 */
// biome-ignore lint/complexity/noBannedTypes: `Host & {}` reads as `Host`, where `Host & object` does not
export interface Plugin<Host, Added = {}, S extends Settle = Settle> extends Behaviour<Host, S> {
  /** A host loads each name once. */
  name: string;
  /**
   * New methods and state, made once for each host.
   *
   * It must be synchronous, and the plugin's hooks do not cover it. An object literal's properties move to the host, so
   * `this` is the host. An instance of a class is kept as it is, and the host forwards to it.
   */
  members?: (host: Host) => Added;
  /**
   * Applied once the plugin of that name is loaded too, whichever came first.
   *
   * Where one load completes several, those of earlier plugins apply first. Their members are not in the host's type.
   */
  extensions?: Record<string, HookList<Extension<Host>>>;
}

/** A plugin followed by more sets of hooks, which run inside its own. */
export type PluginList<Host, Added, S extends Settle> = readonly [
  Plugin<Host, Added, S>,
  ...(NoInfer<Behaviour<Host, S>> | false | undefined)[],
];

type Listed = Plugin<any, any, any> | readonly (Plugin<any, any, any> | Behaviour<any> | Hooks | false | undefined)[];

/**
 * Plugins by name, or functions that import one: what a host class lists as `static plugins`.
 * Write `satisfies PluginCatalogue` to keep the types of what each plugin adds.
 *
 * @example
 * class App {
 *   static plugins = { loud, colour: () => import('./colour.js') } satisfies PluginCatalogue;
 * }
 */
export type PluginCatalogue = Record<string, Listed | (() => Promise<{ default: Listed }>)>;

declare const offered: unique symbol;

/**
 * In the type of a host, the catalogue that `offerPlugins` gave it. No such member exists at run time.
 *
 * @example
 * const app: App & Offered<typeof catalogue> = offerPlugins(new App(), catalogue);
 */
export interface Offered<Catalogue> {
  readonly [offered]: Catalogue;
}

type OwnCatalogue<Host> = Host extends Offered<infer Catalogue> ? Catalogue : unknown;
type ClassCatalogue<Host> = Host extends { constructor: { plugins: infer Catalogue } } ? Catalogue : unknown;
type EntryOf<Host, Name> = Name extends keyof OwnCatalogue<Host>
  ? OwnCatalogue<Host>[Name]
  : Name extends keyof ClassCatalogue<Host>
    ? ClassCatalogue<Host>[Name]
    : unknown;

type Imported<Entry> = Entry extends () => Promise<{ default: infer Default }> ? Default : Entry;
type Head<Entry> = Entry extends readonly [infer First, ...unknown[]] ? First : Entry;
type MembersOf<Entry> = Entry extends { members?: (host: never) => infer Added } ? Added : unknown;
/** A catalogue of the type `PluginCatalogue` says `any`, which would swallow the type of the host. */
type Known<Added> = 0 extends 1 & Added ? unknown : Added;

/** What the plugin of this name adds to the host, as far as the host's type tells. */
export type AddedBy<Host, Name> = Known<MembersOf<Head<Imported<EntryOf<Host, Name>>>>>;
