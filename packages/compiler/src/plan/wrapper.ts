// `wrap`, `instrument`, `delegate` and `Wrapper`, and the class in a shape.
import { CALL, CALL_HOOK_NAMES, ITEM_HOOK_NAMES } from '@wrapless/runtime/rules';
import { idOf, isReachable, type KnownType, type MemberModel, nameOf } from '../model.ts';
import { type Branch, type Following, followingOf, growTree, type Tree } from './branches.ts';
import { promisingOf, wrapperMember } from './members.ts';
import { entryOf, hasOnly, type ObjectLiteral } from './options.ts';
import type { HookPlan, MemberPlan, Plainness, TypePlan, WrapperPlan } from './plan.ts';
import { admitsMethod, type Sets } from './sets.ts';

/** Past this many methods with hooks that are not inlined, size counts for more than the last nanoseconds. */
const MOST_METHODS = 32;

type Api = WrapperPlan['api'];

/** Whether any hook may run for a method of the root. */
function isHooked(sets: Sets, { key }: MemberModel): boolean {
  const { literals } = sets;
  if (!literals || sets.hidesMethods) return true;
  const hasOwn = (set: ObjectLiteral): boolean =>
    [...CALL_HOOK_NAMES, ...ITEM_HOOK_NAMES, 'aroundAsync'].some((name) => entryOf(set, name));
  const isNamed = sets.methodEntries.some(({ path: [first = ''] }) => idOf(first) === idOf(key));
  return isNamed || literals.some((set) => hasOwn(set) && admitsMethod(set, key));
}

/** Whether the options may ask for any object but the target to be wrapped. */
function mayBranch({ members, call }: KnownType, { deep, isLate, results, data }: Following): boolean {
  const namesData = members.some(({ kind, key }) => kind === 'data' && data.has(nameOf(key)));
  return !!deep || isLate || results.size > 0 || namesData || (!!call && data.has(CALL));
}

/** What the class has to bring along to see outcomes, and what it has to refuse because it does not. */
function outcomesOf(sets: Sets, type: KnownType, isOpenEnded: boolean): { watches: boolean; lacks: string[] } {
  const methods = type.members.filter(({ kind }) => kind !== 'data').map(({ value }) => value);
  const asksAwaited = ['awaited', 'late'].includes(sets.value('settle') as string);
  const asksItems = ITEM_HOOK_NAMES.some((name) => sets.mayHaveHook(name));
  if (sets.all.length === 0 || (!sets.hasOpaqueHooks && !asksAwaited && !asksItems))
    return { watches: asksAwaited, lacks: [] };
  const mayWait = isOpenEnded || methods.some(({ promise, mayIterate }) => promise || mayIterate());
  const mayIterate = isOpenEnded || methods.some((value) => value.mayIterate());
  const watches = (asksAwaited && mayWait) || (asksItems && mayIterate);
  return { watches, lacks: watches ? [] : [...(mayWait ? ['awaited'] : []), ...(mayIterate ? ['eachItem'] : [])] };
}

/** Whether a wrapper of this type has to be left to the runtime, as a Proxy. */
export const needsProxy = (api: Api, type: KnownType, sets: Sets): boolean =>
  type.indexes.length > 0 ||
  (!!type.call && (api === 'Wrapper' || !(api === 'instrument' || ['deep', 'follow'].some((name) => sets.has(name)))));

/** How little of the fallback the options need, unless they may ask for branches, proxies or streams. */
export function plainnessOf(sets: Sets): Plainness | undefined {
  const haveOnly = (...others: string[]): boolean =>
    !!sets.literals?.every((set) => hasOnly(set, [...CALL_HOOK_NAMES, ...others]));
  if (!sets.isList && haveOnly()) return sets.all.length > 0 ? 'set' : 'none';
  const isWatched = ['awaited', 'late'].includes(sets.value('settle') as string);
  return haveOnly('onWrap', 'settle') && !isWatched ? 'sets' : undefined;
}

/** The plan that leaves all hooks to the run. `planHooks` then puts in their place what the call shows. */
export function planWrapper(api: Api, type: KnownType, sets: Sets): { plan: WrapperPlan; tree: Tree } {
  const following = followingOf(sets, api === 'instrument' || api === 'Shape');
  const branches = mayBranch(type, following);
  const tree = growTree(type.name, type, following);
  const [bind, transparent] = [api !== 'delegate' && sets.flag('bind'), sets.flag('transparent')];
  const isOpen = branches || !!type.call || (api === 'delegate' && !!transparent);
  const { watches, lacks } = outcomesOf(sets, type, isOpen || !!transparent);
  const unwraps = branches || watches;
  const bindsLate = bind === 'late' || (bind && (api === 'Wrapper' || isOpen));
  const { hasOpaqueHooks } = sets;
  const hasAsyncHooks = hasOpaqueHooks || sets.mayHaveHook('aroundAsync');

  const planType = ({ name, path, type: { members, call }, leads }: Branch): TypePlan => {
    const planMember = (member: MemberModel): MemberPlan => ({
      ...wrapperMember(member, members, bind === true && !bindsLate),
      hooked: member.kind !== 'data' && (unwraps || isHooked(sets, member)),
      promising: hasAsyncHooks && promisingOf(member),
      mayBeGuarded: hasOpaqueHooks && member.kind === 'data' && !member.value.primitive,
      leads: branches ? leads.get(member) : undefined,
    });
    const reachable = members.filter(({ key }) => isReachable(key));
    const varying = reachable.filter(({ varies }) => varies).map(({ key }) => key);
    return { typeName: name, path, members: reachable.map(planMember), call: call && planMember(call), varying };
  };
  const types = tree.branches.map(planType);
  const [root, ...others] = types as [TypePlan, ...TypePlan[]];

  const hooked = types.flatMap(({ members }) => members).filter((member) => member.hooked);
  const hooks: HookPlan =
    sets.all.length === 0 && !unwraps
      ? { kind: 'none' }
      : { kind: 'dynamic', mayBeAbsent: api === 'Wrapper' && !sets.literals, isCompact: hooked.length > MOST_METHODS };
  const flagsLacked = Object.entries({ bind, transparent, deep: branches, follow: branches, levels: branches });
  const operations = sets.mayHide('operations');
  const isClosed = (member: MemberModel): boolean =>
    member.kind === 'data' &&
    !member.value.primitive &&
    isReachable(member.key) &&
    !(branches && tree.branches[0]?.leads.has(member));
  const closed = sets.hasOpaqueHooks ? type.members.filter(isClosed).map(({ key }) => key) : [];
  const reading = {
    watches,
    operations,
    closed,
    lacks: [...flagsLacked.flatMap(([name, is]) => (is ? [] : name)), ...lacks],
  };
  const foreign = type.members.filter(({ key }) => !isReachable(key));
  const basis = { ...root, api, hooks, unwraps, unnamed: foreign.length === 0 ? undefined : unnamedKind(foreign) };
  const hasClasses = following.compilesDeep || following.results.size > 0 || others.length > 0;
  const plan: WrapperPlan = isOpen
    ? { ...basis, kind: 'opened', reading, tree: branches && (hasClasses || 'late'), branches: others }
    : {
        ...basis,
        kind: 'constructed',
        reading: hooks.kind === 'none' ? undefined : reading,
        onWrap: sets.mayHave('onWrap') || !sets.literals,
        bindsLate,
        transparent,
      };
  return { plan, tree };
}

const unnamedKind = (foreign: MemberModel[]): WrapperPlan['unnamed'] =>
  foreign.some(({ kind }) => kind !== 'data') ? 'methods' : 'data';
