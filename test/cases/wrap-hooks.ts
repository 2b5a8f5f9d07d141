// When hooks run, what they see, and what happens to promises.
import assert from 'node:assert/strict';
import { type Hooks, qualifiedName, wrap } from 'wrapless';

class Reader {
  get(key: string): string {
    return key.toUpperCase();
  }
}

class Store extends Reader {
  size = 0;
  put(_key: string, value: number): number {
    return (this.size += value);
  }
  fail(): never {
    throw new RangeError('no');
  }
  async load(key: string): Promise<string> {
    if (!key) throw new RangeError('empty');
    return key;
  }
}

const log: string[] = [];
const drain = () => log.splice(0);

const store = wrap<Store>(new Store(), {
  before: (call) => log.push(call.method === 'put' ? `put ${call.args[1].toFixed(1)}` : `> ${qualifiedName(call)}`),
  after: (_call, result) => log.push(`< ${result}`),
  error: (_call, error) => log.push(`! ${(error as Error).message}`),
  methods: {
    get: {
      before: ({ args: [key] }) => log.push(`get ${key}`),
      around: ({ args: [key] }, next) => `${next([key.trim()])}!`,
      after: (_call, result) => log.push(`got ${result.length}`),
    },
  },
});

assert.equal(store.get(' a '), 'A!');
assert.deepEqual(drain(), ['> Reader.get', 'get  a ', 'got 2', '< A!']);
assert.equal(store.put('a', 2), 2);
assert.equal(store.size, 2);
assert.deepEqual(drain(), ['put 2.0', '< 2'], 'reading a property runs no hook');
assert.throws(() => store.fail(), RangeError);
assert.deepEqual(drain(), ['> Store.fail', '! no']);

// Hooks from a variable, and wrappers around wrappers.
const named = (name: string): Hooks => ({
  around: (_call, next) => {
    log.push(name);
    return next();
  },
});
wrap<Reader>(wrap<Reader>(new Reader(), named('inner')), named('outer')).get('a');
assert.deepEqual(drain(), ['outer', 'inner']);

// Each evaluation of a call site keeps its own closure.
const readers = ['x', 'y'].map((name) => wrap<Reader>(new Reader(), { before: () => log.push(name) }));
for (const reader of readers) reader.get('a');
assert.deepEqual(drain(), ['x', 'y']);

const guarded = new Store();
const denied = wrap<Store>(guarded, {
  before() {
    throw new Error('denied');
  },
  error: () => log.push('error'),
});
assert.throws(() => denied.put('a', 1), /denied/);
assert.deepEqual([guarded.size, drain()], [0, []]);

wrap<Store>(guarded, { onWrap: (target, wrapper) => log.push(`${target === guarded} ${wrapper === guarded}`) });
assert.deepEqual(drain(), ['true false']);

class Reply extends Promise<number> {
  status(): number {
    return 200;
  }
}

async function promises(): Promise<void> {
  const pending = store.load('k');
  assert.deepEqual(drain(), ['> Store.load']);
  assert.equal(await pending, 'k');
  await assert.rejects(store.load(''), RangeError);
  assert.deepEqual(drain(), ['< k', '> Store.load', '! empty']);

  let failures = 2;
  const flaky = {
    async fetch(id: number) {
      if (failures-- > 0) throw new Error('busy');
      return id;
    },
  };
  const retrying = wrap(flaky, {
    async around(_call, next) {
      for (let left = 2; ; left--) {
        try {
          return await next();
        } catch (error) {
          if (left === 0) throw error;
        }
      }
    },
  });
  assert.equal(await retrying.fetch(7), 7);

  let started = 0;
  const query = {
    then(done: (rows: number) => void) {
      done(++started);
    },
  };
  const reply = new Reply((resolve) => resolve(1));
  const client = { query: () => query, request: () => reply };
  const traced = wrap(client, { after: () => log.push('after') });
  assert.equal(traced.query(), query);
  assert.equal(traced.request(), reply);
  assert.deepEqual(drain(), ['after', 'after']);
  await new Promise((resolve) => setTimeout(resolve));
  assert.equal(started, 0, 'a lazy thenable is not started');

  const settling = wrap(client, { settle: 'thenables', after: (_call, result) => log.push(`= ${result}`) });
  assert.equal(settling.request(), reply);
  await new Promise((resolve) => setTimeout(resolve));
  assert.deepEqual(drain(), ['= 1']);
}
void promises();
