// The faults in a wrapper's options that show at the call. The runtime finds the others.
import { HOOK_NAMES, OPTION_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type DirectSite, type Expression, type KnownType, type MemberModel, nameOf, type Reach } from '../model.ts';
import { usesOf } from './branches.ts';
import { entryOf, nearest } from './options.ts';
import { namesIn, type Sets, segmentsOf } from './sets.ts';

/** A call that uses these alone has always been built, and has thrown when it ran. It still does. */
const FIRST_NAMES = ['before', 'around', 'after', 'error', 'methods', 'settle', 'onWrap', 'bind', 'transparent'];

type Check = [expected: string, accepts: (value: Expression) => boolean];

const isConstant = (value: Expression, ...allowed: unknown[]): boolean =>
  value.kind === 'constant' && allowed.includes(value.value);
const FLAG: Check = ['true or false', (value) => isConstant(value, true, false)];
const NAMES: Check = [
  'a list of names',
  (value) =>
    value.kind === 'array' && value.items.every((item) => item.kind === 'hidden' || namesIn(item).length === 1),
];
const FUNCTION: Check = ['a function', ({ kind }) => kind === 'function'];
const CHECKS = new Map<string, Check>([
  ...[...HOOK_NAMES, 'onWrap'].map((name): [string, Check] => [name, FUNCTION]),
  ...['bind', 'transparent', 'deep'].map((name): [string, Check] => [name, FLAG]),
  ...['only', 'except', 'follow'].map((name): [string, Check] => [name, NAMES]),
  ['methods', ['an object', ({ kind }) => kind === 'object']],
  [
    'settle',
    ["'promises', 'thenables' or 'awaited'", (value) => isConstant(value, 'promises', 'thenables', 'awaited')],
  ],
]);

function badValues(site: DirectSite, sets: Sets): Finding[] {
  const known = OPTION_NAMES.filter((name) => name !== 'bind' || site.api !== 'delegate');
  const strays = sets.all.filter(({ kind }) => kind !== 'object' && kind !== 'hidden');
  const misspelt = sets.written.flatMap(({ entries }) =>
    entries.filter(
      ({ key, value }) =>
        !known.includes(key as string) &&
        // Hooks may keep state beside them.
        (value.kind === 'function' || key === 'bind' || !entries.some((other) => known.includes(other.key as string))),
    ),
  );
  const malformed = [...CHECKS].flatMap(([name, [expected, accepts]]) =>
    sets
      .valuesOf(name)
      .filter((value) => value.kind !== 'hidden' && !accepts(value))
      .map((value) => finding(value, catalogue.badOption(name, expected))),
  );
  return [
    ...strays.map((set) => finding(set, catalogue.badOption('options', 'an object of hooks, or a list of them'))),
    ...misspelt.map((entry) => finding(entry, catalogue.badOption(nameOf(entry.key), `one of ${known.join(', ')}`))),
    ...malformed,
  ];
}

/** Only sets that are certainly there can be known to disagree. */
const disagreements = ({ all }: Sets): Finding[] =>
  ['settle', 'bind', 'transparent', 'deep'].flatMap((name) => {
    const values = all.flatMap((set) => (set.kind === 'object' && entryOf(set, name)) || []);
    const [first, ...others] = values.filter((value) => value.kind === 'constant');
    const other = others.find(({ value }) => value !== first?.value);
    return other ? finding(other, catalogue.disagreeingFlags(name)) : [];
  });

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
  if (named(path).length > 0) return undefined;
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

function unknownPaths(site: DirectSite, sets: Sets, type: KnownType): Finding[] {
  if (type.indexes.length > 0) return [];
  return ['only', 'except'].flatMap((option) =>
    sets
      .valuesOf(option)
      .flatMap((list) => (list.kind === 'hidden' ? list.parts : [list]))
      .flatMap((list) => (list.kind === 'array' ? list.items : [list]))
      .flatMap((item) => (item.kind === 'constant' ? namesIn(item) : []))
      .flatMap((item) => {
        const meant = misses(usesOf(type), item.name);
        if (meant === undefined) return [];
        return finding(item, catalogue.unknownMember(item.name, option, site.type.name, meant || undefined));
      }),
  );
}

export function optionFaults(site: DirectSite, sets: Sets): Finding[] {
  const usesLaterNames = OPTION_NAMES.some((name) => !FIRST_NAMES.includes(name) && sets.valuesOf(name).length > 0);
  if (site.api !== 'instrument' && !sets.isList && !usesLaterNames) return [];
  const paths = site.type.kind === 'members' ? unknownPaths(site, sets, site.type) : [];
  return [...badValues(site, sets), ...disagreements(sets), ...paths];
}
