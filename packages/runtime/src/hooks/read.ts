// Checks and copies the options of a wrapper, reading each once.

import type { HookSet, Watch } from '../model/hook-sets.ts';
import type { Operations, Options, Rule } from '../model/levels.ts';
import type { Table } from '../model/table.ts';
import { WATCH } from '../objects/keys.ts';
import { checkFlag, checkFunction, type Fn, isObject, type Members, refuse } from '../objects/values.ts';
import { CALL_HOOK_NAMES, OPERATIONS_DEFAULTS, OPTION_NAMES } from '../rules.ts';
import { levelOf, namesMembers } from './levels.ts';
import { checkNames, readHook, readNames, readSet, setsIn } from './sets.ts';

/** What the code that takes the options can do. It is part of compiled output, so it only gains fields. */
export interface Abilities {
  /** The options that it would pass over in silence. `awaited` and `thenables` are values of `settle`, and `levels` any nested path. */
  lacks?: readonly string[];
  /** Left out where the types show that no result needs it. */
  watch?: Watch;
  defaults?: Members;
  /** The keys that a set may have, if not those of a wrapper. */
  known?: readonly string[];
  /** Present where nothing tells which methods are async, unless the options have a shape or a table. */
  withoutTypes?(rules: Rule[]): void;
  /** Left out where the options cannot have the flag of that name. */
  operations?(rules: Rule[], handedOut: HookSet['handedOut'], table?: Table): Operations;
  table?: Table | undefined;
  isDelegate?: boolean;
}

/** A flag may stand in any set. */
function readFlag(sets: Members[], name: string, defaults?: Members): any {
  const [value = defaults?.[name], other] = new Set(sets.map((set) => set[name]).filter((each) => each !== undefined));
  return other === undefined ? value : refuse(name, 'the same in every set that has it', other);
}

const isNested = ({ at, only }: Rule): boolean =>
  at.length > 1 || !!only?.some((path) => typeof path === 'string' && path.includes('.'));

const watchesItems = ({ eachItem, afterItems }: HookSet): boolean => !!(eachItem || afterItems);

const NO_ITEMS: readonly never[] = [];

/** The commonest options, a literal of hooks for all methods, are read in a fraction of the time. */
export function readSimple(set: unknown): Options | undefined {
  if (!isObject(set) || Object.getPrototypeOf(set) !== Object.prototype || WATCH in set) return undefined;
  if (!Object.getOwnPropertyNames(set).every((key) => CALL_HOOK_NAMES.includes(key as never))) return undefined;
  const before = readHook(set, 'before');
  const around = readHook(set, 'around');
  const after = readHook(set, 'after');
  const error = readHook(set, 'error');
  const rule = { hooks: { before, around, after, error }, at: NO_ITEMS, only: undefined, except: NO_ITEMS };
  return { before, around, after, error, methods: undefined, rules: [rule], follow: NO_ITEMS };
}

/** Checks and copies one set of hooks, or a list of them. */
export const readHooks = (value: unknown, abilities: Abilities = {}): Options =>
  (!abilities.defaults && readSimple(value)) || readSets(value, abilities);

/** Tells each set how to wait for results. Gives the list of proxies, if the wrapper may hand any out. */
function arrangeWaiting(
  rules: Rule[],
  settle: string,
  watch: Watch | undefined,
  mayBranch: boolean,
): HookSet['handedOut'] {
  const awaited = settle === 'awaited';
  for (const { hooks } of rules) hooks.watch ??= awaited || watchesItems(hooks) ? watch : undefined;
  const isWatched = (watch && awaited) || rules.some(({ hooks }) => hooks.watch);
  const handedOut = mayBranch || isWatched ? new WeakMap() : undefined;
  for (const { hooks } of rules) Object.assign(hooks, { thenables: settle === 'thenables', awaited, handedOut });
  return handedOut;
}

function readOnWrap(sets: Members[], first: Fn | undefined): Fn | undefined {
  const announcers = [first, ...sets.map((set) => readHook(set, 'onWrap'))].filter((each) => !!each);
  return (
    announcers[0] &&
    ((target: object, wrapper: object): void => {
      for (const announce of announcers) announce(target, wrapper);
    })
  );
}

function readSets(value: unknown, abilities: Abilities): Options {
  const { lacks = [], watch, known = OPTION_NAMES } = abilities;
  const sets = setsIn(value, 'options');
  for (const set of sets) checkNames(set, 'options', known);
  const operates = checkFlag(readFlag(sets, 'operations'), 'operations');
  if (operates && !abilities.operations)
    refuse('operations', 'given to a wrapper, and declared by the type of the options', true);
  const defaults = operates ? { ...abilities.defaults, ...OPERATIONS_DEFAULTS } : abilities.defaults;
  const flag = (name: string): boolean => checkFlag(readFlag(sets, name, defaults), name);
  const settle = readFlag(sets, 'settle', defaults) ?? 'promises';
  if (!['promises', 'thenables', 'awaited'].includes(settle))
    refuse('settle', "'promises', 'thenables' or 'awaited'", settle);
  if (operates && settle !== 'awaited') refuse('settle', "'awaited' or left out, beside operations", settle);
  const rules = sets.flatMap(readSet);
  const follow = sets.flatMap((set) => readNames(set.follow, 'follow'));
  const shape = readFlag(sets, 'shape');
  const flags = { bind: flag('bind'), transparent: flag('transparent'), deep: flag('deep'), shape };
  const asked: Members = {
    follow: follow.length > 0,
    levels: rules.some(isNested),
    eachItem: rules.some(({ hooks }) => watchesItems(hooks)),
    ...flags,
  };
  if (shape !== undefined) checkFunction(shape?.listing, 'shape, which only the compiler makes,');
  const undeclared = 'left out, or declared by the type of the options';
  if (lacks.includes(settle) && !operates) refuse('settle', undeclared, settle);
  for (const name of lacks) if (asked[name]) refuse(name, undeclared, true);
  const isTyped = !abilities.withoutTypes || !!shape?.wrapper || (operates && !!abilities.table);
  if (!isTyped) abilities.withoutTypes?.(rules);

  const branches = asked.deep || asked.follow || asked.levels || operates;
  const mayBranch = branches || (!lacks.includes('levels') && rules.some(namesMembers));
  const handedOut = arrangeWaiting(rules, settle, watch, mayBranch);
  const operations = operates ? abilities.operations?.(rules, handedOut, abilities.table) : undefined;
  // The fallback checks the names of every set by itself, if it has the target.
  const guard = abilities.withoutTypes && !abilities.isDelegate ? undefined : rules.find((rule) => rule.guard)?.guard;
  return Object.assign(levelOf(rules, { handedOut }, isTyped), flags, {
    rules,
    follow,
    branches,
    isTyped,
    onWrap: readOnWrap(sets, guard?.checkNames(rules)),
    operations,
  });
}
