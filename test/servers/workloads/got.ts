import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import got from 'got';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import { nameOfError, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const url = await api();
  const raw = got.extend({ retry: { limit: 0 } });
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a helper of the promise', [/^get$/], () => client.get(url).json());
  await step('a call of the client', [/^\(\)$/], async () => (await client(url)).statusCode);
  await step('not found', [{ fails: /^get$/ }], () => client.get(`${url}/bad`).json().catch(nameOfError));
  await step('a pipe', [/^stream$/], async () => {
    const sink = new PassThrough();
    await pipeline(client.stream(url), sink);
    return String(sink.read());
  });
  await step('a pipe that fails', [{ fails: /^stream$/ }], () =>
    pipeline(client.stream(`${url}/bad`), new PassThrough()).catch(nameOfError),
  );
  await step('an extended client', [/^get$/], () =>
    client
      .extend({ headers: { a: 'b' } })
      .get(url)
      .json(),
  );
};
