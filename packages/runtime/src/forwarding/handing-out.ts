// Notes what a wrapper hands out in place of another object, and finds it again inside an argument.
import type { HandedOut } from '../model/hook-sets.ts';
import { isLazy, isObject, isPlainObject, type Members } from '../objects/values.ts';
import { originalOf } from './inward.ts';

/** An argument may be a whole batch of documents, so the search goes only so deep, and into so many objects. */
const GREATEST_DEPTH = 4;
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

function heldValue(search: Search, value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  if (search.handedOut.get(value) === true) return originalOf(search.handedOut, value);
  const searched = search.isInList ? search.items++ : search.holders++;
  return depth < GREATEST_DEPTH && searched < MOST_HOLDERS ? takeBackWithin(search, value, depth) : value;
}

/** Any other array stays the caller's own, which the target may mean to fill. A copy keeps a template's `raw`. */
function listWithOriginals(search: Search, list: unknown[], depth: number): unknown[] {
  const { isInList } = search;
  let copy: unknown[] | undefined;
  search.isInList = true;
  for (let index = 0; index < list.length; index++) {
    const original = heldValue(search, list[index], depth + 1);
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

function objectWithOriginals(search: Search, holder: Members, depth: number): Members {
  const keys = dictionaries.has(holder) ? [] : Object.keys(holder);
  if (keys.length > MOST_KEYS) dictionaries.add(holder);
  let originals: Map<unknown, unknown> | undefined;
  let isFixed = false;
  for (const key of keys) {
    const { value, configurable, writable } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    const original = heldValue(search, value, depth + 1);
    if (Object.is(original, value)) continue;
    (originals ??= new Map()).set(value, original);
    isFixed ||= !configurable && !writable;
  }
  // A Proxy must not differ from a frozen object.
  return originals ? viewOf(isFixed ? { ...holder } : holder, originals) : holder;
}

function takeBackWithin(search: Search, value: Members, depth: number): unknown {
  if (Array.isArray(value)) return listWithOriginals(search, value, depth);
  return !isLazy(value) && isPlainObject(value) ? objectWithOriginals(search, value, depth) : value;
}

const searchIn = (handedOut: HandedOut, value: Members): unknown =>
  takeBackWithin({ handedOut, holders: 0, items: 0, isInList: false }, value, 0);

/** The search comes with the first thing to find, so a program that hands nothing out does not carry its code. */
export function handOut(handedOut: HandedOut | undefined, standIn: object): void {
  if (handedOut) handedOut.set(standIn, true).search = searchIn;
}
