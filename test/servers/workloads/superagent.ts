import superagent from 'superagent';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const url = await api();
  const raw = superagent.agent();
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('get', [/^get$/], async () => (await client.get(url).query({ a: 1 }).set('a', 'b')).body);
  await step('not found', [{ fails: /^post$/ }], () => client.post(`${url}/bad`).send({}));
  await step('one request, awaited twice', [/^get$/], async () => {
    const request = client.get(url);
    return Object.is(await request, await request);
  });
  await step('a callback', [/end$/], () => new Promise((done) => client.get(url).end((_, reply) => done(reply.body))));
  await step(
    'an error for a callback',
    [{ fails: /end$/ }],
    () => new Promise((done) => client.get(`${url}/bad`).end((error) => done(error.status))),
  );
};
