import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adapt, delegate, type Hooks, instrument, intercept, type Shape, Wrapper, wrap } from 'wrapless';
import { type Guarding, guarded, timed } from 'wrapless/hooks';
import { DENIED, Documents, ran, run, uses } from './subjects.js';

const fresh = () => new Documents();
const quiet: Hooks = { before() {} };

/** It has enough methods for the runtime to make them. */
type Larger = Documents & DataView & Date;

class Open extends Wrapper<Documents> {}
class Closed extends Wrapper<Documents> {
  constructor(guard: Guarding) {
    super(fresh(), [guard]);
  }
}
const shaped = <T extends object>(target: T, guard: Guarding, shape?: Shape<T>): T => wrap(target, [guard, { shape }]);
const generic = <T extends object>(target: T, guard: Guarding): T => wrap(target, [guard]);

const forms: Record<string, (guard: Guarding) => Documents> = {
  'one set': (guard) => wrap(fresh(), guard),
  'a set whose type is Hooks': (guard: Hooks) => wrap(fresh(), guard),
  'a spread with a hook': (guard) => wrap(fresh(), { ...guard, before() {} }),
  'a condition': (guard) => wrap(fresh(), [ran.length === 0 && guard]),
  'inside an inlined set': (guard) => wrap(fresh(), [{ around: (_, next) => next() }, guard]),
  'outside an inlined set': (guard) => wrap(fresh(), [guard, { after() {} }]),
  'beside other sets': (guard) =>
    wrap(fresh(), [quiet, timed(() => {}), guard, { aroundAsync: (_, next) => next(), only: ['remove'] }]),
  bind: (guard) => wrap(fresh(), [guard, { bind: true }]),
  transparent: (guard) => wrap(fresh(), [guard, { transparent: true }]),
  'outside T': (guard) => wrap<Pick<Documents, 'health'>>(fresh(), [guard, { transparent: true }]) as Documents,
  awaited: (guard) => wrap(fresh(), [guard, { settle: 'awaited' }]),
  deep: (guard) => wrap(fresh(), [guard, { deep: true }]),
  follow: (guard) => wrap(fresh(), [guard, { follow: ['health'] }]),
  instrument: (guard) => instrument(fresh(), [guard]),
  operations: (guard) => instrument(fresh(), [timed(() => {}), guard, { operations: true }]),
  'a member': (guard) => instrument({ documents: fresh() }, [guard]).documents,
  'a member under operations': (guard) => instrument({ documents: fresh() }, [guard, { operations: true }]).documents,
  'a named member': (guard) => wrap({ documents: fresh() }, { ...guard, only: ['documents'] }).documents,
  'a member under methods': (guard) => wrap({ documents: fresh() }, { methods: { documents: guard } }).documents,
  'a result': (guard) => wrap({ open: fresh }, [{ ...guard, only: ['open.*'] }, { follow: ['open'] }]).open(),
  'a subclass that is given options': (guard) => new Open(fresh(), guard),
  'a subclass with its own options': (guard) => new Closed(guard),
  'new Wrapper': (guard) => new Wrapper(fresh(), guard),
  delegate: (guard) => delegate(fresh, guard),
  'a transparent delegate': (guard) => delegate(fresh, [guard, { transparent: true }]),
  'a large type': (guard) => wrap(fresh() as Larger, guard),
  'a union': (guard) => wrap(fresh() as Documents | { other(): void }, guard) as Documents,
  'an index signature': (guard) => wrap(fresh() as Documents & Record<string, unknown>, guard),
  'a helper with a shape': (guard) => shaped(fresh(), guard),
  'a helper without one': (guard) => generic(fresh(), guard),
  'inside another wrapper': (guard) => wrap(wrap(fresh(), guard), { before() {} }),
  'around another wrapper': (guard) => wrap(wrap(fresh(), { before() {} }), guard),
  'inside an adapter': (guard) => adapt<Documents>(wrap(fresh(), guard), { forward: 'all' }),
  'around an adapter': (guard) => wrap(adapt<Documents>(fresh(), { forward: 'all' }), guard),
};

