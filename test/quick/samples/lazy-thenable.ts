import assert from 'node:assert/strict';
import { wrap } from 'wrapless';

let runs = 0;
const database = {
  count: (): PromiseLike<number> => ({ then: (done, fail) => Promise.resolve(++runs).then(done, fail) }),
};

const results: unknown[] = [];
const watched = wrap(database, { settle: 'awaited', after: (_call, result) => results.push(result) });

const query = watched.count();
assert.deepEqual([runs, results], [0, []]);
await query;
assert.deepEqual([runs, results], [1, [1]]);
