// What a wrapper or an adapter compiles, though its types show that a call would go wrong.
import { catalogue, type Finding, finding, type Message } from '../diagnostics.ts';
import { type Compare, type DirectSite, type Fit, idOf, type KnownType, type MemberModel, nameOf } from '../model.ts';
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

export const PROMISE_FAULTS = {
  missing: 'it gives a plain value where a promise is declared',
  unwanted: 'it gives a promise where a plain value is declared',
};

/** Where a method may give a promise that its type does not declare, or the reverse. `where` is the place for code. */
export function promiseDoubt(
  { key, sorts }: MemberModel,
  isAsync: boolean,
  unfit: ReturnType<Fit['unfitPromise']>,
  where: string,
): Message | undefined {
  const name = nameOf(key);
  const write = `write '${name}' ${where}`;
  if (isAsync && sorts.some(({ kind, isPromised }) => kind === 'void' && !isPromised)) {
    const fault = '`async` also makes it give a promise where it declares `void`, so a caller would miss an error';
    return catalogue.unfitPromise(name, fault, `Leave \`async\` out and ${write}.`);
  }
  const fix = `${unfit === 'missing' ? 'Pass `async: true`' : 'Correct its type'}, or ${write}.`;
  return unfit && catalogue.unfitPromise(name, PROMISE_FAULTS[unfit], fix);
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
  const declared = new Map(site.type.kind === 'members' ? site.type.members.map((each) => [idOf(each.key), each]) : []);
  const promises = methods.flatMap(({ key, route, compare, isAsync = false }) => {
    const member = declared.get(idOf(key));
    if (!member || route.kind !== 'member') return [];
    const unfit = isAsync ? undefined : compare?.(key, route.to)?.unfitPromise();
    const doubt = promiseDoubt(member, isAsync, unfit, site.api === 'combine' ? 'in a source of your own' : 'in `map`');
    return doubt ? finding(site, doubt) : [];
  });
  const mayGiveSource = methods.filter(({ swap }) => swap !== 'none');
  return [...parameters, ...promises, ...widerResults(site, mayGiveSource)];
}
