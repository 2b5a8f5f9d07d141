import ky from 'ky';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { api } from './harness/network.js';
import { nameOfError, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const raw = ky.create({ prefixUrl: await api(), retry: 0 });
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('a helper of the promise', [/^get$/], () => client.get('a').json());
  await step('a call of the client', [/^\(\)$/], async () => (await client('a')).status);
  await step('not found', [{ fails: /^post$/ }], () => client.post('bad').json().catch(nameOfError));
  await step('a body', [/^get$/, /^get \(stream\)$/], async () => (await client.get('slow')).text());
  await step('a body that breaks off', [/^get$/, { fails: /^get \(stream\)$/ }], async () =>
    (await client.get('cut')).text(),
  );
  await step('an extended client', [/^get$/], () =>
    client
      .extend({ headers: { a: 'b' } })
      .get('a')
      .json(),
  );
};
