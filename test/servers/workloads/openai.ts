import OpenAI from 'openai';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { DELAY, web } from './harness/network.js';
import { all, type Workload } from './harness/workload.js';

export const workload: Workload = async ({ tracer, step }) => {
  const baseURL = await web(({ url = '', headers }, reply) => {
    if (headers['x-stream']) {
      const chunk = (delta: object, reason: string | null) =>
        `data: ${JSON.stringify({ id: 'a', choices: [{ index: 0, delta, finish_reason: reason }] })}\n\n`;
      reply
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write(chunk({ role: 'assistant', content: 'te' }, null));
      return setTimeout(
        () => (headers['x-stream'] === 'cut' ? reply.destroy() : reply.end(chunk({ content: 'a' }, 'stop'))),
        10 * DELAY,
      );
    }
    reply.writeHead(url.includes('bad') ? 404 : 200, { 'content-type': 'application/json' });
    return reply.end(JSON.stringify({ id: 'a', data: [{ id: 'm' }] }));
  });
  const raw = new OpenAI({ apiKey: 'fake', baseURL, maxRetries: 0 });
  const ai = tracer ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  const request = { model: 'm', messages: [] };
  const streaming = (how: string) => ({ headers: { 'x-stream': how } });
  const read = async (how: string) =>
    (await all(await ai.chat.completions.create({ ...request, stream: true }, streaming(how)))).length;
  const [CREATE, STREAM] = [/^chat.completions.create$/, /^chat.completions.create \(stream\)$/];

  await step('a reply', [CREATE], async () => structuredClone(await ai.chat.completions.create(request)));
  await step(
    'a helper of the promise',
    [CREATE],
    async () => (await ai.chat.completions.create(request).withResponse()).data.id,
  );
  await step('not found', [{ fails: /^models.retrieve$/ }], () => ai.models.retrieve('bad'));
  await step('a stream', [CREATE, STREAM], () => read('whole'));
  await step('a stream that breaks off', [CREATE, { fails: STREAM }], () => read('cut'));
  await step('a helper of a stream', [/finalContent$/], () =>
    ai.chat.completions.stream(request, streaming('whole')).finalContent(),
  );
  await step('a loop over pages', [/^models.list$/], () => all(ai.models.list()));
  await step(
    'other options',
    [CREATE],
    async () => (await ai.withOptions({ timeout: 20_000 }).chat.completions.create(request)).id,
  );
};
