import { cached, isObject, type Members } from '../objects/values.ts';

/** A native promise of any realm, with no enumerable member. */
function isNativePromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  const isNative =
    prototype === Promise.prototype ||
    (prototype && 'then' in prototype && /^function Promise\(\) {\s+\[native/.test(prototype.constructor));
  if (!isNative) return false;
  // The loop also fills V8's key cache, without which a list of the keys takes longer than an `await`.
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return true;
}

/**
 * A native promise that carries nothing else, so that a chained one can replace it. Of the symbols, only those of the
 * language's protocols count: to list the others would make a hooked async call half as slow again on V8.
 */
export function isPlainPromise(value: unknown): value is Promise<unknown> {
  if (!isNativePromise(value)) return false;
  const hasProtocol = Symbol.asyncIterator in value || Symbol.iterator in value;
  if (hasProtocol || Symbol.dispose in value || Symbol.asyncDispose in value) return false;
  return Object.getOwnPropertyNames(value).length === 0;
}

/** The keys that any new promise has. Node keeps the async context under some, and a tracing agent may add its own. */
const ambientKeys = /* @__PURE__ */ new Set<PropertyKey>();

const isAmbient = (key: PropertyKey): boolean =>
  ambientKeys.has(key) || (Object.hasOwn(Promise.resolve(), key) && !!ambientKeys.add(key));

/** As `isPlainPromise`, where a call costs enough anyway for every symbol to count. */
export const isBarePromise = (value: unknown): value is Promise<unknown> =>
  isNativePromise(value) && Reflect.ownKeys(value).every(isAmbient);

/**
 * The wrapper, if the value is the target. The `typeof` tests keep numbers and strings from
 * reaching the comparison, which then stays a pointer comparison.
 */
export const swap = (value: unknown, target: unknown, wrapper: unknown): unknown =>
  (typeof value === 'object' || typeof value === 'function') && value === target ? wrapper : value;

/** As `swap`, and also for the value of a plain promise. */
export const swapPromised = (value: unknown, target: unknown, wrapper: unknown): unknown =>
  value !== target && isPlainPromise(value) ? chain(value, target, wrapper) : swap(value, target, wrapper);

const chain = (promise: Promise<unknown>, target: unknown, wrapper: unknown): Promise<unknown> =>
  promise.then((value) => swap(value, target, wrapper));

const chains = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Promise<unknown>>>();

/** As `swapPromised`, for a property: each read of one promise gives the same chained promise. */
export function swapPromisedData(value: unknown, target: unknown, wrapper: object): unknown {
  if (value === target || !isPlainPromise(value)) return swap(value, target, wrapper);
  return cached(
    cached(chains, wrapper, () => new WeakMap()),
    value,
    () => {
      const chained = chain(value, target, wrapper);
      // Merely reading a property, as a printout does, must not cause an unhandled rejection.
      chained.catch(() => {});
      return chained;
    },
  );
}

/**
 * For an adapter whose T is iterable but no iterator. A source that is its own iterator, like a
 * generator, can neither be handed out nor be replaced by the adapter, which has no `next`.
 */
export function sealIterator(iterator: unknown, source: unknown, key: symbol): unknown {
  if (iterator !== source || !isObject(source)) return iterator;
  const sealed: Members = { [key]: () => sealed };
  for (const step of ['next', 'return', 'throw']) {
    if (source[step]) sealed[step] = (...args: unknown[]) => source[step](...args);
  }
  return sealed;
}
