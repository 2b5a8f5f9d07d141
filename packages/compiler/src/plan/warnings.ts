// What compiles, and would still go wrong in silence. Each warning can be answered in the source.
import { catalogue, type Finding, finding, type Message } from '../diagnostics.ts';
import { type DirectSite, type Expression, type HiddenValue, nameOf, type Span, type ValueModel } from '../model.ts';
import { MOST_CLASSES, pathOf, type Tree, usesOf } from './branches.ts';
import { promisingOf } from './members.ts';
import { entryOf, nearest } from './options.ts';
import { admits, isWithin, namesIn, Sets } from './sets.ts';

const MOST_SHOWN = 5;

function listOf(paths: string[]): string {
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
  if (set.kind === 'hidden') return set.returnsPromise('before') ? [set] : [];
  const hook = set.kind === 'object' ? entryOf(set, 'before') : undefined;
  return (hook?.kind === 'function' || hook?.kind === 'hidden') && hook.returnsPromise() ? [hook] : [];
}

export const optionWarnings = (site: DirectSite, sets: Sets): Finding[] => [
  ...opaqueClass(site, sets),
  ...[...sets.all, ...sets.levels.map(({ value }) => value)]
    .flatMap(asyncBefores)
    .map((hook) => finding(hook, catalogue.asyncBefore())),
];

/** An `aroundAsync` that the call shows, and whether it is meant for a path, or even names it. */
interface AsyncHook {
  place: Span;
  covers(path: string): boolean;
  names(path: string): boolean;
}

/** For a set that is handed in or spread, whose `only` and `except` are written beside it or stand in its type. */
function handedIn(set: Span & HiddenValue): AsyncHook[] {
  const own = new Sets(set);
  if (!set.has('aroundAsync') || own.valuesOf('aroundAsync').length > 0) return [];
  const [only, except] = [own.listed('only'), own.listed('except')];
  // A list whose names are not known may well leave out all that the hook would pass over.
  if ((own.has('only') && only.length === 0) || (own.has('except') && except.length === 0)) return [];
  const lists = (paths: string[], path: string): boolean => paths.some((each) => isWithin(path, each));
  const covers = (path: string): boolean => (only.length === 0 || lists(only, path)) && !lists(except, path);
  return [{ place: set, covers, names: (path) => only.includes(path) }];
}

function asyncHooks(sets: Sets): AsyncHook[] {
  const inSets = sets.written.flatMap((set) => {
    const place = entryOf(set, 'aroundAsync');
    const names = (path: string): boolean => namesIn(entryOf(set, 'only')).some(({ name }) => name === path);
    return place ? { place, covers: (path: string) => admits(set, path), names } : [];
  });
  const inLevels = sets.levels.flatMap(({ path: keys, value, set }) => {
    const place = value.kind === 'object' && entryOf(value, 'aroundAsync');
    const own = keys.map(nameOf).join('.');
    const covers = (path: string): boolean => isWithin(path, own) && admits(set, path);
    return place ? { place, covers, names: (path: string) => path === own } : [];
  });
  return [...inSets, ...inLevels, ...sets.all.flatMap((set) => (set.kind === 'hidden' ? handedIn(set) : []))];
}

/** The methods that an `aroundAsync` does not run for, though its author is likely to think so. */
function passedOver(sets: Sets, { branches }: Tree): Finding[] {
  const hooks = asyncHooks(sets);
  if (hooks.length === 0) return [];
  const methods = branches.flatMap((branch) =>
    usesOf(branch.type)
      .filter((member) => member.kind !== 'data' && !member.private)
      .map((member) => ({ value: member.value, path: pathOf(branch, member), isSync: !promisingOf(member) })),
  );
  return hooks.flatMap(({ place, covers, names }) => {
    const covered = methods.filter(({ path }) => covers(path));
    const mayWait = ({ plainPromise, otherThenable }: ValueModel): boolean =>
      plainPromise === 'sometimes' || (plainPromise === 'never' && otherThenable);
    const unnamed = covered.filter(({ value, path }) => mayWait(value) && !names(path));
    const sync = covered.filter(({ isSync, path }) => isSync && names(path));
    const warn = (found: typeof methods, message: (paths: string) => Message): Finding[] =>
      found.length > 0 ? [finding(place, message(listOf(found.map(({ path }) => path))))] : [];
    return [...warn(unnamed, catalogue.passedOverThenables), ...warn(sync, catalogue.namedSyncMethods)];
  });
}

/** A name in `follow` may be met at any depth, so it is only known to be idle where every branch is known. */
function unreachedNames(sets: Sets, { branches, unknown, surplus }: Tree): Finding[] {
  const known = branches.flatMap(({ type }) => usesOf(type).map(({ key }) => nameOf(key)));
  const isWhollyKnown = unknown.length + surplus.length === 0 && !sets.hidesFollowing;
  return sets
    .valuesOf('follow')
    .flatMap(namesIn)
    .filter(({ name }) => isWhollyKnown && !known.includes(name))
    .map((item) => finding(item, catalogue.unreachedName(item.name, nearest(item.name, known))));
}

export const treeWarnings = (sets: Sets, tree: Tree): Finding[] => [
  ...passedOver(sets, tree),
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
