// Values that can be read or written only once. Looking at one uses nothing of it.
import { hasMethod as has, type Members, peek } from '@wrapless/runtime/internal';

/** `unknown` is for one that does not tell, as an iterator does not. One that has `ended` has nothing left to use. */
export type Use = 'unread' | 'begun' | 'ended' | 'unknown';

/** Nothing shows whether an attempt has written to a stream, so one that is still open may have been used. */
export const isWritable = (value: Members): boolean =>
  has(value, 'getWriter') ||
  (has(value, 'write') && (has(value, 'end') || has(value, 'releaseLock') || has(value, 'close')));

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
  has(value, Symbol.asyncIterator) &&
  peek(value, Symbol.asyncIterator)[Symbol.toStringTag] !== 'AsyncGeneratorFunction';

/** How far a value has been used, or `undefined` if it is no stream, iterator, `Request` or `Response`. */
export function useOf(value: Members): Use | undefined {
  // On Bun, reading `body` turns it into a stream, and the request loses its `Content-Length`.
  if (has(value, 'arrayBuffer') && typeof peek(value, 'bodyUsed') === 'boolean') {
    if (/^(GET|HEAD)$/.test(peek(value, 'method'))) return 'ended';
    return value.bodyUsed ? 'begun' : 'unread';
  }
  if (isWritable(value) && peek(value, 'writableEnded') !== true) return 'unknown';
  if (isWritable(value) && !has(value, 'read')) return 'ended';
  if (has(value, 'getReader')) return useOfWebStream(value);
  if (has(value, 'releaseLock') && has(value, 'read')) return 'unknown';
  if (has(value, 'pipe') && has(value, 'on') && (has(value, 'read') || has(value, 'resume')))
    return useOfNodeStream(value);
  return isIterator(value) || handsOutIterator(value) ? 'unknown' : undefined;
}
