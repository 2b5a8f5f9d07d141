import { API_NAMES } from '@wrapless/compiler';
import type { Text } from '../disk/text.ts';
import { Trail } from '../disk/trail.ts';
import type { Link } from '../scan/module-syntax.ts';
import { type Relay, relayOf } from './relays.ts';
import type { Resolver } from './resolver.ts';

export const isRuntime = (specifier: string): boolean => specifier === 'wrapless' || specifier === '@wrapless/runtime';

/** A default import may be the whole of a CommonJS module. */
const isWhole = (name: string): boolean => name === '*' || name === 'default';
const isApi = (name: string): boolean => isWhole(name) || (API_NAMES as readonly string[]).includes(name);

/** Whether a module takes part of the API straight from wrapless. */
export const importsApi = (text: Text): boolean =>
  text.content.includes('wrapless') &&
  !!text.syntax?.imports.some(([, { from, name }]) => isRuntime(from) && isApi(name));

/** A link, and the file that it is written in. */
type Step = [fileName: string, link: Link];

const stepsIn = (path: string, { links }: Relay, name: string): Step[] =>
  (links.get(name) ?? []).concat(links.get('*') ?? []).map((link) => [path, link]);

/** All the modules behind the `export *` of a barrel, at any depth. */
interface Barrel {
  /** By name, the modules that export it. Under `*` are those that may export any. */
  holders: Map<string, string[]>;
  /** The stars that name wrapless, or a module that is not known. */
  open: Step[];
  /** The barrels on the way, which is all that matters while some module has the name. */
  way: Trail;
  modules: Set<string>;
}

/** Follows imported names through re-exports to where they are declared. It holds until the disk changes. */
export class Origins {
  readonly #barrels = new Map<string, Barrel>();

  constructor(readonly resolver: Resolver) {}

  /** Whether one of these links may be part of the API. If none is, `trail` has all that this rests on. */
  leadToApi(fileName: string, links: readonly Link[], trail: Trail): boolean {
    if (links.length === 0) return false;
    const steps = links.map((link): Step => [fileName, link]);
    const visited = new Set<string>();
    for (const [importer, { from, name }] of steps) {
      if (isRuntime(from) && isApi(name)) return true;
      if (isRuntime(from)) continue;
      const resolution = this.resolver.resolve(importer, from);
      if (!resolution.targets) return true;
      trail.join(resolution.trail);
      for (const path of resolution.targets) {
        const id = `${path}\0${name}`;
        if (visited.has(id)) continue;
        visited.add(id);
        const next = isWhole(name) ? this.#allOf(path, trail) : this.#sourcesOf(path, name, trail);
        if (!next) return true;
        for (const step of next) steps.push(step);
      }
    }
    return false;
  }

  #allOf(path: string, trail: Trail): Step[] | undefined {
    const relay = relayOf(path, trail.text(path));
    const links = relay && [...[...relay.links.values()].flat(), ...relay.stars.map((from) => ({ from, name: '*' }))];
    return links?.map((link) => [path, link]);
  }

  #sourcesOf(path: string, name: string, trail: Trail): Step[] | undefined {
    const relay = relayOf(path, trail.text(path));
    return relay && (relay.stars.length > 0 ? this.#sourcesBehind(path, name, trail) : stepsIn(path, relay, name));
  }

  #sourcesBehind(path: string, name: string, trail: Trail): Step[] | undefined {
    const barrel = this.#barrels.get(path) ?? this.#readBarrel(path);
    const named = barrel.holders.get(name) ?? [];
    trail.join(barrel.way);
    // Two modules of a barrel cannot both export a name. So an edit to the others need not touch the importer.
    if (named.length === 0) for (const module of barrel.modules) trail.text(module);
    const steps = barrel.open.map(([importer, { from }]): Step => [importer, { from, name }]);
    for (const holder of [...named, ...(barrel.holders.get('*') ?? [])]) {
      const relay = relayOf(holder, trail.text(holder));
      if (!relay) return undefined;
      for (const step of stepsIn(holder, relay, name)) steps.push(step);
    }
    return steps;
  }

  #readBarrel(first: string): Barrel {
    const { disk } = this.resolver;
    const barrel: Barrel = { holders: new Map(), open: [], way: new Trail(disk), modules: new Set([first]) };
    const { holders, open, way, modules } = barrel;
    for (const path of modules) {
      const relay = relayOf(path, disk.text(path));
      for (const name of relay?.links.keys() ?? ['*']) holders.get(name)?.push(path) ?? holders.set(name, [path]);
      if (relay?.stars.length) way.text(path);
      for (const from of relay?.stars ?? []) {
        const resolution = isRuntime(from) ? undefined : this.resolver.resolve(path, from);
        if (!resolution?.targets) open.push([path, { from, name: '*' }]);
        else way.join(resolution.trail);
        for (const target of resolution?.targets ?? []) modules.add(target);
      }
    }
    this.#barrels.set(first, barrel);
    return barrel;
  }
}
