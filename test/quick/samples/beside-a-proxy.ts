import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

const calls: string[] = [];
const scores = new Map([['ada', 3]]);

const byProxy = new Proxy(scores, {
  get(target, key) {
    const value = Reflect.get(target, key);
    if (typeof value !== 'function') return value;
    return (...args: unknown[]) => {
      calls.push(String(key));
      return value.apply(target, args);
    };
  },
});

const wrapped = wrap(scores, { transparent: true, before: (call) => calls.push(call.path) });

for (const map of [byProxy, wrapped]) {
  assert.deepEqual([map.get('ada'), map.size, map instanceof Map, calls.splice(0)], [3, 1, true, ['get']]);
}
// The Proxy lets its target escape from a method that returns `this`.
assert.deepEqual([byProxy.set('bob', 1) === byProxy, wrapped.set('bob', 1) === wrapped], [false, true]);
