// What `guarded` needs of the runtime. Its set brings this code along, so a program without a guard has none of it.

import { isPlainPromise, swap, swapPromised, swapPromisedData } from '../forwarding/results.ts';
import { unwrapArguments } from '../forwarding/unwrapping.ts';
import type { Promising } from '../model/declared.ts';
import type { CallRecord, Forward } from '../model/hook-sets.ts';
import type { Cover, Guard, Level, Options, Rule } from '../model/levels.ts';
import { blankLike, reflecting } from '../objects/blank.ts';
import { HOOKS, nameOf, PATH, TARGET } from '../objects/keys.ts';
import { isBranded } from '../objects/probes.ts';
import { memberOf } from '../objects/reflection.ts';
import { cached, type Fn, isLazy, isObject, type Members } from '../objects/values.ts';
import { CALL } from '../rules.ts';
import { checkOnly, refuseMembers } from './errors.ts';
import { guardData, variantFor } from './invoke.ts';
import { levelOf, namesMembers, stepInto } from './levels.ts';
import { runHooks } from './run.ts';
import { checkSpelling } from './spelling.ts';

/** Where a function was found. `holder` is what the caller read it from, and `owner` the object behind that. */
interface Origin {
  holder: Members;
  owner: Members;
  key: PropertyKey;
  path: string;
  promising?: Promising | undefined;
}

/** These belong to the language, and `instanceof` needs the very objects. */
const isUniversal = (key: PropertyKey, value: unknown): boolean =>
  key === 'constructor' || key === 'prototype' || value === memberOfFunctions(key);

const memberOfFunctions = (key: PropertyKey): unknown =>
  (Object.getOwnPropertyDescriptor(Function.prototype, key) ?? Object.getOwnPropertyDescriptor(Object.prototype, key))
    ?.value;

/** A class is told from a function by its read-only `prototype`, which a Proxy can only report if its blank has it too. */
function blankFor(original: Fn): [blank: Members, traps: ProxyHandler<object>] {
  const [blank, traps] = [blankLike(original, Function.prototype), reflecting(() => original)];
  const prototype = Object.getOwnPropertyDescriptor(original, 'prototype');
  if (!prototype || prototype.configurable || prototype.writable) return [blank, traps];
  Object.defineProperty(blank, 'prototype', prototype);
  const describe = (_: object, key: string | symbol): PropertyDescriptor | undefined =>
    key === 'prototype' ? prototype : traps.getOwnPropertyDescriptor?.(blank, key);
  return [blank, { ...traps, getOwnPropertyDescriptor: describe }];
}

/** A function that asks the guards before a call or a `new`. So do the functions among its members. */
function guardedFunction(original: Fn, rules: readonly Rule[], wrapper: Level, origin: Origin): Fn {
  const { holder, owner, key, path, promising } = origin;
  const level = levelOf(rules, {}, true);
  const members = guarding(rules, wrapper);
  const run = (hooks: Level, args: unknown[], forward: Forward): any =>
    runHooks(hooks, { method: key, path, args, target: owner }, forward);
  const [blank, traps] = blankFor(original);
  const proxy: Fn = new Proxy(blank, {
    ...traps,
    apply(_, receiver, args) {
      // A subclass inherits through the Proxy, and its statics run on itself.
      const self = key === CALL || Object.prototype.isPrototypeOf.call(holder, receiver) ? receiver : owner;
      const call = (): unknown => Reflect.apply(original, self, unwrapArguments(wrapper, args));
      return swap(swapPromised(run(variantFor(level, promising ?? false), args, call), owner, holder), original, proxy);
    },
    construct: (_, args, Class) =>
      run(level, args, () =>
        Reflect.construct(original, unwrapArguments(wrapper, args), Class === proxy ? original : Class),
      ),
    get(_, name, receiver) {
      const value = Reflect.get(original, name, receiver === proxy ? original : receiver);
      if (typeof value !== 'function' || value === receiver) return value;
      const inner = { holder: proxy, owner: original, key: name, path: `${path}.${nameOf(name)}` };
      return value === original ? proxy : members(value, inner);
    },
    set: (_, name, value, receiver) => Reflect.set(original, name, value, receiver === proxy ? original : receiver),
  }) as Fn;
  return proxy;
}

