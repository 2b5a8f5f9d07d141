import { CALL_HOOK_NAMES, INSTRUMENT_DEFAULTS, ITEM_HOOK_NAMES, OPTION_NAMES } from '@wrapless/runtime/rules';
import { type DirectSite, type Expression, type HookSyntax, idOf, isReachable, nameOf, type Read } from '../model.ts';
import { entryOf, hasOnly, type ObjectLiteral } from './options.ts';
import {
  type ClassPlan,
  type Edit,
  type HookName,
  type InlineHook,
  type InlineSet,
  isPinnable,
  type MemberPlan,
} from './plan.ts';
import { admits, isSkipped, isWrittenOut, Sets } from './sets.ts';

/** A tree with more methods than this is a client of some service, whose size matters and whose calls are slow. */
const MOST_METHODS_IN_A_TREE = 256;

type Place = Pick<InlineSet, 'index' | 'key' | 'covers'>;
type WrittenSet = Place & { isAsync: boolean; hooks: [HookName, HookSyntax][] };

/** Gives a name that nothing in the user's file has. */
type FreshName = (wanted: string) => string;

function syntaxOf(value: Expression, isAround: boolean): HookSyntax | undefined {
  const syntax = value.kind === 'function' ? value.hook() : undefined;
  return isAround && syntax?.next === 'escapes' ? undefined : syntax;
}

/** The hooks in one object, with its `aroundAsync` as a set inside them. `undefined` stands for one that must stay. */
function writtenIn(object: ObjectLiteral, place: Place): (WrittenSet | undefined)[] {
  const setOf = (names: [HookName, string][], isAsync: boolean): WrittenSet | undefined => {
    const hooks: WrittenSet['hooks'] = [];
    for (const [name, written] of names) {
      const value = entryOf(object, written);
      const syntax = value && syntaxOf(value, name === 'around');
      if (value && !syntax) return undefined;
      if (syntax) hooks.push([name, syntax]);
    }
    const isNamed = (member: MemberPlan): boolean => place.key !== undefined || namesExactly(object, member);
    const isPromising = (member: MemberPlan): boolean =>
      member.promising === true || (!!member.promising && isNamed(member));
    return { ...place, covers: (member) => place.covers(member) && (!isAsync || isPromising(member)), isAsync, hooks };
  };
  return [
    setOf(
      CALL_HOOK_NAMES.map((name) => [name, name]),
      false,
    ),
    setOf([['around', 'aroundAsync']], true),
  ];
}

const namesExactly = (set: ObjectLiteral, { key }: MemberPlan): boolean =>
  !!entryOf(set, 'only') && admits(set, nameOf(key));

/** Whether all that a set holds besides its hooks is known, and cannot tell that those have been rewritten. */
function isSettled(set: ObjectLiteral): boolean {
  const [methods, onWrap] = [entryOf(set, 'methods'), entryOf(set, 'onWrap')];
  const limits = [entryOf(set, 'only'), entryOf(set, 'except')];
  // Through `this` it could reach the hooks, whose parameters are about to change.
  const announcesPlainly = !onWrap || (onWrap.kind === 'function' && !onWrap.usesReceiver());
  return (
    hasOnly(set, OPTION_NAMES) &&
    ITEM_HOOK_NAMES.every((name) => !entryOf(set, name)) &&
    (!methods || methods.kind === 'object') &&
    limits.every((list) => !list || isWrittenOut(list)) &&
    announcesPlainly
  );
}

function writtenAt(set: Expression, index: number | undefined): (WrittenSet | undefined)[] {
  if (index !== undefined && isSkipped(set)) return [];
  if (set.kind !== 'object' || !isSettled(set)) return [undefined];
  const isAdmitted = ({ key }: MemberPlan): boolean => admits(set, nameOf(key));
  const methods = entryOf(set, 'methods');
  const named = (methods?.kind === 'object' ? methods.entries : []).flatMap(({ key, value }) => {
    if (!isReachable(key) || value.kind !== 'object' || !hasOnly(value, [...CALL_HOOK_NAMES, 'aroundAsync']))
      return undefined;
    return writtenIn(value, { index, key, covers: (member) => idOf(member.key) === idOf(key) && isAdmitted(member) });
  });
  return [...writtenIn(set, { index, key: undefined, covers: isAdmitted }), ...named];
}

/** Every set of hooks at a site, outermost first, if all of them can be rewritten. */
function writtenSets(options: Expression): WrittenSet[] | undefined {
  const sets = options.kind === 'array' ? options.items.flatMap(writtenAt) : writtenAt(options, undefined);
  return sets.every((set) => set !== undefined) ? sets.filter(({ hooks }) => hooks.length > 0) : undefined;
}

/** The classes of a tree serve every path, so their hooks must not depend on one. */
function suitsTree(plan: ClassPlan, sets: Sets): boolean {
  const methods = [plan, ...plan.branches].flatMap(({ members }) => members).filter(({ hooked }) => hooked);
  return methods.length <= MOST_METHODS_IN_A_TREE && !['methods', 'only', 'except'].some((name) => sets.has(name));
}

