import { guardArguments } from '../adapters/guards.ts';
import { swap, swapPromised } from '../forwarding/results.ts';
import type { Listing } from '../model/listing.ts';
import { blankLike, reportable, someFunction } from '../objects/blank.ts';
import { INSPECT } from '../objects/keys.ts';
import { defineHidden, type Members } from '../objects/values.ts';

/** An adapter for a T with index or call signatures. Its named members stay on `prototype`. */
export function proxyAdapter(source: Members, prototype: Members, { members, indexes = [], call }: Listing): Members {
  const isArray = Array.isArray(source) && members.some(({ key }) => key === 'length');
  const indexFor = (key: PropertyKey) =>
    typeof key === 'string' && !Object.hasOwn(prototype, key) ? indexes.find(([keys]) => keys.test(key)) : undefined;
  const isEntry = (key: PropertyKey): boolean =>
    !!indexFor(key) && Object.prototype.propertyIsEnumerable.call(source, key);
  const entries = (): string[] => Object.keys(source).filter(isEntry);
  const snapshot = (): unknown =>
    isArray ? Array.from(proxy as never) : { ...prototype.toJSON.call(proxy), ...proxy };
  const printing = defineHidden(Object.create(prototype), INSPECT, snapshot);
  if (!Object.hasOwn(prototype, 'toJSON')) defineHidden(printing, 'toJSON', snapshot);
  const proxy: Members = new Proxy(blankLike(call ? someFunction : isArray && source, printing), {
    get: (_, key) => (isEntry(key) ? swap(source[key], source, proxy) : Reflect.get(printing, key, proxy)),
    set(_, key, value) {
      const index = indexFor(key);
      // Defined, not assigned, so that a key like `__proto__` cannot reach a setter of the source.
      if (index)
        return (
          index[1] &&
          (isEntry(key) || !(key in source)
            ? Reflect.set(source, key, value)
            : Reflect.defineProperty(source, key, { value, writable: true, enumerable: true, configurable: true }))
        );
      return Object.hasOwn(prototype, key) && Reflect.set(prototype, key, value, proxy);
    },
    has: (_, key) => isEntry(key) || key in printing,
    ownKeys: () => (isArray ? [...entries(), 'length'] : entries()),
    getOwnPropertyDescriptor: (blank, key) =>
      isEntry(key) || (isArray && key === 'length')
        ? reportable(blank, key, { value: proxy[key], enumerable: isEntry(key), writable: !!indexFor(key)?.[1] })
        : undefined,
    deleteProperty: (_, key) => !!indexFor(key)?.[1] && Reflect.deleteProperty(source, key),
    defineProperty: () => false,
    preventExtensions: () => false,
    apply: (_, __, args) =>
      swapPromised(
        Reflect.apply(source as never, undefined, guardArguments(args, call ?? [], source, proxy)),
        source,
        proxy,
      ),
    construct: (_, args) => Reflect.construct(source as never, args),
  });
  return proxy;
}
