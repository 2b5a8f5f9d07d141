// Sees a stream of any kind to its end, however it is read.
import type { HookSet, Observation } from '../model/hook-sets.ts';
import { isPlatformStream } from '../objects/built-ins.ts';
import { methodsOf } from '../objects/methods.ts';
import { isObject, isPlainObject, type Members } from '../objects/values.ts';
import { isHiddenName } from '../rules.ts';
import { isAsyncIterable, isWatchedBy, watchedBy, watchInPlace, watchIterable } from './items.ts';
import { watchIterator } from './iterators.ts';
import { canWatchNodeStream, isNodeStream, isReadable, watchNodeStream } from './node-streams.ts';
import { isObservable, watchObservable } from './observables.ts';
import { iterationOf } from './observation.ts';
import { canWatchWebStream, isWebStream, watchWebStream } from './web-streams.ts';

/** A `cursor` is async iterable, and has other methods by which it may be read instead. */
export type StreamKind = 'node' | 'web' | 'observable' | 'iterable' | 'cursor';

/** What sort of stream a value is, if it is one that `watcher` has yet to see the end of. */
export function streamKindOf(value: unknown, watcher: unknown): StreamKind | undefined {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return undefined;
  if (isNodeStream(value)) return canWatchNodeStream(value, watcher) ? 'node' : undefined;
  if (isWebStream(value)) return canWatchWebStream(value, watcher) ? 'web' : undefined;
  if (isWatchedBy(value, watcher)) return undefined;
  if (isObservable(value)) return 'observable';
  if (!isAsyncIterable(value) || !(Symbol.asyncIterator in value)) return undefined;
  return methodsOf(value).any ? 'cursor' : 'iterable';
}

/** What the caller gets for a stream. `begin` is asked each time that it starts, and at once if it needs no start. */
export function watchStream(
  hooks: HookSet,
  kind: StreamKind,
  stream: Members,
  watcher: unknown,
  begin: () => Observation,
): Members {
  if (kind === 'observable') return watchedBy(watcher, watchObservable(hooks, stream, begin));
  if (kind === 'node') watchNodeStream(stream, watcher, begin());
  else if (kind === 'web') watchWebStream(stream, watcher, begin);
  else return watchIterable(hooks, stream, watcher, () => iterationOf(begin, stream), kind === 'iterable');
  return stream;
}

/** Rows are many, and a result that holds a stream has few members. */
const MOST_MEMBERS = 32;
const MOST_ITEMS = 4;

/** Runs no getter, but for the one that the platform has on a response. */
function heldBy(result: Members): unknown[] {
  if (Array.isArray(result)) return result.length > MOST_ITEMS ? [] : result;
  if (result[Symbol.toStringTag] === 'Response') return [result.body];
  if (ArrayBuffer.isView(result)) return [];
  const keys = Object.keys(result);
  if (keys.length > MOST_MEMBERS) return [];
  return keys.map((key) => !isHiddenName(key) && Object.getOwnPropertyDescriptor(result, key)?.value);
}

/** Watches the streams that a result holds, such as the body of a download. Each stays the very same object. */
export function watchStreamsWithin(hooks: HookSet, result: Members, watcher: unknown, begin: () => Observation): void {
  for (const held of heldBy(result)) {
    const kind = isObject(held) && streamKindOf(held, watcher);
    if (!kind || kind === 'observable' || isPlatformStream(result)) continue;
    // A stream that is already flowing, such as a connection's socket, is read by the library.
    if (kind === 'node' && (!isReadable(held) || held.readableFlowing !== null)) continue;
    if (kind === 'node' || kind === 'web') watchStream(hooks, kind, held, watcher, begin);
    else if ((Array.isArray(result) || isPlainObject(result)) && Object.isExtensible(held))
      watchInPlace(held, watcher, (iterator) => watchIterator(hooks, iterator, iterationOf(begin, held)));
  }
}
