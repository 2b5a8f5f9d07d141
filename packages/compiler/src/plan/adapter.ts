import { ADAPTER_OPTION_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import {
  type DirectSite,
  type Entry,
  idOf,
  type Key,
  type MemberModel,
  nameOf,
  type SourceModel,
  type Span,
} from '../model.ts';
import { adapterMember, plainMember } from './members.ts';
import { entryOf, flagOf, hasOnly, keyIn, nearest, type ObjectLiteral } from './options.ts';
import { compiled, type MemberPlan, type Route, type SitePlan } from './plan.ts';
import { accessorRoute, becomesAsync, checkRoute, routed, routeIn } from './routes.ts';

interface Mapping {
  forward: (Span & { key: Key })[] | undefined;
  map: (Entry & { route: Route })[];
}

/** `forward` and `map`, or the name of the option whose structure is not visible. */
function readMapping(options: ObjectLiteral | undefined, source: SourceModel): Mapping | string {
  if (options && !hasOnly(options, ADAPTER_OPTION_NAMES)) return 'options';
  const late = ['accessors', 'expose', 'bind', 'async', 'plain'].find((name) => flagOf(options, name) === 'late');
  if (late) return late;
  // Only the source itself can tell `getColour()` from `colour` then.
  if (source.open && flagOf(options, 'accessors')) return 'accessors';
  const [forward, map] = [entryOf(options, 'forward'), entryOf(options, 'map')];
  if (forward && (forward.kind !== 'array' || forward.items.some((item) => keyIn(item) === undefined)))
    return 'forward';
  if (map && map.kind !== 'object') return 'map';
  const mapping: Mapping = { forward: forward?.items.map((item) => ({ ...item, key: keyIn(item) ?? '' })), map: [] };
  for (const entry of map?.entries.filter(({ key }) => entryOf(map, key)) ?? []) {
    const route = routeIn(entry.value);
    if (!route) return `map.${nameOf(entry.key)}`;
    mapping.map.push({ ...entry, route });
  }
  return mapping;
}

/** Names in an option that T does not have. */
export function unknownMembers(
  option: string,
  named: readonly (Span & { key: Key })[],
  members: readonly MemberModel[],
  typeName: string,
): Finding[] {
  const known = new Set(members.map(({ key }) => idOf(key)));
  return named
    .filter(({ key }) => !known.has(idOf(key)))
    .map((each) => {
      const name = nameOf(each.key);
      return finding(
        each,
        catalogue.unknownMember(
          name,
          option,
          typeName,
          nearest(
            name,
            members.map(({ key }) => nameOf(key)),
          ),
        ),
      );
    });
}

/** `adapt` and `adapter`. A string names the option that leaves the call to the runtime. */
export function planAdapter(
  site: DirectSite,
  members: readonly MemberModel[],
  options: ObjectLiteral | undefined,
  source: SourceModel,
): SitePlan | string {
  const mapping = readMapping(options, source);
  if (typeof mapping === 'string') return mapping;
  const typeName = site.type.name;
  const errors = [
    ...unknownMembers('forward', mapping.forward ?? [], members, typeName),
    ...unknownMembers('map', mapping.map, members, typeName),
  ];
  const plans: MemberPlan[] = [];
  for (const member of members) {
    const isThis = ({ key }: { key: Key }): boolean => idOf(key) === idOf(member.key);
    const entry = mapping.map.find(isThis);
    const isForwarded = mapping.forward?.some(isThis) ?? true;
    const accessor = flagOf(options, 'accessors') ? accessorRoute(member, source) : undefined;
    const route = entry?.route ?? accessor ?? (isForwarded ? ({ kind: 'member', to: member.key } as const) : undefined);
    if (!route) {
      if (!member.optional) errors.push(finding(site, catalogue.notForwarded(nameOf(member.key))));
      continue;
    }
    const isAsync = !!flagOf(options, 'async') && becomesAsync(member, route, source);
    const error = checkRoute(member, route, source, entry?.value ?? site, isAsync);
    if (error) errors.push(error);
    const hasSetter = entry?.value.kind === 'object' && !!entryOf(entry.value, 'set');
    const plan = adapterMember(member, members, !!flagOf(options, 'bind'));
    plans.push({ ...routed(plan, member, route, source, hasSetter), isAsync });
  }
  if (errors.length > 0) return { kind: 'refused', errors };
  const plain = !!flagOf(options, 'plain');
  // Without the compiler, the keys come in the order of the options.
  const listed = [...(mapping.forward ?? []), ...mapping.map].map(({ key }) => idOf(key));
  if (plain && mapping.forward) plans.sort((a, b) => listed.indexOf(idOf(a.key)) - listed.indexOf(idOf(b.key)));
  return compiled({
    kind: 'adapter',
    api: site.api === 'adapter' ? 'adapter' : 'adapt',
    typeName,
    members: plain ? plans.map(plainMember) : plans,
    plain,
    call: undefined,
    varying: [],
    isa: !!entryOf(options, 'isa'),
    expose: !!flagOf(options, 'expose'),
    create: site.api === 'adapter' && !!entryOf(options, 'create'),
  });
}
