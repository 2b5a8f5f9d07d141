// Programs that copy what a client hands out, or pass it back. Each must do the same on a bare client and a watched one.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import * as fs from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { legacy_createStore } from 'redux';
import { instrument, isWrapper } from 'wrapless';
import { timed } from 'wrapless/hooks';

const paths: string[] = [];
const watching = timed(({ path }) => void paths.push(path));
// With a storage in use, Node gives every promise symbols of its own.
new AsyncLocalStorage().enterWith(1);

async function same<T>(bare: T, watched: T, program: (client: T) => unknown) {
  const expected = await program(bare);
  paths.length = 0;
  assert.deepEqual(await program(watched), expected);
}

function createStore<T extends object>(state: T) {
  const listeners = new Set<(now: T, before: T) => void>();
  return {
    getState: () => state,
    get state() {
      return state;
    },
    setState(update: (state: T) => T) {
      const before = state;
      state = update(state);
      for (const listener of listeners) listener(state, before);
    },
    subscribe: (listener: (now: T, before: T) => void) => void listeners.add(listener),
  };
}

const counter = () => ({
  count: 0,
  async total() {
    return this.count;
  },
});

test('the state of a store is never wrapped, whatever functions it holds', () =>
  same(createStore(counter()), instrument(createStore(counter()), [watching, { operations: true }]), async (store) => {
    let changes = 0;
    store.subscribe((now, before) => void (now.total !== before.total && changes++));
    for (let turn = 0; turn < 5000; turn++) store.setState((state) => ({ ...state, count: state.count + 1 }));
    const member = isWrapper(store.state);
    store.setState((state) => ({ ...state }));
    return [changes, member, isWrapper(store.getState()), await store.getState().total()];
  }));

test('nor is a state whose functions are in a slice', () => {
  const slices = () => createStore({ todos: { list: [1] }, actions: { async load() {} } });
  return same(slices(), instrument(slices(), [watching, { operations: true }]), (store) => {
    const { actions } = store.getState();
    store.setState((state) => ({ ...state, todos: { list: [] } }));
    return [isWrapper(actions), store.getState().actions === actions];
  });
});

test('nor one of functions alone, or an instance of a class', async () => {
  const actions = () => createStore({ async load() {} });
  await same(actions(), instrument(actions(), [watching, { operations: true }]), (store) =>
    isWrapper(store.getState()),
  );
  class Cart {
    total = 1;
    async save() {}
  }
  await same(createStore(new Cart()), instrument(createStore(new Cart()), [watching, { operations: true }]), (store) =>
    structuredClone(store.getState()),
  );
});

test('copies of a handle do not pile up forwarders', () => {
  function make(state = counter()) {
    return {
      async update(change: (now: typeof state) => Promise<typeof state>) {
        state = await change(state);
      },
      load: async () => state,
    };
  }
  return same(make(), instrument(make(), [watching, { operations: true }]), async (store) => {
    for (let turn = 0; turn < 3000; turn++) await store.update(async (now) => ({ ...now, count: now.count + 1 }));
    return (await store.load()).total();
  });
});

test('a handle and a thenable can be frozen', () => {
  const make = () => ({
    open: () => ({ ...counter(), rows: [1] }),
    later: () => ({ then: (resolve: (value: number) => void) => resolve(1) }),
    call: () => Object.assign(async () => 2, counter()),
  });
  return same(make(), instrument(make(), [watching, { operations: true }]), async (client) => {
    const [table, call] = [Object.freeze(client.open()), Object.freeze(client.call())];
    const sealed = Object.seal(client.open());
    sealed.count = 3;
    assert.throws(() => Object.assign(table, { count: 1 }), TypeError);
    return [
      [Object.isFrozen(table), Object.isFrozen(sealed), Object.keys(table)],
      [await table.total(), await sealed.total(), await call(), await Object.freeze(client.later())],
    ];
  });
});

test('so can a client that is a function or a namespace', async () => {
  const http = Object.assign(async () => 1, { get: async () => 2 });
  const frozen = Object.freeze(instrument(http, [watching, { operations: true }]));
  const api = Object.freeze(instrument({ users: counter(), http }, [watching, { operations: true }]));
  paths.length = 0;
  assert.deepEqual([await frozen.get(), await api.http.get(), await api.users.total()], [2, 2, 0]);
  assert.deepEqual(paths.slice(0, 2), ['get', 'http.get']);
});

test('a task reaches the client as it is', () => {
  const tasks = [async () => 1, () => {}];
  const queue = { position: (task: () => unknown) => tasks.indexOf(task as never) };
  return same(queue, instrument(queue, [watching, { operations: true }]), (client) =>
    tasks.map((task) => client.position(task)),
  );
});

