import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

const feed = {
  async *read() {
    yield 'first';
    throw new Error('cut off');
  },
};

const log: string[] = [];
const watched = wrap(feed, {
  eachItem: (_call, item) => log.push(`got ${item}`),
  afterItems: (_call, error) => log.push(`ended with ${error}`),
});

await assert.rejects(async () => {
  for await (const _ of watched.read());
});
assert.deepEqual(log, ['got first', 'ended with Error: cut off']);
