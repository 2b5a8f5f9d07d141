import assert from 'node:assert/strict';
import { unwrap, wrap } from 'wrapless';

const calls: PropertyKey[] = [];
const target = new Map<string, number>();
const map = wrap(target, { before: (call) => calls.push(call.method) });

assert.equal(map.set('a', 1).set('b', 2).size, 2);
assert.deepEqual(calls, ['set', 'set']);
assert.equal(unwrap(map), target);
