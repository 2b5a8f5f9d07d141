import assert from 'node:assert/strict';
import { loadExtension, loadPlugin, type Plugin } from 'wrapless/plugins';

const clock: Plugin<object, { time(): string }> = { name: 'clock', members: () => ({ time: () => 'noon' }) };
const loud: Plugin<object> = {
  name: 'loud',
  extensions: { clock: { methods: { time: { around: (_call, next) => next().toUpperCase() } } } },
};

assert.equal(loadPlugin(loadPlugin({}, loud), clock).time(), 'NOON');
assert.equal(loadPlugin(loadPlugin({}, clock), loud).time(), 'NOON');

const quiet = loadPlugin(loadPlugin({}, clock), loud, { extensions: false });
assert.equal(quiet.time(), 'noon');
await loadExtension(quiet, 'loud', 'clock');
assert.equal(quiet.time(), 'NOON');
