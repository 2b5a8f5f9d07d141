// A realistic stack: an LRU cache behind a key prefix, then hit counting, then a check on writes.
import { LRUCache } from 'lru-cache';
import { wrap } from 'wrapless';

export interface Cache {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
}

const stats = { hits: 0 };
const prefixed = new Map<string, string>();
export const keys = Array.from({ length: 2048 }, (_, index) => `item:${(index * index) % 1499}`);
for (const key of keys) prefixed.set(key, `tenant:${key}`);

const prefix = (key: string): string => prefixed.get(key) ?? key;
const count = (value: unknown): void => {
  if (value !== undefined) stats.hits++;
};
const check = (value: number): void => {
  if (value < 0) throw new RangeError('negative');
};
const store = (): Cache => new LRUCache<string, number>({ max: 500 });

class Prefixing implements Cache {
  constructor(private readonly inner: Cache) {}
  get(key: string) {
    return this.inner.get(prefix(key));
  }
  set(key: string, value: number) {
    this.inner.set(prefix(key), value);
  }
}
class Counting implements Cache {
  constructor(private readonly inner: Cache) {}
  get(key: string) {
    const value = this.inner.get(key);
    count(value);
    return value;
  }
  set(key: string, value: number) {
    this.inner.set(key, value);
  }
}
class Checking implements Cache {
  constructor(private readonly inner: Cache) {}
  get(key: string) {
    return this.inner.get(key);
  }
  set(key: string, value: number) {
    check(value);
    this.inner.set(key, value);
  }
}

type Around = (method: PropertyKey, args: any[], next: (args: unknown[]) => unknown) => unknown;
const proxied = (inner: any, around: Around): Cache =>
  new Proxy(inner, {
    get:
      (target, method) =>
      (...args: unknown[]) =>
        around(method, args, (passed) => target[method](...passed)),
  });

export const stacks: Record<string, () => Cache> = {
  hand: () => new Checking(new Counting(new Prefixing(store()))),
  wrap() {
    const prefixing = wrap<Cache>(store(), {
      methods: {
        get: { around: ({ args: [key] }, next) => next([prefix(key)]) },
        set: { around: ({ args: [key, value] }, next) => next([prefix(key), value]) },
      },
    });
    const counting = wrap<Cache>(prefixing, { methods: { get: { after: (_call, value) => count(value) } } });
    return wrap<Cache>(counting, { methods: { set: { before: (call) => check(call.args[1]) } } });
  },
  proxy() {
    const prefixing = proxied(store(), (_method, [key, ...rest], next) => next([prefix(key), ...rest]));
    const counting = proxied(prefixing, (method, args, next) => {
      const value = next(args);
      if (method === 'get') count(value);
      return value;
    });
    return proxied(counting, (method, args, next) => {
      if (method === 'set') check(args[1]);
      return next(args);
    });
  },
};
