// Sees a stream of any kind to its end, however it is read.
import type { HookSet, Observation } from '../model/hook-sets.ts';
import { isPlatformStream } from '../objects/built-ins.ts';
import { methodsOf } from '../objects/methods.ts';
import { textOf } from '../objects/platform.ts';
import { dataIn, hasMethod, peek, safely } from '../objects/probes.ts';
import { memberOf } from '../objects/reflection.ts';
import { isPlainObject, type Members } from '../objects/values.ts';
import { isHiddenName } from '../rules.ts';
import { isAsyncIterable, isWatchedBy, watchInPlace, watchIterable } from './items.ts';
import { watchIterator } from './iterators.ts';
import { canWatchNodeStream, isNodeStream, isReadable, watchNodeStream } from './node-streams.ts';
import { isObservable, watchObservable } from './observables.ts';
import { iterationOf } from './observation.ts';
import { canWatchWebStream, isWebStream, watchWebStream } from './web-streams.ts';

/** A `cursor` is async iterable, and has other methods by which it may be read instead. */
export type StreamKind = 'node' | 'web' | 'observable' | 'iterable' | 'cursor';

function kindOf(value: Members, watcher: unknown): StreamKind | undefined {
  // Most values are none, and this finds that out fastest.
  if (!(Symbol.asyncIterator in value || 'pipe' in value || 'getReader' in value || 'subscribe' in value))
    return undefined;
  if (isNodeStream(value)) return canWatchNodeStream(value, watcher) ? 'node' : undefined;
  if (isWebStream(value)) return canWatchWebStream(value, watcher) ? 'web' : undefined;
  if (isWatchedBy(value, watcher)) return undefined;
  if (isObservable(value)) return 'observable';
  if (!isAsyncIterable(value)) return undefined;
  return methodsOf(value).any ? 'cursor' : 'iterable';
}

/** What sort of stream a value is, if it is one that `watcher` has yet to see the end of. */
export const streamKindOf = (value: unknown, watcher: unknown): StreamKind | undefined =>
  typeof value === 'object' && value ? safely(kindOf, value, watcher) : undefined;

const iterateInPlace = (hooks: HookSet, stream: Members, watcher: unknown, begin: () => Observation): Members =>
  Object.isExtensible(stream)
    ? watchInPlace(stream, watcher, (iterator) => watchIterator(hooks, iterator, iterationOf(begin, stream)))
    : stream;

/** What the caller gets for a stream. `begin` is asked each time that it starts, and at once if it needs no start. */
export function watchStream(
  hooks: HookSet,
  kind: StreamKind,
  stream: Members,
  watcher: unknown,
  begin: () => Observation,
): Members {
  if (kind === 'observable') watchObservable(stream, watcher, begin);
  else if (kind === 'node') watchNodeStream(stream, watcher, begin());
  else if (kind === 'web') watchWebStream(stream, watcher, begin);
  else if (kind === 'iterable' && !hasMethod(stream, 'next')) iterateInPlace(hooks, stream, watcher, begin);
  // A cursor's own methods may loop over it, and an iterator may be stepped by anyone, so those need a proxy.
  else if (!hooks.handedOut?.given?.has(stream))
    return watchIterable(hooks, stream, watcher, () => iterationOf(begin, stream), kind === 'iterable');
  return stream;
}

/** Rows are many, and a result that holds a stream has few members. */
const MOST_MEMBERS = 32;
const MOST_ITEMS = 4;

/**
 * On Bun, Deno and workerd, reading `body` turns a response of known length into a stream. Node's getter only returns
 * the stream that the response already has.
 */
function bodyOf(response: Members): unknown {
  const getter = memberOf(response, 'body')?.get;
  return getter && /\.body\.stream\b/.test(textOf(getter)) && response.body;
}

function heldBy(result: Members): unknown[] {
  if (Array.isArray(result))
    return result.length > MOST_ITEMS ? [] : Object.keys(result).map((key) => dataIn(result, key));
  if (peek(result, Symbol.toStringTag) === 'Response') return [bodyOf(result)];
  if (ArrayBuffer.isView(result)) return [];
  const keys = Object.keys(result);
  if (keys.length > MOST_MEMBERS) return [];
  return keys.map((key) => !isHiddenName(key) && dataIn(result, key));
}

/** Watches the streams that a result holds, such as the body of a download. Each stays the very same object. */
export function watchStreamsWithin(hooks: HookSet, result: Members, watcher: unknown, begin: () => Observation): void {
  for (const held of (safely(heldBy, result) ?? []) as Members[]) {
    const kind = streamKindOf(held, watcher);
    if (!kind || kind === 'observable' || isPlatformStream(result)) continue;
    // A stream that is already flowing, such as a connection's socket, is read by the library.
    if (kind === 'node' && (!isReadable(held) || held.readableFlowing !== null)) continue;
    if (kind === 'node' || kind === 'web') watchStream(hooks, kind, held, watcher, begin);
    else if (Array.isArray(result) || isPlainObject(result)) iterateInPlace(hooks, held, watcher, begin);
  }
}
