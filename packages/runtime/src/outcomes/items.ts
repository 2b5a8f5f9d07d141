// Watches the iteration of a result. Only the caller ever asks for an item.
import type { CallRecord, HookSet } from '../hooks/run.ts';
import { isPlatformStream } from '../objects/built-ins.ts';
import { TARGET } from '../objects/keys.ts';
import { cached, defineHidden, isObject, type Members } from '../objects/values.ts';
import { standInFor } from './stand-in.ts';

type OnEnd = (cause?: unknown, hasFailed?: boolean) => void;

/** Who watches each stand-in, and the iterator behind it. */
const watchers = /* @__PURE__ */ new WeakMap<object, unknown>();
/** For each platform stream, the latest call that each set of hooks got it from. */
const streams = /* @__PURE__ */ new WeakMap<object, Map<unknown, (iterator: Members) => Members>>();

/** A stand-in for an iterator. `onEnd` runs once: at its end, on an early exit, or with what it threw. */
export function watchIterator(
  hooks: HookSet,
  iterator: Members,
  onItem: (item: unknown) => void,
  onEnd: OnEnd,
): Members {
  let hasEnded = false;
  const end: OnEnd = (cause, hasFailed) => {
    if (hasEnded) return;
    hasEnded = true;
    onEnd(cause, hasFailed);
  };
  async function step(invoke: () => unknown, isExit: boolean): Promise<unknown> {
    let result: any;
    try {
      result = await invoke();
    } catch (cause) {
      end(cause, true);
      throw cause;
    }
    if (isExit || result.done) end();
    else if (!hasEnded) {
      try {
        onItem(result.value);
      } catch (cause) {
        // A loop does not close an iterator that has rejected, and the source knows of no fault.
        await iterator.return?.();
        end(cause, true);
        throw cause;
      }
    }
    return result;
  }
  // Without a `return`, no one would tell us of an early exit.
  const closable = iterator.return
    ? iterator
    : {
        next: (...args: unknown[]) => iterator.next(...args),
        return: (value: unknown) => ({ done: true, value }),
        [Symbol.asyncIterator]: () => closable,
      };
  return standInFor(hooks, closable, (key, invoke) => {
    const isExit = key === 'return' || key === Symbol.asyncDispose;
    return isExit || key === 'next' || key === 'throw' ? step(invoke, isExit) : invoke();
  });
}

/** Native code takes no stand-in for a stream, so the stream itself gets an iterator method of its own. */
function watchInPlace(stream: Members, watcher: unknown, watch: (iterator: Members) => Members): Members {
  const all = cached(streams, stream, () => {
    const iterate = stream[Symbol.asyncIterator];
    defineHidden(stream, Symbol.asyncIterator, (...args: unknown[]) =>
      [...all.values()].reduce((iterator, each) => each(iterator), iterate.apply(stream, args)),
    );
    return new Map();
  });
  all.set(watcher, watch);
  return stream;
}

const isWatchedBy = (value: Members, watcher: unknown): boolean =>
  watchers.has(value) && (watchers.get(value) === watcher || isWatchedBy(value[TARGET], watcher));

/** What the caller gets for a value whose items a set of hooks wants to see, if it has any. */
export function watchItems(hooks: HookSet, call: CallRecord, value: unknown): unknown {
  const { eachItem, afterItems } = hooks;
  const watcher = eachItem ?? afterItems;
  if (!watcher || !isObject(value) || isWatchedBy(value, watcher)) return value;
  const isIterator = call.method === Symbol.asyncIterator;
  // A fluent method of a stream gives no new one.
  if (!isIterator && (value === call.target || typeof value[Symbol.asyncIterator] !== 'function')) return value;
  const own = (standIn: Members): Members => {
    watchers.set(standIn, watcher);
    return standIn;
  };
  const watch = (iterator: Members): Members =>
    own(
      watchIterator(
        hooks,
        iterator,
        (item) => eachItem?.(call, item),
        (cause) => afterItems?.(call, cause),
      ),
    );
  if (isIterator) return watch(value);
  if (isPlatformStream(value) && Object.isExtensible(value)) return watchInPlace(value, watcher, watch);
  // An object with a `next` may be stepped directly, and may yet give another iterator each time it is asked.
  const stepped = typeof value.next === 'function' ? watch(value) : value;
  return own(
    standInFor(hooks, stepped, (key, invoke) => {
      const result = invoke();
      return key === Symbol.asyncIterator && result !== stepped ? watch(result) : result;
    }),
  );
}
