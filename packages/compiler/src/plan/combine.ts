import { catalogue, finding } from '../diagnostics.ts';
import { type DirectSite, type MemberModel, nameOf, type SourceModel } from '../model.ts';
import { unknownMembers } from './adapter.ts';
import { adapterMember, plainMember } from './members.ts';
import { entryOf, flagOf, hasOnly, keyIn, nearest, type ObjectLiteral } from './options.ts';
import { compiled, type MemberPlan, type SitePlan } from './plan.ts';
import { becomesAsync, checkRoute, ownersOf, routed } from './routes.ts';

/** `combine`. A string names the option that leaves the call to the runtime. */
export function planCombination(
  site: DirectSite,
  members: readonly MemberModel[],
  options: ObjectLiteral | undefined,
  sources: Map<string, SourceModel>,
): SitePlan | string {
  if (options && !hasOnly(options, ['from', 'async', 'plain'])) return 'options';
  const late = ['async', 'plain'].find((name) => flagOf(options, name) === 'late');
  if (late) return late;
  const plain = !!flagOf(options, 'plain');
  const from = entryOf(options, 'from');
  if (from && (from.kind !== 'object' || from.entries.some(({ value }) => keyIn(value) === undefined))) return 'from';
  const names = [...sources.keys()];
  const errors = unknownMembers('from', from?.entries ?? [], members, site.type.name);
  const plans: MemberPlan[] = [];
  for (const member of members) {
    const name = nameOf(member.key);
    const choice = entryOf(from, member.key);
    const chosen = keyIn(choice);
    const owners = chosen === undefined ? ownersOf(member.key, names, (each) => sources.get(each)) : [chosen];
    const [receiver = ''] = owners;
    const source = sources.get(receiver);
    if (owners.length > 1) errors.push(finding(site, catalogue.severalSources(name, owners)));
    else if (source) {
      const route = { kind: 'member', to: member.key } as const;
      const isAsync = !!flagOf(options, 'async') && becomesAsync(member, route, source);
      const error = checkRoute(member, route, { ...source, name: receiver }, choice ?? site, isAsync);
      if (error) errors.push(error);
      plans.push({ ...routed(adapterMember(member, members, false), member, route, source), receiver, isAsync });
    } else if (choice)
      errors.push(finding(choice, catalogue.unknownSource(name, receiver, names, nearest(receiver, names))));
    else if (!member.optional) {
      const offered = [...sources.values()].flatMap((each) => each.names());
      errors.push(finding(site, catalogue.noSource(name, names, nearest(name, offered))));
    }
  }
  return errors.length > 0
    ? { kind: 'refused', errors }
    : compiled({
        kind: 'combination',
        api: 'combine',
        typeName: site.type.name,
        members: plain ? plans.map(plainMember) : plans,
        plain,
        call: undefined,
        varying: [],
      });
}
