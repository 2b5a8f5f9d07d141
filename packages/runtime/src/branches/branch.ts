// Makes the wrapper for an object that a way leads to.

import { bindMethods } from '../forwarding/bound.ts';
import { isPlainPromise } from '../forwarding/results.ts';
import { registerWrapped } from '../forwarding/wrapped-values.ts';
import type { Declared, Define } from '../model/declared.ts';
import type { Level, Way } from '../model/levels.ts';
import { freezing } from '../objects/freezing.ts';
import { BRANCHES, HOOKS, ON_FIRST_PATH, PATH, STORED, TARGET } from '../objects/keys.ts';
import { isBranded, safely } from '../objects/probes.ts';
import { memberOf } from '../objects/reflection.ts';
import { cached, type Fn, isLazy, isObject, type Members, table } from '../objects/values.ts';
import { isDeclaredThenable, isThenable, watchThenable } from '../outcomes/thenables.ts';
import { liveWrapper } from '../wrappers/live-wrapper.ts';
import { shareOwnMethods, transparentWrapper } from '../wrappers/transparent.ts';
import { isFollowable } from './followable.ts';
import { levelAt, nextKeys } from './ways.ts';

/** What a wrapper in a tree holds besides its target. `firstPath` is the one that its class was compiled for. */
export const stateAt = (level: Level, path: string, firstPath = ''): Members => ({
  [HOOKS]: level,
  [PATH]: path,
  [ON_FIRST_PATH]: path === firstPath,
  [BRANCHES]: table(),
  [STORED]: level.tree?.options.stored,
});

const onClasses = /* @__PURE__ */ new WeakSet<object>();

function makeBranch(target: Members, level: Level, { tree, path }: Way, define: Define | undefined): Members {
  const Class = define?.();
  const state = stateAt(level, path, (Class as Members | undefined)?.[PATH]);
  const isLive = !Class || typeof target === 'function' || Array.isArray(target) || isLazy(target);
  const branch = isLive
    ? liveWrapper(() => target, state, { fixed: target, prototype: Class?.prototype, traps: freezing(target) })
    : transparentWrapper(Class.prototype, { [TARGET]: target, ...state }, Class);
  if (!isLive) {
    shareOwnMethods(branch);
    if (tree.options.bind) bindMethods(branch, Class.prototype);
    onClasses.add(branch);
  }
  registerWrapped(level.handedOut, branch);
  return branch;
}

/** The wrapper for a value, or the value if it is none to wrap. `isWanted` overrules the look at it. */
export function branchFor(way: Way, value: unknown, define?: Define, isWanted = false): unknown {
  const { tree } = way;
  if (value === tree.target) return tree.root;
  if (!isObject(value)) return value;
  // A proxy is in the same list, and has no hooks of its own.
  if (tree.options.handedOut?.get(value) === true && value[HOOKS]?.tree === tree) return value;
  const hasThen = !isLazy(value) && isDeclaredThenable(value);
  // `await` reads `then` a tick before it calls it. A wrapper reads a method at the call, too late for a getter.
  if (hasThen && safely(memberOf, value, 'then')?.get) return value;
  const level = levelAt(way, hasThen);
  const known = level.wrappers?.get(value);
  // Its target may have gained methods of its own since it was last handed out.
  if (known && onClasses.has(known)) shareOwnMethods(known);
  if (known) return known;
  // Whoever names a member of a built-in under `methods` means it to be hooked.
  const isAskedFor = isWanted || isLazy(value) || nextKeys(way.rules).some((key) => key in value);
  if (!isAskedFor && !safely(isFollowable, value, define, !!level.cover)) return value;
  return cached(level.wrappers as WeakMap<object, Members>, value, () => makeBranch(value, level, way, define));
}

/** What the caller gets for a followed result. `own` swaps the target for its wrapper. */
export function followResult(
  way: Way,
  result: unknown,
  own: (value: unknown) => unknown,
  declared?: Declared,
): unknown {
  function follow(value: unknown, define: Define | undefined): unknown {
    const branch = branchFor(way, own(value), define);
    const isClass = typeof value === 'function' && branch === value && !isBranded(value);
    return (isClass && levelAt(way, false).coverClass?.(value as Fn, way.path.slice(0, -1))) || branch;
  }
  const deliver = (value: unknown): unknown => follow(value, declared?.promises);
  if (isPlainPromise(result)) return result.then(deliver);
  if (own(result) !== result || !isThenable(result)) return follow(result, declared?.gives);
  const watched = watchThenable(way.tree.options, result, { claim: () => undefined, deliver });
  return branchFor(way, watched, declared?.gives);
}
