// Sees how a stream of Node's ends. A listener would count as a reader, or as someone who has heard of the error, so the
// stream gets an `emit` of its own until then.

import type { Observation } from '../model/hook-sets.ts';
import { streamStateOf } from '../objects/built-ins.ts';
import { hasMethod } from '../objects/probes.ts';
import { cached, type Members, override } from '../objects/values.ts';
import { endAside } from './observation.ts';

const observations = /* @__PURE__ */ new WeakMap<object, Map<unknown, Observation>>();

export const isNodeStream = (value: Members): boolean =>
  hasMethod(value, 'pipe') && typeof streamStateOf(value) === 'object' && hasMethod(value, 'emit');

export const isReadable = (stream: Members): boolean => !!stream._readableState;

function hasEnded(stream: Members): boolean {
  const { endEmitted, finished, errorEmitted, closeEmitted } = streamStateOf(stream) ?? {};
  return !!(endEmitted || finished || errorEmitted || closeEmitted);
}

/** Node destroys a stream with this error when a loop over it is left. One that a signal caused has a `cause`. */
const isEarlyExit = (cause: any): boolean => cause?.code === 'ABORT_ERR' && !('cause' in cause);

function listen(stream: Members): Map<unknown, Observation> {
  const all = new Map<unknown, Observation>();
  const own = Object.getOwnPropertyDescriptor(stream, 'emit');
  const last = isReadable(stream) ? 'end' : 'finish';
  function emit(this: unknown, event: unknown, cause: unknown): unknown {
    if (observations.get(stream) === all && (event === last || event === 'error' || event === 'close')) {
      observations.delete(stream);
      if (stream.emit === emit) own ? Object.defineProperty(stream, 'emit', own) : delete stream.emit;
      const failure = event === 'error' ? cause : stream.errored;
      const hasFailed = (event === 'error' || !!failure) && !isEarlyExit(failure);
      for (const observation of all.values()) endAside(observation, hasFailed, hasFailed ? failure : stream);
    }
    return Reflect.apply(own?.value ?? Object.getPrototypeOf(stream).emit, this, arguments);
  }
  override(stream, 'emit', emit);
  return all;
}

/** Whether there is an end left to see, of which `watcher` is not yet to hear. */
export const canWatchNodeStream = (stream: Members, watcher: unknown): boolean =>
  !hasEnded(stream) && Object.isExtensible(stream) && !observations.get(stream)?.has(watcher);

/** Whether `watcher` waits for the end of a stream that can only be read. */
export const isBeingRead = (value: Members, watcher: unknown): boolean =>
  !!observations.get(value)?.has(watcher) && !value._writableState;

export const hasEndedAs = (stream: Members, hasFailed: boolean): boolean =>
  hasFailed ? !!stream.errored : stream.readableEnded;

export function watchNodeStream(stream: Members, watcher: unknown, observation: Observation): void {
  cached(observations, stream, () => listen(stream)).set(watcher, observation);
}

/** Whether a method is one that every stream has, and so part of the reading or writing that is already watched. */
export function isStreamMethod(stream: Members, key: PropertyKey): boolean {
  let base: Members | undefined;
  for (let owner = stream; owner; owner = Object.getPrototypeOf(owner))
    if (Object.hasOwn(owner, 'read') || Object.hasOwn(owner, 'write')) base = owner;
  return !!base && key in base && (key !== Symbol.asyncIterator || stream[key] === base[key]);
}
