// What the data of an object shows. No getter is run.
import { isHiddenName } from '../rules.ts';
import { dataIn } from './probes.ts';
import { chainOf } from './reflection.ts';
import { isLazy, isObject, isPlainObject, type Members } from './values.ts';

/** The objects that one search looks at. */
const MOST_OBJECTS = 64;

export const isList = (value: Members): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

/** Whether something within reach of an object's own data passes the test. */
export function holds(start: Members, levels: number, isPublic: boolean, test: (held: Members) => boolean): boolean {
  let left = MOST_OBJECTS;
  let holders = [start];
  for (let level = 0; level < levels; level++) {
    const further: Members[] = [];
    for (const holder of holders) {
      for (const key of isPublic ? Object.keys(holder) : Reflect.ownKeys(holder)) {
        const held = dataIn(holder, key);
        if (typeof held !== 'object' || !held || isList(held) || (isPublic && isHiddenName(key))) continue;
        if (left-- === 0) return false;
        if (test(held)) return true;
        if (!isPublic || isPlainObject(held)) further.push(held);
      }
    }
    holders = further;
  }
  return false;
}

const isPublicData = (value: Members, key: string): boolean => {
  const held = !isHiddenName(key) && Object.getOwnPropertyDescriptor(value, key);
  return !!held && held.value !== undefined && !isObject(held.value);
};

export const hasPublicData = (value: Members): boolean => Object.keys(value).some((key) => isPublicData(value, key));

/** Whether its members are getters, as those of a lazy namespace are. */
export const hasGetters = (value: Members): boolean =>
  !hasPublicData(value) &&
  chainOf(value).some((owner) => Object.values(Object.getOwnPropertyDescriptors(owner)).some(({ get }) => get));

/** Whether a plain object has values beside its functions, at any depth that a store's slices have. */
export function hasValues(value: Members, levels = 3): boolean {
  const members = Object.keys(value).flatMap(
    (key) => (!isHiddenName(key) && Object.getOwnPropertyDescriptor(value, key)) || [],
  );
  // A Proxy may list its members with no values.
  if (members.every((member) => member.value === undefined)) return false;
  return members.some(({ value: held, get }) => {
    if (!isObject(held)) return !get;
    if (typeof held === 'function' || isLazy(held)) return false;
    if (!isPlainObject(held)) return isList(held) || held instanceof Map || held instanceof Set || held instanceof Date;
    return Object.keys(held).length === 0 || (levels > 1 && hasValues(held, levels - 1));
  });
}

/** An object literal of primitives and lists, as most results are. */
export function isFlatData(value: Members): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  let hasAny = false;
  for (const key of Object.getOwnPropertyNames(value)) {
    const held = dataIn(value, key);
    if (held === undefined || (isObject(held) && !Array.isArray(held))) return false;
    hasAny = true;
  }
  return hasAny;
}

/** The values that one search for a function looks at. */
const MOST_VALUES = 2000;

function sizeOf(holder: Members): number {
  if (Array.isArray(holder)) return holder.length;
  return holder instanceof Map || holder instanceof Set ? holder.size : 0;
}

function valuesIn(holder: Members): Iterable<unknown> {
  if (holder instanceof Map) return [...Map.prototype.keys.call(holder), ...Map.prototype.values.call(holder)];
  return holder instanceof Set
    ? Set.prototype.values.call(holder)
    : Reflect.ownKeys(holder).map((key) => dataIn(holder, key));
}

/** Whether a function is in an object's own data, as a listener or a plugin is in a list or a table of them. */
export function holdsFunction(start: Members, wanted: unknown): boolean {
  const holders = new Set([start]);
  let left = MOST_VALUES;
  for (const holder of holders) {
    if (sizeOf(holder) > left) continue;
    for (const held of valuesIn(holder)) {
      if (held === wanted) return true;
      if (left-- === 0) return false;
      if (typeof held === 'object' && held && !ArrayBuffer.isView(held) && !isLazy(held)) holders.add(held);
    }
  }
  return false;
}
