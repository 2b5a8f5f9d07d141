// The names under `only`, `except` and `methods` that match nothing in T, and so would drop a hook in silence.
import { HOOK_NAMES, isOptionalName, STAR } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import {
  type Expression,
  type HiddenValue,
  type KnownType,
  type MemberModel,
  nameOf,
  type Reach,
  type Span,
} from '../model.ts';
import { usesOf } from './branches.ts';
import { entryOf, nearest } from './options.ts';
import { namesIn, Sets, segmentsOf } from './sets.ts';

interface Written {
  place: Span;
  path: string;
}

/** The type of a set may refer to itself. */
const GREATEST_DEPTH = 5;

const reachesOf = ({ leads }: MemberModel): Reach[] => [leads.gives(), leads.promises(), ...leads.hands()];

/** The members that a path may go on to beneath these, or `undefined` if the types leave that open. */
function membersBeneath(members: MemberModel[], isCalled = false): MemberModel[] | undefined {
  const found: MemberModel[] = [];
  for (const reach of members.flatMap(reachesOf)) {
    if (reach.kind === 'nothing') continue;
    const type = reach.kind === 'type' ? reach.read() : undefined;
    if (type?.kind !== 'members' || type.indexes.length > 0) return undefined;
    // What a function gives has the path of the member that holds the function.
    const given = type.call && !isCalled ? membersBeneath([type.call], true) : [];
    if (!given) return undefined;
    found.push(...usesOf(type), ...given);
  }
  return found;
}

/** For a path that T lacks, the path that was most likely meant, or an empty text. */
function misses(members: MemberModel[], path: string, start = ''): string | undefined {
  const [first = '', ...rest] = segmentsOf(path);
  const named = (name: string): MemberModel[] => members.filter(({ key }) => nameOf(key) === name);
  if (path === STAR || named(path).length > 0) return undefined;
  if (named(first).length === 0) {
    const meant = nearest(
      first,
      members.map(({ key }) => nameOf(key)),
    );
    return meant ? start + [meant, ...rest].join('.') : '';
  }
  const beneath = membersBeneath(named(first));
  return beneath && misses(beneath, rest.join('.'), `${start}${first}.`);
}

const hiddenIn = (value: Expression): (Span & HiddenValue)[] =>
  value.kind === 'array' ? value.items.flatMap(hiddenIn) : [value].filter((each) => each.kind === 'hidden');

/** A set that is handed in may show its names in its type, as that of `through` does. */
export function listedPaths(sets: Sets, option: string): Written[] {
  const written = sets
    .valuesOf(option)
    .flatMap((list) => (list.kind === 'hidden' ? list.parts : [list]))
    .flatMap((list) => (list.kind === 'array' ? list.items : [list]))
    .flatMap((item) => (item.kind === 'constant' ? namesIn(item) : []))
    .map((item) => ({ place: item, path: item.name }));
  // What a type lists under `except` may be meant for many objects, and drops no hook.
  const typed = (option === 'only' ? sets.all.flatMap(hiddenIn) : [])
    .filter((set) => set.has(option))
    .flatMap((set) => set.strings(option).map((path) => ({ place: set, path })));
  return [...written, ...typed.filter(({ path }) => !written.some((each) => each.path === path))];
}

/** The paths at which the type of a value that is handed in has hooks. `start` leads to its `methods`. */
function typedPaths(value: HiddenValue, start: string[], path: string[] = []): string[][] {
  const keys = value.keys([...start, ...path]);
  const hasHooks = path.length > 0 && keys.some((key) => HOOK_NAMES.includes(key));
  // Beside hooks, an object may be their state.
  if (hasHooks || path.length >= GREATEST_DEPTH) return hasHooks ? [path] : [];
  return keys.filter((key) => !isOptionalName(key)).flatMap((key) => typedPaths(value, start, [...path, key]));
}

function holdsHooks(value: Expression): boolean {
  if (value.kind === 'array') return value.items.some(holdsHooks);
  if (value.kind === 'hidden') return HOOK_NAMES.some((name) => value.has(name)) || isSetOfHooks(value);
  return value.kind === 'object' && HOOK_NAMES.some((name) => isHook(entryOf(value, name)));
}

const isHook = (value: Expression | undefined): boolean =>
  value?.kind === 'function' || (value?.kind === 'hidden' && value.isCallable());

/** As a value of the type `Hooks` is, which requires none. */
const isSetOfHooks = (value: HiddenValue): boolean =>
  value.mayHave('around') && !value.mayHaveOthersThan([...HOOK_NAMES, 'only', 'except']);

function methodPaths(sets: Sets): Written[] {
  const written = sets.methodEntries
    // A symbol cannot be misspelt, nor end in `?`.
    .filter(({ path }) => path.every((key) => typeof key === 'string'))
    .filter(({ path, value, isOptional }) => !isOptional && (path.length === 1 || holdsHooks(value)))
    .map(({ place, path }) => ({ place, path: path.map(nameOf).join('.') }));
  const typedIn = (values: Expression[], start: string[]): Written[] =>
    values
      .flatMap(hiddenIn)
      .flatMap((value) => typedPaths(value, start).map((path) => ({ place: value, path: path.join('.') })));
  const all = [...written, ...typedIn(sets.all, ['methods']), ...typedIn(sets.valuesOf('methods'), [])];
  return all.filter(({ path }, index) => all.findIndex((each) => each.path === path) === index);
}

type Miss = Written & { option: string; meant: string | undefined };

function missesIn(sets: Sets, type: KnownType): Miss[] {
  if (type.indexes.length > 0) return [];
  const members = [...new Set([...usesOf(type), ...type.members])];
  const named = { only: listedPaths(sets, 'only'), except: listedPaths(sets, 'except'), methods: methodPaths(sets) };
  return Object.entries(named).flatMap(([option, paths]) => {
    const missed = paths
      .filter(({ path }) => !isOptionalName(path))
      .map((each) => ({ ...each, option, meant: misses(members, each.path) }))
      .filter(({ meant }) => meant !== undefined);
    return missed.filter(({ path }) => !missed.some((above) => path.startsWith(`${above.path}.`)));
  });
}

export const unknownPaths = (sets: Sets, type: KnownType): Finding[] =>
  missesIn(sets, type).map(({ place, path, option, meant }) =>
    finding(place, catalogue.unknownMember(path, option, type.name, meant)),
  );

/** Those in a variable whose type hides them. It may serve several types, or have been changed, so they are no errors. */
export const unknownPathsElsewhere = (sets: Sets, type: KnownType): Finding[] =>
  sets.all
    .flatMap(hiddenIn)
    .flatMap((variable) =>
      (variable.parts.length > 0 ? [] : missesIn(new Sets(variable).followed, type))
        .filter(({ option }) => option !== 'except')
        .map(({ path, option, meant }) => finding(variable, catalogue.unmatchedName(path, option, type.name, meant))),
    );