test('a reducer that is passed in later gets the state itself', () => {
  const make = () => legacy_createStore((state: ReturnType<typeof counter> = counter()) => state);
  return same(make(), instrument(make(), [watching, { operations: true }]), (store) => {
    store.replaceReducer((state = counter()) => ({ ...state, count: state.count + 1 }));
    for (let turn = 0; turn < 5000; turn++) store.dispatch({ type: 'add' });
    return store.getState().total();
  });
});

test('a plain object that a call makes is still a handle, and a copy of it runs on its own data', async () => {
  const make = () => ({
    table: (name: string) => ({
      name,
      async find() {
        return this.name;
      },
    }),
  });
  await same(make(), instrument(make(), [watching, { operations: true }]), async (db) => {
    const users = db.table('users');
    return [await users.find(), await { ...users, name: 'posts' }.find()];
  });
  assert.deepEqual(paths, ['table.find', 'table.find']);
});

test('a copy of the client runs on its own data', () =>
  same(counter(), instrument(counter(), [watching, { operations: true }]), (client) =>
    ({ ...client, count: 7 }).total(),
  ));

test('an own method that is passed back is the function itself', () => {
  function make() {
    const flush = async () => {};
    return { flush, knows: (one: unknown, all: { flush: unknown }) => [one === flush, all.flush === flush] };
  }
  return same(make(), instrument(make(), [watching, { operations: true }]), (client) =>
    client.knows(client.flush, { ...client }),
  );
});

class Jobs {
  #running = new Set<Promise<unknown>>();
  #ready = sleep(1, 'ready');
  held: unknown;
  ready() {
    return this.#ready;
  }
  start() {
    const job = sleep(1);
    this.#running.add(job);
    return job;
  }
  cancel(job: Promise<unknown>) {
    return this.#running.delete(job);
  }
  swap(job?: Promise<unknown>) {
    const { held } = this;
    this.held = job;
    return held;
  }
}

test('a promise that the client keeps is one promise, and each call is reported', async () => {
  await same(new Jobs(), instrument(new Jobs(), [watching, { operations: true }]), async (jobs) => [
    new Set([jobs.ready(), jobs.ready()]).size,
    await jobs.ready(),
  ]);
  assert.deepEqual(paths, ['ready', 'ready', 'ready']);
});

test('the client knows its own promise again', () =>
  same(new Jobs(), instrument(new Jobs(), [watching, { operations: true }]), (jobs) => {
    const job = jobs.start();
    jobs.swap(job);
    return [jobs.held === job, jobs.swap() === job, jobs.cancel(job)];
  }));

test('a promise keeps a member under any symbol', async () => {
  const CANCEL = Symbol('cancel');
  const client = { start: () => Object.assign(sleep(1, 'done'), { [CANCEL]: () => 'cancelled' }) };
  await same(client, instrument(client, [watching, { operations: true }]), async (jobs) => {
    const job = jobs.start();
    return [job[CANCEL](), await job];
  });
  assert.deepEqual(paths, ['start']);
});

test('a copy of an iterable can still be looped over', () => {
  const client = {
    list: () => ({
      first: 1,
      async *[Symbol.asyncIterator]() {
        yield this.first;
      },
    }),
  };
  return same(client, instrument(client, [watching, { operations: true }]), async (pages) => {
    const rows = [];
    for await (const row of { ...pages.list(), first: 2 }) rows.push(row);
    return rows;
  });
});

test('a thenable that only keeps its handlers is given none of ours', () => {
  class Request {
    #failure = sleep(1).then(() => Promise.reject(new Error('refused')));
    then(onValue: (value: unknown) => void, onError: (error: Error) => void = () => {}) {
      this.#failure.then(onValue, onError);
      return this;
    }
    catch(onError: (error: Error) => void) {
      this.#failure.catch(onError);
      return this;
    }
  }
  const client = { send: () => new Request() };
  return same(client, instrument(client, [watching, { operations: true }]), async (http) => {
    const seen: unknown[] = [];
    http
      .send()
      .then((value) => seen.push(value))
      .catch((error) => seen.push(error.message));
    await sleep(10);
    return seen;
  });
});

test('a thenable is work, even if a method named `get` returns it', async () => {
  class Request {
    url = '/';
    then(resolve: (value: string) => void) {
      resolve(this.url);
    }
    end(callback: (error: Error | null, body: string) => void) {
      setTimeout(callback, 1, null, this.url);
    }
  }
  const http = instrument({ get: () => new Request() }, [watching, { operations: true }]);
  paths.length = 0;
  await new Promise((resolve) => http.get().end((error, body) => resolve(error ?? body)));
  assert.deepEqual(paths, ['Request.end']);
});

