import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { intercept, qualifiedName } from 'wrapless';

class Base {
  inherited() {
    return 'base';
  }
}
class Thing extends Base {
  #count = 0;
  own = (a, b) => a + b;
  get count() {
    return this.#count;
  }
  bump() {
    return ++this.#count;
  }
}

const noting = (log, name) => ({ before: () => log.push(name) });

test.each([
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
])('comes off in the order %i, %i, %i', (...order) => {
  const thing = new Thing();
  const before = Object.getOwnPropertyDescriptors(thing);
  const log = [];
  // The middle one comes from the other copy of the runtime.
  const handles = [intercept, createRequire(import.meta.url)('wrapless').intercept, intercept].map((each, index) =>
    each(thing, noting(log, index)),
  );
  let active = [2, 1, 0];
  for (const index of order) {
    handles[index].restore();
    handles[index].restore();
    active = active.filter((each) => each !== index);
    expect([thing.own(1, 2), thing.inherited()]).toEqual([3, 'base']);
    expect(log.splice(0)).toEqual([...active, ...active]);
  }
  expect(Object.getOwnPropertyDescriptors(thing)).toEqual(before);
});

test('keeps identity, class, keys, names and private state, and runs no getter', () => {
  const thing = Object.defineProperty(new Thing(), 'trap', { get: () => expect.unreachable() });
  const names = [];
  intercept(thing, { after: (call) => names.push(qualifiedName(call)) });
  expect([thing.bump(), thing.count, thing.inherited(), thing.own.name, thing.own.length]).toEqual([
    1,
    1,
    'base',
    'own',
    2,
  ]);
  expect([Object.getPrototypeOf(thing), Object.keys(thing), names]).toEqual([
    Thing.prototype,
    ['own'],
    ['Thing.bump', 'Base.inherited'],
  ]);
});

test('leaves a method that was replaced meanwhile, and stops hooking the one that it calls', () => {
  const thing = new Thing();
  const log = [];
  const handle = intercept(thing, noting(log, 'hook'));
  const hooked = thing.own;
  const patch = (thing.own = (a, b) => hooked(a, b) * 2);
  handle.restore();
  expect([thing.own, thing.own(1, 2), log]).toEqual([patch, 6, []]);
});

test.each([Object.freeze, Object.seal, Object.preventExtensions])('refuses an object after %o, unchanged', (lock) => {
  const thing = lock(new Thing());
  const { own } = thing;
  expect(() => intercept(thing, { before() {} })).toThrow(/frozen or sealed.*wrap\(\)/);
  expect(thing.own).toBe(own);
});

test('takes itself off if onWrap throws, and refuses options that it cannot honour', () => {
  const thing = new Thing();
  expect(() =>
    intercept(thing, {
      before() {},
      onWrap() {
        throw new Error('no');
      },
    }),
  ).toThrow('no');
  expect(() => intercept(thing, { before() {}, bind: true })).toThrow(/bind/);
  expect(() => intercept(thing)).toThrow(/options/);
  expect(Reflect.ownKeys(thing)).toEqual(['own']);
});

test('hooks a named method that a getter installs on first use', () => {
  class Schema {
    get parse() {
      return Object.defineProperty(this, 'parse', { value: (text) => Number(text), configurable: true }).parse;
    }
  }
  const [schema, log] = [new Schema(), []];
  const handle = intercept(schema, { methods: { parse: noting(log, 'parse') } });
  expect([schema.parse('1'), handle.restore(), schema.parse('2'), log]).toEqual([1, undefined, 2, ['parse']]);
});

test('reads a named getter once', () => {
  let reads = 0;
  const thing = Object.defineProperty({}, 'live', { get: () => ++reads });
  expect(() => intercept(thing, { methods: { live: {} } })).toThrow('cannot intercept live');
  expect(reads).toBe(1);
});

test('refuses a named member that it cannot hook, unchanged, and lets an optional one be absent', () => {
  const thing = Object.defineProperty(new Thing(), 'live', { get: () => () => 1 });
  for (const name of ['live', 'count', 'hasOwnProperty']) {
    expect(() => intercept(thing, { before() {}, methods: { [name]: { before() {} } } })).toThrow(
      `cannot intercept ${name}`,
    );
  }
  expect(Reflect.ownKeys(thing)).toEqual(['own', 'live']);
  expect(() => intercept(thing, { methods: { absent: { before() {} } } })).not.toThrow();
});

test.each([0, 1, 2, 3, 4, 5])('passes on %i arguments exactly, and whatever `before` wrote to them', (count) => {
  const given = [Number.NaN, undefined, -0, 'd', 'e'].slice(0, count);
  const edits = [
    () => {},
    (args) => args.push('more'),
    (args) => args.pop(),
    ...given.map((_, at) => (args) => (args[at] = 'new')),
  ];
  for (const edit of edits) {
    const object = { echo: (...args) => args };
    intercept(object, { before: (call) => edit(call.args) });
    const wanted = [...given];
    edit(wanted);
    expect(object.echo(...given)).toStrictEqual(wanted);
  }
});

test('sees a later change to the class, and calls a borrowed method on its receiver', () => {
  class Named {
    name() {
      return 'old';
    }
  }
  const object = new Named();
  intercept(object, { before() {} });
  Named.prototype.name = function () {
    return this.label;
  };
  expect(object.name.call({ label: 'borrowed' })).toBe('borrowed');
});

test('gives each of many methods its own key and path', () => {
  const keys = [...Array.from({ length: 100 }, (_, n) => `m${n}`), Symbol.iterator];
  const object = Object.fromEntries(keys.map((key) => [key, () => key]));
  const calls = [];
  intercept(object, { before: ({ method, path }) => calls.push([method, path]) });
  expect(keys.map((key) => object[key]())).toEqual(keys);
  expect(calls).toEqual([...keys.slice(0, -1).map((key) => [key, key]), [Symbol.iterator, '[Symbol.iterator]']]);
});
