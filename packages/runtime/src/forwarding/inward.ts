// What a wrapper handed out in place of an object becomes that object again on its way back in.
import type { HandedOut, HookSet } from '../hooks/run.ts';
import { TARGET } from '../objects/keys.ts';
import { isObject, isPlainObject, type Members } from '../objects/values.ts';

/** An argument may be a whole batch of documents, so the search goes only so deep, and into so many objects. */
const MOST_LEVELS = 4;
const MOST_HOLDERS = 64;
/** An object with more keys is a dictionary, and is not searched again. */
const MOST_KEYS = 1000;
const dictionaries = /* @__PURE__ */ new WeakSet<object>();

interface Search {
  handedOut: HandedOut;
  /** How many have been searched. Those in lists count apart, so that a batch does not hide what stands beside it. */
  holders: number;
  items: number;
  isInList: boolean;
}

function originalOf(handedOut: HandedOut, value: any): unknown {
  const known = handedOut.get(value);
  return known === true ? originalOf(handedOut, value[TARGET]) : (known ?? value);
}

function heldValue(search: Search, value: unknown, level: number): unknown {
  if (!isObject(value)) return value;
  if (search.handedOut.get(value) === true) return originalOf(search.handedOut, value);
  const searched = search.isInList ? search.items++ : search.holders++;
  return level < MOST_LEVELS && searched < MOST_HOLDERS ? takeBackWithin(search, value, level) : value;
}

/** Any other array stays the caller's own, which the target may mean to fill. A copy keeps a template's `raw`. */
function listWithOriginals(search: Search, list: unknown[], level: number): unknown[] {
  const { isInList } = search;
  let copy: unknown[] | undefined;
  search.isInList = true;
  for (let index = 0; index < list.length; index++) {
    const original = heldValue(search, list[index], level + 1);
    if (!Object.is(original, list[index])) (copy ??= Object.assign([], list))[index] = original;
  }
  search.isInList = isInList;
  return copy ?? list;
}

/** Not a copy: what the target writes to it, such as the id of a new document, has to reach the caller's object. */
function viewOf(holder: Members, originals: Map<unknown, unknown>): Members {
  const seen = (value: unknown): unknown => originals.get(value) ?? value;
  return new Proxy(holder, {
    get: (_, key) => seen(holder[key]),
    set: (_, key, value) => Reflect.set(holder, key, value),
    getOwnPropertyDescriptor(_, key) {
      const member = Object.getOwnPropertyDescriptor(holder, key);
      return member?.value ? { ...member, value: seen(member.value) } : member;
    },
  });
}

function objectWithOriginals(search: Search, holder: Members, level: number): Members {
  const keys = dictionaries.has(holder) ? [] : Object.keys(holder);
  if (keys.length > MOST_KEYS) dictionaries.add(holder);
  let originals: Map<unknown, unknown> | undefined;
  let isFixed = false;
  for (const key of keys) {
    const { value, configurable, writable } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    const original = heldValue(search, value, level + 1);
    if (Object.is(original, value)) continue;
    (originals ??= new Map()).set(value, original);
    isFixed ||= !configurable && !writable;
  }
  // A Proxy must not differ from a frozen object.
  return originals ? viewOf(isFixed ? { ...holder } : holder, originals) : holder;
}

function takeBackWithin(search: Search, value: Members, level: number): unknown {
  if (Array.isArray(value)) return listWithOriginals(search, value, level);
  return isPlainObject(value) ? objectWithOriginals(search, value, level) : value;
}

const takeBack = (handedOut: HandedOut, value: Members): unknown =>
  handedOut.has(value)
    ? originalOf(handedOut, value)
    : takeBackWithin({ handedOut, holders: 0, items: 0, isInList: false }, value, 0);

/** An argument, as the target should get it. */
export const inward = (hooks: HookSet | undefined, value: unknown): unknown =>
  isObject(value) && hooks?.handedOut ? takeBack(hooks.handedOut, value) : value;

export function allInward(hooks: HookSet, args: ArrayLike<unknown>): ArrayLike<unknown> {
  if (!hooks.handedOut) return args;
  const passed: unknown[] = [];
  // `Array.from` is slow on V8.
  for (let index = 0; index < args.length; index++) passed.push(inward(hooks, args[index]));
  return passed;
}
