// A copy of a value as it is now, made at a cost that its limit bounds.
import { isObject, type Members } from '@wrapless/runtime/internal';
import { describeError, isError } from './errors.ts';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
const GREATEST_DEPTH = 100;
const MORE = '…';

/** A stream holds its socket and buffers, and a class that prints itself may do so to hide a secret. */
const isOpaque = (value: Members): boolean =>
  typeof value.pipe === 'function' || typeof value.getReader === 'function' || typeof value[INSPECT] === 'function';

/**
 * Copies what JSON would show of a value, until that would pass `limit` characters. An ellipsis marks each cut.
 * `onCycle` gives what stands for an object within itself.
 */
export function snapshot(root: unknown, limit: number, onCycle: () => unknown = () => '[Circular]'): unknown {
  const above: unknown[] = [];
  // Never more is taken off than JSON would write.
  let left = limit;

  function copyText(text: string): string {
    const kept = text.length > left ? text.slice(0, Math.max(left, 0)) + MORE : text;
    left -= kept.length;
    return kept;
  }

  function copyItems(items: Iterable<unknown>): unknown[] {
    const copies: unknown[] = [];
    for (const item of items) {
      if (left <= 0) return [...copies, MORE];
      copies.push(copy(item));
    }
    return copies;
  }

  function copyMembers(owner: Members): Members {
    const entries: [string, unknown][] = [];
    for (const key of Object.keys(owner)) {
      if (left <= 0) return Object.fromEntries([...entries, [MORE, MORE]]);
      const value = readMember(owner, key);
      if (value !== undefined && typeof value !== 'function') left -= 3;
      entries.push([value === undefined ? key : copyText(key), copy(value)]);
    }
    return Object.fromEntries(entries);
  }

  function copyObject(value: Members): unknown {
    if (Array.isArray(value)) return copyItems(value);
    // Its own `toJSON` would list every byte.
    if (ArrayBuffer.isView(value))
      return { type: value.constructor.name, data: Symbol.iterator in value ? copyItems(value as never) : [] };
    if (value instanceof Map) return new Map(copyItems(value).map((entry) => pairOf(entry)));
    if (value instanceof Set) return new Set(copyItems(value));
    if (isError(value)) return copyMembers(describeError(value));
    const shown = typeof value.toJSON === 'function' ? value.toJSON() : value;
    if (shown !== value) return copy(shown);
    return isOpaque(value) ? `[${value.constructor?.name ?? 'object'}]` : copyMembers(value);
  }

  function copy(value: unknown): unknown {
    left--;
    if (typeof value === 'string' || typeof value === 'bigint') return copyText(`${value}`);
    if (!isObject(value) || typeof value === 'function') return value;
    if (above.includes(value)) return onCycle();
    if (above.length >= GREATEST_DEPTH) return MORE;
    above.push(value);
    try {
      return copyObject(value);
    } catch {
      return '[object]';
    } finally {
      above.pop();
    }
  }

  return copy(root);
}

const pairOf = (entry: unknown): [unknown, unknown] => (Array.isArray(entry) ? [entry[0], entry[1]] : [MORE, MORE]);

function readMember(owner: Members, key: string): unknown {
  try {
    return owner[key];
  } catch {
    return '[unreadable]';
  }
}
