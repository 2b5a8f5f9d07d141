import { Redis } from 'ioredis';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, slow } from './harness/network.js';
import { all, byEvents, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = new Redis({ host: HOST, port: await slow('redis'), db: 1 });
  await raw.flushdb();
  const redis = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a listener', [], () => redis.on('error', () => {}) === redis);
  await step('set', [/^set$/], () => redis.set('a', '1'));
  await step('get', [/^get$/], () => redis.get('a'));
  await step('hset', [/^hset$/], () => redis.hset('h', { x: 1 }));
  await step('the wrong type', [{ fails: /^incr$/ }], () => redis.incr('h'));
  await step('a callback', [/^get$/], () => new Promise((done) => redis.get('a', (_, value) => done(value))));
  await step(
    'an error for a callback',
    [{ fails: /^incr$/ }],
    () => new Promise((done) => redis.incr('h', (e) => done(e?.message))),
  );
  await step('a pipeline', [/^Pipeline.exec$/], () => redis.pipeline().set('b', '2').incr('b').get('b').exec());
  await step('multi', [/^Pipeline.exec$/], () => redis.multi().set('c', '2').incr('c').exec());
  await step('a failure given as a value', [{ fails: /exec$/ }], async () =>
    (await redis.multi().incr('h').exec())?.map(([error]) => error?.message),
  );
  await step('a loop', [/^scanStream$/], async () => (await all(redis.scanStream())).flat().sort());
  await step('events', [/^scanStream$/], async () =>
    ((await byEvents(redis.scanStream())) as string[][]).flat().sort(),
  );
  await step('a command that no type declares', [/^twice$/], () => {
    redis.defineCommand('twice', { numberOfKeys: 0, lua: 'return ARGV[1] .. ARGV[1]' });
    return (redis as any).twice('hi');
  });
};
