import assert from 'node:assert/strict';
import { intercept } from 'wrapless';

const feed = {
  async title() {
    return 'news';
  },
  async *entries() {
    yield* ['a', 'b'];
  },
};

const items: unknown[] = [];
intercept(feed, [
  { eachItem: (_call, item) => items.push(item) },
  { only: ['title'], aroundAsync: async (_call, next) => `${await next()}!` },
]);

for await (const _ of feed.entries());
assert.deepEqual([await feed.title(), items], ['news!', ['a', 'b']]);
