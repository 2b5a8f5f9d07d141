// Tells a handle, which may lead to operations, from a row, by looking at the value.
import { invents, leadsToMethods } from '../branches/followable.ts';
import { isBuiltIn, isGlobal } from '../objects/built-ins.ts';
import { BRAND, RESOLVE, TARGET } from '../objects/keys.ts';
import { dataIn, hasPrivateFields, looksAsync, methodsOf } from '../objects/methods.ts';
import { isCallable } from '../objects/reflection.ts';
import { type Fn, isLazy, isObject, isPlainObject, type Members } from '../objects/values.ts';
import { isNodeStream } from '../outcomes/node-streams.ts';
import { isObservable } from '../outcomes/observables.ts';
import { isHiddenName } from '../rules.ts';

/** How a value came. What work has produced is most often data, and what a call gives at once most often a builder. */
export type Arrival = 'at once' | 'later';

const MOST_MEMBERS = 48;

const isList = (value: Members): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

/** Whether something within reach of an object's own data passes the test. Runs no getter. */
function holds(start: Members, levels: number, isPublic: boolean, test: (held: Members) => boolean): boolean {
  let left = MOST_MEMBERS;
  let holders = [start];
  for (let level = 0; level < levels; level++) {
    const further: Members[] = [];
    for (const holder of holders) {
      for (const key of isPublic ? Object.keys(holder) : Reflect.ownKeys(holder)) {
        if (left-- === 0) return false;
        const held = dataIn(holder, key);
        if (typeof held !== 'object' || !held || isList(held) || (isPublic && isHiddenName(key))) continue;
        if (test(held)) return true;
        if (!isPublic || isPlainObject(held)) further.push(held);
      }
    }
    holders = further;
  }
  return false;
}

const works = (held: Members): boolean => isLazy(held) || (methodsOf(held).looksAsync && !isBuiltIn(held));
const isConnected = (held: Members): boolean => works(held) || isNodeStream(held);

/** Whether an object with methods shows anything that they could do work with. */
function isEquipped(value: Members): boolean {
  const keys = Object.keys(value);
  // Its state is in a closure, or elsewhere in its module.
  if (keys.length === 0) return !hasPrivateFields(value);
  const hasOwnMethods = isPlainObject(value) || methodsOf(Object.create(Object.getPrototypeOf(value))).any === false;
  return hasOwnMethods || holds(value, 3, false, isConnected);
}

const isResource = (held: Members): boolean =>
  works(held) || (methodsOf(held).any && !isBuiltIn(held) && holds(held, 1, false, works));

/** A model of an ORM is a class whose static methods do the work. */
function isWorkingFunction(value: Fn & Members, isKnown: boolean): boolean {
  const methods = methodsOf(value);
  if (isCallable(value)) return isKnown || methods.any || looksAsync(value);
  const { prototype }: Members = value;
  return methods.looksAsync && !(isObject(prototype) && isGlobal(prototype));
}

/** For a class of results that have proved to be data, how many keys they have. A driver gives one for each query. */
const dataClasses = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether to carry the hooks into a value. `isKnown` says that its type leads to an operation. */
export function isHandle(value: unknown, arrival: Arrival, isKnown = false): boolean {
  if (!isObject(value) || isList(value)) return false;
  if (isLazy(value)) return true;
  if (value[BRAND] === true) return !!value[RESOLVE] || isHandle(value[TARGET], arrival, isKnown);
  if (typeof value === 'function') return isWorkingFunction(value as Fn, isKnown);
  const prototype = Object.getPrototypeOf(value);
  const isDoubtful = arrival === 'later' && !isKnown;
  if (isDoubtful && dataClasses.has(prototype) && dataClasses.get(prototype) === Object.keys(value).length)
    return false;
  const methods = methodsOf(value);
  // These are watched as they are, unless their class adds work of its own.
  if (isNodeStream(value) || isObservable(value)) return methods.declaresAsync;
  if (methods.any) {
    const mayWork = !isDoubtful || methods.looksAsync || methods.looksOnward || isEquipped(value);
    if (!mayWork && !isPlainObject(value)) dataClasses.set(prototype, Object.keys(value).length);
    return mayWork && !isBuiltIn(value);
  }
  if (typeof value.then === 'function' || Symbol.asyncIterator in value) return false;
  const isInventing = Reflect.ownKeys(value).length === 0 && invents(value);
  // An instance with no methods is often a namespace, whose resources each hold the client.
  const test = isPlainObject(value) ? works : isResource;
  return (isInventing || (isKnown ? leadsToMethods(value) : holds(value, 2, true, test))) && !isBuiltIn(value);
}
