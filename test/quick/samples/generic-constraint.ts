import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

function trimming<T extends { get(key: string): unknown }>(store: T): T {
  return wrap(store, { methods: { get: { around: ({ args: [key] }, next) => next([key.trim()]) } } });
}
assert.equal(trimming(new Map([['ada', 3]])).get(' ada '), 3);
