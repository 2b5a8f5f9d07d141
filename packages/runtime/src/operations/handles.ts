// The one place that decides whether a value is a handle: an object of the client's own, through which work can be
// started. A wrapper is a second identity, so when in doubt the answer is no.
import { leadsToMethods } from '../branches/followable.ts';
import { hasGetters, hasPublicData, hasValues, holds, isFlatData, isList } from '../objects/contents.ts';
import { RESOLVE, TARGET } from '../objects/keys.ts';
import { hasPrivateFields, inheritedFrom, looksAsync, type Methods, methodsOf } from '../objects/methods.ts';
import { isPlatformObject, isPlatformPrototype } from '../objects/platform.ts';
import { dataIn, hasMethod, isBranded, peek, safely } from '../objects/probes.ts';
import { isCallable } from '../objects/reflection.ts';
import { type Fn, isLazy, isObject, isPlainObject, type Members } from '../objects/values.ts';
import { isNodeStream } from '../outcomes/node-streams.ts';
import { isObservable } from '../outcomes/observables.ts';
import { isResultProxy } from '../outcomes/result-proxy.ts';
import { type Evidence, isCallers, isRecord } from './evidence.ts';
import { isAlike } from './names.ts';
import { isCopyOfHandle } from './own-methods.ts';

/**
 * How a value came. What work has produced (`later`) is most often data, and what a call returns `at once` most often a
 * builder. A member that is `made up` comes from a Proxy that does not list it. An emitter that a listener has `heard` of may
 * also reach other listeners, which get the original.
 */
export type Arrival = 'at once' | 'later' | 'heard' | 'member' | 'made up';

export interface Sighting {
  arrival: Arrival;
  /** What the types say: `true` if they show an operation in it, and `false` if they rule one out. */
  says: boolean | undefined;
  /** The handle that it came from. */
  owner: Members | undefined;
  client: Members | undefined;
  /** It is the outcome of a call that took a function, as a lock or a cache does, so that function may have made it. */
  mayBeCallers?: boolean | undefined;
  /** Whether the owner may have kept it, and not made it for this call. */
  mayBeKept(): boolean;
}

const works = (held: Members): boolean => isLazy(held) || (methodsOf(held).looksAsync && !isPlatformObject(held));

/** Whether the object can reach the client or a connection. Another row is no way back, even one that can save itself. */
function hasWayBack(value: Members, { handles }: Evidence, { arrival, owner, client }: Sighting): boolean {
  // A builder of HTTP requests holds no more of its client than the headers.
  const isConnection = (held: Members): boolean =>
    arrival === 'later'
      ? works(held) && !hasPublicData(held)
      : works(held) || peek(held, Symbol.toStringTag) === 'Headers';
  const leadsBack = (held: Members): boolean =>
    held === client || held === owner || handles.has(held) || isConnection(held) || isNodeStream(held);
  return holds(value, 3, false, leadsBack);
}

/** Whether it holds the client itself, as each resource of an SDK does. */
const isResource = (value: Members, { owner, client }: Sighting): boolean =>
  holds(value, 1, false, (held) => held === client || held === owner);

/** The caller only has wrappers, so an object that holds one of their originals is the client's. */
const holdsOriginal = (value: Members, { handles }: Evidence, { owner, client }: Sighting): boolean =>
  !isLazy(value) && holds(value, 3, false, (held) => held === client || held === owner || handles.has(held));

/**
 * The state of a store is data, whatever functions it has. A program spreads it into the next state, and compares the
 * members of the two.
 */
function isState(value: Members, evidence: Evidence, sighting: Sighting): boolean {
  const { arrival, owner } = sighting;
  if (!sighting.mayBeKept()) return false;
  if (arrival !== 'member' && owner && hasMethod(owner, 'subscribe') && !methodsOf(owner).looksAsync) return true;
  return hasValues(value) && !holdsOriginal(value, evidence, sighting);
}

/** A model of an ORM is a class whose static methods do the work. */
function isWorkingFunction(value: Fn & Members, { says, arrival }: Sighting): boolean {
  const methods = methodsOf(value);
  // A member that is a function is called as a method is, and needs the hooks as much.
  if (isCallable(value))
    return !!says || arrival === 'made up' || arrival === 'member' || methods.any || looksAsync(value);
  const prototype = dataIn(value, 'prototype');
  if (!isObject(prototype)) return !!says || arrival === 'made up' || methods.looksAsync;
  return methods.looksAsync && !isPlatformPrototype(prototype);
}

/** An object with methods is a row, a helper or a handle. */
function isWorkingObject(
  value: Members,
  methods: Methods,
  evidence: Evidence,
  sighting: Sighting,
  depth: number,
): boolean {
  const { arrival, says, owner, client } = sighting;
  const showsWork = !!says || methods.looksAsync;
  const prototype = Object.getPrototypeOf(value);
  const isKin = (other: Members | undefined): boolean =>
    !!other && (isPlainObject(value) ? isAlike(value, other) : prototype === Object.getPrototypeOf(other));
  if (
    (showsWork && arrival !== 'later' && !(arrival === 'at once' && sighting.mayBeKept())) ||
    (methods.hasClosure && isPlainObject(value)) ||
    isKin(client) ||
    isKin(owner)
  )
    return true;
  if (arrival === 'member' && isResource(value, sighting)) return true;
  // An entity may well hold the client. What sets a handle apart is that its methods use it.
  if (!showsWork && !methods.delegates)
    return arrival === 'member' && (methods.takesFunction || isHolder(value, evidence, sighting, depth));
  if (!hasPublicData(value) || hasPrivateFields(value) || (isPlainObject(value) && showsWork)) return true;
  // With no way back, it is a row that can save itself, or a helper.
  return hasWayBack(value, evidence, sighting);
}

