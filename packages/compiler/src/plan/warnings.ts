// What compiles, and would still go wrong in silence. Each warning can be answered in the source.
import { isHiddenName, isOptionalName, spellingsOf } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding, type Message } from '../diagnostics.ts';
import {
  type DirectSite,
  type Expression,
  type HiddenValue,
  isSealing,
  type MemberModel,
  nameOf,
  type Span,
} from '../model.ts';
import { MOST_CLASSES, membersIn, type Reached, type Tree, usesOf } from './branches.ts';
import { promisingOf, takesAsyncHook } from './members.ts';
import { entryOf, nearest } from './options.ts';
import { admits, isWithin, namesIn, namesMethod, Sets } from './sets.ts';
import { unknownPathsElsewhere } from './unknown-paths.ts';

const MOST_SHOWN = 5;

export function listOf(paths: string[]): string {
  const distinct = [...new Set(paths)];
  const shown = distinct
    .slice(0, MOST_SHOWN)
    .map((path) => `'${path}'`)
    .join(', ');
  return distinct.length > MOST_SHOWN ? `${shown} and ${distinct.length - MOST_SHOWN} more` : shown;
}

function opaqueClass(site: DirectSite, sets: Sets): Finding[] {
  const { type, api, options } = site;
  // Options that the site hands on from elsewhere may well say it.
  const mayBeStated = sets.has('transparent') || (options !== 'unseen' && sets.mayHide('transparent'));
  const isOpaque = api !== 'instrument' && !mayBeStated && type.kind === 'members' && !type.call;
  return isOpaque && type.isInstalledClass() ? [finding(site, catalogue.opaqueClass(type.name))] : [];
}

/** The `before` hooks in a set, or in an entry under `methods`, that return a promise. */
function asyncBefores(set: Expression): Span[] {
  if (set.kind === 'array') return set.items.flatMap(asyncBefores);
  if (set.kind === 'hidden') return set.returnsPromise('before') ? [set] : set.parts.flatMap(asyncBefores);
  const hook = set.kind === 'object' ? entryOf(set, 'before') : undefined;
  return (hook?.kind === 'function' || hook?.kind === 'hidden') && hook.returnsPromise() ? [hook] : [];
}

export function asyncBeforeWarnings({ followed }: Sets): Finding[] {
  const hooks = [...followed.all, ...followed.methodEntries.map(({ value }) => value)].flatMap(asyncBefores);
  return [...new Map(hooks.map((hook) => [hook.start, finding(hook, catalogue.asyncBefore())])).values()];
}

export const spreadWarnings = ({ api, type, spreads }: DirectSite): Finding[] =>
  (spreads?.() ?? []).map((place) => finding(place, catalogue.spreadWrapper(type.name, !isSealing(api))));

export const optionWarnings = (site: DirectSite, sets: Sets): Finding[] => [
  ...opaqueClass(site, sets),
  ...(site.type.kind === 'members' ? unknownPathsElsewhere(sets, site.type) : []),
  ...(sets.flag('transparent') ? [] : spreadWarnings(site)),
  ...asyncBeforeWarnings(sets),
];

/** An `aroundAsync` that the call shows, and whether it is meant for a path, or even names it. */
interface AsyncHook {
  place: Span;
  covers(path: string): boolean;
  /** By its very path, or by a star. */
  names(path: string): boolean;
  spells(path: string): boolean;
  paths: string[];
  /** It has an `only`, or stands under `methods`. */
  isLimited: boolean;
  /** All that it names ends in `?`. */
  isOptional: boolean;
}

const naming = (only: string[]): Omit<AsyncHook, 'place' | 'covers'> => ({
  names: (path) => only.some((each) => namesMethod(each, path)),
  spells: (path) => only.flatMap(spellingsOf).includes(path),
  paths: only,
  isLimited: only.length > 0,
  isOptional: only.length > 0 && only.every((each) => isOptionalName(each) || only.includes(`${each}?`)),
});

/** For a set that is handed in or spread, whose `only` and `except` are written beside it or stand in its type. */
function handedIn(set: Span & HiddenValue): AsyncHook[] {
  const own = new Sets(set);
  if (!set.has('aroundAsync') || own.valuesOf('aroundAsync').length > 0) return [];
  const [only, except] = [own.listed('only'), own.listed('except')];
  // A list whose names are not known may well leave out all that the hook would pass over.
  if ((own.has('only') && only.length === 0) || (own.has('except') && except.length === 0)) return [];
  const lists = (paths: string[], path: string): boolean => paths.some((each) => isWithin(path, each));
  const covers = (path: string): boolean => (only.length === 0 || lists(only, path)) && !lists(except, path);
  return [{ place: set, covers, ...naming(only) }];
}

function asyncHooks(sets: Sets): AsyncHook[] {
  const inSets = sets.written.flatMap((set) => {
    const place = entryOf(set, 'aroundAsync');
    const only = namesIn(entryOf(set, 'only')).map(({ name }) => name);
    return place
      ? { place, covers: (path: string) => admits(set, path), ...naming(only), isLimited: !!entryOf(set, 'only') }
      : [];
  });
  const inMethods = sets.methodEntries.flatMap(({ path: keys, value, set, isOptional }) => {
    const place =
      value.kind === 'object'
        ? entryOf(value, 'aroundAsync')
        : value.kind === 'hidden' && value.has('aroundAsync') && value;
    const own = keys.map(nameOf).join('.');
    const covers = (path: string): boolean => isWithin(path, own) && admits(set, path);
    return place ? { place, covers, ...naming([own]), isOptional } : [];
  });
  return [...inSets, ...inMethods, ...sets.all.flatMap((set) => (set.kind === 'hidden' ? handedIn(set) : []))];
}

