// What a wrapper or an adapter compiles, though its types show that a call would go wrong.
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type Compare, type DirectSite, type KnownType, nameOf } from '../model.ts';
import type { FixedArguments, MemberPlan } from './plan.ts';
import { listOf } from './warnings.ts';

type Method = Pick<MemberPlan, 'key' | 'route'> & { compare: Compare | undefined };

function widerResults(site: DirectSite, methods: Method[]): Finding[] {
  const found = methods.flatMap(({ key, route, compare }) => {
    const result = route.kind === 'member' ? compare?.(key, route.to)?.widerResult() : undefined;
    return result ? { ...result, name: nameOf(key) } : [];
  });
  const [first] = found;
  if (!first) return [];
  const names = listOf(found.map(({ name }) => name));
  return [finding(site, catalogue.widerResult(names, first.type, site.type.name, listOf(first.missing)))];
}

export function wrapperFitWarnings(site: DirectSite, { members }: KnownType): Finding[] {
  const mayGiveTarget = members.filter(({ kind, value }) => kind !== 'data' && !value.primitive && !value.stored);
  const { compare } = site;
  return widerResults(
    site,
    mayGiveTarget.map(({ key }) => ({ key, route: { kind: 'member', to: key }, compare })),
  );
}

export function adapterFitWarnings(site: DirectSite, members: MemberPlan[]): Finding[] {
  const methods = members
    .filter(({ form }) => form !== 'data')
    .map((member) => ({ ...member, compare: site.sources?.get(member.receiver)?.compare }));
  const parameters = methods.flatMap(({ key, route, compare }) => {
    if (route.kind !== 'member' || route.prepend === 'fromOptions') return [];
    const count = (list: FixedArguments = []): number =>
      list === 'fromOptions' ? Number.POSITIVE_INFINITY : list.length;
    const fit = compare?.(key, route.to);
    const before = count(route.prepend);
    const fault = fit?.unfitParameter(before, count(route.append), false) ?? fit?.misplacedParameter(before);
    const served = `the source's '${nameOf(route.to)}'`;
    return fault ? finding(site, catalogue.unfitParameters(nameOf(key), served, fault)) : [];
  });
  const mayGiveSource = methods.filter(({ swap }) => swap !== 'none');
  return [...parameters, ...widerResults(site, mayGiveSource)];
}
