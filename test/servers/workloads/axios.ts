import { text } from 'node:stream/consumers';
import axios from 'axios';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import type { Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = axios.create({ baseURL: await api(), proxy: false });
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('an interceptor', [], () =>
    client.interceptors.request.use(
      (config) => config,
      (error) => Promise.reject(error),
    ),
  );
  await step('get', [/^get$/], async () => structuredClone((await client.get('/')).data));
  await step(
    'a call of the client',
    [/^\(\)$/],
    async () => (await client({ url: '/', method: 'post', data: {} })).status,
  );
  await step('not found', [{ fails: /^get$/ }], () => client.get('/bad'));
  await step('a body', [/^get$/, /^get \(stream\)$/], async () =>
    text((await client.get('/slow', { responseType: 'stream' })).data),
  );
  await step('a body that breaks off', [/^get$/, { fails: /^get \(stream\)$/ }], async () =>
    text((await client.get('/cut', { responseType: 'stream' })).data),
  );
  await step('a copy', [/get$/], async () => (await client.create().get('/')).status);
};
