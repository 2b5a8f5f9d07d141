import { adapterBase } from '../adapters/adapter-base.ts';
import { plain } from '../adapters/plain.ts';
import { passFor } from '../forwarding/lineage.ts';
import type { Listing, ServedMember } from '../model/listing.ts';
import { isInternal, TARGET } from '../objects/keys.ts';
import { isMethod, memberOf, membersOf } from '../objects/reflection.ts';
import { type Members, refuse, table } from '../objects/values.ts';
import { accessorIn } from '../rules.ts';
import { defineMember, readRoute, states } from './adapter-members.ts';
import { proxyAdapter } from './adapter-proxy.ts';
import { accessorRoute, type Mapping } from './routes.ts';
import { SET_UP } from './set-up.ts';

export function needsCompiler(name: string, otherwise = ''): never {
  throw new TypeError(
    `wrapless: ${name}() does not know the members of T, because this call was not compiled. ${SET_UP}${otherwise}. If the build is set up, \`npx wrapless check\` tells why the call is left to the runtime`,
  );
}

const passes = (forward: Mapping['forward'], key: PropertyKey): boolean =>
  typeof forward === 'string' &&
  !isInternal(key) &&
  key !== 'constructor' &&
  (forward === 'all' || !String(key).startsWith('_'));

const unlisted = (key: PropertyKey): ServedMember => ({ key, isUnlisted: true, writable: false, promised: true });

/** A member whose route is a call. No one property of the source could take an assignment. */
function asMethod(member: ServedMember): ServedMember {
  if (member.isUnlisted) return member;
  const { length, callbacks, writable } = member;
  return {
    ...member,
    length: length ?? 0,
    callbacks: length === undefined ? undefined : callbacks,
    writable: writable === false ? false : undefined,
  };
}

/** The members that an adapter has whatever its source is. */
export function servedMembers(
  name: string,
  { forward, routes, accessors, async, plain }: Mapping,
  listing?: Listing,
): ServedMember[] {
  if (!listing && !forward) needsCompiler(name, '. Or name the members in `forward`');
  if (!listing && async) needsCompiler(name, '. Or leave `async` out');
  const listed = [...(Array.isArray(forward) ? forward : []), ...routes.keys()];
  const members: ServedMember[] = listing ? [...listing.members] : listed.map(unlisted);
  if (plain && Array.isArray(forward)) members.sort((a, b) => listed.indexOf(a.key) - listed.indexOf(b.key));
  return members.flatMap((member) => {
    const { key } = member;
    const route = routes.get(key);
    if (route?.get) return { ...member, writable: !!route.set && (member.isUnlisted || member.writable !== false) };
    if (route) return route.call || route.prepend ? asMethod(member) : member;
    const isAccessor = accessors && accessorIn(key);
    return !forward || isAccessor || passes(forward, key) || (Array.isArray(forward) && forward.includes(key))
      ? member
      : [];
  });
}

/** Puts the members on a prototype, which several adapters may share. */
export function buildPrototype(
  prototype: object,
  members: readonly ServedMember[],
  { forward, expose }: Partial<Mapping>,
): object {
  const base = adapterBase(
    members.filter(({ length }) => length === undefined).map(({ key }) => key),
    !!expose,
  );
  const lateMembers: ProxyHandler<object> = {
    get: (_, key, adapter) =>
      key in base || !passes(forward, key) || !states.has(adapter)
        ? Reflect.get(base, key, adapter)
        : readRoute(adapter, unlisted(key)),
  };
  for (const member of members) defineMember(prototype, member);
  if (expose) {
    Object.defineProperty(prototype, TARGET, {
      get(this: object): unknown {
        return states.get(this)?.source;
      },
    });
  }
  return Object.setPrototypeOf(prototype, typeof forward === 'string' ? new Proxy(base, lateMembers) : base);
}

/** For `forward: 'public'` and `'all'`: the members that this source adds. */
export const openMembers = (source: Members, { forward }: Mapping, served: readonly ServedMember[]): ServedMember[] =>
  typeof forward === 'string'
    ? [...membersOf(source).keys()]
        .filter((key) => passes(forward, key) && !served.some((member) => member.key === key))
        .map(unlisted)
    : [];

/** The members that are always a method. */
function fixedMethods(source: Members, members: readonly ServedMember[], routes: Mapping['routes']): PropertyKey[] {
  const isFixed = ({ key, length, optional, isUnlisted }: ServedMember): boolean => {
    if (!isUnlisted) return length !== undefined && !optional;
    const { to = key, call, get } = routes.get(key) ?? {};
    return !!call || (!get && isMethod(memberOf(source, to)?.value));
  };
  return members.filter(isFixed).map(({ key }) => key);
}

/** Ties a new adapter to its source, and returns it, or the Proxy that stands in for it. */
export function attach(
  instance: object,
  source: Members,
  members: readonly ServedMember[],
  mapping: Mapping,
  listing?: Listing,
  Class?: object,
): object {
  const routes = new Map(mapping.routes);
  for (const { key } of mapping.accessors ? members : []) {
    const accessor = !routes.has(key) && !(key in source) && accessorRoute(key, source);
    if (accessor) routes.set(key, accessor);
  }
  const needsProxy = listing?.indexes || listing?.call;
  if (needsProxy && mapping.plain) refuse('plain', 'left out where T has an index or a call signature', true);
  passFor(instance, Class, mapping.isa, source);
  const adapter = needsProxy ? proxyAdapter(source, Object.getPrototypeOf(instance), listing) : instance;
  states.set(adapter, { source, routes, bound: table(), async: mapping.async });
  return mapping.plain ? plain(adapter, fixedMethods(source, members, routes)) : adapter;
}
