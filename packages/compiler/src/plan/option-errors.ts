// The faults in a wrapper's options that show at the call. The runtime finds the others.
import { CALL_HOOK_NAMES, HOOK_NAMES, OPTION_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type DirectSite, type Expression, nameOf } from '../model.ts';
import { entryOf, nearest } from './options.ts';
import { namesIn, type Sets } from './sets.ts';
import { optionNamesOf } from './unknown-options.ts';
import { unknownPaths } from './unknown-paths.ts';

/** A call that uses these alone has always been built, and has thrown when it ran. It still does. */
const FIRST_NAMES = [...CALL_HOOK_NAMES, 'methods', 'settle', 'onWrap', 'bind', 'transparent'];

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
  ...['bind', 'transparent', 'deep', 'operations'].map((name): [string, Check] => [name, FLAG]),
  ...['only', 'except', 'follow'].map((name): [string, Check] => [name, NAMES]),
  ['methods', ['an object', ({ kind }) => kind === 'object']],
  [
    'settle',
    ["'promises', 'thenables' or 'awaited'", (value) => isConstant(value, 'promises', 'thenables', 'awaited')],
  ],
]);

function badValues(site: DirectSite, sets: Sets): Finding[] {
  const known = optionNamesOf(site.api);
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
    ...misspelt.map((entry) =>
      finding(
        entry,
        catalogue.unknownOption(nameOf(entry.key), `${site.api}()`, nearest(nameOf(entry.key), known), known),
      ),
    ),
    ...malformed,
  ];
}

/** Only sets that are certainly there can be known to disagree. */
const disagreements = ({ all }: Sets): Finding[] =>
  ['settle', 'bind', 'transparent', 'deep', 'operations'].flatMap((name) => {
    const values = all.flatMap((set) => (set.kind === 'object' && entryOf(set, name)) || []);
    const [first, ...others] = values.filter((value) => value.kind === 'constant');
    const other = others.find(({ value }) => value !== first?.value);
    return other ? finding(other, catalogue.disagreeingFlags(name)) : [];
  });

export function optionErrors(site: DirectSite, sets: Sets): Finding[] {
  const usesLaterNames = OPTION_NAMES.some((name) => !FIRST_NAMES.includes(name) && sets.valuesOf(name).length > 0);
  const checksValues = site.api === 'instrument' || sets.isList || usesLaterNames;
  const paths = site.type.kind === 'members' ? unknownPaths(sets, site.type) : [];
  return [...(checksValues ? [...badValues(site, sets), ...disagreements(sets)] : []), ...paths];
}