type Method = Reached & { isSync: boolean };

const methodsIn = (tree: Tree): Method[] =>
  membersIn(tree)
    .filter(({ member }) => member.kind !== 'data' && !member.private)
    .map((each) => ({ ...each, isSync: !takesAsyncHook(promisingOf(each.member), true) }));

/** Libraries leave the results of their internals untyped, and no one awaits how an object is printed. */
const isUntyped = (member: MemberModel): boolean =>
  member.result() === 'any' && !isHiddenName(member.key) && !/^(toJSON|valueOf|inspect)$/.test(nameOf(member.key));

/** Whether a listed path leads where the types show nothing, so that the runtime may yet find a method there. */
const goesBeyond = (listed: string[], methods: Method[], unknown: string[]): boolean =>
  listed.some(
    (each) => !methods.some(({ path }) => isWithin(path, each)) || unknown.some((path) => isWithin(path, each)),
  );

/** The methods that an `aroundAsync` does not run for, though its author is likely to think so. */
function passedOver(sets: Sets, tree: Tree): Finding[] {
  const { unknown, surplus } = tree;
  const hooks = asyncHooks(sets);
  if (hooks.length === 0) return [];
  const methods = methodsIn(tree);
  return hooks.flatMap(({ place, covers, names, spells, paths, isOptional }) => {
    const covered = methods.filter(({ path }) => covers(path));
    const unnamed = covered.filter(({ path }) => !names(path));
    const thenables = unnamed.filter(({ member }) => ['sometimes', 'overloaded', 'thenable'].includes(member.result()));
    const untyped = unnamed.filter(({ member }) => isUntyped(member));
    const sync = covered.filter(({ isSync, path }) => isSync && spells(path));
    const iterables = covered.filter(
      ({ member, isSync, path }) =>
        ['iterable', 'stream'].includes(member.result()) && (isSync ? !spells(path) : !names(path)),
    );
    const warn = (found: typeof methods, message: (paths: string) => Message): Finding[] =>
      found.length > 0 ? [finding(place, message(listOf(found.map(({ path }) => path))))] : [];
    const found = [
      ...warn(thenables, catalogue.passedOverThenables),
      ...warn(sync, catalogue.namedSyncMethods),
      ...warn(iterables, catalogue.skippedIterables),
      ...warn(untyped, catalogue.skippedUntyped),
    ];
    const runs = covered.some(({ member, path }) => takesAsyncHook(promisingOf(member), names(path)));
    const mayRun = isOptional || sets.hidesFollowing || surplus.length > 0 || goesBeyond(paths, methods, unknown);
    return found.length > 0 || runs || mayRun ? found : [finding(place, catalogue.idleAsyncHook())];
  });
}

/** For a site that is left to the runtime, which can only tell an async method by its being an `async` function. */
export const untypedWarnings = ({ type }: DirectSite, sets: Sets): Finding[] =>
  asyncHooks(sets)
    .filter(({ isLimited }) => !isLimited)
    .map(({ place }) => finding(place, catalogue.asyncHookWithoutTypes(type.name)));

/** The type `Hooks` lets an `around` give anything, so no type check finds one that is async. */
function asyncArounds(sets: Sets, tree: Tree): Finding[] {
  const isLimited = (set: Span & HiddenValue): boolean =>
    ['only', 'except'].some((name) => set.has(name) || new Sets(set).followed.has(name));
  const places = sets.all.filter((set) => set.kind === 'hidden' && set.returnsPromise('around') && !isLimited(set));
  const sync = places.length > 0 ? methodsIn(tree).filter(({ isSync, member }) => isSync && !member.value.vague) : [];
  const message = catalogue.asyncAround(listOf(sync.map(({ path }) => path)));
  return sync.length > 0 ? places.map((place) => finding(place, message)) : [];
}

/** A name in `follow` may be met at any depth, so it is only known to be idle where every branch is known. */
function unreachedNames(sets: Sets, { branches, unknown, surplus }: Tree): Finding[] {
  const known = branches.flatMap(({ type }) => usesOf(type).map(({ key }) => nameOf(key)));
  const isWhollyKnown = unknown.length + surplus.length === 0 && !sets.hidesFollowing;
  return sets
    .valuesOf('follow')
    .flatMap(namesIn)
    .filter(({ name }) => isWhollyKnown && !isOptionalName(name) && !known.includes(name))
    .map((item) => finding(item, catalogue.unreachedName(item.name, nearest(item.name, known))));
}

export const treeWarnings = (sets: Sets, tree: Tree): Finding[] => [
  ...passedOver(sets.followed, tree),
  ...asyncArounds(sets, tree),
  ...unreachedNames(sets, tree),
];

/** What `wrapless check` says of the branches that are left to the runtime. */
export function treeNotes(site: Span, sets: Sets, { unknown, surplus }: Tree): Finding[] {
  const isHidden =
    sets.has('follow') &&
    (sets.listed('follow').length === 0 || sets.valuesOf('follow').some(({ kind }) => kind === 'hidden'));
  return [
    ...(unknown.length > 0 ? [catalogue.unknownBranches(listOf(unknown))] : []),
    ...(surplus.length > 0 ? [catalogue.tooManyBranches(listOf(surplus), MOST_CLASSES)] : []),
    ...(isHidden ? [catalogue.hiddenFollowing()] : []),
  ].map((message) => finding(site, message));
}
