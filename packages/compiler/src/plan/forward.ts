// `forward`: which call serves each member of a class, and in what form.
import type { ClassModel, Finder, ForwardSite, Named, Placement, Standing } from '../class-model.ts';
import { catalogue, type Finding, finding, type Message } from '../diagnostics.ts';
import {
  type FileModel,
  type Fit,
  idOf,
  type Key,
  type KnownType,
  type MemberModel,
  nameOf,
  type Span,
} from '../model.ts';
import { unknownMembers } from './adapter.ts';
import { PROMISE_FAULTS, promiseDoubt } from './fit-warnings.ts';
import { type Mapped, readSelection, type Selection } from './forward-options.ts';
import type { Forwarder, SitePlan } from './plan.ts';
import { becomesAsync, checkRoute, ownersOf } from './routes.ts';
import { listOf } from './warnings.ts';

const entryFor = <N extends Named>(list: readonly N[] | undefined, key: Key): N | undefined =>
  list?.find((each) => idOf(each.key) === idOf(key));

/** Where a call names a member in `map` or in `only`. */
const naming = ({ map, only, except }: Selection, key: Key): Named | undefined =>
  entryFor(except, key) ? undefined : (entryFor(map, key) ?? entryFor(only, key));

/** The calls that would forward a member. One that names it wins over those whose target merely has it. */
function claimantsOf(key: Key, { isMerged, own }: Standing, calls: Selection[]): Selection[] {
  const named = calls.filter((call) => naming(call, key));
  if (named.length > 0 || !isMerged || own) return named;
  const open = calls.filter(({ only, except, obstacle }) => !only && !obstacle && !entryFor(except, key));
  return ownersOf(key, open, ({ site }) => site.target);
}

/**
 * A function in a property may be an arrow function that callers detach and compare, or a method that needs its `this`.
 * The target's declaration tells which, and where it does not, a bound function serves for both.
 */
function formOf(member: MemberModel, fit: Fit | undefined, changesCall: boolean): Forwarder['form'] {
  const { kind, optional, callbacks } = member;
  const [holder, mayBeAbsent] = [fit?.holder(), optional && fit?.mayBeAbsent() !== false];
  // To bind a function that has members, as a memoised one has, would lose those.
  const hasMembers = kind === 'data' && callbacks.length === 0 && member.holdsFunction() && member.value.callable;
  if (hasMembers && !changesCall && holder !== 'field') return 'proxied';
  // Data has `callbacks` if it may be a function that has no members, as in `flush: (() => void) | null`.
  if (kind === 'data' && !changesCall) return (holder ? holder !== 'field' : callbacks.length > 0) ? 'bound' : 'data';
  if (kind !== 'method' && holder === 'field' && !changesCall) return 'data';
  return mayBeAbsent || (kind !== 'method' && holder !== 'method' && (!changesCall || holder === 'field'))
    ? 'bound'
    : 'method';
}

interface Served {
  forwarder?: Forwarder;
  error?: Finding | undefined;
  warning?: Finding | undefined;
}

function serve(member: MemberModel, call: Selection, owner: ClassModel): Served {
  const { site, isAsync: mayBeAsync } = call;
  const { key, readonly } = member;
  const [name, { target }] = [nameOf(key), site];
  if (typeof key !== 'string' && (!key.reach || (key.reach.kind === 'local' && key.reach.declaredAt > owner.start))) {
    const message = key.reach ? catalogue.lateSymbol(name) : catalogue.unnamedSymbol(name, owner.type.name);
    return member.optional && !key.reach ? {} : { error: finding(site, message) };
  }
  const mapped: Partial<Mapped> = entryFor(call.map, key) ?? {};
  const { route = { kind: 'member', to: key }, prepend = [], append = [] } = mapped;
  const place: Span = mapped.routePlace ?? naming(call, key) ?? site;
  const isAsync = mayBeAsync && becomesAsync(member, route, target);
  const fit = target.compare?.(key, route.to);
  const isAssignable = (): boolean => prepend.length + append.length === 0 && !!fit?.isAssignable();
  const unserved = checkRoute(member, route, target, place, isAsync);
  // A function in `map`, which these messages suggest to an adapter, is a member of the class here.
  const needsCode = unserved && /^WL10(05|19)$/.test(unserved.code) && !unserved.mend.includes('async');
  if (unserved && !(needsCode && isAssignable()))
    return { error: needsCode ? { ...unserved, mend: catalogue.unfitMember(name, '', '')[2] } : unserved };

  const about = (describe: typeof catalogue.unfitMember, fault: string | undefined): Finding | undefined =>
    fault ? finding(place, describe(name, `'${nameOf(route.to)}' of ${site.targetText}`, fault)) : undefined;
  const givesThis = fit?.givesThis();
  const changesCall = isAsync || !!route.prepend || (!!givesThis && member.kind !== 'data');
  const parameter = fit?.unfitParameter(prepend.length, append.length, true);
  const promise = isAsync ? undefined : fit?.unfitPromise();
  const doubt = promiseDoubt(member, isAsync, promise, 'in the class');
  const fault = parameter ?? fit?.unfitValue(isAsync) ?? (promise && PROMISE_FAULTS[promise]);
  // What TypeScript lets pass draws a warning at most. Overloads may serve together what none of them serves alone.
  const error = fault && !isAssignable() ? about(catalogue.unfitMember, fault) : undefined;
  const wider = parameter && !fit?.isOverloaded() ? parameter : undefined;
  return {
    forwarder: {
      key,
      to: route.to,
      form: formOf(member, fit, changesCall),
      readonly,
      prepend,
      append,
      isAsync,
      givesThis,
    },
    error: error && promise && doubt ? { ...error, mend: doubt[2] } : error,
    warning:
      about(catalogue.unfitParameters, wider ?? fit?.misplacedParameter(prepend.length)) ??
      (doubt && finding(place, doubt)),
  };
}

