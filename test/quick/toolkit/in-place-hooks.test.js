// Lists, limits and outcomes mean the same wherever hooks are put on in place.
import { describe, expect, test, vi } from 'vitest';
import { intercept } from 'wrapless';
import { loadPlugin } from 'wrapless/plugins';
import { modify } from 'wrapless/variant';

/** Lazy, as a query builder is, and with state that no stand-in has. */
class Query {
  #run;
  constructor(run) {
    this.#run = run;
  }
  static isReal = (query) => #run in query;
  then(fulfil, reject) {
    return Promise.resolve().then(this.#run).then(fulfil, reject);
  }
}

const newClass = () =>
  class Store {
    get(key) {
      return key;
    }
    async load(key) {
      return key;
    }
    query(run) {
      return new Query(run);
    }
    accepts(query) {
      return Query.isReal(query);
    }
    async *scan(failure) {
      yield 1;
      if (failure) throw failure;
      yield 2;
    }
    [Symbol.iterator]() {
      return [].values();
    }
  };

const asPlugin = (hooks) => (Array.isArray(hooks) ? [{ name: 'spy' }, ...hooks] : { name: 'spy', ...hooks });

function crowded(host) {
  for (let n = 0; n < 20; n++) loadPlugin(host, { name: `p${n}`, before() {} });
  return host;
}

const ways = {
  intercept(hooks, Store = newClass()) {
    const store = new Store();
    intercept(store, hooks);
    return store;
  },
  'a plugin': (hooks, Store = newClass()) => loadPlugin(new Store(), asPlugin(hooks)),
  'one of many plugins': (hooks, Store = newClass()) => loadPlugin(crowded(new Store()), asPlugin(hooks)),
  'an extension': (hooks, Store = newClass()) =>
    loadPlugin(loadPlugin(new Store(), { name: 'first' }), { name: 'second', extensions: { first: hooks } }),
  modify(hooks, Store = newClass()) {
    modify(Store, hooks);
    return new Store();
  },
};

describe.each(Object.entries(ways))('%s', (_way, hook) => {
  test('takes a list, the first set outermost', () => {
    const marking = (mark) => ({ around: ({ args: [key] }, next) => `${next([`${key}<${mark}`])}>${mark}` });
    const store = hook([marking('a'), false, undefined, { methods: { get: marking('b') } }, marking('c')]);
    expect(store.get('')).toBe('<a<b<c>c>b>a');
  });

  test('limits each set by only and except', async () => {
    const seen = [];
    const noting = (name) => ({ before: (call) => seen.push(`${name} ${call.path}`) });
    const store = hook([
      { ...noting('only'), only: ['get', Symbol.iterator] },
      { ...noting('except'), except: ['get', '[Symbol.iterator]', 'absent'] },
    ]);
    store.get();
    await store.load();
    store[Symbol.iterator]();
    expect(seen).toEqual(['only get', 'except load', 'only [Symbol.iterator]']);
  });

  test("with settle: 'awaited', sees the outcome that the caller awaits, and starts nothing", async () => {
    const [after, error, run] = [vi.fn(), vi.fn(), vi.fn(() => 'rows')];
    const store = hook({ settle: 'awaited', after, error, except: ['accepts'] });
    const query = store.query(run);
    await new Promise(setImmediate);
    expect([run.mock.calls, after.mock.calls, query instanceof Query]).toEqual([[], [], true]);
    expect([await query, run.mock.calls.length, after.mock.calls.map(([, value]) => value)]).toEqual([
      'rows',
      1,
      ['rows'],
    ]);
    await expect(async () => await store.query(() => JSON.parse(''))).rejects.toThrow(SyntaxError);
    expect(error).toHaveBeenCalledOnce();
  });

  test('gives a hooked method the original of a stand-in', () => {
    const store = hook([{ settle: 'awaited', after() {}, only: ['query'] }, { before() {} }]);
    expect(store.accepts(store.query(() => {}))).toBe(true);
  });

  test('watches items, to the end, an early exit or a failure', async () => {
    const seen = [];
    const store = hook({
      eachItem: (_call, item) => seen.push(item),
      afterItems: (_call, cause) => seen.push([cause]),
    });
    for await (const _ of store.scan());
    for await (const _ of store.scan()) break;
    await expect(async () => {
      for await (const _ of store.scan(new Error('cut')));
    }).rejects.toThrow('cut');
    expect(seen).toEqual([1, 2, [undefined], 1, [undefined], 1, [new Error('cut')]]);
  });

  test('runs aroundAsync for the methods that are named', async () => {
    const aroundAsync = async (_call, next) => `${await next()}!`;
    for (const hooks of [{ aroundAsync, only: ['load'] }, { methods: { load: { aroundAsync } } }]) {
      const store = hook(hooks);
      expect([await store.load('a'), store.get('a')]).toEqual(['a!', 'a']);
    }
  });

  test.each([
    [{ aroundAsync() {} }, /cannot tell which methods are async/],
    [{ before() {}, only: 'get' }, /only must be an array/],
    [{ before() {}, except: [null] }, /each item of except must be a name/],
    [{ before() {}, only: ['get.name'] }, /cannot have a path into another object.*instrument/],
    [{ methods: { get: { name: { before() {} } } } }, /cannot have a path into another object/],
    [{ before() {}, deep: true }, /cannot have the option deep.*instrument/],
    [{ before() {}, follow: ['get'] }, /cannot have the option follow/],
    [{ before() {}, transparent: true }, /cannot have the option transparent/],
    [{ before() {}, settle: 'later' }, /settle must be/],
    [{ eachItem: true }, /eachItem must be a function/],
    [{ eachitem() {} }, /but got 'eachitem'/],
    [[{ settle: 'awaited' }, { settle: 'thenables' }], /the same in every set/],
    [[{ before() {} }, null], /must be an object/],
    [[() => {}], /must be an object/],
  ])('refuses %o at once', (hooks, message) => {
    const Store = newClass();
    const { get } = Store.prototype;
    expect(() => hook(hooks, Store)).toThrow(message);
    expect(() => hook(hooks, Store)).toThrow(TypeError);
    expect(Store.prototype.get).toBe(get);
  });
});

test.each(['a plugin', 'an extension', 'modify'])('%s refuses a name under only that is no method', (way) => {
  expect(() => ways[way]({ before() {}, only: ['gte'] })).toThrow(/gte.* not a method/);
});

test('a list comes off as one, and tells each set that it is on', () => {
  const store = new (newClass())();
  const told = [];
  const set = (name) => ({ before: () => expect.unreachable(), onWrap: () => told.push(name) });
  intercept(store, [set('a'), set('b')]).restore();
  expect([store.get(1), Reflect.ownKeys(store), told]).toEqual([1, [], ['a', 'b']]);
});
