import assert from 'node:assert/strict';
import {
  BrokenCircuitError,
  ConsecutiveBreaker,
  circuitBreaker,
  handleAll,
  retry,
  TaskCancelledError,
  TimeoutStrategy,
  timeout,
} from 'cockatiel';
import OpenAI from 'openai';
import pLimit from 'p-limit';
import { assertCompiled, instrument, wrap } from 'wrapless';
import { through } from 'wrapless/hooks';
import { Shop } from './subjects.js';

let attempts = 0;
const counting = () => new Shop(() => attempts++);
const taken = () => [attempts, (attempts = 0)][0];
const thrice = retry(handleAll, { maxAttempts: 2 });

// Named methods, whatever sort of promise they give.
const retrying = wrap(counting(), [through(thrice, { only: ['load', 'select'] })]);
assert.deepEqual([await retrying.load('ab'), taken()], [2, 1]);
await assert.rejects(retrying.load('bad'), /refused/);
await assert.rejects(async () => await retrying.select('bad'), /refused/);
assert.throws(() => retrying.count('bad'), /refused/);
assert.equal(taken(), 7);

const breaker = circuitBreaker(handleAll, { halfOpenAfter: 1e6, breaker: new ConsecutiveBreaker(1) });
const guarded = wrap(counting(), [through(breaker, { only: ['load'] })]);
await assert.rejects(guarded.load('bad'), /refused/);
await assert.rejects(guarded.load('a'), BrokenCircuitError);
assert.equal(taken(), 1);

const stuck = { wait: () => new Promise<void>(() => {}) };
await assert.rejects(
  wrap(stuck, through(timeout(1, TimeoutStrategy.Aggressive), { only: ['wait'] })).wait(),
  TaskCancelledError,
);

const limit = pLimit(2);
const running: number[] = [];
const limited = wrap(new Shop(() => running.push(limit.activeCount)), [through(limit, { only: ['load'] })]);
assert.deepEqual(await Promise.all(['a', 'bb', 'ccc', 'd'].map((word) => limited.load(word))), [1, 2, 3, 1]);
assert.equal(Math.max(...running), 2);

const fetch = async () => Response.json({ id: 'm' }, { status: ++attempts < 3 ? 500 : 200 });
const openai = new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', maxRetries: 0, fetch });
const ai = instrument(openai, [through(thrice, { only: ['models.retrieve'] })]);
assert.deepEqual([(await ai.models.retrieve('m')).id, taken()], ['m', 3]);
const spread = instrument(openai, [{ ...through(thrice), only: ['models.retrieve'] }]);
assert.deepEqual([(await spread.models.retrieve('m')).id, taken()], ['m', 3]);

// With no names, it takes the compiler to tell which methods are async.
const all = () => wrap<Pick<Shop, 'count' | 'load'>>(counting(), [through(thrice)]);
const beneath = () => instrument({ shop: counting() }, [through(thrice, { only: ['shop'] })]).shop;
for (const make of [all, beneath]) {
  if (process.argv[2] === 'compiled') {
    assertCompiled();
    const shop = make();
    await assert.rejects(shop.load('bad'), /refused/);
    assert.deepEqual([shop.count('a'), taken()], [1, 4]);
  } else assert.throws(make, /cannot tell which methods are async/);
}

assert.throws(() => through({} as never), /policy must be a function, or an object with execute/);
