// The OpenAI client returns a Promise subclass that has methods, and reads the body only once awaited.
import assert from 'node:assert/strict';
import OpenAI from 'openai';
import { wrap } from 'wrapless';

const client = new OpenAI({
  apiKey: 'none',
  fetch: async () => Response.json({ id: 'small' }, { headers: { 'x-from': 'mock' } }),
});
const results: unknown[] = [];

const models = wrap<OpenAI.Models>(client.models, { after: (_call, result) => void results.push(result) });
const pending = models.retrieve('small');
assert.equal(results.pop(), pending);
assert.deepEqual(await (await pending.asResponse()).json(), { id: 'small' }, 'the body was left unread');

const settling = wrap<OpenAI.Models>(client.models, {
  settle: 'thenables',
  after: (_call, result) => void results.push(result),
});
const { data, response } = await settling.retrieve('small').withResponse();
assert.deepEqual([data.id, response.headers.get('x-from'), results], ['small', 'mock', [data]]);

assert.equal((await wrap<OpenAI>(client).get<{ id: string }>('/models/small')).id, 'small');
