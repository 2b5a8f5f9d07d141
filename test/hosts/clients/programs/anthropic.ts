// A generated SDK whose stream helper keeps its state in private fields. The hooks are written inline.
import Anthropic from '@anthropic-ai/sdk';
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';
import { events, fakeFetch } from './fakes/http.js';

const message = { id: 'm', role: 'assistant', content: [], usage: {} };
const text = { type: 'content_block_start', index: 0, content_block: { type: 'text', text: 'hi' } };
function answer(_url: URL, body: string): Response {
  const { model, stream } = JSON.parse(body);
  if (model === 'bad') return Response.json({}, { status: 429 });
  if (!stream) return Response.json(message);
  return events({ type: 'message_start', message }, text, { type: model === 'cut' ? 'error' : 'message_stop' });
}
const ask = (model = 'm') => ({ model, max_tokens: 1, messages: [] });

await compare({
  make: (sent) =>
    new Anthropic({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', maxRetries: 0, fetch: fakeFetch(sent, answer) }),
  hook: (ai, hooks) =>
    instrument(ai, {
      after: (call, result) => hooks.after?.(call, result),
      error: (call, error) => hooks.error?.(call, error),
      eachItem: (call, item) => hooks.eachItem?.(call, item),
      afterItems: (call, error) => hooks.afterItems?.(call, error),
    }),
  steps: {
    call: [(ai) => ai.messages.create(ask()), 1, 'messages.create'],
    'deeper call': [(ai) => ai.beta.messages.create(ask()), 1, 'beta.messages.create'],
    'failed call': [(ai) => ai.messages.create(ask('bad')).finally(() => {}), 1, 'messages.create failed'],
    'stream that fails': [
      async (ai) => collect(await ai.messages.create({ ...ask('cut'), stream: true })),
      1,
      ...['messages.create', 'item', 'item', 'cut off'],
    ],
    'stream with its response': [
      async (ai) => collect((await ai.messages.create({ ...ask(), stream: true }).withResponse()).data),
      1,
      // The stream is inside another object, where it is not looked for.
      'messages.create',
    ],
    'stream helper': [
      async (ai) => {
        const stream = ai.messages.stream(ask()).on('text', () => {});
        return [(await collect(stream)).length, await stream.finalText(), stream.ended];
      },
      1,
      ...['messages.stream', 'item', 'item', 'item', 'ended'],
    ],
  },
});
