// ioredis has hundreds of overloaded commands. This client never connects.
import assert from 'node:assert/strict';
import { Redis } from 'ioredis';
import { wrap } from 'wrapless';

const target = new Redis({ lazyConnect: true });
target.sendCommand = async ({ name, args }) => {
  if (name === 'del') throw new Error('refused');
  return `${name} ${args.join(' ')}`;
};

const log: unknown[] = [];
const redis = wrap<Redis>(target, {
  after: (_call, result) => void log.push(result),
  error: (call) => void log.push(`${String(call.method)} failed`),
});
assert.equal(await redis.set('a', 1, 'EX', 5), 'set a 1 EX 5');
await assert.rejects(redis.del('a'), /refused/);
assert.deepEqual([log, redis.status], [['set a 1 EX 5', 'del failed'], 'wait']);
assert.equal(
  redis.on('error', () => {}),
  redis,
);
