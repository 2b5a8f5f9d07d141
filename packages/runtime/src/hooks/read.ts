// Checks and copies the options of a wrapper, reading each once.

import { WATCH } from '../objects/keys.ts';
import { checkFlag, checkFunction, checkObject, copyList, isObject, type Members, refuse } from '../objects/values.ts';
import { CALL_HOOK_NAMES, HOOK_NAMES, OPTION_NAMES } from '../rules.ts';
import type { CompiledShape } from '../wrappers/declared.ts';
import { type Level, levelOf, namesMembers, type Rule } from './levels.ts';
import { hasHooks, type Watch } from './run.ts';
import type { Fn } from './types.ts';

/** The hooks of the root, and the flags of all its sets. */
export interface Options extends Level {
  rules: readonly Rule[];
  onWrap?: Fn | undefined;
  bind?: boolean;
  transparent?: boolean;
  deep?: boolean;
  follow: readonly PropertyKey[];
  shape?: CompiledShape | undefined;
  /** Whether the options ask for any object but the target to be wrapped. */
  branches?: boolean;
  isTyped?: boolean;
}

/** What the code that takes the options can do. It is part of compiled output, so it only gains fields. */
export interface Abilities {
  /** The options that it would pass over in silence. `awaited` is a value of `settle`, and `levels` any nested path. */
  lacks?: readonly string[];
  /** Left out where the types show that no result needs it. */
  watch?: Watch;
  defaults?: Members;
  /** The keys that a set may have, if not those of a wrapper. */
  known?: readonly string[];
  /** Nothing tells which methods are async. */
  isUntyped?: boolean;
}

const isPlain = (object: Members): boolean => object.constructor?.name === 'Object';

/** The sets in a list, outermost first. */
const setsIn = (value: unknown, name: string): Members[] =>
  [value].flat(9).flatMap((set) => {
    if (set === undefined || (set === false && set !== value)) return [];
    return typeof set === 'function' ? refuse(name, 'an object of hooks', set) : [checkObject(set, name)];
  });

/** Refuses a misspelt name. Hooks may keep state beside them, and a class may have any members. */
function checkNames(set: Members, name: string, known: readonly string[], takesLevels = false): void {
  for (const key in isPlain(set) ? set : {}) {
    const isLevel = takesLevels && (isObject(set[key]) || set[key] === undefined);
    const isStray = typeof set[key] === 'function' || !(isLevel || known.some((other) => other in set));
    if (isStray && !known.includes(key)) refuse(`each key of ${name}`, `one of ${known.join(', ')}`, key);
  }
}

/** Binding keeps an engine from inlining a hook, so only one that may use `this` is bound. */
export function readHook(owner: Members, key: string, path = ''): Fn | undefined {
  const hook = owner[key];
  return hook !== undefined && /this|super|code]/.test(checkFunction(hook, path + key)) ? hook.bind(owner) : hook;
}

const ignore = (): void => {};

/** The rules of one set, or of one entry under `methods`, where an object by a hook's name is a method. */
function readRules(set: Members, place: Omit<Rule, 'hooks'>, path: string): Rule[] {
  const [before, around, after, error, aroundAsync, eachItem, afterItems] = HOOK_NAMES.map((name) =>
    path && set[name] && typeof set[name] === 'object' ? undefined : readHook(set, name, path),
  );
  // A runner only looks at a result on behalf of `after` or `error`.
  const hooks = { before, around, after: after ?? ((eachItem || afterItems) && ignore), error, eachItem, afterItems };
  const rules: Rule[] = [{ ...place, hooks: { ...hooks, watch: set[WATCH] } }];
  return aroundAsync ? [...rules, { ...place, hooks: { around: aroundAsync }, isAsync: true }] : rules;
}

const anyHooks = (rules: Rule[]): boolean => rules.some(({ hooks }) => hasHooks(hooks));

/** The rules of `methods`, or of the levels within one of its entries. */
function readLevels(owner: Members, place: Omit<Rule, 'hooks'>, path: string, mayBeState?: boolean): Rule[] {
  return Reflect.ownKeys(owner).flatMap((key) => {
    const value = owner[key];
    const name = `${path}.${String(key)}`;
    const inner = { ...place, at: [...place.at, key] };
    const read = (): Rule[] =>
      setsIn(value, name).flatMap((set) => {
        checkNames(set, name, HOOK_NAMES, true);
        const own = readRules(set, inner, `${name}.`);
        return isPlain(set) ? [...own, ...readLevels(set, inner, name, anyHooks(own))] : own;
      });
    if (mayBeState === undefined) return read();
    if (typeof value !== 'object') return [];
    if (!mayBeState) return read();
    // Beside hooks, an object is their state unless it is plain and holds hooks itself.
    try {
      const rules = [value].flat().every((each) => !each || isPlain(each)) ? read() : [];
      return anyHooks(rules) ? rules : [];
    } catch {
      return [];
    }
  });
}