test('a method keeps what it tells `promisify`, and is still reported', async () => {
  const wait = Object.assign((_: number, done: () => void) => done(), {
    [promisify.custom]: (time: number) => sleep(time, 'waited'),
  });
  const make = () => ({ wait, read: fs.read });
  const file = fs.openSync(process.execPath, 'r');
  await same(make(), instrument(make(), [watching, { operations: true }]), async (client) => [
    await promisify(client.wait)(1),
    await promisify(client.read)(file, Buffer.alloc(2), 0, 2, 0),
  ]);
  assert.deepEqual(paths, ['wait', 'read']);
});

test('a member that may be undefined, or whose type is a parameter, is reported as a method is', async () => {
  function watch<F extends () => Promise<number>>(client: { maybe: (() => Promise<number>) | undefined; some: F }) {
    return instrument(client, [watching, { operations: true }]);
  }
  const client = watch({ maybe: async () => 1, some: async () => 2 });
  paths.length = 0;
  assert.deepEqual([await client.maybe?.(), await client.some()], [1, 2]);
  assert.deepEqual(paths, ['maybe', 'some']);
});

test('the keys that a client gains and loses by itself are seen', () => {
  class Session {
    guest?: string = 'guest';
    declare token?: string;
    async signIn() {
      this.token = 'token';
      delete this.guest;
    }
  }
  return same(new Session(), instrument(new Session(), [watching, { operations: true }]), async (session) => {
    await session.signIn();
    return ['token' in session, 'guest' in session, Object.hasOwn(session, 'token'), { ...session }];
  });
});

test('a function that the client was given before it was watched is the same function to it', () => {
  const audit = (rows: string[]) => rows.push('audited');
  function configured() {
    const hidden = new Set([audit]);
    return {
      plugins: [{ plugin: audit, isOn: true }],
      use(plugin: typeof audit, isOn: boolean) {
        const known = this.plugins.find((each) => each.plugin === plugin);
        return known ? Object.assign(known, { isOn }).isOn : this.plugins.push({ plugin, isOn });
      },
      removeHook: (hook: typeof audit) => hidden.delete(hook),
      async save() {},
    };
  }
  const watched = () => instrument(configured(), [watching, { operations: true }]);
  assert.equal(watched().use(audit, false), false);
  const withoutPlugins = watched();
  withoutPlugins.plugins.length = 0;
  assert.equal(withoutPlugins.removeHook(audit), true);
});

test('a `then` that takes a value, or only one handler, gets what the caller gave it', () => {
  const client = () => ({
    when: () => ({ then: (value: unknown) => ({ sql: `then ${value}` }) }),
    send() {
      const failing = Promise.reject(new Error('503'));
      return {
        then: (use: () => void) => failing.then(use),
        catch: (use: (error: Error) => string) => failing.catch(use),
      };
    },
  });
  return same(client(), instrument(client(), [watching, { operations: true }]), async (each) => [
    each.when().then('a').sql,
    each.when().then(null).sql,
    await each.send().catch(({ message }) => message),
  ]);
});

test('an Observable that ignores an error with no handler is given none', () => {
  const client = () => ({
    load: () => ({
      '@@observable'() {
        return this;
      },
      subscribe(observer: { next(): void; error?(cause: Error): void }) {
        observer.error?.(new Error('503'));
        return { unsubscribe() {}, isHeard: !!observer.error };
      },
    }),
  });
  return same(
    client(),
    instrument(client(), [watching, { operations: true }]),
    (each) => each.load().subscribe({ next() {} }).isHeard,
  );
});

test('an accumulator that a callback returns is not searched again for each row', () => {
  const rows = Array.from({ length: 50 }, (_, id) => id);
  const client = {
    each: (use: (row: { id: number }) => unknown) => rows.map((id) => use({ id })).length,
    async close() {},
  };
  let searches = 0;
  const byId = new Proxy<Record<number, object>>(
    {},
    {
      ownKeys(target) {
        searches++;
        return Reflect.ownKeys(target);
      },
    },
  );
  instrument(client, [watching, { operations: true }]).each((row) => Object.assign(byId, { [row.id]: row }));
  assert.ok(searches <= 2, `${searches} searches`);
});

test('an observer that a library inherits from is left as it is', () => {
  const client = () => ({
    load: () => ({
      '@@observable'() {
        return this;
      },
      subscribe(observer: { next(): unknown }) {
        const context = Object.assign(Object.create(observer), { unsubscribe: () => 'its own' });
        return { unsubscribe() {}, result: observer.next.call(context) };
      },
    }),
  });
  return same(client(), instrument(client(), [watching, { operations: true }]), (each) => {
    const observer = {
      next(this: { unsubscribe?(): string }) {
        return this.unsubscribe?.();
      },
    };
    return [each.load().subscribe(observer).result, Object.keys(observer)];
  });
});
