// What a wrapper does with a read or a call once its hooks are carried into other objects.
import { chainedFor } from '../forwarding/chains.ts';
import { isPlainPromise, swapPromised } from '../forwarding/results.ts';
import { unwrapArgument, unwrapArguments } from '../forwarding/unwrapping.ts';
import { forwardTo, guardData, invoke } from '../hooks/invoke.ts';
import { namesMembers, stepInto } from '../hooks/levels.ts';
import { checkAsync } from '../hooks/untyped-async.ts';
import type { Declared, Define } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Options, Tree, Way } from '../model/levels.ts';
import { BRANCHES, HOOKS, nameOf, PATH, SIGNATURE, TARGET } from '../objects/keys.ts';
import { safely } from '../objects/probes.ts';
import { isMethod } from '../objects/reflection.ts';
import { cached, type Fn, isLazy, isObject, type Members } from '../objects/values.ts';
import { CALL, GUARD, isHiddenName } from '../rules.ts';
import { branchFor, followResult, stateAt } from './branch.ts';
import { followCallbacks } from './callbacks.ts';
import { invents, leadsToMethods } from './followable.ts';
import { type Grafted, graft, isNamed, levelAt, rulesForResults } from './ways.ts';

/** The wrapper for its own target, and the root for the root's. */
export function swapInTree(value: unknown, target: Members, wrapper: Members): unknown {
  if (!isObject(value)) return value;
  if (value === target) return wrapper;
  const tree: Tree | undefined = wrapper[HOOKS]?.tree;
  return value === tree?.target ? tree.root : value;
}

function wayFrom(wrapper: Members, target: Members, path: string, rules: Way['rules']): Way {
  const { tree }: Grafted = wrapper[HOOKS];
  if (wrapper === tree.root) tree.target = target;
  return { tree, path: `${path}.`, rules };
}

const leadsOn = ({ tree, rules, follows }: Grafted, key: PropertyKey): boolean =>
  (tree.options.deep && !isHiddenName(key)) || follows[key] === true || isNamed(rules, key);

/** Each read of a promise gives the same chained one, which must not become an unhandled rejection by being read. */
const followPromise = (way: Way, promise: Promise<unknown>, follow: () => unknown): unknown =>
  cached(levelAt(way, true).wrappers as WeakMap<object, object>, promise, () => {
    const chained = follow() as Promise<unknown>;
    chained.catch(() => {});
    return chained;
  });

const MOST_REMEMBERED = 256;

/** Speeds up the next read. The keys of a dictionary come and go, so those that the target has lost are forgotten. */
function remember(branches: Members, target: Members, key: PropertyKey, branch: Members): void {
  let count = 0;
  for (const each in branches) {
    if (each in target) count++;
    else delete branches[each];
  }
  if (count < MOST_REMEMBERED) branches[key] = branch;
}

/** What the caller gets for the value of a data member. */
export function readBranch(
  wrapper: Members,
  target: Members,
  key: PropertyKey,
  value: unknown,
  define?: Define,
): unknown {
  const known = wrapper[BRANCHES][key];
  if (known && known[TARGET] === value) return known;
  const level: Grafted = wrapper[HOOKS];
  const own = (each: unknown): unknown => swapInTree(each, target, wrapper);
  // `instanceof` reads it, and needs the very object.
  const isPrototype = key === 'prototype' && typeof target === 'function';
  if (!isObject(value) || own(value) !== value || isPrototype || !leadsOn(level, key)) return own(value);
  // The caller has written it here, or passed it in.
  const chained = level.handedOut?.given?.has(value) && chainedFor(level.handedOut, value);
  if (chained) return chained;
  const way = wayFrom(wrapper, target, wrapper[PATH] + nameOf(key), stepInto(level.rules, key));
  if (!isLazy(value) && safely(isPlainPromise, value))
    return level.follows[key] === true
      ? followPromise(way, value as Promise<unknown>, () => followResult(way, value, own))
      : value;
  const arrived = way.rules.filter((rule) => rule.isNamed && !namesMembers(rule));
  checkAsync(arrived, value, way.path);
  const { operations } = level.tree.options;
  const isAskedFor = level.follows[key] === true || isNamed(level.rules, key);
  const wrap = (isWanted = false, path = way.path): Members => {
    const branch = branchFor({ ...way, path }, value, define, isWanted || arrived.length > 0) as Members;
    if (branch === value) return value;
    if (typeof value === 'function') cached(level.tree.members, branch, () => ({ key, holder: wrapper }));
    if (path === way.path) remember(wrapper[BRANCHES], target, key, branch);
    return branch;
  };
  // A guard covers as much with `operations` as it does with `deep` alone.
  return operations ? operations.member(wrapper, key, value, isAskedFor || !!level.cover, wrap) : wrap();
}

