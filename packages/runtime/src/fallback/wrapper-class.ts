import { rootState } from '../branches/opening.ts';
import { bindMethod, bindMethods } from '../forwarding/bound.ts';
import { wrapperBase } from '../forwarding/wrapper-base.ts';
import { checkOnly } from '../hooks/errors.ts';
import { namesMembers } from '../hooks/levels.ts';
import { checkSpelling } from '../hooks/spelling.ts';
import type { Options } from '../model/levels.ts';
import { BOUND, HOOKS, TARGET } from '../objects/keys.ts';
import { holdsMethod, membersOf } from '../objects/reflection.ts';
import { cached, defineHidden, type Members, withState } from '../objects/values.ts';
import { liveProperty, missingMembers, writeMember } from '../wrappers/live-members.ts';
import { transparentWrapper } from '../wrappers/transparent.ts';
import { createCallable } from './callable.ts';
import { forwarder } from './forwarders.ts';
import { type Prototypes, prototypeFor } from './prototypes.ts';

/** For wrappers without hooks, and with. */
type BothPrototypes = [Prototypes, Prototypes];
const newPrototypes = (): BothPrototypes => [new WeakMap(), new WeakMap()];
const wrapPrototypes = /* @__PURE__ */ newPrototypes();
const subclassPrototypes = /* @__PURE__ */ new WeakMap<object, BothPrototypes>();

/** Serves the members that a target gains after it was wrapped. */
const openBase: object = /* @__PURE__ */ new Proxy(wrapperBase, /* @__PURE__ */ missingMembers(writeMember));

function buildPrototype(target: Members, parent: object, isHooked: boolean): object {
  const overridden = membersOf(parent);
  const prototype = Object.create(parent);
  // With these keys present, reading or assigning them on a wrapper stops short of the Proxy.
  for (const key of [TARGET, HOOKS, BOUND]) defineHidden(prototype, key, undefined);
  for (const [key, member] of membersOf(target)) {
    if (overridden.has(key)) continue;
    if (holdsMethod(target, key, member) && !Object.hasOwn(target, key)) {
      defineHidden(prototype, key, forwarder(key, member.value.length, isHooked));
    } else Object.defineProperty(prototype, key, liveProperty(key));
  }
  return prototype;
}

export function prototypeOf(target: Members, isHooked: boolean, Subclass?: { prototype: object }): Members {
  const parent = Subclass?.prototype ?? openBase;
  const prototypes = (Subclass ? cached(subclassPrototypes, parent, newPrototypes) : wrapPrototypes)[isHooked ? 1 : 0];
  const owner = Object.getPrototypeOf(target) ?? Object.prototype;
  // `Object.keys` is many times faster, and instances of one class hardly differ in their other keys.
  const keys = owner === Object.prototype ? Reflect.ownKeys(target) : Object.keys(target);
  return prototypeFor(prototypes, owner, keys, () => buildPrototype(target, parent, isHooked));
}

/** A wrapper whose class comes from looking at the target. `Subclass` is one that extends `Wrapper`. */
export function classWrapper(target: Members, options: Options | undefined, Subclass?: { prototype: object }): Members {
  const prototype = prototypeOf(target, !!options, Subclass);
  const create = typeof target === 'function' ? createCallable : Object.create;
  if (options?.rules.some(namesMembers)) {
    checkOnly(options.rules, target);
    checkSpelling(options.rules, target);
  }
  const state = options && rootState(options, target);
  let wrapper: Members;
  if (options?.transparent) {
    wrapper = transparentWrapper(prototype, { [TARGET]: target, ...state }, Subclass, !!Subclass, create);
  } else {
    wrapper = create(prototype);
    wrapper[TARGET] = target;
    if (state) withState(wrapper, state);
  }
  if (!options?.bind) return wrapper;
  bindMethods(wrapper, prototype);
  for (const [key, member] of membersOf(Subclass?.prototype ?? null)) {
    if (key in target && holdsMethod(wrapper, key, member) && !Object.hasOwn(wrapper, key))
      defineHidden(wrapper, key, bindMethod(wrapper, key));
  }
  return wrapper;
}
