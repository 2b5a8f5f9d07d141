import Stripe from 'stripe';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, web } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const address = await web(({ url = '' }, reply) => {
    reply.writeHead(url.includes('bad') ? 404 : 200, { 'content-type': 'application/json' });
    const list = {
      object: 'list',
      data: [{ id: url.includes('after') ? 'b' : 'a' }],
      has_more: !url.includes('after'),
    };
    reply.end(JSON.stringify(url.includes('bad') ? { error: { message: 'gone' } } : { id: 'a', ...list }));
  });
  const { port } = new URL(address);
  const raw = new Stripe('sk_test_fake', {
    host: HOST,
    port,
    protocol: 'http',
    telemetry: false,
    maxNetworkRetries: 0,
  });
  const stripe = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;

  await step('create', [/^customers.create$/], async () => (await stripe.customers.create({ name: 'a' })).id);
  await step(
    'a nested resource',
    [/^checkout.sessions.retrieve$/],
    async () => (await stripe.checkout.sessions.retrieve('a')).id,
  );
  await step('not found', [{ fails: /^customers.retrieve$/ }], () => stripe.customers.retrieve('bad'));
  await step('a page', [/^customers.list$/], async () => (await stripe.customers.list()).data);
  await step('a loop over pages', [/^customers.list$/], () => all(stripe.customers.list()));
  await step('a helper of the promise', [/^customers.list$/], () =>
    stripe.customers.list().autoPagingToArray({ limit: 5 }),
  );
};
