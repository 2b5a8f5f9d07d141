// A tree is a root wrapper and the branches that `deep` and `follow` grow from it. A way leads from a
// wrapper to what one of its members gives.

import { beneath, levelOf, lists, namesMembers, stepInto } from '../hooks/levels.ts';
import type { Level, Rule, Tree, Way } from '../model/levels.ts';
import { nameOf } from '../objects/keys.ts';
import { cached, table } from '../objects/values.ts';
import { STAR, SUBSCRIBING_NAMES } from '../rules.ts';

export type Grafted = { [K in 'tree' | 'rules' | 'follows']: NonNullable<Level[K]> } & Level;

/** Whether a rule names something beneath a member. */
const passesThrough = ({ at, only = [] }: Rule, key: PropertyKey): boolean =>
  (at.length > 1 && at[0] === key) || beneath(only, key).length > 0;

/** Whether a rule names a member, or something beneath it. */
export const isNamed = (rules: readonly Rule[], key: PropertyKey): boolean =>
  rules.some((rule) => rule.at[0] === key || lists(rule.only ?? [], key) || passesThrough(rule, key));

/** An `aroundAsync` that names a method asks nothing of the methods of its result, so it refuses none of them. */
const intoResult = (rule: Rule): Rule => (namesMembers(rule) ? { ...rule, untyped: undefined } : rule);

/** The hooks under a method's name are about its calls, and not about what they give. */
export const rulesForResults = (rules: readonly Rule[], key: PropertyKey): readonly Rule[] =>
  // Rules that name nothing hold everywhere, and stay the same list so that its level is found at once.
  rules.some((rule) => namesMembers(rule) || rule.except.length > 0)
    ? stepInto(rules.filter(({ at }) => at.length !== 1).map(intoResult), key)
    : rules;

/** The keys that the rules name next. A path in `only` may run on beneath its first dot. */
export const nextKeys = (rules: readonly Rule[]): PropertyKey[] =>
  rules.flatMap(({ at, only = [] }) => [
    ...at.slice(0, 1),
    ...only.map((path) => nameOf(path).split('.')[0] as string),
  ]);

/** Makes a level part of a tree. */
export function graft<L extends Level>(level: L, tree: Tree, rules: readonly Rule[]): L {
  const follows = table();
  for (const key of tree.options.follow) follows[key] = true;
  // A star stands for the methods that are reached, and does not ask for the results of any.
  const named = rules.map((rule) => ({ ...rule, only: rule.only?.filter((path) => path !== STAR) }));
  for (const key of nextKeys(rules)) follows[key] ||= named.some((rule) => passesThrough(rule, key));
  return Object.assign(level, { tree, rules, follows, wrappers: new WeakMap() });
}

/** The outcome of a thenable belongs to the call that gave it, so subscribing to it is no call of its own. */
const withoutSubscribing = (rule: Rule): Rule =>
  namesMembers(rule) && !rule.only?.includes(STAR) ? rule : { ...rule, except: [...rule.except, ...SUBSCRIBING_NAMES] };

export function levelAt({ tree, rules }: Way, isThenable: boolean): Level {
  const known = !isThenable && tree.levels.get(rules);
  if (known) return known;
  const { handedOut, isTyped, rules: all } = tree.options;
  const signature = rules.map(({ hooks, at, only, except, untyped }) => [
    all.findIndex((rule) => rule.hooks === hooks),
    at.length,
    only?.map(nameOf),
    except.map(nameOf),
    !untyped,
  ]);
  const level = cached(tree.levels, JSON.stringify([isThenable, signature]), () => {
    const fresh = rules.map((rule) => ({ ...rule, isNamed: false }));
    return graft(levelOf(isThenable ? fresh.map(withoutSubscribing) : fresh, { handedOut }, isTyped), tree, fresh);
  });
  if (!isThenable && (rules === level.rules || rules === all)) tree.levels.set(rules, level);
  return level;
}
