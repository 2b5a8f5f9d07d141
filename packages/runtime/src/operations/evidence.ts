// What one client has shown so far of whose objects are whose. All of it is weak.
import type { HandedOut } from '../model/hook-sets.ts';
import type { Links } from '../objects/links.ts';
import { dataIn, safely } from '../objects/probes.ts';
import { chainOf, isCallable } from '../objects/reflection.ts';
import { isLazy, isObject, type Members } from '../objects/values.ts';

export interface Evidence {
  /** The objects that have a wrapper. */
  handles: WeakSet<object>;
  /** The instances that have been handed out as they are. */
  originals: WeakSet<object>;
  /** The objects that the caller has passed in, and the prototypes of the classes among them. */
  given: WeakSet<object>;
  /** The prototypes of the instances among those. A subclass of one, as of `EventEmitter`, may be the client's. */
  givenKinds: WeakSet<object>;
  /** The prototypes of the models that the client has handed out: classes whose statics do work. */
  models: WeakSet<object>;
}

const prototypeOfClass = (value: Members): object | undefined =>
  typeof value === 'function' && !isLazy(value) && !isCallable(value) ? dataIn(value, 'prototype') : undefined;

/** Has the search of each argument tell what the caller passes in. */
export function newEvidence(handedOut: HandedOut | undefined, callbacks: Links<unknown>): Evidence {
  const [given, givenKinds] = [new WeakSet<object>(), new WeakSet<object>()];
  function note(value: Members, holder?: Members): void {
    if (typeof value === 'function' && callbacks.get(value)) return;
    // These fill the rows of a batch, and are never wrapped anyway.
    const kind = Object.getPrototypeOf(value);
    if (ArrayBuffer.isView(value) || kind === Date.prototype) return;
    // A bare callback is known by its stand-in.
    if (!holder && typeof value === 'function' && !('prototype' in value) && Object.keys(value).length === 0) return;
    given.add(value);
    if (holder) given.add(holder);
    if (kind && typeof value === 'object') givenKinds.add(kind);
    const prototype = prototypeOfClass(value);
    if (isObject(prototype) && prototype !== Object.prototype) given.add(prototype);
  }
  if (handedOut)
    Object.assign(handedOut, { given, note: (value: Members, holder?: Members) => safely(note, value, holder) });
  return { handles: new WeakSet(), originals: new WeakSet(), given, givenKinds, models: new WeakSet() };
}

export function noteHandle({ handles, models }: Evidence, value: Members): void {
  handles.add(value);
  const prototype = safely(prototypeOfClass, value);
  if (isObject(prototype)) models.add(prototype);
}

/** Whether the caller passed in the instance, its class, or another of that class. */
export const isCallers = ({ given, givenKinds }: Evidence, value: Members): boolean =>
  given.has(value) ||
  givenKinds.has(Object.getPrototypeOf(value)) ||
  (typeof value === 'object' && chainOf(Object.getPrototypeOf(value)).some((each) => given.has(each)));

/** Whether the object is an instance of a model, as a document is in Mongoose. */
export const isRecord = ({ models }: Evidence, value: Members): boolean =>
  !isLazy(value) && models.has(safely(Object.getPrototypeOf, value));
