import { createClient } from 'redis';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, slow } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = await createClient({ socket: { host: HOST, port: await slow('redis') }, database: 2 }).connect();
  await raw.flushDb();
  const redis = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a listener', [], () => redis.on('error', () => {}) === redis);
  await step('set', [/^set$/], () => redis.set('a', '1'));
  await step('hSet', [/^hSet$/], () => redis.hSet('h', { x: 1 }));
  await step('hGetAll', [/^hGetAll$/], () => redis.hGetAll('h'));
  await step('the wrong type', [{ fails: /^incr$/ }], () => redis.incr('h'));
  await step('multi', [/exec$/], () => redis.multi().set('b', '2').incr('b').exec());
  await step('multi that fails', [{ fails: /exec$/ }], () => redis.multi().incr('h').exec());
  await step('a loop', [/^scanIterator$/], async () => (await all(redis.scanIterator())).flat().sort());
  await step('other options', [/get$/], () => redis.withCommandOptions({ asap: true }).get('a'));
  await step('a subscriber', [/connect$/, /subscribe$/, /^publish$/, /unsubscribe$/, /^publish$/], async () => {
    const subscriber = await redis.duplicate().connect();
    const messages: string[] = [];
    const listener = (message: string) => void messages.push(message);
    await subscriber.subscribe('news', listener);
    await redis.publish('news', 'first');
    await subscriber.unsubscribe('news', listener);
    const heard = await redis.publish('news', 'second');
    subscriber.destroy();
    return [messages, heard];
  });
};
