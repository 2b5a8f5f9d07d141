import { bindMethod, bindMethods } from '../forwarding/bound.ts';
import { swap } from '../forwarding/results.ts';
import { hasHooks, type Options } from '../hooks/read.ts';
import type { Fn } from '../hooks/types.ts';
import { BOUND, HOOKS, TARGET } from '../objects/keys.ts';
import { holdsMethod, membersOf } from '../objects/reflection.ts';
import { cached, defineHidden, type Members, standIn } from '../objects/values.ts';
import { callMember, liveProperty, missingMembers, writeMember } from '../wrappers/live-members.ts';
import { makeTransparent } from '../wrappers/transparent.ts';
import { wrapperBase } from '../wrappers/wrapper-base.ts';
import { createCallable } from './callable.ts';
import { prototypeFor, type Shapes } from './shapes.ts';

const shapesByParent = /* @__PURE__ */ new WeakMap<object, Shapes>();

/** Serves the members that a target gains after it was wrapped. */
const openBase: object = /* @__PURE__ */ new Proxy(wrapperBase, /* @__PURE__ */ missingMembers(writeMember));

function forwarder(key: PropertyKey, length: number, isHooked: boolean): Fn {
  // Every forwarder shares this code, so each property that it reads costs a lookup by hash.
  const { plain, hooked } = {
    plain(this: Members, ...args: unknown[]): unknown {
      const target = this[TARGET];
      const result = Reflect.apply(target[key], target, args);
      return swap(result, target, this);
    },
    hooked(this: Members, ...args: unknown[]): unknown {
      return callMember(this, this[TARGET], key, args);
    },
  };
  return standIn(isHooked ? hooked : plain, key, length);
}

function buildPrototype(target: Members, parent: object, isHooked: boolean): object {
  const overridden = membersOf(parent);
  // With the two keys present, reading them on a wrapper that has neither stops short of the Proxy.
  const prototype = defineHidden(defineHidden(Object.create(parent), HOOKS, undefined), BOUND, undefined);
  for (const [key, member] of membersOf(target)) {
    if (overridden.has(key)) continue;
    if (holdsMethod(target, key, member) && !Object.hasOwn(target, key)) {
      defineHidden(prototype, key, forwarder(key, member.value.length, isHooked));
    } else Object.defineProperty(prototype, key, liveProperty(key));
  }
  return prototype;
}

/** A wrapper whose class comes from looking at the target. `Subclass` is one that extends `Wrapper`. */
export function classWrapper(target: Members, options: Options, Subclass?: { prototype: object }): Members {
  const parent = Subclass?.prototype ?? openBase;
  const isHooked = !!options.methods || hasHooks(options);
  const shapes = cached(shapesByParent, parent, () => new WeakMap());
  const prototype = prototypeFor(
    shapes,
    Object.getPrototypeOf(target) ?? parent,
    [isHooked, ...Reflect.ownKeys(target)],
    () => buildPrototype(target, parent, isHooked),
  );
  const create = typeof target === 'function' ? createCallable : Object.create;
  const plain = defineHidden(create(prototype), TARGET, target);
  if (isHooked) defineHidden(plain, HOOKS, options);
  const wrapper = options.transparent ? makeTransparent(plain, Subclass, !!Subclass, create) : plain;
  if (options.bind) {
    bindMethods(wrapper, prototype);
    for (const [key, member] of membersOf(parent)) {
      if (key in target && holdsMethod(wrapper, key, member) && !Object.hasOwn(wrapper, key))
        defineHidden(wrapper, key, bindMethod(wrapper, key));
    }
  }
  return wrapper;
}
