// Keys in the options that mean nothing to wrapless. TypeScript reports them too, but under "No overload matches this
// call", and not at all in a build that only strips types.
import { ADAPTER_OPTION_NAMES, HOOK_NAMES, OPTION_NAMES } from '@wrapless/runtime/rules';
import { catalogue, type Finding, finding } from '../diagnostics.ts';
import { type DirectSite, type Entry, type Expression, nameOf } from '../model.ts';
import { nearest } from './options.ts';
import { Sets } from './sets.ts';

export const optionNamesOf = (api: DirectSite['api']): readonly string[] =>
  api === 'adapt' || api === 'adapter'
    ? ADAPTER_OPTION_NAMES
    : OPTION_NAMES.filter((name) => name !== 'bind' || api !== 'delegate');

function entriesOf(value: Expression): Entry[] {
  if (value.kind === 'array') return value.items.flatMap(entriesOf);
  return value.kind === 'object' ? value.entries : [];
}

/** A set may keep state beside its hooks, which only a hook that uses `this` can read. */
function mayHaveState(set: Expression): boolean {
  return entriesOf(set).some(
    ({ key, value }) =>
      (HOOK_NAMES.includes(key as string) || key === 'onWrap') && (value.kind !== 'function' || value.usesReceiver()),
  );
}

function warn(entries: Entry[], owner: string, known: readonly string[]): Finding[] {
  return entries
    .filter(({ key }) => typeof key === 'string' && !known.includes(key))
    .map((entry) =>
      finding(entry, catalogue.ignoredOption(nameOf(entry.key), owner, nearest(nameOf(entry.key), known), known)),
    );
}

const isFunction = ({ value }: Entry): boolean => value.kind === 'function';

export function unknownOptions({ api, options }: DirectSite): Finding[] {
  if (api === 'combine' || options === 'unseen') return [];
  const sets = new Sets(options);
  const candidates = sets.all.flatMap((set) => entriesOf(set).filter((each) => isFunction(each) || !mayHaveState(set)));
  // A name that ends in `?` has an entry for each of its spellings.
  const methodSets = new Set(sets.methodEntries.map(({ value }) => value));
  return [
    ...warn(candidates, `${api}()`, optionNamesOf(api)),
    ...warn([...methodSets].flatMap(entriesOf).filter(isFunction), 'A set under `methods`', HOOK_NAMES),
  ];
}
