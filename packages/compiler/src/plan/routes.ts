import { accessorIn } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import {
  type Expression,
  type Key,
  type MemberModel,
  nameOf,
  type Sort,
  type SourceMember,
  type SourceModel,
  type Span,
} from '../model.ts';
import { entryOf, hasOnly, keyIn, nearest } from './options.ts';
import type { FixedArguments, MemberPlan, Route } from './plan.ts';
import { describeSorts, mayFit } from './sorts.ts';

function fixedArguments(list: Expression | undefined): FixedArguments {
  if (!list) return [];
  const constants =
    list.kind === 'array' ? list.items.flatMap((item) => (item.kind === 'constant' ? [item.value] : [])) : [];
  return list.kind === 'array' && constants.length === list.items.length ? constants : 'fromOptions';
}

/** The route that an entry of `map` stands for, if its syntax shows that. */
export function routeIn(value: Expression): Route | undefined {
  if (value.kind === 'function' || (value.kind === 'hidden' && value.isCallable())) return { kind: 'function' };
  if (value.kind !== 'object') {
    const to = keyIn(value);
    return to === undefined ? undefined : { kind: 'member', to };
  }
  if (entryOf(value, 'get') && hasOnly(value, ['get', 'set'])) return { kind: 'computed' };
  const to = keyIn(entryOf(value, 'to'));
  if (to === undefined || !hasOnly(value, ['to', 'prepend', 'append'])) return undefined;
  return {
    kind: 'member',
    to,
    prepend: fixedArguments(entryOf(value, 'prepend')),
    append: fixedArguments(entryOf(value, 'append')),
  };
}

/** The property behind `getColour`, `isRed` or `setColour`, where the source has no such method. */
export function accessorRoute({ key, kind }: MemberModel, source: SourceModel): Route | undefined {
  const accessor = kind !== 'data' && accessorIn(key);
  if (!accessor || source.find(key, false)) return undefined;
  const to = accessor.properties.find((name) => source.find(name, false));
  return to === undefined ? undefined : { kind: accessor.writes ? 'setter' : 'getter', to };
}

/** The candidates whose source has a member. What every object inherits, such as `toString`, does not count. */
export const ownersOf = <C>(key: Key, candidates: C[], sourceOf: (candidate: C) => SourceModel | undefined): C[] =>
  candidates.filter((each) => sourceOf(each)?.find(key, false));

export const declaresPromise = ({ kind, value }: MemberModel): boolean =>
  kind !== 'data' && value.promise !== undefined && (value.plainPromise === 'always' || value.isPromiseLike);

/** Whether the option `async` applies: a promise is declared, and what the route gives may be none. */
export function becomesAsync(member: MemberModel, route: Route, source: SourceModel): boolean {
  const found = route.kind === 'member' ? source.find(route.to, true) : undefined;
  return declaresPromise(member) && !found?.sorts.every(({ isPromised }) => isPromised);
}

/** Why the source cannot serve a member by this route, if it cannot. */
export function checkRoute(
  member: MemberModel,
  route: Route,
  source: SourceModel,
  place: Span,
  isAsync: boolean,
): Finding | undefined {
  const name = nameOf(member.key);
  const isPlainData = member.kind === 'data' && !member.value.callable && !member.value.vague;
  const wrongKind = (described: string): Finding =>
    finding(place, catalogue.wrongKind(name, member.kind === 'data' ? 'data' : 'a method', described));
  if (route.kind === 'computed') return member.kind === 'data' ? undefined : wrongKind('its route');
  if (route.kind === 'function' || (route.kind === 'member' && route.prepend)) {
    if (isPlainData) return wrongKind('its route');
  }
  if (route.kind !== 'member' && route.kind !== 'getter') return undefined;
  const to = nameOf(route.to);
  const found = source.find(route.to, true);
  if (!found) {
    if (to !== name) return finding(place, catalogue.unknownRoute(name, to, source.name, nearest(to, source.names())));
    return member.optional
      ? undefined
      : finding(place, catalogue.missingMember(name, source.name, nearest(name, source.names())));
  }
  const readsData = member.kind === 'data' || route.kind === 'getter';
  if (found.kind === 'method' ? isPlainData : found.kind === 'data' && !readsData)
    return wrongKind(`the source's '${to}'`);
  // A method that is read as data has no result to compare.
  const promised = found.sorts.map((sort) => ({ ...sort, isPromised: true }));
  if ((readsData && found.kind === 'method') || mayFit(isAsync ? promised : found.sorts, member.sorts))
    return undefined;
  const wantsAsync = declaresPromise(member) && mayFit(promised, member.sorts);
  return finding(
    place,
    catalogue.wrongValue(name, describeSorts(member.sorts), to, describeSorts(found.sorts), wantsAsync),
  );
}

const isPrimitive = ({ kind, isPromised }: Sort): boolean => !isPromised && !['object', 'void', 'any'].includes(kind);

/** Where both sides declare a primitive, a result is not checked, and a promise of one keeps its identity. */
function neededSwap({ swap }: MemberPlan, { value }: MemberModel, found: SourceMember | undefined): MemberPlan['swap'] {
  if (value.primitive && found?.sorts.every(isPrimitive)) return 'none';
  return value.promise === 'primitive' && found?.promisesPrimitive ? 'value' : swap;
}

/** A member's plan once its route is known. */
export function routed(
  plan: MemberPlan,
  member: MemberModel,
  route: Route,
  source: SourceModel,
  hasSetter = false,
): MemberPlan {
  if (route.kind === 'computed') return { ...plan, route, write: hasSetter ? plan.write : 'none' };
  if (route.kind === 'member' && !route.prepend)
    return { ...plan, route, swap: neededSwap(plan, member, source.find(route.to, true)) };
  // There is no one property of the source that an assignment could go to.
  const isComputed = route.kind !== 'member';
  return {
    ...plan,
    route,
    form: plan.form === 'data' ? 'detached' : plan.form,
    callbacks: plan.form === 'data' ? [] : plan.callbacks,
    optional: plan.optional && !isComputed,
    write: plan.write === 'none' ? 'none' : 'shadow',
  };
}
