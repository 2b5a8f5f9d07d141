// Makes a wrapper whose options are only known at run time, or ask for more than a constructor can do.

import { bindMethods } from '../forwarding/bound.ts';
import { registerWrapped } from '../forwarding/wrapped-values.ts';
import { checkOnly } from '../hooks/errors.ts';
import { namesMembers } from '../hooks/levels.ts';
import type { Options } from '../model/levels.ts';
import { HOOKS, RESOLVE, SIGNATURE, STORED, TARGET, VARYING } from '../objects/keys.ts';
import {
  checkFunction,
  checkObject,
  defineHidden,
  type Fn,
  isLazy,
  type Members,
  withState,
} from '../objects/values.ts';
import { announcing, checkResolved } from '../wrappers/live-target.ts';
import { type LiveSettings, liveWrapper } from '../wrappers/live-wrapper.ts';
import { transparentWrapper } from '../wrappers/transparent.ts';
import { narrowed, narrowedDelegate } from '../wrappers/unions.ts';
import { plant } from './tree.ts';

type Class = { prototype: Members };

/** What a root holds besides its target. A name under `methods` or `only` may turn out to be that of an object. */
export function rootState(options: Options, target?: Members, needsTree = false): Members {
  // Vue's `reactive` and the like leave a frozen object as it is, so hooks get the very values that they captured.
  Object.freeze(options.stored);
  return needsTree || options.branches || options.rules.some(namesMembers)
    ? plant(options, target)
    : { [HOOKS]: options, [STORED]: options.stored };
}

/** Tells the tree which wrapper is its root. */
export function takeRoot(options: Options, wrapper: Members): Members {
  if (options.tree) options.tree.root = wrapper;
  if (options.branches) registerWrapped(options.handedOut, wrapper);
  return wrapper;
}

/** An instance of a compiled class, or of a `Subclass` of it. `needsTree` is for a class that also serves as a branch. */
export function openWrapper(
  Class: Class,
  target: Members,
  options: Options,
  needsTree = false,
  Subclass?: Class,
): Members {
  const { prototype } = Subclass ?? Class;
  const state = rootState(options, checkObject(target), needsTree);
  if (!isLazy(target)) checkOnly(options.rules, target, Class.prototype);
  let wrapper: Members;
  if (SIGNATURE in Class.prototype) wrapper = liveWrapper(() => target, state, { fixed: target, prototype });
  else {
    const own = { [TARGET]: target, ...state };
    wrapper = options.transparent
      ? transparentWrapper(prototype, own, Subclass ?? Class, !!Subclass)
      : narrowed(withState(Object.create(prototype), own), prototype[VARYING] ?? [], Subclass ?? Class);
    if (options.bind && !isLazy(wrapper)) bindMethods(wrapper, Class.prototype);
  }
  takeRoot(options, wrapper);
  options.onWrap?.(target, wrapper);
  return wrapper;
}

/** A delegate that is a Proxy: one of unknown type, a transparent one, or one that can be called. */
export function liveDelegate(resolve: Fn, options: Options, settings: LiveSettings, needsTree = false): Members {
  const wrapper = liveWrapper(() => checkResolved(current()), rootState(options, undefined, needsTree), settings);
  const current = announcing(resolve, options.onWrap, wrapper);
  return takeRoot(options, wrapper);
}

/** A delegate on a compiled class, whose target is a getter. */
export function openDelegate({ prototype }: Class, resolve: Fn, options: Options, needsTree = false): Members {
  checkFunction(resolve, "delegate's first argument");
  const isCallable = SIGNATURE in prototype;
  if (options.transparent || isCallable)
    return liveDelegate(resolve, options, { prototype, isCallable, lacksThen: !('then' in prototype) }, needsTree);
  const plain = withState(Object.create(prototype), rootState(options, undefined, needsTree));
  const wrapper = prototype[VARYING] ? narrowedDelegate(plain, prototype[VARYING]) : plain;
  defineHidden(plain, RESOLVE, announcing(resolve, options.onWrap, wrapper));
  return takeRoot(options, wrapper);
}