/** Puts the guards among these rules in front of a function. Each read of one member returns the same function. */
function guarding(rules: readonly Rule[], wrapper: Level): (value: Fn, origin: Origin) => Fn {
  const known = new WeakMap<object, WeakMap<object, Map<PropertyKey, [owner: object, guarded: Fn]>>>();
  return (value, origin) => {
    const { holder, owner, key } = origin;
    const byValue = cached(known, holder, () => new WeakMap());
    const byKey = cached(byValue, value, () => new Map());
    const [lastOwner, last] = byKey.get(key) ?? [];
    if (last && lastOwner === owner) return last;
    const guards = isUniversal(key, value) ? [] : stepInto(rules, key).filter(({ guard }) => guard);
    const guarded = guards.length > 0 ? guardedFunction(value, guards, wrapper, origin) : value;
    byKey.set(key, [owner, guarded]);
    return guarded;
  };
}

/** What a wrapper with these rules does with a function that it would otherwise hand out with no hooks. */
function coverFor(rules: readonly Rule[], level: Level): Cover {
  const guard = guarding(rules, level);
  return (value, holder, key, owner = holder[TARGET], promising) => {
    const isHooked = value === (holder as unknown) || (!!level.tree && (value as Members)[HOOKS]?.tree === level.tree);
    const path = (holder[PATH] ?? '') + nameOf(key);
    return isHooked ? value : guard(value, { holder, owner, key, path, promising });
  };
}

/** Refuses an `only` that would leave unguarded what it is meant for. */
function checkReach(rules: readonly Rule[], target: Members, wrapper: Members): void {
  // A delegate without types claims to have any name.
  checkOnly(rules, target, isLazy(wrapper) ? {} : wrapper);
  const isNested = (path: PropertyKey): boolean => nameOf(path).includes('.');
  checkSpelling(
    rules.map((rule) => ({ ...rule, at: [], only: rule.only?.filter(isNested) })),
    target,
  );
  const holdsObject = (key: PropertyKey): boolean => typeof (memberOf(target, key)?.value ?? 0) === 'object';
  if (wrapper[HOOKS]?.tree || isLazy(wrapper)) return;
  const reachable = rules.flatMap(({ only = [] }) => only).filter((key) => holdsObject(key) && key in wrapper);
  refuseMembers({ rules } as Options, reachable);
}

function liesBeneath(wrapper: Members, value: unknown): boolean {
  const target = wrapper[TARGET];
  return target === value || (isBranded(target) && liesBeneath(target, value));
}

/**
 * A target that is itself a wrapper may let its own target out in a promise, if it has no types. It takes that one's place
 * here, and the guarded wrapper then takes its place in turn.
 */
const keepingLayers =
  (around: Fn): Fn =>
  (call: CallRecord, next: Fn) => {
    const [result, { target }] = [around(call, next), call];
    if (!isPlainPromise(result) || !isBranded(target)) return result;
    return result.then((value) => (isObject(value) && liesBeneath(target, value) ? target : value));
  };

/** What a set has under `GUARD`. `aroundFor` makes its hook for each kind of method. */
export const newGuard = (aroundFor: (promising: Promising) => Fn): Guard =>
  Object.assign((promising: Promising) => keepingLayers(aroundFor(promising)), {
    complete(level: Level, rules: readonly Rule[], variant: (promising: Promising) => Level): void {
      if (level.promising)
        for (const kind of ['callback', 'sometimes', 'thenable', 'iterable'] as const) level[kind] = variant(kind);
      level.cover = coverFor(rules, level);
      level.coverUntyped = (value, wrapper, key, target) =>
        guardData(swapPromisedData(value, target, wrapper), wrapper, key, target);
      const [guards, classes] = [rules.filter(({ guard }) => guard), new WeakMap<object, Fn>()];
      level.coverClass = (Class, path) =>
        cached(classes, Class, () =>
          guardedFunction(Class, guards, level, { holder: Class, owner: Class, key: CALL, path }),
        );
    },
    checkNames(rules: readonly Rule[]): Fn | undefined {
      const limited = rules.filter((rule) => rule.guard && namesMembers(rule));
      return (
        limited[0] && ((target: Members, wrapper: Members) => isLazy(target) || checkReach(limited, target, wrapper))
      );
    },
  });
