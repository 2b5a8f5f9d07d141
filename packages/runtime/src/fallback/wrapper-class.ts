import { hasHooks, type Options } from '../hooks/read.ts';
import type { Fn } from '../hooks/types.ts';
import { bindMethod, bindMethods } from '../support/bound.ts';
import { BOUND, HOOKS, TARGET } from '../support/keys.ts';
import { callMember, liveProperty, missingMembers, writeMember } from '../support/live-members.ts';
import { holdsMethod, membersOf } from '../support/reflection.ts';
import { swap } from '../support/results.ts';
import { makeTransparent } from '../support/transparent.ts';
import { cached, defineHidden, type Members, standIn } from '../support/values.ts';
import { wrapperBase } from '../support/wrapper-base.ts';
import { prototypeFor, type Shapes } from './shapes.ts';

const shapesByParent = /* @__PURE__ */ new WeakMap<object, Shapes>();

/** Serves the members that a target gains after it was wrapped. */
const openBase: object = /* @__PURE__ */ new Proxy(wrapperBase, /* @__PURE__ */ missingMembers(writeMember));

function forwarder(key: PropertyKey, length: number): Fn {
  const { method } = {
    method(this: Members, ...args: unknown[]): unknown {
      const target = this[TARGET];
      if (this[HOOKS]) return callMember(this, target, key, args);
      return swap(Reflect.apply(target[key], target, args), target, this);
    },
  };
  return standIn(method, key, length);
}

function buildPrototype(target: Members, parent: object, overridden: Map<PropertyKey, unknown>): object {
  // With the two keys present, reading them on a wrapper that has neither stops short of the Proxy.
  const prototype = defineHidden(defineHidden(Object.create(parent), HOOKS, undefined), BOUND, undefined);
  for (const [key, member] of membersOf(target)) {
    if (overridden.has(key)) continue;
    if (holdsMethod(target, key, member) && !Object.hasOwn(target, key)) {
      defineHidden(prototype, key, forwarder(key, member.value.length));
    } else Object.defineProperty(prototype, key, liveProperty(key));
  }
  return prototype;
}

/** A wrapper whose class comes from looking at the target. `Subclass` is one that extends `Wrapper`. */
export function classWrapper(target: Members, options: Options, Subclass?: { prototype: object }): Members {
  const parent = Subclass?.prototype ?? openBase;
  const shapes = cached(shapesByParent, parent, () => new WeakMap());
  const prototype = prototypeFor(shapes, Object.getPrototypeOf(target) ?? parent, Reflect.ownKeys(target), () =>
    buildPrototype(target, parent, membersOf(parent)),
  );
  const wrapper = defineHidden(Object.create(prototype), TARGET, target);
  if (options.methods || hasHooks(options)) defineHidden(wrapper, HOOKS, options);
  if (options.bind) {
    bindMethods(wrapper, prototype);
    for (const [key, member] of membersOf(parent)) {
      if (key in target && holdsMethod(wrapper, key, member)) defineHidden(wrapper, key, bindMethod(wrapper, key));
    }
  }
  if (options.transparent) makeTransparent(wrapper, Subclass, !!Subclass);
  return wrapper;
}