const nameFor = (read: Read): string =>
  typeof read === 'number'
    ? `callArg${read}`
    : { method: 'callMethod', path: 'callPath', target: 'callTarget', args: 'callArgs', count: 'callArgCount' }[read];

function rewrite(
  name: HookName,
  syntax: HookSyntax,
  carries: string[],
  needsArray: boolean,
  fresh: FreshName,
  edits: Edit[],
): InlineHook {
  const { call, next } = syntax;
  const parameters = [...syntax.bindings];
  for (const use of syntax.reads) {
    // Once some hook holds the array it could change it, so the others have to look in it too.
    const { start, end, read } = needsArray && use.args ? { ...use.args, read: 'args' as const } : use;
    const code = fresh(nameFor(read));
    if (!parameters.some((each) => each.name === code)) parameters.push({ read, name: code });
    edits.push({ kind: 'expression', start, end, code });
  }
  // A hook that reads nothing keeps its first parameter, so that the second stays in its place.
  if (call && parameters.length === 0) parameters.push({ read: 'method', name: fresh(nameFor('method')) });
  if (call) edits.push({ kind: 'parameter', ...call, names: parameters.map((each) => each.name) });
  if (name === 'around' && typeof next === 'object') {
    const passed = ['Args', 'Target', ...carries.map((each) => (each === 'self' ? 'Wrapper' : 'Pin'))].map((each) =>
      fresh(`next${each}`),
    );
    edits.push({ kind: 'parameter', start: next.start, end: next.end, isBare: false, names: [next.name, ...passed] });
    for (const { start, end, count, endOfLast } of next.calls) {
      edits.push({ kind: 'arguments', start, end, at: endOfLast, isFirst: count === 0, codes: passed.slice(count) });
    }
  }
  return { reads: parameters.map(({ read }) => read), takesSecond: next !== undefined };
}

/**
 * Rewrites hooks that are function literals to take just what they read, so that a call allocates
 * neither a record nor a `next` closure. If any hook at the site might tell the difference, none changes.
 */
export function inlineHooks(site: DirectSite, plan: ClassPlan, fresh: FreshName): { plan: ClassPlan; edits: Edit[] } {
  const { options } = site;
  const unchanged = { plan, edits: [] };
  if (plan.hooks.kind !== 'general' || !options || options === 'unseen') return unchanged;
  const given = new Sets(options, site.api === 'instrument' ? INSTRUMENT_DEFAULTS : {});
  const settle = given.value('settle') ?? 'promises';
  const awaits = settle === 'awaited';
  const written = (awaits || settle === 'promises') && (!plan.tree || suitsTree(plan, given)) && writtenSets(options);
  if (!written) return unchanged;
  // The base class of a `Wrapper` subclass is defined before any options are evaluated.
  const areShared = site.api !== 'Wrapper' && given.written.every((set) => set.capturesNothing());
  // Where the runtime makes the instances, none has a place for hooks of its own.
  if (!areShared && (plan.isOpen || awaits)) return unchanged;

  const needsArray = written.some(({ hooks }) =>
    hooks.some(([, { bindings, reads }]) => [...bindings, ...reads].some(({ read }) => read === 'args')),
  );
  // `{ args: [key] }` is read when the hook runs, which for a promise may be after another hook changed the array.
  const readsLate = ([name, { bindings }]: WrittenSet['hooks'][number]): boolean =>
    (name === 'after' || name === 'error') && bindings.some(({ read }) => typeof read === 'number');
  if (needsArray && written.some(({ hooks }) => hooks.some(readsLate))) return unchanged;

  const members = [plan, ...plan.branches].flatMap((each) => each.members).filter(({ hooked }) => hooked);
  const edits: Edit[] = [];
  const sets = written.map(({ hooks, ...set }, position): InlineSet => {
    const carries: InlineSet['carries'] = [];
    const hasInner = members.some(
      (member) => set.covers(member) && written.slice(position + 1).some(({ covers }) => covers(member)),
    );
    if (plan.unwraps || (hasInner && !areShared)) carries.push('self');
    if (members.some((member) => set.covers(member) && isPinnable(member))) carries.push('pin');
    const rewritten = hooks.map(([name, syntax]) => [name, rewrite(name, syntax, carries, needsArray, fresh, edits)]);
    return { ...set, carries, hooks: Object.fromEntries(rewritten) };
  });
  // The runtime runs the hooks of members that no class lists, so it gets them too, made to take a record again.
  const runsOthers = plan.isOpen || plan.unwraps || plan.transparent || plan.unnamed === 'methods' || plan.bindsLate;
  const isSound = !runsOthers && !(given.isList && plan.onWrap);
  const reading = isSound ? undefined : (plan.reading ?? { watches: false, lacks: [] });
  const length = options.kind === 'array' ? options.items.length : undefined;
  return {
    plan: {
      ...plan,
      reading,
      hooks: { kind: 'inline', sets, needsArray, areShared, awaits: awaits && plan.unwraps, length },
    },
    edits,
  };
}
