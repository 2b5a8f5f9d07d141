// What one client has shown so far of whose objects are whose. All of it is weak.
import type { WrappedValues } from '../model/hook-sets.ts';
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
  /** The prototypes of the models that the client has handed out: classes whose statics do work. */
  models: WeakSet<object>;
}

const prototypeOfClass = (value: Members): object | undefined =>
  typeof value === 'function' && !isLazy(value) && !isCallable(value) ? dataIn(value, 'prototype') : undefined;

/** Has the search of each argument tell what the caller passes in. */
export function newEvidence(handedOut: WrappedValues | undefined, callbacks: Links<unknown>): Evidence {
  const given = new WeakSet<object>();
  function note(value: Members, holder?: Members): void {
    if (typeof value === 'function' && callbacks.get(value)) return;
    // These fill the rows of a batch, and are never wrapped anyway.
    if (ArrayBuffer.isView(value) || Object.getPrototypeOf(value) === Date.prototype) return;
    // A bare callback is known by its proxy.
    if (!holder && typeof value === 'function' && !('prototype' in value) && Object.keys(value).length === 0) return;
    given.add(value);
    if (holder) given.add(holder);
    const prototype = prototypeOfClass(value);
    if (isObject(prototype) && prototype !== Object.prototype) given.add(prototype);
  }
  if (handedOut)
    Object.assign(handedOut, { given, note: (value: Members, holder?: Members) => safely(note, value, holder) });
  return { handles: new WeakSet(), originals: new WeakSet(), given, models: new WeakSet() };
}

export function noteHandle({ handles, models }: Evidence, value: Members): void {
  handles.add(value);
  const prototype = safely(prototypeOfClass, value);
  if (isObject(prototype)) models.add(prototype);
}

/** Whether the caller passed in the object, or its class. */
export const isCallers = ({ given }: Evidence, value: Members): boolean =>
  given.has(value) ||
  (typeof value === 'object' && chainOf(Object.getPrototypeOf(value)).some((each) => given.has(each)));

/** Whether the object is an instance of a model, as a document is in Mongoose. */
export const isRecord = ({ models }: Evidence, value: Members): boolean =>
  !isLazy(value) && models.has(safely(Object.getPrototypeOf, value));