/** Why the call that comes last among the claimants cannot have the member, if it cannot. */
function conflictOf(
  key: Key,
  { own, inherited }: Standing,
  claimants: Selection[],
  owner: string,
): Message | undefined {
  const [name, call] = [nameOf(key), claimants.at(-1) as Selection];
  const placed = claimants.filter(({ site }) => site.placement);
  const targets = placed.map(({ site }) => site.targetText);
  if (placed.length > 1) return catalogue.severalTargets(name, targets);
  if (own === 'field' || (own === 'method' && entryFor(call.map, key))) return catalogue.hiddenForwarder(name, owner);
  if (inherited === 'field' && own !== 'method') return catalogue.hiddenForwarder(name, `the base class of ${owner}`);
  const isInherited = inherited === 'method' || inherited === 'property';
  return isInherited && !naming(call, key) ? catalogue.baseAndTarget(name, call.site.targetText) : undefined;
}

/** The runtime only forwards the names that are written out, so it can only stand in for a call that has no others. */
function leave(
  { site, only, map, isAsync, hidesNames }: Selection,
  { reason, ...place }: Span & { reason: string },
  calls: Selection[],
): SitePlan {
  // Another call that takes all that its target has would take the hidden names too.
  const mayLoseNames = hidesNames && calls.some((each) => !each.only && !each.obstacle);
  const isListed = only || (!site.placement && (map.length > 0 || hidesNames));
  return isListed && !isAsync && !mayLoseNames
    ? { kind: 'runtime', reason: finding(place, catalogue.forwardAtRunTime(reason)) }
    : { kind: 'refused', errors: [finding(place, catalogue.uncompilableForward(reason))] };
}

export function planForward(
  site: ForwardSite,
  owner: ClassModel,
  type: KnownType,
  file: FileModel,
): SitePlan & { warnings: Finding[] } {
  const calls = owner.calls.map((each) => readSelection(each, file));
  const call = calls[owner.calls.indexOf(site)] as Selection;
  const members = type.members.filter((member) => !member.private);
  const forwarders: Forwarder[] = [];
  const [errors, warnings]: [Finding[], Finding[]] = [[...call.errors], []];
  const replaced: Span[] = [];
  let isIdle = true;
  const unimplemented = owner.gainsIndex ? ['[index]'] : [];
  for (const member of members) {
    const { key } = member;
    const standing = owner.standingOf(key);
    const claimants = claimantsOf(key, standing, calls);
    const isInherited = standing.inherited === 'abstract' ? standing.isLeftToSubclass : standing.inherited;
    const isImplemented = claimants.length > 0 || standing.own || isInherited || member.optional;
    if (standing.isMerged && !isImplemented) unimplemented.push(nameOf(key));
    if (call.obstacle || !claimants.includes(call)) continue;
    isIdle = false;
    const conflict = conflictOf(key, standing, [...claimants.filter((each) => each !== call), call], type.name);
    // Of several calls that have a member, the last one reports it.
    if (conflict && claimants.findLast(({ obstacle }) => !obstacle) === call)
      errors.push(finding(naming(call, key) ?? site, conflict));
    if (conflict || standing.own === 'method') continue;
    const { forwarder, error, warning } = serve(member, call, owner);
    if (forwarder) forwarders.push(forwarder);
    replaced.push(...standing.ownDeclarations);
    if (error) errors.push(error);
    if (warning) warnings.push(warning);
    if (standing.inherited === 'property' && !standing.own)
      warnings.push(finding(naming(call, key) ?? site, catalogue.mayBeHidden(nameOf(key), type.name)));
  }
  if (call === calls[0] && unimplemented.length > 0 && !calls.some(({ hidesNames }) => hidesNames))
    warnings.push(finding(site, catalogue.unimplemented(listOf(unimplemented), type.name)));
  if (call.obstacle && errors.length === 0) {
    const left = leave(call, call.obstacle, calls);
    return { ...left, warnings: left.kind === 'refused' ? [] : warnings };
  }
  for (const option of ['only', 'except', 'map'] as const)
    errors.push(...unknownMembers(option, call[option] ?? [], members, type.name).map(withoutOptionalHint));
  if (errors.length > 0) return { kind: 'refused', errors, warnings: [] };
  if (isIdle && warnings.length === 0) warnings.push(finding(site, catalogue.idleForward(type.name)));

  const placement = site.placement as Placement;
  const inBlock = calls.filter(
    ({ site, obstacle }) => !obstacle && site.placement?.block?.start === placement.block?.start,
  );
  const emptiesBlock = inBlock.length === placement.block?.count;
  const removesBlock = emptiesBlock && inBlock[0] === call;
  const plan = {
    placement,
    emptiesBlock,
    removesBlock,
    classEnd: owner.end,
    finder: site.finder as Finder,
    forwarders,
    replaced,
  };
  return { kind: 'members', plan, warnings };
}

/** A name that ends in `?` only means something to hooks. */
const withoutOptionalHint = (found: Finding): Finding => ({
  ...found,
  mend: found.mend.replace(/^Remove it.*/, 'Remove it, or add it to an interface that has the name of the class.'),
});
