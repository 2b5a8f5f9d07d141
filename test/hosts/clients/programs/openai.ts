// A generated SDK: a promise subclass, streams, a stream helper, and pages that are both awaited and iterated.
import OpenAI from 'openai';
import { instrument } from 'wrapless';
import { collect, compare } from './fakes/compare.js';
import { events, fakeFetch } from './fakes/http.js';

const chunk = (content: string, finish_reason?: string) => ({
  choices: [{ index: 0, delta: { role: 'assistant', content }, finish_reason }],
});
function answer(url: URL, body: string): Response {
  if (url.pathname === '/files') {
    const after = url.searchParams.get('after');
    const refused = url.searchParams.get('purpose') === (after ? 'second' : 'first');
    return refused
      ? Response.json({}, { status: 400 })
      : Response.json({ data: [{ id: `${after}+` }], has_more: !after });
  }
  if (url.pathname.endsWith('/content')) return new Response('bytes');
  const { model, stream } = JSON.parse(body);
  if (model === 'bad') return Response.json({}, { status: 400 });
  if (stream) return events(chunk('a'), model === 'cut' ? { error: { message: 'cut' } } : chunk('b', 'stop'));
  return Response.json({ choices: [{ finish_reason: 'stop', message: { role: 'assistant', content: 'hi' } }] });
}

const ask = (model = 'm') => ({ model, messages: [] });
const streamed = (model?: string) => ({ ...ask(model), stream: true as const });
const create = 'chat.completions.create';

await compare({
  make: (sent) =>
    new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', maxRetries: 0, fetch: fakeFetch(sent, answer) }),
  hook: (ai, hooks) => instrument(ai, [hooks, { follow: ['withOptions'] }]),
  steps: {
    call: [(ai) => ai.chat.completions.create(ask()), 1, create],
    'failed call': [(ai) => ai.chat.completions.create(ask('bad')), 1, `${create} failed`],
    caught: [(ai) => ai.chat.completions.create(ask('bad')).catch((error) => error.status), 1, `${create} failed`],
    'awaited twice': [
      async (ai) => {
        const pending = ai.chat.completions.create(ask());
        return [pending instanceof Promise, new Set([await pending, await pending]).size];
      },
      1,
      create,
    ],
    'with its response': [async (ai) => (await ai.chat.completions.create(ask()).withResponse()).data, 1, create],
    'unread body': [async (ai) => (await ai.chat.completions.create(ask()).asResponse()).json(), 1, create],
    parse: [(ai) => ai.chat.completions.parse(ask()), 1, 'chat.completions.parse'],
    download: [async (ai) => (await ai.files.content('f')).text(), 1, 'files.content'],
    stream: [async (ai) => collect(await ai.chat.completions.create(streamed())), 1, create, 'item', 'item', 'ended'],
    'stream that fails': [
      async (ai) => collect(await ai.chat.completions.create(streamed('cut'))),
      1,
      create,
      'item',
      'cut off',
    ],
    'stream that is left': [
      async (ai) => {
        const stream = await ai.chat.completions.create(streamed());
        return [await collect(stream, 1), stream.controller.signal.aborted];
      },
      1,
      ...[create, 'item', 'ended'],
    ],
    'stream helper': [
      (ai) => collect(ai.chat.completions.stream(ask())),
      1,
      'chat.completions.stream',
      'item',
      'item',
      'ended',
    ],
    'its final text': [(ai) => ai.chat.completions.stream(ask()).finalContent(), 1, 'chat.completions.stream'],
    pages: [(ai) => collect(ai.files.list()), 2, 'files.list', 'item', 'item', 'ended'],
    'awaited pages': [async (ai) => collect(await ai.files.list()), 2, 'files.list', 'item', 'item', 'ended'],
    'one page': [async (ai) => (await ai.files.list()).data, 1, 'files.list'],
    'pages that are left': [(ai) => collect(ai.files.list(), 1), 1, 'files.list', 'item', 'ended'],
    'first page fails': [(ai) => collect(ai.files.list({ purpose: 'first' })), 1, 'files.list failed', 'cut off'],
    'second page fails': [(ai) => collect(ai.files.list({ purpose: 'second' })), 2, 'files.list', 'item', 'cut off'],
    copy: [
      (ai) => ai.withOptions({ timeout: 9e4 }).chat.completions.create(ask()),
      1,
      'withOptions',
      `withOptions.${create}`,
    ],
  },
});
