// A generated SDK whose lists are native promises with an iterator and helpers put on them.
import Stripe from 'stripe';
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';
import { fakeFetch } from './fakes/http.js';

function answer(url: URL): Response {
  if (url.href.includes('missing')) return Response.json({ error: { message: 'missing' } }, { status: 404 });
  if (!url.pathname.endsWith('/customers')) return Response.json({ id: 'one' });
  const after = url.searchParams.get('starting_after');
  return Response.json({ object: 'list', data: [{ id: `${after}+` }], has_more: !after });
}
const settings = { host: '127.0.0.1', port: 1, maxNetworkRetries: 0, telemetry: false };
const signed = { payload: '{"id":"event"}', secret: 'fake' };

await compare({
  make: (sent) =>
    new Stripe('sk_fake', { ...settings, httpClient: Stripe.createFetchHttpClient(fakeFetch(sent, answer)) }),
  hook: (stripe, hooks) => instrument(stripe, hooks),
  steps: {
    call: [async (stripe) => (await stripe.customers.retrieve('one')).lastResponse.statusCode, 1, 'customers.retrieve'],
    'deeper call': [(stripe) => stripe.checkout.sessions.retrieve('one'), 1, 'checkout.sessions.retrieve'],
    'failed call': [(stripe) => stripe.customers.retrieve('missing'), 1, 'customers.retrieve failed'],
    'one page': [(stripe) => stripe.customers.list(), 1, 'customers.list'],
    pages: [(stripe) => collect(stripe.customers.list()), 2, 'customers.list', 'item', 'item', 'ended'],
    'pages as an array': [(stripe) => stripe.customers.list().autoPagingToArray({ limit: 5 }), 2, 'customers.list'],
    'pages that fail': [
      (stripe) => collect(stripe.customers.list({ email: 'missing' })),
      1,
      'customers.list failed',
      'cut off',
    ],
    'error class': [
      (stripe) => stripe.customers.del('missing').catch((error) => error instanceof stripe.errors.StripeError),
      1,
      'customers.del failed',
    ],
    webhook: [
      ({ webhooks }) => webhooks.constructEvent(signed.payload, webhooks.generateTestHeaderString(signed), 'fake'),
      0,
      ...['webhooks.generateTestHeaderString', 'webhooks.constructEvent'],
    ],
  },
});
