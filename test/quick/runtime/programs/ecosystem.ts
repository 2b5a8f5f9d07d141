import assert from 'node:assert/strict';
import { fn, spyOn } from '@vitest/spy';
import { computed, markRaw, reactive, ref } from 'vue';
import { adapt, delegate, instrument, intercept, unwrap, Wrapper, wrap } from 'wrapless';

class Feed {
  count = 0;
  closed = false;
  label = (): string => 'feed';
  bump(): number {
    return ++this.count;
  }
  async *[Symbol.asyncIterator](): AsyncGenerator<number> {
    yield 1;
    yield 2;
  }
  async [Symbol.asyncDispose](): Promise<void> {
    this.closed = true;
  }
}
class Decorated extends Wrapper<Feed> {}

const makers: ((feed: Feed) => Feed)[] = [
  (feed) => wrap<Feed>(feed),
  (feed) => wrap<Feed>(feed, { before() {} }),
  (feed) => wrap<Feed>(feed, { bind: true }),
  (feed) => wrap<Feed>(feed, { transparent: true }),
  (feed) => new Decorated(feed),
  (feed) => delegate<Feed>(() => feed),
];
for (const make of makers) {
  const feed = new Feed();
  const wrapper = make(feed);

  for (const spied of [feed, wrapper]) {
    for (const method of ['bump', 'label'] as const) {
      const spy = spyOn(spied, method);
      const result = wrapper[method]();
      assert.deepEqual(
        [spy.mock.calls.length, result],
        [1, method === 'label' ? 'feed' : feed.count],
        `${make} ${method}`,
      );
      spy.mockRestore();
      wrapper[method]();
      assert.equal(spy.mock.calls.length, 0);
    }
  }

  const items: number[] = [];
  {
    await using held = wrapper;
    for await (const item of held) items.push(item);
  }
  assert.deepEqual([items, feed.closed], [[1, 2], true]);

  const frozen = make(Object.freeze(new Feed()));
  assert.deepEqual([frozen.label(), frozen.count], ['feed', 0]);
  assert.throws(() => frozen.bump(), TypeError);
  assert.throws(() => {
    frozen.count = 1;
  }, TypeError);

  const state = reactive({ feed: make(new Feed()) });
  const doubled = computed(() => state.feed.count * 2);
  assert.equal(doubled.value, 0);
  state.feed.count = 2;
  assert.deepEqual([doubled.value, state.feed.bump(), state.feed.label()], [4, 3, 'feed'], `${make} in reactive()`);

  const inner = make(reactive(new Feed()));
  const tripled = computed(() => inner.count * 3);
  assert.deepEqual([tripled.value, inner.bump(), tripled.value], [0, 1, 3], `${make} around reactive()`);
}

const view = (feed: Feed) =>
  adapt(feed, { forward: ['count', 'label', 'bump', Symbol.asyncIterator, Symbol.asyncDispose] });
const adapted = new Feed();
{
  await using held = view(adapted);
  for (const method of ['bump', 'label'] as const) {
    const spies = [spyOn(adapted, method), spyOn(held, method)];
    held[method]();
    assert.deepEqual(
      spies.map((spy) => spy.mock.calls.length),
      [1, 1],
    );
  }
  for await (const item of held) adapted.count += item;
}
assert.deepEqual([adapted.count, adapted.closed, view(Object.freeze(new Feed())).label()], [4, true, 'feed']);

// An adapter's state is private, so Vue's Proxy cannot reach it. The way round is markRaw and a reactive source.
const source = reactive(new Feed());
assert.throws(() => reactive({ view: adapt(source, { forward: ['count'] }) }).view.count, TypeError);
const state = reactive({ view: markRaw(adapt(source, { forward: ['count'] })) });
const seen = computed(() => state.view.count);
assert.deepEqual([seen.value, source.bump(), seen.value], [0, 1, 1]);

const calls: PropertyKey[] = [];
const mocked = wrap<{ get(): number }>({ get: fn(() => 1) }, { before: (call) => void calls.push(call.method) });
assert.deepEqual([mocked.get(), calls.splice(0)], [1, ['get']]);

const watched = wrap<Feed>(new Feed());
{
  using _ = intercept(unwrap(watched), { before: (call) => void calls.push(call.method) });
  watched.bump();
  watched.label();
}
watched.bump();
assert.deepEqual(calls, ['bump', 'label']);

// Inside `reactive`, a hook still gets the variables that it captured as they are.
function guardedInsideReactive() {
  const locked = ref(true);
  const guarded = reactive({
    wrapped: wrap(new Feed(), { before: () => assert.equal(locked.value, false) }),
    instrumented: instrument(new Feed(), { before: () => assert.equal(locked.value, false) }),
  });
  for (const feed of [guarded.wrapped, guarded.instrumented]) assert.throws(() => feed.bump(), { actual: true });
  locked.value = false;
  assert.deepEqual([guarded.wrapped.bump(), guarded.instrumented.bump()], [1, 1]);
}
guardedInsideReactive();