/** Whether a function that could pass for a method is rather an object with methods that can also be called. */
function isBranch(wrapper: Members, target: Members, key: PropertyKey, value: Fn): boolean {
  if (!leadsOn(wrapper[HOOKS], key)) return false;
  // A Proxy that makes its members up may go on doing so on each function that it gives.
  const isMadeUp = !(key in target);
  if (isMadeUp || !isMethod(value)) return true;
  return Object.hasOwn(target, key) && (holdsObjectWithMethods(value) || invents(value));
}

const holdsObjectWithMethods = (value: Fn): boolean =>
  !('mock' in value) && !('isSinonProxy' in value) && Object.keys(value).length > 0 && leadsToMethods(value);

function run(
  level: Grafted,
  wrapper: Members,
  call: CallRecord,
  forward: Forward,
  rules: Way['rules'] | false,
  declared?: Declared,
): unknown {
  const { operations } = level.tree.options;
  if (operations) return operations.call(level, wrapper, call, forward, rules, declared);
  const own = (value: unknown): unknown => swapInTree(value, call.target, wrapper);
  if (!rules) {
    const result = own(invoke(level, call, forward, declared));
    // With no types, any promise may hold the target, as that of `await client.connect()` often does.
    const mayPromiseTarget = declared ? declared.promisesTarget : level.tree.options.deep || level.cover;
    if (mayPromiseTarget && level.cover && isPlainPromise(result)) return result.then(own);
    return mayPromiseTarget ? swapPromised(result, call.target, wrapper) : result;
  }
  const way = wayFrom(wrapper, call.target, call.path, rules);
  const following: Forward = (last, args = last.args) => {
    followCallbacks(way, args, own, declared);
    return forward(last, args);
  };
  return followResult(way, invoke(level, call, following, declared), own, declared);
}

/** Calls a method through the hooks, and follows what it gives if the options say so. */
export function callInTree(
  wrapper: Members,
  target: Members,
  method: PropertyKey,
  args: unknown[],
  declared?: Declared,
  pinned?: Fn,
): unknown {
  const level: Grafted = wrapper[HOOKS];
  const call = { method, path: wrapper[PATH] + nameOf(method), args, target };
  const rules = level.follows[method] === true && rulesForResults(level.rules, method);
  return run(level, wrapper, call, forwardTo(level, method, pinned), rules, declared);
}

/** A call of the target itself. A function that is a member has that member's path, as a method would. */
function applyInTree(wrapper: Members, receiver: unknown, args: unknown[]): unknown {
  const level: Grafted = wrapper[HOOKS];
  const { tree, rules, follows } = level;
  const target = wrapper[TARGET];
  const isHeld = (receiver as Members | undefined)?.[HOOKS]?.tree === tree;
  const self = isHeld ? unwrapArgument(level, (receiver as Members)[TARGET]) : receiver;
  const isUnhooked = wrapper === tree.root && !tree.options.operations && !leadsOn(level, CALL);
  const callee = isUnhooked ? guardData(target, wrapper, CALL, target, wrapper[SIGNATURE]?.promising) : target;
  const forward: Forward = (call, passed = call.args) => Reflect.apply(callee, self, unwrapArguments(level, passed));
  const { key: name, holder: firstHolder } = tree.members.get(wrapper) ?? {};
  const holder = firstHolder && isHeld ? (receiver as Members) : firstHolder;
  const call = {
    method: CALL,
    path: name === undefined ? wrapper[PATH] + CALL : wrapper[PATH].slice(0, -1),
    args,
    target,
    ...(level.cover && holder && { [GUARD]: { method: name, target: holder[TARGET] } }),
  };
  if (isUnhooked) return swapInTree(forward(call), target, wrapper);
  const isFollowedByName = name !== undefined && (tree.options.follow.includes(name) || rules.some(namesMembers));
  const beneath = follows[CALL] === true ? rulesForResults(rules, CALL) : isFollowedByName && rules;
  const result = run(level, wrapper, call, forward, beneath, wrapper[SIGNATURE]);
  return level.cover && holder ? swapPromised(result, holder[TARGET], holder) : result;
}

/** Makes the options those of a tree's root, and gives the state of that root. `root` is set once it exists. */
export function plant(options: Options, target: Members | undefined): Members {
  const tree: Tree = {
    options,
    root: {},
    target,
    levels: new Map(),
    members: new WeakMap(),
    receivers: new WeakMap(),
    read: readBranch,
    call: callInTree,
    apply: applyInTree,
    isBranch,
  };
  const level = graft(options, tree, options.rules);
  // A compiled class passes on only the calls that it finds here.
  if (options.operations)
    level.follows = new Proxy(level.follows ?? {}, { get: (named, key) => named[key] || 'maybe' });
  return stateAt(level, '');
}
