// lru-cache keeps all its state in #private fields.
import assert from 'node:assert/strict';
import { LRUCache } from 'lru-cache';
import { adapt, wrap } from 'wrapless';

type Cache = LRUCache<string, number>;
const target: Cache = new LRUCache({ max: 2 });
assert.throws(() => new Proxy(target, {}).size, TypeError, 'a Proxy fails here');

const calls: PropertyKey[] = [];
const cache = wrap<Cache>(target, { after: (call) => void calls.push(call.method) });
assert.equal(cache.set('a', 1).set('b', 2).set('c', 3), cache);
assert.deepEqual(
  [cache.size, cache.get('a'), [...cache.keys()], calls],
  [2, undefined, ['c', 'b'], ['set', 'set', 'set', 'get', 'keys']],
);

const view = adapt(target, { forward: ['peek', 'size'] });
assert.deepEqual([view.peek('b'), view.size, 'clear' in view], [2, 2, false]);
