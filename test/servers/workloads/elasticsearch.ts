import { Client } from '@elastic/elasticsearch';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { web } from './harness/network.js';
import { nameOfError, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const node = await web(({ url = '' }, reply) => {
    reply.writeHead(url.includes('bad') ? 404 : 200, {
      'content-type': 'application/json',
      'x-elastic-product': 'Elasticsearch',
    });
    reply.end(JSON.stringify({ acknowledged: true, hits: { hits: [{ _id: '1', _source: { v: 'a' } }] } }));
  });
  const raw = new Client({ node, maxRetries: 0, enableMetaHeader: false });
  const client = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('search', [/^search$/], async () => structuredClone((await client.search({ index: 'a' })).hits));
  await step(
    'a namespace',
    [/^indices.create$/],
    async () => (await client.indices.create({ index: 'a' })).acknowledged,
  );
  await step('not found', [{ fails: /^get$/ }], () => client.get({ index: 'bad', id: '1' }).catch(nameOfError));
  await step('a helper', [/^helpers.search$/], () => client.helpers.search({ index: 'a' }));
  await step('a child', [/^count$/], async () => void (await client.child({ headers: { a: 'b' } }).count()));
};
