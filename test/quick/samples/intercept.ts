import assert from 'node:assert/strict';
import { intercept } from 'wrapless';

const counter = {
  count: 0,
  bump() {
    this.count++;
  },
  twice() {
    this.bump();
    this.bump();
  },
};

const calls: PropertyKey[] = [];
{
  using _ = intercept(counter, { before: (call) => calls.push(call.method) });
  counter.twice();
}
counter.bump();
assert.deepEqual(calls, ['twice', 'bump', 'bump']);