for (const [form, make] of Object.entries(forms)) {
  test(`${form}: nothing runs without leave`, async () => {
    for (const check of [() => false, async () => false]) {
      const documents = make(guarded(check));
      for (const [name, use] of Object.entries(uses))
        await assert.rejects(async () => use(documents), /was denied|cannot wait/, name);
    }
    await new Promise(setImmediate);
    assert.deepEqual(ran.splice(0), []);
  });

  test(`${form}: each call is checked once, and then runs`, async () => {
    const paths: string[] = [];
    const documents = make(guarded(({ path }) => void paths.push(path)));
    ran.length = 0;
    for (const [name, use] of Object.entries(uses)) {
      assert.equal(await use(documents), name);
      assert.deepEqual([ran.splice(0), paths.length], [[name], 1], `${name}: ${paths}`);
      assert.ok(paths.pop()?.includes(name), name);
    }
  });
}

test('a busy method stays guarded', () => {
  let allows = true;
  const counter = generic(
    { add: (value: number) => value + 1 },
    guarded(() => allows),
  );
  const counting = generic(
    new (class {
      add(value: number) {
        return value + 1;
      }
    })(),
    guarded(() => allows),
  );
  for (let index = 0; index < 50_000; index++) counter.add(counting.add(index));
  allows = false;
  assert.throws(() => counter.add(1), DENIED);
  assert.throws(() => counting.add(1), DENIED);
});

test('a target that is a function, a class, a list or a dictionary', () => {
  const deny = guarded(() => false);
  const client = Object.assign(() => run('client'), { get: () => run('get') });
  for (const each of [wrap(client, deny), instrument(client, deny), wrap(client, [deny, { follow: ['get'] }])]) {
    assert.throws(() => each(), DENIED);
    assert.throws(() => each.call(undefined), DENIED);
    assert.throws(() => each.get(), DENIED);
  }
  assert.throws(() => new (wrap(Documents, deny))(), DENIED);
  assert.throws(() => new (instrument(Documents, deny))(), DENIED);
  assert.throws(() => wrap([client], deny)[0]?.(), DENIED);
  const handlers: Record<string, () => string> = {};
  const dictionary = wrap(handlers, deny);
  handlers.late = client;
  assert.throws(() => dictionary.late?.(), DENIED);
  assert.throws(() => Object.values(dictionary)[0]?.(), DENIED);
  assert.deepEqual(ran, []);
});

test('a copy of a transparent wrapper has guarded functions', () => {
  const { arrow, memoised, nullable } = {
    ...instrument(
      fresh(),
      guarded(() => false),
    ),
  };
  assert.throws(arrow, DENIED);
  assert.throws(() => nullable?.(), DENIED);
  assert.throws(memoised.clear, DENIED);
});

test('a method that gives the target gives the wrapper, also in a promise', async () => {
  class Client {
    async connect() {
      return this;
    }
    drop() {}
  }
  const guard = guarded(({ method }) => method === 'connect');
  for (const client of [
    wrap(new Client(), guard),
    generic(new Client(), guard),
    wrap(new Client(), [guard, { follow: ['drop'] }]),
  ])
    assert.equal(await client.connect(), client);
});

test('intercept guards the methods in place', async () => {
  const documents = fresh();
  let allows = false;
  const { restore } = intercept(
    documents,
    guarded(async () => allows),
  );
  await assert.rejects(documents.remove(), DENIED);
  await assert.rejects(documents.memoised(), DENIED);
  await assert.rejects(documents.list().next(), DENIED);
  assert.throws(() => documents.count(), /count is not known to be async/);
  allows = true;
  assert.equal(await documents.remove(), 'remove');
  restore();
  assert.deepEqual([documents.count(), ran.splice(0)], ['count', ['remove', 'count']]);
});
