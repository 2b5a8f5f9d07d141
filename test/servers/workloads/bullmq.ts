import { Queue } from 'bullmq';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, slow } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = new Queue<{ n: number }>('mail', { connection: { host: HOST, port: await slow('redis'), db: 3 } });
  await raw.obliterate({ force: true });
  const queue = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a listener', [], () => queue.on('error', () => {}) === queue);
  await step('add', [/^add$/], async () => (await queue.add('send', { n: 1 }, { jobId: 'one' })).data);
  await step('addBulk', [/^addBulk$/], async () => (await queue.addBulk([{ name: 'send', data: { n: 2 } }])).length);
  await step('counts', [/^getJobCounts$/], () => queue.getJobCounts('waiting'));
  await step('a job', [/^getJob$/, /^Job.updateData$/, /^Job.getState$/], async () => {
    const job = await queue.getJob('one');
    await job?.updateData({ n: 3 });
    return [job?.data, await job?.getState()];
  });
  await step('a job that has not failed', [/^getJob$/, { fails: /^Job.retry$/ }], async () =>
    (await queue.getJob('one'))?.retry(),
  );
  await step('drain', [/^drain$/], () => queue.drain());
};
