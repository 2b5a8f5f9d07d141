// Unions, faults, large types and the later options, at their edges. Passes with and without the compiler.
import assert from 'node:assert/strict';
import { delegate, type Hooks, instrument, isWrapper, unwrap, Wrapper, wrap } from 'wrapless';

const log: string[] = [];
const taken = () => log.splice(0);
const noting: Hooks = { before: (call) => void log.push(call.path) };

type Body = { stream(): string } | { text(): string };
const read = (body: Body) => ('stream' in body ? body.stream() : body.text());

function unions() {
  let current: Body = { text: () => 'text' };
  const delegated = delegate<Body>(() => current);
  assert.deepEqual([read(wrap<Body>(current, noting)), read(delegated), taken()], ['text', 'text', ['text']]);
  current = { stream: () => 'stream' };
  assert.equal(read(delegated), 'stream');
}

interface Door {
  open(): number;
  shut(code: number): number;
}

function faults() {
  class Half {
    open() {
      return 1;
    }
  }
  class Sub extends Wrapper<Door> {}
  const half = new Half() as Door;
  const doors = [
    wrap<Door>(half),
    wrap<Door>(half, noting),
    wrap<Door>(half, { after() {} }),
    instrument<Door>(half, { around: (_call, next) => next() }),
    new Sub(half),
  ];
  for (const door of doors) {
    // The engine names it, unless the runtime makes the call.
    assert.throws(() => door.shut(1), /shut\(\) must be added to the target|\.shut is not a function/);
    assert.throws(() => Reflect.apply(door.open, null, []), /open\(\) lost its this/);
    const lazy = new Proxy({} as Door, { get: (_, key) => Reflect.get(door, key) });
    assert.equal(lazy.open(), door.open(), 'a Proxy that only traps reads will do as `this`');
    const { open } = door;
    assert.throws(() => open(), /open\(\) lost its this\. Pass bind: true/);
    assert.throws(() => ({ open }).open(), /open\(\) lost its this/);
  }
  taken();
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
interface Large {
  sum(...terms: number[]): number;
  self(): this;
  load(): Promise<number>;
}
type Methods = Record<`m${0 | 1 | 2 | 3}${Digit}`, () => void>;
class Real {
  sum(...terms: number[]) {
    return terms.reduce((sum, term) => sum + term, 0);
  }
  self() {
    return this;
  }
  async load() {
    return 1;
  }
}

/** A busy method moves to a function of its own, and no caller may be able to tell. */
async function busyMethods() {
  let results = 0;
  const counting: Hooks = {
    around: ({ args }, next) => (args[0] === -1 ? next([10, 20]) : next()),
    after: () => void results++,
  };
  const hooked = wrap<Large & Methods>(new Real() as Large & Methods, counting);
  const plain = wrap<Large>(new Real() as Large);
  const { sum } = hooked;
  for (let round = 0; round < 300; round++) {
    for (const each of [hooked, plain]) {
      assert.deepEqual([each.sum(), each.sum(1), each.sum(1, 2), each.sum(1, 2, 3, 4)], [0, 1, 3, 10]);
      assert.equal(each.self(), each);
    }
    assert.deepEqual([hooked.sum(-1), await hooked.load()], [30, 1]);
  }
  assert.deepEqual([results, hooked.sum === sum, sum.name], [300 * 7, true, 'sum']);
  assert.throws(() => sum(), /sum\(\) lost its this/);
}

const stamp = Symbol('stamp');
class Api {
  readonly users = { list: async () => ['ann'], count: () => 1, [stamp]: () => 2 };
  readonly send = Object.assign((url: string) => url, { get: (url: string) => url });
  find(): PromiseLike<number> {
    return { then: (done, fail) => Promise.resolve(5).then(done, fail) };
  }
  same(...given: object[]) {
    return given.every((each) => each === this.users);
  }
}

const watched = (api: Api) => instrument(api, { after: (call, result) => void log.push(`${call.path} ${result}`) });

async function trees() {
  const bare = new Api();
  const api = watched(bare);
  assert.deepEqual([api.send('a'), api.send.get('b'), api.users[stamp](), await api.find()], ['a', 'b', 2, 5]);
  assert.deepEqual(taken(), ['send a', 'send.get b', 'users.[stamp] 2', 'find 5']);
  assert.equal(api.same(api.users, api.users), true);
  taken();

  // A delegate's branches are those of its target of the moment.
  let current = bare;
  const delegated = delegate<Api>(() => current, [{ deep: true }, noting]);
  assert.equal(unwrap(delegated.users), bare.users);
  current = new Api();
  assert.equal(unwrap(delegated.users), current.users);
  assert.deepEqual([delegated.users.count(), taken()], [1, ['users.count']]);

  // A path in `only` is followed without `deep`, and nothing else is.
  const limited = wrap(bare, {
    only: ['users.list', 'find'],
    async aroundAsync(call, next) {
      await Promise.resolve();
      log.push(call.path);
      return next();
    },
  });
  assert.deepEqual([await limited.users.list(), limited.users.count(), taken()], [['ann'], 1, ['users.list']]);
  assert.equal(isWrapper(limited.send), false);
  // `aroundAsync` runs for another sort of thenable where it is named.
  assert.deepEqual([await limited.find(), taken()], [5, ['find']]);
}

function badOptions() {
  const make = (options: any) => () => wrap<Door>({ open: () => 1, shut: () => 2 }, options);
  assert.throws(make([{ transparent: true }, { transparent: false }]), /transparent must be the same in every set/);
  assert.throws(make({ only: 'open' }), /only must be an array/);
  assert.throws(make({ only: ['opne'], before() {} }), /each path in only must be that of a member, but got 'opne'/);
  assert.throws(make({ aroundAsync: 1 }), /aroundAsync must be a function/);
  assert.throws(make([() => {}]), /options must be an object of hooks/);
  assert.throws(make({ settle: 'await' }), /settle must be/);
}

async function main() {
  unions();
  faults();
  await busyMethods();
  await trees();
  badOptions();
}
void main();
