import assert from 'node:assert/strict';
import { instrument, wrap } from 'wrapless';
import { type Timing, timed } from 'wrapless/hooks';
import { drain, Lazy, Shop } from './subjects.js';

const timings: Timing[] = [];
const timing = timed((each) => timings.push(each));

for (const shop of [instrument(new Shop(), timing), wrap(new Shop(), [timing])]) {
  shop.count('a');
  assert.throws(() => shop.count('bad'));
  shop.select('never awaited');
  assert.deepEqual(Object.keys(timings[0]), ['path', 'duration', 'outcome']);
  assert.deepEqual(
    timings.splice(0).map(({ path, outcome }) => `${path} ${outcome}`),
    ['count ok', 'count error'],
  );

  await shop.load('a');
  await assert.rejects(shop.load('bad'));
  await assert.rejects(async () => await shop.select('bad'));
  await assert.rejects(drain(shop.pages('a', 'bad')));
  assert.deepEqual(
    timings.map(({ path, outcome }) => `${path} ${outcome}`),
    ['load ok', 'load error', 'select error', 'pages ok', 'pages (stream) error'],
  );
  assert.ok(timings.splice(0).every(({ path, duration }) => path === 'pages' || duration >= 15));
}

// The other sets in a list keep their own `settle`.
let result: unknown;
wrap(new Shop(), [{ after: (_call, value) => (result = value) }, timing]).select('a');
assert.ok(result instanceof Lazy);

// It can stand under `methods`.
const partly = wrap(new Shop(), { methods: { select: timing } });
assert.deepEqual([partly.count('a'), await partly.select('a'), timings.map(({ path }) => path)], [1, 1, ['select']]);

assert.throws(() => timed({} as never), /timed's argument must be a function/);
