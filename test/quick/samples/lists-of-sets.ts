import assert from 'node:assert/strict';
import { type Hooks, wrap } from 'wrapless';

const log: string[] = [];
const noting: Hooks = { before: (call) => void log.push(call.path) };
const isFrozen = false as boolean;

const tags = wrap(new Set<string>(), [
  { ...noting, except: ['has'] },
  isFrozen && { only: ['add', 'delete', 'clear'], before: () => assert.fail('frozen') },
]);

assert.equal(tags.add('new').has('new'), true);
assert.deepEqual(log, ['add']);
