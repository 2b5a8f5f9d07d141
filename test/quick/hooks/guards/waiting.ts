// How each kind of result waits for a check that returns a promise.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { instrument, wrap } from 'wrapless';
import { type Guarding, guarded } from 'wrapless/hooks';
import { DENIED, isCompiled, Query, ran, run } from './subjects.js';

class Results {
  memoised = Object.assign(() => Promise.resolve(run('memoised')), { clear() {} });
  load(): Promise<string> {
    return Promise.resolve(run('load'));
  }
  cached(): string | Promise<string> {
    return run('cached');
  }
  like(): PromiseLike<string> {
    return Promise.resolve(run('like'));
  }
  query(): Query {
    run('query');
    return new Query();
  }
  pages(): AsyncIterable<string> {
    run('pages');
    return { [Symbol.asyncIterator]: () => this.list() };
  }
  async *list(): AsyncGenerator<string, void, unknown> {
    try {
      yield String(yield run('list'));
    } finally {
      run('closed');
    }
  }
  stream(): Readable {
    return Readable.from([run('stream')]);
  }
  untyped(): any {
    return run('untyped');
  }
  async untypedAsync(): Promise<any> {
    return run('untypedAsync');
  }
}

const forms = [
  (guard: Guarding) => wrap(new Results(), guard),
  (guard: Guarding) => wrap(new Results(), [{ before() {} }, guard]),
  (guard: Guarding) => instrument(new Results(), guard),
];
const withOperations = (guard: Guarding) => instrument(new Results(), [guard, { operations: true }]);
const [allow, deny, denyAtOnce] = [guarded(async () => true), guarded(async () => false), guarded(() => false)];
const settled = () => new Promise(setImmediate);
const itemsOf = async (items: AsyncIterable<string>) => {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
};

test('a promise that only the types show', async () => {
  for (const make of [...forms, withOperations]) {
    for (const name of ['load', 'cached', 'like', 'memoised'] as const) {
      if (!isCompiled) {
        assert.throws(() => make(allow)[name](), new RegExp(`${name} is not known to be async`));
        continue;
      }
      await assert.rejects(Promise.resolve(make(deny)[name]()), DENIED);
      await assert.rejects(async () => make(denyAtOnce)[name](), DENIED);
      const result = make(allow)[name]();
      assert.deepEqual(ran, []);
      assert.deepEqual([await result, ran.splice(0)], [name, [name]]);
    }
  }
  if (isCompiled) await assert.rejects(wrap(new Results(), denyAtOnce).load(), DENIED);
});

test('a check that returns at once leaves each result as it is', () => {
  const results = wrap(
    new Results(),
    guarded(() => true),
  );
  assert.deepEqual([results.cached(), results.untyped()], ['cached', 'untyped']);
  assert.ok(results.query() instanceof Query && results.stream() instanceof Readable);
  ran.length = 0;
});

test('a lazy query only runs if the caller awaits it', { skip: !isCompiled }, async () => {
  for (const make of [...forms, withOperations]) {
    assert.throws(() => make(denyAtOnce).query().where(), DENIED);
    await assert.rejects(async () => await make(deny).query(), DENIED);
    assert.throws(() => make(allow).query().where(), /where is not a function/);
    await settled();
    assert.deepEqual(ran.splice(0), ['query']);
    assert.deepEqual([await make(allow).query(), ran.splice(0)], ['executed', ['query', 'executed']]);
  }
});

test('a generator takes values, and is closed when the loop is left', async () => {
  for (const make of [...forms, withOperations]) {
    const list = make(allow).list();
    assert.deepEqual([(await list.next()).value, (await list.next('sent')).value], ['list', 'sent']);
    await assert.rejects(list.throw(new Error('stop')), /stop/);
    for await (const _ of make(allow).list()) break;
    assert.deepEqual(ran.splice(0), ['list', 'closed', 'list', 'closed']);
    for (const guard of [deny, denyAtOnce]) await assert.rejects(itemsOf(make(guard).list()), DENIED);
    // No one hears of this denial, and it is no unhandled rejection.
    make(deny).list();
    await settled();
    assert.deepEqual(ran, []);
  }
});

test('an iterable can be looped over twice', { skip: !isCompiled }, async () => {
  for (const make of forms) {
    const pages = make(allow).pages();
    assert.deepEqual([await itemsOf(pages), await itemsOf(pages)], Array(2).fill(['list', 'undefined']));
    assert.equal(ran.splice(0).filter((name) => name === 'pages').length, 1);
  }
});

test('a stream, and a result of which nothing is known, cannot wait', async () => {
  for (const make of [...forms, withOperations]) {
    assert.throws(() => make(allow).stream(), /stream is not known to be async/);
    assert.throws(() => make(deny).untyped(), /untyped is not known to be async/);
    assert.equal(await make(allow).untypedAsync(), 'untypedAsync');
    await settled();
    assert.deepEqual(ran.splice(0), ['untypedAsync']);
  }
});

test("the target runs in its caller's async context", async () => {
  const requests = new AsyncLocalStorage<number>();
  const gate = Promise.resolve(true);
  const service = wrap(
    { current: async () => requests.getStore() },
    guarded(() => gate),
  );
  assert.deepEqual(await Promise.all([1, 2].map((id) => requests.run(id, () => service.current()))), [1, 2]);
});

test('aroundAsync takes the same methods beside a guard as without', { skip: !isCompiled }, async () => {
  const paths: string[] = [];
  const named = {
    aroundAsync: (call: { path: string }, next: () => Promise<any>) => {
      paths.push(call.path);
      return next();
    },
  };
  for (const guard of [undefined, guarded(() => true)]) {
    for (const results of [
      wrap(new Results(), [guard, { ...named, only: ['*'] }]),
      wrap(new Results(), [guard, named]),
    ])
      for (const name of ['load', 'cached', 'like', 'query', 'pages', 'stream', 'untyped'] as const) results[name]();
    assert.deepEqual(paths.splice(0), ['load', 'cached', 'like', 'query', 'untyped', 'load']);
  }
});

test('an overload whose caller expects no promise gets none', async () => {
  class Store {
    get(callback: () => void): void;
    get(): Promise<void>;
    get(callback?: () => void): unknown {
      return callback ? callback() : Promise.resolve();
    }
    has(options: { sync: true }): boolean;
    has(): Promise<boolean>;
    has(options?: object): boolean | Promise<boolean> {
      return options ? false : Promise.resolve(false);
    }
  }
  const denying = guarded(() => false);
  for (const store of [wrap(new Store(), denying), instrument(new Store(), [denying, { operations: true }])]) {
    assert.throws(() => store.get(() => {}), DENIED);
    assert.throws(() => store.has({ sync: true }), DENIED);
    if (isCompiled) await assert.rejects(store.get(), DENIED);
  }
  const waiting = wrap(
    new Store(),
    guarded(async () => true),
  );
  assert.throws(() => waiting.has({ sync: true }), /cannot wait/);
  assert.throws(() => waiting.get(() => {}), /cannot wait/);
});
