// Values that can be read only once. Looking at one reads nothing of it.
import type { Members } from '@wrapless/runtime/internal';

/** `unknown` is for one that does not tell, as an iterator does not. */
export type Use = 'unread' | 'begun' | 'ended' | 'unknown';

const has = (value: Members, key: PropertyKey): boolean => typeof value[key] === 'function';

function useOfNodeStream(stream: Members): Use {
  if (stream.readableEnded || stream.destroyed) return 'ended';
  if (typeof stream.readableDidRead !== 'boolean') return 'unknown';
  return stream.readableDidRead || stream.readableFlowing || stream.listenerCount('readable') > 0 ? 'begun' : 'unread';
}

/** The standard shows whether a stream was read in one way alone: it is refused as a body. */
function useOfWebStream(stream: Members): Use {
  if (stream.locked) return 'begun';
  if (typeof Response !== 'function' || !(stream instanceof globalThis.ReadableStream)) return 'unknown';
  try {
    new Response(stream);
    return 'unread';
  } catch {
    return 'begun';
  }
}

/** With nothing but `next`, it might be an observer too, but that takes a value. */
const isIterator = (value: Members): boolean =>
  has(value, 'next') &&
  (has(value, Symbol.iterator) ||
    has(value, Symbol.asyncIterator) ||
    (value.next.length === 0 && Object.keys(value).every((key) => ['next', 'return', 'throw'].includes(key))));

/** A generator method starts afresh each time. Any other may hand out one and the same source. */
const handsOutIterator = (value: Members): boolean =>
  has(value, Symbol.asyncIterator) && value[Symbol.asyncIterator][Symbol.toStringTag] !== 'AsyncGeneratorFunction';

/** How far a value has been read, or `undefined` if it is no stream, iterator, `Request` or `Response`. */
export function useOf(value: Members): Use | undefined {
  if (has(value, 'arrayBuffer') && typeof value.bodyUsed === 'boolean')
    return value.bodyUsed || value.body?.locked ? 'begun' : 'unread';
  if (has(value, 'getReader')) return useOfWebStream(value);
  if (has(value, 'releaseLock') && has(value, 'read')) return 'unknown';
  if (has(value, 'pipe') && has(value, 'on') && (has(value, 'read') || has(value, 'resume')))
    // A socket is a connection, which is read all the time.
    return 'remoteAddress' in value ? undefined : useOfNodeStream(value);
  return isIterator(value) || handsOutIterator(value) ? 'unknown' : undefined;
}
