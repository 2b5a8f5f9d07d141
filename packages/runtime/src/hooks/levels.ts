// From the sets as the user wrote them to the one joined set that each method runs.

import type { Promising } from '../model/declared.ts';
import type { HookSet } from '../model/hook-sets.ts';
import type { Level, Rule } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { type Members, table } from '../objects/values.ts';
import { givesPromise, STAR } from '../rules.ts';
import { nest } from './joined.ts';
import { hasHooks } from './run.ts';

export const lists = (paths: readonly PropertyKey[], key: PropertyKey): boolean =>
  paths.some((path) => nameOf(path) === nameOf(key));

/** What is left of the paths that go on beneath a key. A star goes on beneath any. */
export function beneath(paths: readonly PropertyKey[], key: PropertyKey): string[] {
  const start = `${nameOf(key)}.`;
  return paths
    .map(nameOf)
    .filter((path) => path === STAR || path.startsWith(start))
    .map((path) => path.replace(start, ''));
}

/** The rules that hold at a member, or beneath it. */
export const stepInto = (rules: readonly Rule[], key: PropertyKey): Rule[] =>
  rules.flatMap((rule) => {
    const { at, only, except } = rule;
    const left = only && !lists(only, key) ? beneath(only, key) : undefined;
    if ((at.length > 0 && at[0] !== key) || lists(except, key) || left?.length === 0) return [];
    const isNamed = at.length === 1 || (!!only && !left);
    const stepped = { ...rule, at: at.slice(1), only: left, except: beneath(except, key), isNamed };
    // A path that has been reached covers the longer ones, but those still say which members to follow.
    const longer = only && !left ? beneath(only, key) : [];
    return longer.length > 0 ? [stepped, { hooks: {}, at: [], only: longer, except: [] }] : stepped;
  });

/** Whether a rule is still on its way to the members that it names. */
export const namesMembers = ({ at, only }: Rule): boolean => at.length > 0 || !!only;

/** A path may spell a well-known symbol as `call.path` does. */
const keyFor = (path: PropertyKey): PropertyKey =>
  (Symbol as Members)[/^\[Symbol\.(\w+)]$/.exec(nameOf(path))?.[1] as string] ?? path;

/** With room for all that it may gain. Engines are slow to read an object that was spread, or grew by many names. */
const blankLevel = (): Level => ({
  before: undefined,
  around: undefined,
  after: undefined,
  error: undefined,
  eachItem: undefined,
  afterItems: undefined,
  thenables: undefined,
  awaited: undefined,
  watch: undefined,
  handedOut: undefined,
  methods: undefined,
  cover: undefined,
  tree: undefined,
  follows: undefined,
  rules: undefined,
  wrappers: undefined,
});

/** The hooks that a rule has for one kind of method. */
function hooksOf({ hooks, guard, isAsync, isNamed, isStarred, untyped = {} }: Rule, promising: Promising): HookSet {
  if (guard) return { around: guard(promising) };
  if (!isAsync || givesPromise(promising)) return hooks;
  if (!promising || promising === 'iterable') return {};
  return isNamed || isStarred ? hooks : untyped;
}

function joinRules(rules: readonly Rule[], shared: HookSet, promising: Promising): Level {
  const join = (given: readonly Rule[]): HookSet => {
    const present = given.flatMap((rule) => (namesMembers(rule) ? [] : hooksOf(rule, promising))).filter(hasHooks);
    return Object.assign(blankLevel(), present.length > 0 && present.reduceRight(nest), shared);
  };
  let methods: Level['methods'];
  for (const { at, only = [], except } of rules) {
    for (const key of [...at.slice(0, 1), ...only, ...except].map(keyFor)) {
      methods ??= table();
      methods[key] ??= join(stepInto(rules, key));
    }
  }
  return Object.assign(join(rules), { methods });
}

/** `shared` goes into every set. `isTyped` says whether compiled code tells which methods are async. */
export function levelOf(given: readonly Rule[], shared: HookSet, isTyped?: boolean): Level {
  const rules = given
    .filter(({ except }) => !except.includes(STAR))
    .map((rule) => (rule.only?.includes(STAR) ? { ...rule, only: undefined, isStarred: true } : rule));
  const guard = rules.find((rule) => rule.guard)?.guard;
  const variant = (promising: Promising): Level => joinRules(rules, shared, promising);
  const undeclared = variant('maybe');
  const promising = isTyped && (guard || rules.some(({ isAsync }) => isAsync)) && variant(true);
  const level: Level = promising
    ? Object.assign(variant(false), {
        promising,
        callback: promising,
        undeclared,
        sometimes: undeclared,
        thenable: undeclared,
      })
    : undeclared;
  guard?.complete(level, rules, variant);
  return level;
}
