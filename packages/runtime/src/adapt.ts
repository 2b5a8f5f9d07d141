import { nameClass } from './adapters/adapter-base.ts';
import type { AdaptOptions, AsyncOptions, Opened, Serving } from './adapters/types.ts';
import { attach, buildPrototype, needsCompiler, openMembers, servedMembers } from './fallback/adapter.ts';
import { defineMember } from './fallback/adapter-members.ts';
import { type Prototypes, prototypeFor } from './fallback/prototypes.ts';
import { type Mapping, type Route, readMapping } from './fallback/routes.ts';
import type { CompiledShape } from './model/declared.ts';
import type { Listing, ServedMember } from './model/listing.ts';
import { membersOf } from './objects/reflection.ts';
import { checkFunction, checkObject, type Members, refuse } from './objects/values.ts';

const prototypes: Prototypes = /* @__PURE__ */ new WeakMap();

function instantiate(source: Members, members: ServedMember[], mapping: Mapping, listing?: Listing): object {
  const signature = [
    mapping.expose,
    typeof mapping.forward === 'string' && mapping.forward,
    ...members.flatMap(({ key, writable, length }) => [key, writable, length]),
  ];
  const prototype = prototypeFor(prototypes, listing ?? prototypes, signature, () =>
    buildPrototype({}, members, mapping),
  );
  return attach(Object.create(prototype), source, members, mapping, listing);
}

/**
 * A read-only view with just the listed members. Works without the compiler too.
 *
 * @example
 * const reader = adapt(disk, { forward: ['read', 'size'] });
 *
 * @wrapless adapt
 */
export function adapt<S extends object, const K extends keyof S>(
  source: S,
  options: { forward: readonly K[]; map?: never; bind?: boolean; plain?: boolean },
): Readonly<Pick<S, K>>;
/**
 * A view of all members of the source or, with `'public'`, of those whose names do not start with `_`. Its data cannot
 * be written.
 *
 * @example
 * const open = adapt(disk, { forward: 'public' });
 */
export function adapt<S extends object, Open extends 'public' | 'all', T extends object = Opened<S, Open>>(
  source: S,
  options: { forward: Open; map?: never } & NoInfer<Omit<AdaptOptions<T, S>, 'forward' | 'map'>>,
): T;
/**
 * Returns an object with exactly the members of T. It forwards to the source, which it does not expose.
 *
 * JSON and printouts show only T's data. A stored value that happens to be a function or a promise, like a value of a
 * `Map`, is left as it is. Where the call is left to the runtime, every method works detached.
 *
 * @example
 * const view = adapt<ReadonlyMap<string, number>>(scores);
 */
export function adapt<T extends object, S extends object = any>(source: S & NoInfer<Serving<T>>): T;
/**
 * Returns an object with exactly the members of T. It forwards to the source, which it does not expose. Name S to have
 * an editor check `map`.
 *
 * @example
 * const log = adapt<Logger, Sink>(sink, { map: { info: { to: 'write', prepend: ['INFO'] } } });
 */
export function adapt<T extends object, S extends object = any>(
  source: S,
  options: NoInfer<AdaptOptions<T, S> | AsyncOptions<T, S>> | undefined,
): T;
export function adapt(source: object, options?: object, listing?: Listing): object {
  checkObject(source, 'source');
  const mapping = readMapping(options);
  listing ??= (options as { shape?: CompiledShape } | undefined)?.shape?.listing();
  const members = servedMembers('adapt', mapping, listing);
  return instantiate(source, [...members, ...openMembers(source, mapping, members)], mapping, listing);
}

/**
 * `adapt` as a class that makes its own source, from the arguments of its constructor.
 *
 * @example
 * const Ticker = adapter<Next, typeof Counter>({ name: 'Ticker', create: Counter, map: { next: 'bump' } });
 * new Ticker(10).next();
 *
 * @wrapless adapter
 */
export function adapter<T extends object, C extends new (...args: any[]) => object>(
  options: (AdaptOptions<T, InstanceType<C>> | AsyncOptions<T, InstanceType<C>>) & {
    name?: string;
    create: C;
    plain?: never;
  },
): new (
  ...args: ConstructorParameters<C>
) => T;
/**
 * `adapt` as a named, reusable class.
 *
 * @example
 * const ReadOnly = adapter<ReadonlySet<string>, Set<string>>({ name: 'ReadOnly' });
 * const view = new ReadOnly(tags);
 */
export function adapter<T extends object, S extends object = any>(
  options?: (AdaptOptions<T, S> | AsyncOptions<T, S>) & { name?: string; plain?: never },
): new (
  source: S,
) => T;
export function adapter(options: Members = {}, listing?: Listing): object {
  const mapping = readMapping(options);
  const members = servedMembers('adapter', mapping, listing);
  const { name, create } = options;
  if (mapping.plain) refuse('plain', 'left out of adapter(), which gives a class', true);
  if (create !== undefined) checkFunction(create, 'create');
  class Adapter {
    constructor(...args: unknown[]) {
      const source = checkObject(create ? new create(...args) : args[0], 'source');
      for (const member of openMembers(source, mapping, members)) {
        if (!Object.hasOwn(Adapter.prototype, member.key)) defineMember(Adapter.prototype, member);
      }
      // biome-ignore lint/correctness/noConstructorReturn: a T with an index signature needs a Proxy
      return attach(this, source, members, mapping, listing, new.target);
    }
  }
  buildPrototype(Adapter.prototype, members, mapping);
  return nameClass(Adapter, name);
}

/**
 * Implements T with several sources. If more than one of them has a member, `from` chooses between them.
 *
 * @example
 * const duplex = combine<Duplex>({ reader, writer }, { from: { close: 'writer' } });
 *
 * @wrapless combine
 */
export function combine<T extends object, S extends Record<string, object> = Record<string, object>>(
  sources: S,
  options?: NoInfer<{ from?: { [K in keyof T]?: keyof S & string } } & Pick<AdaptOptions<T, S>, 'async' | 'plain'>>,
): T;
export function combine(sources: Members, options: Members = {}, listing?: Listing): object {
  const { members } = listing ?? needsCompiler('combine');
  const names = Object.keys(checkObject(sources, 'sources'));
  const from = checkObject(checkObject(options, 'options').from ?? {}, 'from');
  const routes = new Map<PropertyKey, Route>();
  for (const { key, optional } of members) {
    const chosen = Object.hasOwn(from, key) ? from[key] : undefined;
    const owners = names.filter((name) => {
      const source = checkObject(sources[name], name);
      // What every object inherits, such as `toString`, makes no source the owner.
      if (chosen === undefined) return key in source && (!(key in Object.prototype) || membersOf(source).has(key));
      return chosen === name && (optional || key in source);
    });
    if (owners.length === 1) routes.set(key, { source: sources[owners[0] as string] });
    else if (owners.length > 0 || !optional || chosen) {
      refuse(
        `from.${String(key)}`,
        `the one source that has it, of ${(owners.length > 0 ? owners : names).join(', ')}`,
        chosen,
      );
    }
  }
  const served = members.filter(({ key }) => routes.has(key));
  return instantiate({}, served, { ...readMapping({ async: options.async, plain: options.plain }), routes }, listing);
}
