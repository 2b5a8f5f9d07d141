// A function that counts as data still works as it did, behind its guard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { delegate, instrument, wrap } from 'wrapless';
import { guarded } from 'wrapless/hooks';

const allow = guarded(() => true);

test('it is the same function on each read, until the target has another', () => {
  const target = { find: Object.assign(function find(_id: string) {}, { clear() {}, hits: 0 }) };
  const service = wrap(target, allow);
  const { find } = service;
  assert.deepEqual(
    [service.find === find, service.find.clear === find.clear, find.name, find.length],
    [true, true, 'find', 1],
  );
  find.hits++;
  assert.deepEqual([target.find.hits, Object.keys(find)], [1, ['clear', 'hits']]);
  target.find = Object.assign(() => {}, { clear() {}, hits: 7 });
  assert.equal(service.find.hits, 7);
});

test('it runs on the target, which does not get out', () => {
  class Counter {
    #count = 0;
    add: (() => Counter) | null = function (this: Counter) {
      this.#count++;
      return this;
    };
    get count() {
      return this.#count;
    }
  }
  const counter = wrap(new Counter(), allow);
  assert.deepEqual([counter.add?.() === counter, counter.count], [true, 1]);
});

const memoised = <Fn extends () => unknown>(run: Fn) => Object.assign(run, { clear() {} });

test('a function that the target is given back is still checked', () => {
  const editor = {
    save: memoised(() => 'saved'),
    emit(listener: () => unknown) {
      return listener.call(this);
    },
  };
  const safe = wrap(
    editor,
    guarded(({ method }) => method === 'emit'),
  );
  assert.throws(() => safe.emit(safe.save), /denied/);
});

test('a check sees the owner of a function with members as the target', () => {
  class Account {
    locked = true;
    pay = memoised(() => 'paid');
    refund: (() => string) | null = () => 'refunded';
  }
  const unlocked = (call: { target: object }) => !(call.target as Account).locked;
  for (const account of [wrap(new Account(), guarded(unlocked)), instrument(new Account(), guarded(unlocked))]) {
    assert.throws(() => account.pay(), /denied/);
    assert.throws(() => account.refund?.(), /denied/);
  }
  assert.throws(() => wrap(new Account(), guarded(unlocked, { only: ['pay'] })).pay(), /denied/);
});

test('no promise lets the target out', async () => {
  class Database {
    connect = memoised(async () => this);
    ready = Promise.resolve(this);
    drop() {}
  }
  const guard = guarded(({ method }) => method !== 'drop');
  for (const database of [wrap(new Database(), guard), instrument(new Database(), guard)])
    for (const promised of [await database.connect(), await database.ready])
      assert.throws(() => promised.drop(), /denied/);
});

test('operations takes no guard away', () => {
  const app = {
    settings: new (class {
      level = 1;
      reset() {}
    })(),
    async ping() {},
  };
  assert.throws(() => instrument(app, [guarded(() => false), { operations: true }]).settings.reset(), /denied/);
});

test('an only that would guard nothing is refused', () => {
  const app = { read() {}, admin: { drop() {} } };
  const denying = (...only: string[]) => guarded(() => false, { only });
  assert.throws(() => instrument(app, denying('admin.dorp')), /admin\.dorp/);
  assert.throws(() => denying('*.drop'), /star/);
  const lazy = delegate(() => app, denying('raed'));
  for (const _ of [1, 2]) assert.throws(() => lazy.read(), /raed/);
  const narrow = () => wrap<Pick<typeof app, 'read'>>(app, [denying('admin'), { transparent: true }]);
  assert.throws(() => (narrow() as typeof app).admin.drop(), /denied|member admin/);
});

test('a class can be constructed, extended and tested for', () => {
  class Failure extends Error {
    static #made = 0;
    static count() {
      return ++this.#made;
    }
  }
  const library = wrap({ Failure, open() {} }, allow);
  class Timeout extends library.Failure {}
  assert.ok(new library.Failure() instanceof Failure && new Failure() instanceof library.Failure);
  assert.ok(new Timeout() instanceof Timeout && new Timeout() instanceof Failure);
  assert.equal(library.Failure.count(), 1);
});

test('the statics that a subclass inherits are guarded, and run on the subclass', () => {
  class Model {
    static table() {
      return this.name;
    }
    save() {}
  }
  let allows = true;
  class User extends wrap(
    { Model, open() {} },
    guarded(() => allows),
  ).Model {}
  assert.equal(User.table(), 'User');
  allows = false;
  assert.throws(() => User.table(), /Model.table was denied/);
});