const readNames = (value: unknown, name: string): PropertyKey[] =>
  copyList(value, name).map((each) => {
    if (typeof each === 'string' || typeof each === 'symbol') return each;
    return typeof each === 'number' ? `${each}` : refuse(`each item of ${name}`, 'a name', each);
  });

function readSet(set: Members): Rule[] {
  const { only, except, methods } = set;
  const place = {
    at: [],
    only: only === undefined ? only : readNames(only, 'only'),
    except: readNames(except, 'except'),
  };
  const levels = methods === undefined ? [] : readLevels(checkObject(methods, 'methods'), place, 'methods');
  return [...readRules(set, place, ''), ...levels];
}

/** A flag may stand in any set. */
function readFlag(sets: Members[], name: string, defaults?: Members): any {
  const [value = defaults?.[name], ...others] = new Set(
    sets.map((set) => set[name]).filter((each) => each !== undefined),
  );
  return others.length > 0 ? refuse(name, 'the same in every set that has it', others[0]) : value;
}

const isNested = ({ at, only }: Rule): boolean =>
  at.length > 1 || !!only?.some((path) => typeof path === 'string' && path.includes('.'));

const NO_ITEMS: readonly never[] = [];

/** The commonest options, a literal of hooks for all methods, are read in a fraction of the time. */
function readSimple(set: unknown): Options | undefined {
  if (!isObject(set) || Object.getPrototypeOf(set) !== Object.prototype) return undefined;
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

function readSets(value: unknown, abilities: Abilities): Options {
  const { lacks = [], watch, defaults, known = OPTION_NAMES } = abilities;
  const sets = setsIn(value, 'options');
  for (const set of sets) checkNames(set, 'options', known);
  const flag = (name: string): boolean => checkFlag(readFlag(sets, name, defaults), name);
  const settle = readFlag(sets, 'settle', defaults) ?? 'promises';
  if (!['promises', 'thenables', 'awaited'].includes(settle))
    refuse('settle', "'promises', 'thenables' or 'awaited'", settle);
  const rules = sets.flatMap(readSet);
  const follow = sets.flatMap((set) => readNames(set.follow, 'follow'));
  const flags = {
    bind: flag('bind'),
    transparent: flag('transparent'),
    deep: flag('deep'),
    shape: readFlag(sets, 'shape'),
  };
  const asked: Members = {
    ...flags,
    follow: follow.length > 0,
    levels: rules.some(isNested),
    awaited: settle === 'awaited',
    eachItem: rules.some(({ hooks }) => hooks.eachItem || hooks.afterItems),
  };
  if (flags.shape !== undefined) checkFunction(flags.shape?.listing, 'shape, which only the compiler makes,');
  for (const name of lacks) if (asked[name]) refuse(name, 'left out, or declared by the type of the options', true);
  const isTyped = !abilities.isUntyped || !!flags.shape?.wrapper;
  if (!isTyped && rules.some((rule) => rule.isAsync && !rule.only && rule.at.length === 0))
    refuse('only', 'the list of async methods, where aroundAsync is not compiled', undefined);

  const branches = asked.deep || asked.follow || asked.levels;
  const mayHandOut = branches || (!lacks.includes('levels') && rules.some(namesMembers));
  const isWatched = (watch && (asked.awaited || asked.eachItem)) || rules.some(({ hooks }) => hooks.watch);
  const handedOut = mayHandOut || isWatched ? new WeakMap() : undefined;
  for (const { hooks } of rules) {
    const waits = asked.awaited || hooks.eachItem || hooks.afterItems;
    Object.assign(hooks, {
      thenables: settle === 'thenables',
      awaited: asked.awaited,
      watch: hooks.watch ?? (waits ? watch : undefined),
      handedOut,
    });
  }
  const announcers = sets.flatMap((set) => readHook(set, 'onWrap') ?? []);
  const onWrap = (target: object, wrapper: object): void => {
    for (const announce of announcers) announce(target, wrapper);
  };
  return Object.assign(levelOf(rules, { handedOut }, isTyped), flags, {
    rules,
    follow,
    branches,
    isTyped,
    onWrap: announcers.length > 0 ? onWrap : undefined,
  });
}
