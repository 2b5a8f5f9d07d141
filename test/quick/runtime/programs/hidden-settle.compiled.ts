import assert from 'node:assert/strict';
import { type Hooks, wrap } from 'wrapless';

// The inlined `after` was compiled to wait for plain promises alone, and would see the thenable in place of its value.
const watch = (extra: Hooks) =>
  wrap({ query: (): PromiseLike<number> => Promise.resolve(1) }, [{ after: () => void Math.random() }, extra]);

for (const settle of ['thenables', 'awaited']) {
  const extra = { settle, before() {} };
  assert.throws(
    () => watch(extra),
    new RegExp(`settle must be left out, or declared by the type of the options, but got '${settle}'`),
  );
}
assert.equal(await watch({ before() {} }).query(), 1);