test('a frozen function, and one with a promisified form', async () => {
  const read = Object.assign((done: (error: null, text: string) => void) => done(null, 'plain'), {
    [promisify.custom]: async () => 'custom',
    clear() {},
  });
  const files = { read, frozen: Object.freeze(Object.assign(() => 1, { inner: () => 2 })) };
  const open = wrap(files, allow);
  assert.deepEqual([open.frozen.inner(), await promisify(open.read)()], [2, 'custom']);
  await assert.rejects(
    promisify(
      wrap(
        files,
        guarded(() => false),
      ).read,
    )(),
    /denied/,
  );
});

test('without a guard, it is the very function', () => {
  const target = { find: Object.assign(() => {}, { clear() {} }), open() {} };
  const hooks = [{ before() {} }][0];
  assert.equal(wrap(target, hooks).find, target.find);
});

test('a function with a promisified form and no other members', async () => {
  const read = Object.assign((done: (error: null) => void) => done(null), { [promisify.custom]: async () => 'custom' });
  for (const files of [
    wrap(
      { read },
      guarded(() => false),
    ),
    wrap(
      { read } as object,
      guarded(() => false),
    ) as { read: typeof read },
  ])
    await assert.rejects(async () => promisify(files.read)(), /denied/);
});

test('the functions among the members of a method are guarded too', () => {
  const cleared: string[] = [];
  class Reports {
    total() {}
  }
  // As a decorator that memoises does.
  Object.assign(Reports.prototype.total, { clear: () => cleared.push('total') });
  const reports: any = wrap(
    new Reports() as object,
    guarded(() => false),
  );
  const typed: any = wrap<{ total(): void }>(new Reports(), [guarded(() => false), { transparent: true }]);
  const proxied: any = wrap(
    Object.assign(() => {}, {
      total: Object.assign(() => {}, { cache: 1, [promisify.custom]: () => cleared.push('custom') }),
    }) as object,
    guarded(() => false),
  );
  for (const each of [reports, typed]) assert.throws(() => each.total.clear());
  assert.throws(() => promisify(proxied.total)());
  assert.deepEqual(cleared, []);
});

test('a class is guarded in a table of classes, and as a followed result', async () => {
  class User {
    id = 1;
    static async destroy() {}
  }
  const database = { models: { User }, model: () => User };
  const guard = guarded(({ method }) => method === 'model');
  const ways = [
    () => instrument(database, guard).models.User,
    () => instrument(database, [guard, { operations: true }]).models.User,
    () => instrument(database, [guard, { follow: ['model'] }]).model(),
    () =>
      wrap(
        database,
        guarded(() => false, { only: ['models.*'] }),
      ).models.User,
  ];
  for (const way of ways) await assert.rejects(async () => way().destroy(), /denied/);
});

test('a guard around another wrapper lets out no target beneath that', async () => {
  class Database {
    async connect() {
      return this;
    }
    drop() {}
  }
  const watched = <T extends object>(target: T) => wrap(target, { before() {} });
  const guard = guarded(({ method }) => method === 'connect');
  const database = new Database();
  for (const inner of [watched(database), watched(watched(database)), delegate(() => database)]) {
    const connected = await wrap(inner, guard).connect();
    assert.throws(() => connected.drop(), /denied/);
  }
});

test('a denial reaches the code that awaits a guarded thenable', async () => {
  class Query implements PromiseLike<number> {
    then<A = number, B = never>(
      use?: (rows: number) => A | PromiseLike<A>,
      fail?: (cause: unknown) => B | PromiseLike<B>,
    ): Promise<A | B> {
      return Promise.resolve(1).then(use, fail);
    }
  }
  for (const check of [() => false, async () => false])
    await assert.rejects(async () => await wrap(new Query(), guarded<() => unknown>(check)), /denied/);
  assert.equal(
    await wrap(
      new Query(),
      guarded(async () => true),
    ),
    1,
  );
});

test('a delegate may make a new target each time', () => {
  const api = delegate(
    () => ({ ping: () => 'pong', users: { remove() {} } }),
    [guarded(() => false, { only: ['users'] })],
  );
  assert.equal(api.ping(), 'pong');
  assert.throws(() => api.users.remove(), /denied/);
});
