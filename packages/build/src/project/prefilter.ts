import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { API_NAMES } from '@wrapless/compiler';
import { ModuleResolver } from './module-resolver.ts';
import { type Link, type ModuleSyntax, scanModule } from './module-syntax.ts';
import { manifestsIn } from './paths.ts';
import { Stamps } from './stamps.ts';
import { readText } from './text-files.ts';

/** An export of a file, or with `*` any of them. */
type Export = { path: string; name: string };

/** Up to this many modules, all are looked at for every file. Those that a file imports itself always are. */
const FEW_MODULES = 30;

/** A default import may be the whole of a CommonJS module. */
const isWhole = (name: string): boolean => name === '*' || name === 'default';
const isApi = (name: string): boolean => isWhole(name) || (API_NAMES as readonly string[]).includes(name);

function grouped<T>(entries: [string, T][]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [key, value] of entries) groups.get(key)?.push(value) ?? groups.set(key, [value]);
  return groups;
}

/** What a module passes on from others. */
interface Relay {
  /** By exported name. Under `*` is what any name may be. */
  links: Map<string, Link[]>;
  stars: string[];
  /** Those of `stars` that lead to the API, once that is known. */
  liveStars?: string[];
}

function relayOf({ imports, aliases, exports, stars, namespaces }: ModuleSyntax): Relay {
  const imported = grouped(imports);
  const all = imports.map(([, link]) => link);
  // Aliases and namespaces are rare enough to be taken for any of the imports.
  const isVague = aliases.length > 0 || (namespaces.length > 0 && exports.length > 0);
  const links = exports.flatMap(([name, of]) =>
    (typeof of === 'string' ? (imported.get(of) ?? []) : [of]).map((link): [string, Link] => [name, link]),
  );
  return { links: grouped([...links, ...(isVague ? all : []).map((link): [string, Link] => ['*', link])]), stars };
}

/**
 * Tells from the text of a file and of its imports whether it may use the API, under any name. In doubt
 * it says yes. This is what spares a project or a file without call sites from starting a checker.
 */
export class Prefilter {
  #resolver: ModuleResolver;
  #stamps = new Stamps();
  readonly #folders = new Set<string>();
  /** `true` for a module that declares the API, or that cannot be read. */
  readonly #relays = new Map<string, Relay | true>();
  readonly #answers = new Map<string, boolean>();

  constructor(readonly tsconfig: string | undefined) {
    this.#resolver = new ModuleResolver(tsconfig);
  }

  mayUseApi(fileName: string, text: string): boolean {
    const links = scanModule(text)?.imports.map(([, link]) => link);
    if (!links || links.some(({ from, name }) => from === 'wrapless' && isApi(name))) return true;
    if (links.length === 0) return false;
    if (this.#stamps.isSweepDue(FEW_MODULES)) this.#sweep();
    this.#noteSettingsOf(fileName);
    const targets = this.#follow(fileName, links);
    if (targets === true) return true;
    if ([...new Set(targets.map(({ path }) => path))].some((path) => this.#stamps.hasChanged(path))) this.#sweep();
    return targets.some(({ path, name }) => this.#leadsToApi({ path, name: '*' }) && this.#leadsToApi({ path, name }));
  }

  #sweep(): void {
    const changed = this.#stamps.takeChanged();
    if (changed.length === 0) return;
    this.#answers.clear();
    for (const relay of this.#relays.values()) if (relay !== true) delete relay.liveStars;
    this.#resolver.forgetFiles();
    if (changed.every((path) => this.#relays.delete(path))) return;
    // A tsconfig or a manifest has changed, and with it what any import may mean.
    this.#resolver = new ModuleResolver(this.tsconfig);
    this.#stamps = new Stamps();
    this.#relays.clear();
    this.#folders.clear();
  }

  #noteSettingsOf(fileName: string): void {
    for (let folder = dirname(fileName); !this.#folders.has(folder); folder = dirname(folder)) {
      this.#folders.add(folder);
      const config = this.tsconfig ?? join(folder, 'tsconfig.json');
      this.#stamps.note([...(existsSync(config) ? [config] : []), ...manifestsIn(folder)], Date.now());
    }
  }

  /** The exports behind some links, or `true` if one of them may be the API itself. */
  #follow(fileName: string, links: readonly Link[]): Export[] | true {
    const paths = new Map<string, string | false | undefined>([['wrapless', false]]);
    const found: Export[] = [];
    for (const { from, name } of links) {
      if (!paths.has(from)) paths.set(from, this.#resolver.resolve(fileName, from));
      const path = paths.get(from);
      if (path === undefined || (from === 'wrapless' && isApi(name))) return true;
      if (path) found.push({ path, name: isWhole(name) ? '*' : name });
    }
    return found;
  }

  #leadsToApi(first: Export): boolean {
    const idOf = ({ path, name }: Export): string => `${path}\0${name}`;
    const pending = new Map([[idOf(first), first]]);
    for (const [id, each] of pending) {
      const known = this.#answers.get(id);
      if (known === false) continue;
      const next = known ?? this.#sourcesOf(each);
      if (next === true) {
        this.#answers.set(idOf(first), true);
        return true;
      }
      for (const source of next) if (!pending.has(idOf(source))) pending.set(idOf(source), source);
    }
    for (const id of pending.keys()) this.#answers.set(id, false);
    return false;
  }

  #sourcesOf({ path, name }: Export): Export[] | true {
    const relay = this.#read(path);
    if (relay === true) return true;
    const { links, stars } = relay;
    if (name === '*')
      return this.#follow(path, [...[...links.values()].flat(), ...stars.map((from) => ({ from, name }))]);
    // Without this, each name that is taken from a large barrel would be looked for in all its modules.
    if (!relay.liveStars) {
      // A cycle comes back here before the answer is known.
      relay.liveStars = stars;
      relay.liveStars = stars.filter((from) => {
        const whole = this.#follow(path, [{ from, name: '*' }]);
        return whole === true || whole.some((each) => this.#leadsToApi(each));
      });
    }
    const named = [name, '*'].flatMap((each) => links.get(each) ?? []);
    return this.#follow(path, [...named, ...relay.liveStars.map((from) => ({ from, name }))]);
  }

  #read(path: string): Relay | true {
    let relay = this.#relays.get(path);
    if (!relay) {
      const readAt = Date.now();
      const text = readText(path);
      const syntax = text === undefined || text.includes('@wrapless ') ? undefined : scanModule(text);
      relay = syntax ? relayOf(syntax) : true;
      this.#relays.set(path, relay);
      this.#stamps.note([path], readAt);
    }
    return relay;
  }
}