/** An object with no methods may be a namespace, or a result with a handle in it, such as `{ client, release }`. */
function isHolder(value: Members, evidence: Evidence, sighting: Sighting, depth: number): boolean {
  const { arrival, says, client } = sighting;
  if (hasMethod(value, 'then') || hasMethod(value, Symbol.asyncIterator)) return false;
  const keys = Object.keys(value);
  const isPlain = isPlainObject(value);
  // An instance that a call returns is an entity, whose relations may be able to load themselves, unless its members
  // each hold the client.
  if (!isPlain && (arrival === 'later' || arrival === 'at once') && keys.length > 0) {
    return !hasPublicData(value) && (!!says || holds(value, 1, true, (held) => isResource(held, sighting)));
  }
  if (!isPlain && arrival === 'member' && !hasPublicData(value) && isResource(value, sighting)) return true;
  // A Proxy may list no members, or list them with no values. To ask it for one could send a message.
  if (keys.every((key) => dataIn(value, key) === undefined)) {
    const isLikeClient = keys.length > 0 && !!client && !isLazy(client) && keys.every((key) => key in client);
    if (says || arrival === 'made up' || isLikeClient) return true;
  }
  const held: Sighting = { ...sighting, says: undefined };
  if (depth < 2 && holds(value, 1, true, (each) => judge(each, evidence, held, depth + 1))) return true;
  // Its members may be getters, or lie deeper.
  return arrival !== 'later' && (!!says || (depth === 0 && hasGetters(value))) && leadsToMethods(value);
}

/** For a class of results that have proved to be data, how many keys they have. A driver returns one for each query. */
const dataClasses = /* @__PURE__ */ new WeakMap<object, number>();

function judge(value: Members, evidence: Evidence, sighting: Sighting, depth = 0): boolean {
  // The first verdict holds, so that the caller never meets an object both with a wrapper and without.
  if (evidence.handles.has(value)) return true;
  if (sighting.arrival === 'heard') return false;
  if (sighting.says === false || evidence.originals.has(value) || evidence.given.has(value)) return false;
  if (isList(value) && !isLazy(value)) return false;
  if (sighting.mayBeCallers && !sighting.says && !holdsOriginal(value, evidence, sighting)) return false;
  if (isLazy(value)) return true;
  if (sighting.arrival === 'later' && isFlatData(value)) return false;
  const prototype = sighting.arrival === 'later' && !sighting.says && Object.getPrototypeOf(value);
  if (dataClasses.has(prototype) && dataClasses.get(prototype) === Object.keys(value).length) return false;
  if (isResultProxy(value)) return judge(value[TARGET], evidence, sighting, depth);
  if (isBranded(value)) return !!value[RESOLVE] || judge(value[TARGET], evidence, sighting, depth);
  if (typeof value === 'function') return isWorkingFunction(value as Fn, sighting);
  const methods = methodsOf(value);
  const mayWork = methods.any
    ? isWorkingObject(value, methods, evidence, sighting, depth)
    : isHolder(value, evidence, sighting, depth);
  if (
    prototype &&
    !mayWork &&
    !methods.looksAsync &&
    !methods.delegates &&
    !isPlainObject(value) &&
    hasPublicData(value)
  )
    dataClasses.set(prototype, Object.keys(value).length);
  if (!mayWork || isStream(value, methods) || isCopyOfHandle(value)) return false;
  if (!isPlainObject(value))
    return !(isPlatformObject(value) || isRecord(evidence, value) || isCallers(evidence, value));
  if (!isState(value, evidence, sighting)) return true;
  evidence.originals.add(value);
  return false;
}

/** Unless their class adds work of its own, a stream stays as it is, and so does what events name as their target. */
const isStream = (value: Members, { declaresAsync }: Methods): boolean =>
  !declaresAsync && (isNodeStream(value) || isObservable(value) || hasMethod(value, 'dispatchEvent'));

const mayWorkLater = (value: Members): boolean =>
  !isLazy(value) && inheritedFrom(Object.getPrototypeOf(value)).looksAsync;

/** The items of a list are handed out as they are, so they must be when they come alone. The first stands for all. */
function noteItems(list: Members, { originals }: Evidence): void {
  const first = !isLazy(list) && Array.isArray(list) && dataIn(list, 0);
  if (isObject(first) && mayWorkLater(first))
    for (const item of list as unknown[]) if (isObject(item)) originals.add(item);
}

/** A value that throws when it is looked at is no handle. */
export function isHandle(value: Members, evidence: Evidence, sighting: Sighting): boolean {
  if (safely(judge, value, evidence, sighting)) return true;
  // A row needs no note, and an empty namespace may yet be filled.
  const isNoted =
    sighting.arrival === 'later' || sighting.arrival === 'heard'
      ? safely(mayWorkLater, value)
      : !isLazy(value) && !safely(isPlainObject, value);
  safely(noteItems, value, evidence);
  if (isNoted || sighting.mayBeCallers) evidence.originals.add(value);
  return false;
}
