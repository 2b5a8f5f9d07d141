// What a function keeps when hooks take its place.
import 'reflect-metadata';
import { mock } from 'node:test';
import { promisify } from 'node:util';
import { action, isAction, makeAutoObservable, makeObservable, observable } from 'mobx';
import sinon from 'sinon';
import { describe, expect, test, vi } from 'vitest';
import { intercept } from 'wrapless';
import { loadPlugin } from 'wrapless/plugins';
import { install, modify, variant } from 'wrapless/variant';

const crowded = (host) => {
  for (let n = 0; n < 20; n++) loadPlugin(host, { name: `p${n}`, before() {} });
  return host;
};

/** Each takes a class and hooks, and gives a hooked instance. */
const ways = {
  intercept(Class, hooks) {
    const object = new Class();
    intercept(object, hooks);
    return object;
  },
  'intercept, twice'(Class, hooks) {
    const object = ways.intercept(Class, hooks);
    intercept(object, { after() {} });
    return object;
  },
  'a plugin': (Class, hooks) => loadPlugin(new Class(), { name: 'spy', ...hooks }),
  'one of many plugins': (Class, hooks) => loadPlugin(crowded(new Class()), { name: 'spy', ...hooks }),
  "a plugin's members": (Class, hooks) =>
    loadPlugin(loadPlugin({}, { name: 'parts', members: () => new Class() }), { name: 'spy', ...hooks }),
  modify(Class, hooks) {
    modify(Class, hooks);
    return new Class();
  },
  'modify, on a variant': (Class, hooks) =>
    ways.modify(variant(() => class Sub extends Class {}, { name: 'V' })(), hooks),
};

const classWith = (method) => {
  class Holder {}
  Holder.prototype.run = method;
  return Holder;
};

function withPrototype() {
  function run() {
    return 1;
  }
  return run;
}

const functions = {
  'a method': () => ({ run: () => 1 }).run,
  'a function': withPrototype,
  'one with properties': () => Object.assign(() => 1, { isAction: true, cancel() {} }),
  'one with both': () => Object.assign(withPrototype(), { isAction: true }),
  'a frozen one': () => Object.freeze(Object.assign(withPrototype(), { isAction: true })),
  "Sinon's stub": () => sinon.stub().returns(1),
  "Vitest's mock": () => vi.fn(() => 1),
  "Node's mock": () => mock.fn(() => 1),
  "MobX's action": () => action(() => 1),
  'one with both and a capital': () => Object.defineProperty(functions['one with both'](), 'name', { value: 'Save' }),
};

describe.each(Object.entries(ways))('%s', (_way, hook) => {
  test.each(Object.entries(functions))('hooks %s, and keeps its metadata and keys', (_kind, make) => {
    const original = make();
    Reflect.defineMetadata('guard', 'staff', original);
    const before = vi.fn();
    const object = hook(classWith(original), { before });
    expect([object.run(), before.mock.calls.length, Object.keys(object.run)]).toEqual([1, 1, Object.keys(original)]);
    expect([Reflect.getMetadata, Reflect.getOwnMetadata].map((get) => get('guard', object.run))).toEqual([
      'staff',
      'staff',
    ]);
  });

  test('shares properties with the original, both ways and later too', () => {
    const original = Object.assign(() => original.count++, { count: 0, [promisify.custom]: Math.abs });
    const { run } = hook(classWith(original), { before() {} });
    run.count = 5;
    run.added = true;
    run();
    Reflect.defineMetadata('late', 1, original);
    expect([run.count, original.added, run[promisify.custom], Reflect.getMetadata('late', run)]).toEqual([
      6,
      true,
      Math.abs,
      1,
    ]);
  });

  test('leaves classes alone', () => {
    function Old() {}
    Old.prototype.method = () => {};
    function Failure() {}
    Failure.prototype = Object.create(Error.prototype);
    for (const Class of [class {}, Object.freeze(class {}), Map, Old, Failure]) {
      expect(hook(classWith(Class), { before() {} }).run).toBe(Class);
    }
  });
});

test.each(Object.entries(functions))('%s is hooked as an own property too, and comes back', (_kind, make) => {
  const object = { run: make() };
  const { run } = object;
  const after = vi.fn();
  const handles = [intercept(object, { after }), intercept(object, { methods: { run: { after } } })];
  object.run();
  for (const handle of handles) handle.restore();
  expect([after.mock.calls.length, object.run === run]).toEqual([2, true]);
});

test('fakes can still be set up and asked', () => {
  const object = { a: sinon.stub(), b: vi.fn(), c: mock.fn() };
  intercept(object, { before() {} });
  object.a.withArgs(1).returns('one');
  object.b.mockReturnValue('two');
  expect([object.a(1), object.b(), object.c()]).toEqual(['one', 'two', undefined]);
  expect([object.a.calledOnceWith(1), object.c.mock.callCount()]).toEqual([true, 1]);
  expect(object.b).toHaveBeenCalledOnce();
});

test("a MobX store's actions are hooked, and stay actions", () => {
  class Store {
    count = 0;
    constructor() {
      makeObservable(this, { count: observable, bump: action });
    }
    bump() {
      this.count++;
    }
  }
  const [store, before] = [new Store(), vi.fn()];
  intercept(store, { before });
  store.bump();
  expect([store.count, isAction(store.bump), before.mock.calls.length]).toEqual([1, true, 1]);
});

test('MobX actions that cannot be replaced are refused by name, and modify reaches them', () => {
  const newStore = () =>
    class {
      constructor() {
        makeAutoObservable(this, {}, { autoBind: true });
      }
      bump() {}
    };
  const [Store, Hooked, before] = [newStore(), newStore(), vi.fn()];
  expect(() => intercept(new Store(), { before })).toThrow('cannot change bump, which is read-only');
  modify(Hooked, { before });
  const { bump } = new Hooked();
  bump();
  expect([isAction(bump), before.mock.calls.length]).toEqual([true, 1]);
});

test.each([{ before() {} }, { after() {} }])(
  'a bare function still constructs, and an async one is async: %o',
  (hooks) => {
    function Point(x) {
      this.x = x;
    }
    const module = { Point, async load() {}, *list() {} };
    intercept(module, hooks);
    class Sub extends module.Point {}
    expect(
      [new module.Point(1), new Sub(2)].map((each) => [each.x, each instanceof Point, each instanceof Sub]),
    ).toEqual([
      [1, true, false],
      [2, true, true],
    ]);
    expect([module.load.constructor.name, module.list.constructor.name]).toEqual([
      'AsyncFunction',
      'GeneratorFunction',
    ]);
    expect(() => new module.load()).toThrow('not a constructor');
  },
);

test('a callable instance of a class keeps its private state', () => {
  class Callable extends Function {
    #secret = 1;
    read() {
      return this.#secret;
    }
  }
  const object = { client: new Callable() };
  intercept(object, { before() {} });
  expect(object.client.read()).toBe(1);
});

test('install keeps the metadata and properties of a named function', () => {
  class Box {}
  function open() {}
  open.role = 'staff';
  Reflect.defineMetadata('guard', 'staff', open);
  install(Box, 'other', open);
  expect([Box.prototype.other.role, Reflect.getOwnMetadata('guard', Box.prototype.other)]).toEqual(['staff', 'staff']);
});
