// A tree is a root wrapper and the branches that `deep` and `follow` grow from it. A way leads from a
// wrapper to what one of its members gives.
import { beneath, type Level, levelOf, lists, namesMembers, type Rule, stepInto } from '../hooks/levels.ts';
import type { Options } from '../hooks/read.ts';
import type { CallRecord, Forward } from '../hooks/run.ts';
import type { Fn } from '../hooks/types.ts';
import { nameOf } from '../objects/keys.ts';
import { cached, type Members, table } from '../objects/values.ts';
import { STAR, SUBSCRIBING_NAMES } from '../rules.ts';
import type { Declared, Define } from '../wrappers/declared.ts';

export interface Tree {
  options: Options;
  root: Members;
  /** A delegate's is the one that it last had. */
  target: Members | undefined;
  /** By their rules, so that all ways which the options do not tell apart share their wrappers. */
  levels: Map<string, Level>;
  /** For a function that is a member, the member's name. */
  memberNames: WeakMap<object, PropertyKey>;
  /** For each callback, what becomes of the objects that it is handed. */
  receivers: WeakMap<Fn, (value: unknown, position: number) => unknown>;
  // Reached through the tree, so that a program without one carries none of their code.
  read(wrapper: Members, target: Members, key: PropertyKey, value: unknown, define?: Define): unknown;
  call(wrapper: Members, target: Members, key: PropertyKey, args: unknown[], declared?: Declared, pinned?: Fn): unknown;
  apply(wrapper: Members, receiver: unknown, args: unknown[]): unknown;
  isBranch(wrapper: Members, target: Members, key: PropertyKey, value: Fn): boolean;
}

export type Grafted = { [K in 'tree' | 'rules' | 'follows']: NonNullable<Level[K]> } & Level;

/** What takes over the calls and reads of a tree under `operations: true`. */
export interface Operations {
  /** `named` are the rules for what the call gives, if the options themselves say to follow it. */
  call(wrapper: Members, call: CallRecord, forward: Forward, named: Way['rules'] | false, declared?: Declared): unknown;
  /** `wrap` gives the branch for a data member, as `deep` would, or for certain if it is wanted. */
  member(
    wrapper: Members,
    key: PropertyKey,
    value: Members,
    isNamed: boolean,
    wrap: (isWanted: boolean) => unknown,
  ): unknown;
  instance(wrapper: Members, instance: Members): unknown;
}

export interface Way {
  tree: Tree;
  /** With its last dot. */
  path: string;
  rules: readonly Rule[];
}

/** Whether a rule names something beneath a member. */
const passesThrough = ({ at, only = [] }: Rule, key: PropertyKey): boolean =>
  (at.length > 1 && at[0] === key) || beneath(only, key).length > 0;

/** Whether a rule names a member, or something beneath it. */
export const isNamed = (rules: readonly Rule[], key: PropertyKey): boolean =>
  rules.some((rule) => rule.at[0] === key || lists(rule.only ?? [], key) || passesThrough(rule, key));

/** The hooks under a method's name are about its calls, and not about what they give. */
export const rulesForResults = (rules: readonly Rule[], key: PropertyKey): Rule[] =>
  stepInto(
    rules.filter(({ at }) => at.length !== 1),
    key,
  );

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
  for (const key of nextKeys(rules)) follows[key] ||= rules.some((rule) => passesThrough(rule, key));
  return Object.assign(level, { tree, rules, follows, wrappers: new WeakMap() });
}

/** The outcome of a thenable belongs to the call that gave it, so subscribing to it is no call of its own. */
const withoutSubscribing = (rule: Rule): Rule =>
  namesMembers(rule) && !rule.only?.includes(STAR) ? rule : { ...rule, except: [...rule.except, ...SUBSCRIBING_NAMES] };

export function levelAt({ tree, rules }: Way, isThenable: boolean): Level {
  const { handedOut, isTyped, rules: all } = tree.options;
  const signature = rules.map(({ hooks, at, only, except }) => [
    all.findIndex((rule) => rule.hooks === hooks),
    at.length,
    only?.map(nameOf),
    except.map(nameOf),
  ]);
  return cached(tree.levels, JSON.stringify([isThenable, signature]), () => {
    const fresh = rules.map((rule) => ({ ...rule, isNamed: false }));
    return graft(levelOf(isThenable ? fresh.map(withoutSubscribing) : fresh, { handedOut }, isTyped), tree, fresh);
  });
}
