// Watches each iteration of a result that is async iterable.
import type { CallRecord, HookSet, Iteration } from '../model/hook-sets.ts';
import { isPlatformStream } from '../objects/built-ins.ts';
import { TARGET } from '../objects/keys.ts';
import { hasMethod, peek } from '../objects/probes.ts';
import { cached, isObject, type Members, override } from '../objects/values.ts';
import { watchIterator } from './iterators.ts';
import { iterationOf } from './observation.ts';
import { isResultProxy, resultProxyFor } from './result-proxy.ts';

/** Who watches each proxy, and the iterator behind it. */
const watchers = /* @__PURE__ */ new WeakMap<object, unknown>();
/** For each platform stream, the latest call that each set of hooks got it from. */
const streams = /* @__PURE__ */ new WeakMap<object, Map<unknown, (iterator: Members) => Members>>();

export const isAsyncIterable = (value: unknown): value is Members =>
  isObject(value) && hasMethod(value, Symbol.asyncIterator);

/** Native code takes no proxy for a stream, so the stream itself gets an iterator method of its own. */
export function watchInPlace(stream: Members, watcher: unknown, watch: (iterator: Members) => Members): Members {
  const all = cached(streams, stream, () => {
    const iterate = stream[Symbol.asyncIterator];
    override(stream, Symbol.asyncIterator, function (this: unknown, ...args: unknown[]) {
      return [...all.values()].reduce((iterator, each) => each(iterator), iterate.apply(this, args));
    });
    return new Map();
  });
  all.set(watcher, watch);
  return stream;
}

export const isWatchedBy = (value: Members, watcher: unknown): boolean =>
  isResultProxy(value) && (watchers.get(value) === watcher || isWatchedBy(value[TARGET], watcher));

export const isWatchedInPlace = (value: Members, watcher: unknown): boolean => !!streams.get(value)?.has(watcher);

export function watchedBy(watcher: unknown, proxy: Members): Members {
  watchers.set(proxy, watcher);
  return proxy;
}

/** What the caller gets for an iterable. `begin` is asked for each iterator, and `watcher` stands for who is asking. */
export function watchIterable(
  hooks: HookSet,
  iterable: Members,
  watcher: unknown,
  begin: () => Iteration,
  watchesNext = true,
): Members {
  const watch = (iterator: Members, isPresumed = false): Members =>
    watchedBy(watcher, watchIterator(hooks, iterator, begin(), isPresumed));
  if (isPlatformStream(iterable) && Object.isExtensible(iterable)) return watchInPlace(iterable, watcher, watch);
  // An object with a `next` may be stepped directly, and may yet give another iterator each time it is asked.
  const stepped = watchesNext && hasMethod(iterable, 'next') ? watch(iterable, true) : iterable;
  const proxy = resultProxyFor(hooks, stepped, (key, invoke) => {
    const result = invoke();
    if (key !== Symbol.asyncIterator) return result;
    const isStepped = result === stepped;
    // A generator has one iteration, however it is reached.
    return isStepped && watchesNext && /Generator$/.test(peek(iterable, Symbol.toStringTag))
      ? result
      : watch(isStepped ? iterable : result);
  });
  return watchedBy(watcher, proxy);
}

export const itemWatcherOf = (hooks: HookSet): unknown => hooks.eachItem ?? hooks.afterItems ?? hooks.begin;

/** What the caller gets for a value whose items a set of hooks wants to see, if it has any. */
export function watchItems(hooks: HookSet, call: CallRecord, value: unknown): unknown {
  const { eachItem, afterItems, observation, begin: observe } = hooks;
  const watcher = itemWatcherOf(hooks);
  if (!watcher || !isObject(value) || isWatchedBy(value, watcher)) return value;
  const begin = (): Iteration =>
    observe
      ? iterationOf(() => observe(call, observation))
      : { item: (item) => eachItem?.(call, item), end: (cause) => afterItems?.(call, cause) };
  if (call.method === Symbol.asyncIterator) return watchedBy(watcher, watchIterator(hooks, value, begin()));
  // A fluent method of a stream gives no new one.
  return value !== call.target && isAsyncIterable(value) ? watchIterable(hooks, value, watcher, begin) : value;
}
