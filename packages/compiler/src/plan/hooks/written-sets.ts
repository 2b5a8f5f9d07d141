// The sets of a site in the order in which they run, each with its place in the options and the methods that it covers.
import { CALL_HOOK_NAMES, ITEM_HOOK_NAMES, OPTION_NAMES, spellingsOf } from '@wrapless/runtime/rules';
import { type Entry, type Expression, idOf, isReachable } from '../../model.ts';
import { takesAsyncHook } from '../members.ts';
import { entryOf, hasOnly, isWrittenOut, type ObjectLiteral } from '../options.ts';
import type { HookName, MemberPlan, Place } from '../plan.ts';
import { admitsMethod, isSkipped } from '../sets.ts';

/** The hooks in one object literal. Its `aroundAsync` is the `around` of a second set, inside the first. */
export interface WrittenSet {
  literal: ObjectLiteral;
  place: Place;
  covers(member: MemberPlan): boolean;
  hooks: [HookName, Entry][];
}

/** One item of the list of sets. Without `sets`, only the runtime can tell which hooks it has for a method. */
export interface Item {
  value: Expression;
  place: Place;
  sets: WrittenSet[] | undefined;
}

const ALL_HOOK_NAMES = [...CALL_HOOK_NAMES, 'aroundAsync'];

/** What a hook, or `onWrap`, may be without the runtime refusing it. */
const mayBeFunction = (value: Expression | undefined): boolean =>
  !value || value.kind === 'function' || value.kind === 'hidden';

function setsIn(literal: ObjectLiteral, place: Place, covers: WrittenSet['covers'], isNamed: boolean): WrittenSet[] {
  const entriesOf = (names: readonly string[]): Entry[] =>
    literal.entries.filter(({ key }) => names.includes(key as string) && entryOf(literal, key));
  const sets: WrittenSet[] = [
    { literal, place, covers, hooks: entriesOf(CALL_HOOK_NAMES).map((entry) => [entry.key as HookName, entry]) },
    {
      literal,
      place,
      covers: (member) => covers(member) && takesAsyncHook(member.promising, isNamed),
      hooks: entriesOf(['aroundAsync']).map((entry) => ['around', entry]),
    },
  ];
  return sets.filter(({ hooks }) => hooks.length > 0);
}

/** Whether all that a set holds besides its hooks is known. Hooks may keep state beside them. */
function isSettled(set: ObjectLiteral): boolean {
  const methods = entryOf(set, 'methods');
  const isKnown = ({ key }: Entry): boolean => OPTION_NAMES.includes(key as string);
  const isState = ({ key, value }: Entry): boolean =>
    typeof key === 'string' && value.kind !== 'function' && !(value.kind === 'hidden' && value.isCallable());
  return (
    set.entries.every((entry) => isKnown(entry) || (isState(entry) && set.entries.some(isKnown))) &&
    ITEM_HOOK_NAMES.every((name) => !entryOf(set, name)) &&
    [...ALL_HOOK_NAMES, 'onWrap'].every((name) => mayBeFunction(entryOf(set, name))) &&
    (!methods || methods.kind === 'object') &&
    [entryOf(set, 'only'), entryOf(set, 'except')].every((list) => !list || isWrittenOut(list))
  );
}

function flattened(value: Expression, place: Place): { value: Expression; place: Place }[] {
  if (value.kind !== 'array') return [{ value, place }];
  return value.items.flatMap((item, index) => (isSkipped(item) ? [] : flattened(item, [...place, index])));
}

function setsOf(set: Expression, place: Place): WrittenSet[] | undefined {
  if (set.kind !== 'object' || !isSettled(set)) return undefined;
  const isAdmitted = ({ key }: MemberPlan): boolean => admitsMethod(set, key);
  const methods = entryOf(set, 'methods');
  const sets = setsIn(set, place, isAdmitted, !!entryOf(set, 'only'));
  for (const { key, value: given } of methods?.kind === 'object' ? methods.entries : []) {
    const covers = (member: MemberPlan): boolean =>
      spellingsOf(key).some((each) => idOf(each) === idOf(member.key)) && isAdmitted(member);
    for (const { value, place: inner } of flattened(given, [...place, 'methods', key])) {
      const isPlain = isReachable(key) && value.kind === 'object' && hasOnly(value, ALL_HOOK_NAMES);
      if (!isPlain || !value.entries.every((entry) => mayBeFunction(entryOf(value, entry.key)))) return undefined;
      sets.push(...setsIn(value, inner, covers, true));
    }
  }
  return sets;
}

export const itemsOf = (options: Expression): Item[] =>
  flattened(options, []).map((item) => ({ ...item, sets: setsOf(item.value, item.place) }));
