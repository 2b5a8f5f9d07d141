import assert from 'node:assert/strict';
import { Wrapper } from 'wrapless';

class CountingSet<V> extends Wrapper<Set<V>> {
  added = 0;
  override add(value: V): this {
    this.added++;
    return super.add(value);
  }
}

const set = new CountingSet<string>(new Set());
set.add('a').add('a');
assert.deepEqual([set.added, set.size], [2, 1]);
