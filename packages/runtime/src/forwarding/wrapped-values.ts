// Notes what a wrapper hands out in place of another object, and finds it again inside an argument.
import type { WrappedValues } from '../model/hook-sets.ts';
import { safely } from '../objects/probes.ts';
import { cached, isLazy, isObject, isPlainObject, type Members } from '../objects/values.ts';
import { sourceOf } from './chains.ts';
import { originalOf } from './unwrapping.ts';

/** A row with no more members than this, and no holder among them, costs less to read again than to remember. */
const NARROW = 16;

const isCollection = (value: Members): boolean => value instanceof Map || value instanceof Set;

const holderClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

/**
 * A list, a `Map`, a `Set`, a plain object, or an instance of a class with no methods. Nothing could stand for any other
 * object without changing it.
 */
function isHolder(value: Members): boolean {
  if (typeof value !== 'object' || isLazy(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || prototype === Object.prototype || Array.isArray(value)) return true;
  return cached(
    holderClasses,
    prototype,
    () =>
      isPlainObject(value) ||
      [Map.prototype, Set.prototype].includes(prototype) ||
      (isPlainObject(prototype) && Reflect.ownKeys(prototype).length === 1),
  );
}

/** A getter stands for its value, and is not run. */
function membersOf(holder: Members): ArrayLike<unknown> {
  if (Array.isArray(holder)) return holder;
  if (isCollection(holder)) return [...holder.keys(), ...holder.values()];
  const members: unknown[] = Reflect.ownKeys(holder);
  for (let index = 0; index < members.length; index++) {
    const member = Object.getOwnPropertyDescriptor(holder, members[index] as string);
    members[index] = member?.get ?? member?.value;
  }
  return members;
}

/** The holders that lead to a wrapper, found in one pass with no recursion. */
function holdersOfWrappers(handedOut: WrappedValues, argument: Members): Set<Members> {
  const found = new Set<Members>();
  const parents = new Map<Members, Members[]>();
  // Pairs of a holder and its parent.
  const pending = [argument, argument];
  function visit(parent: Members, holder: Members): void {
    if (parents.get(holder)?.push(parent)) return;
    const members = membersOf(holder);
    let isLeaf = members.length <= NARROW;
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      if (!isObject(member)) continue;
      if (handedOut.get(member) === true) found.add(holder);
      else if (safely(isHolder, member)) pending.push(member, holder);
      else {
        handedOut.note?.(member, holder);
        continue;
      }
      isLeaf = false;
    }
    if (!isLeaf) parents.set(holder, [parent]);
  }
  while (pending.length > 0) safely(visit, pending.pop() as Members, pending.pop() as Members);
  for (const holder of found) for (const parent of parents.get(holder) ?? []) found.add(parent);
  return found;
}

type Unwrap = (value: any) => unknown;

/** The caller's object behind each view. */
export const viewed: WeakMap<object, Members> = /* @__PURE__ */ new WeakMap();
/** Each holder keeps one view, so that the target can tell that it is given the same object again. */
const views = /* @__PURE__ */ new WeakMap<object, { view: Members; unwrap: Unwrap }>();

/** Not a copy: what the target writes to it, such as the id of a new document, has to reach the caller's object. */
function viewOf(given: Members, unwrap: Unwrap): Members {
  const state = cached(views, given, () => {
    // A Proxy must not differ from a frozen object.
    const isFixed = Object.values(Object.getOwnPropertyDescriptors(given)).some(
      (member) => !member.configurable && member.writable === false,
    );
    const holder = isFixed ? Object.setPrototypeOf({ ...given }, Object.getPrototypeOf(given)) : given;
    const view: Members = new Proxy(holder, {
      get: (_, key) => state.unwrap(holder[key]),
      set: (_, key, value) => Reflect.set(holder, key, value),
      getOwnPropertyDescriptor(_, key) {
        const member = Object.getOwnPropertyDescriptor(holder, key);
        return member?.value ? { ...member, value: state.unwrap(member.value) } : member;
      },
    });
    viewed.set(view, given);
    return { view, unwrap };
  });
  state.unwrap = unwrap;
  return state.view;
}

/** A copy of an array keeps a template's `raw`. */
function fill(copy: Members, holder: Members, unwrap: Unwrap): void {
  if (Array.isArray(holder)) for (const key of Reflect.ownKeys(holder)) copy[key] = unwrap((holder as Members)[key]);
  else for (const [key, value] of holder.entries()) (copy.set ?? copy.add).call(copy, unwrap(key), unwrap(value));
}

const isFlat = (list: unknown[]): boolean => !Array.prototype.some.call(list, isObject);

/** Whatever leads to no wrapper stays the caller's own, which the target may mean to fill. */
function searchIn(handedOut: WrappedValues, argument: Members): unknown {
  if (!safely(isHolder, argument)) {
    const passed = sourceOf(handedOut, argument);
    handedOut.note?.(passed);
    return passed;
  }
  // The commonest list holds the parameters of a query.
  if (Array.isArray(argument) && safely(isFlat, argument)) return argument;
  const holders = holdersOfWrappers(handedOut, argument);
  if (holders.size === 0) return argument;
  const replaced = new WeakMap<object, Members>();
  const unwrap: Unwrap = (value) =>
    handedOut.get(value) === true ? originalOf(handedOut, value) : (replaced.get(value) ?? value);
  // All are made before any is filled, since they may form a cycle.
  for (const holder of holders) {
    const empty = Array.isArray(holder) ? [] : isCollection(holder) && (holder instanceof Map ? new Map() : new Set());
    replaced.set(holder, empty || viewOf(holder, unwrap));
  }
  for (const holder of holders) if (!views.has(holder)) fill(replaced.get(holder) as Members, holder, unwrap);
  return replaced.get(argument);
}

/** The search comes with the first thing to find, so a program that hands nothing out does not carry its code. */
export function registerWrapped(handedOut: WrappedValues | undefined, proxy: object): void {
  if (handedOut) handedOut.set(proxy, true).search = searchIn;
}
