import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import OpenAI from 'openai';
import { type HookList, instrument, intercept, wrap } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { drain, Shop } from './subjects.js';

let open = 0;
const exporter = new InMemorySpanExporter();
const counter = { onStart: () => void open++, onEnd: () => void open--, async forceFlush() {}, async shutdown() {} };
const tracer = new BasicTracerProvider({ spanProcessors: [counter, new SimpleSpanProcessor(exporter)] }).getTracer('t');

/** The spans that have ended since the last look. None may be open. */
async function spans() {
  await sleep(5);
  assert.equal(open, 0);
  const all = exporter.getFinishedSpans();
  exporter.reset();
  return all;
}
/** Each span as the way to it from its root, with the message of its failure. */
async function tree(): Promise<string[]> {
  const all = await spans();
  const wayTo = (id: string | undefined): string[] =>
    all.flatMap((span) =>
      span.spanContext().spanId === id ? [...wayTo(span.parentSpanContext?.spanId), span.name] : [],
    );
  const failureOf = ({ status }: (typeof all)[number]) =>
    status.code === SpanStatusCode.ERROR ? ` ! ${status.message}` : '';
  return all.map((span) => wayTo(span.spanContext().spanId).join(' > ') + failureOf(span)).sort();
}
const mark = (name: string) => tracer.startSpan(name).end();
const under = <R>(name: string, work: () => PromiseLike<R>) =>
  tracer.startActiveSpan(name, (span) => Promise.resolve(work()).finally(() => span.end()));

// With no context manager there are spans, but no parents.
await instrument(new Shop(mark), [traced(tracer)]).load('a');
assert.deepEqual(await tree(), ['a', 'load']);
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

const list: HookList = [traced(tracer)];
const intercepted = new Shop(mark);
intercept(intercepted, [{ ...traced(tracer), only: ['select', 'pages'] }]);

for (const shop of [instrument(new Shop(mark), [traced(tracer)]), wrap(new Shop(mark), list), intercepted]) {
  // A lazy thenable is timed to its outcome, and its work and the caller's callback each have the right parent.
  await under('root', () => shop.select('a').then(() => mark('next')));
  assert.deepEqual(await tree(), ['root', 'root > next', 'root > select', 'root > select > a']);
  const late = shop.select('bad');
  assert.deepEqual(await tree(), []);
  await assert.rejects(async () => await late, /refused/);
  const [, failed] = await spans();
  assert.deepEqual([failed.name, failed.events[0].attributes?.['exception.type']], ['select', 'RangeError']);
  assert.ok(failed.duration[0] * 1e3 + failed.duration[1] / 1e6 >= 15);

  // A stream has a span for its iteration, and the body of the loop is no part of that.
  await under('root', async () => {
    for await (const _ of shop.pages('a', 'b')) mark('body');
  });
  const stream = 'root > pages > pages (stream)';
  assert.deepEqual(await tree(), [
    'root',
    'root > body',
    'root > body',
    'root > pages',
    stream,
    `${stream} > a`,
    `${stream} > b`,
  ]);
  await assert.rejects(drain(shop.pages('bad')));
  assert.deepEqual(await tree(), ['pages', 'pages > pages (stream) ! refused', 'pages > pages (stream) > bad']);
  for await (const _ of shop.pages('a', 'b')) break;
  assert.deepEqual(await tree(), ['pages', 'pages > pages (stream)', 'pages > pages (stream) > a']);
  shop.pages('a')[Symbol.asyncIterator]();
  assert.deepEqual(await tree(), ['pages']);
}

const shop = instrument(new Shop(mark), [traced(tracer)]);

// Calls that interleave keep their own parents.
await Promise.allSettled([under('one', () => shop.load('a')), under('two', () => shop.load('bad'))]);
assert.deepEqual(await tree(), [
  'one',
  'one > load',
  'one > load > a',
  'two',
  'two > load ! refused',
  'two > load > bad',
]);
assert.throws(() => shop.count('bad'), /refused/);
assert.deepEqual(await tree(), ['count ! refused', 'count > bad']);

// A thenable that has children before anyone awaits it. Its span stays open until its outcome is seen.
await shop.request('a');
assert.deepEqual(await tree(), ['request', 'request > a']);
const ignored = shop.request('a');
await sleep(20);
assert.deepEqual([open, exporter.getFinishedSpans().map(({ name }) => name)], [1, ['a']]);
await ignored;
assert.deepEqual(await tree(), ['request', 'request > a']);

// Attempts that overlap have a span each.
const hedged = instrument(new Shop(), [
  { only: ['load'], aroundAsync: async (_call, next) => (await Promise.allSettled([next(), next(['bad'])])).length },
  traced(tracer),
]);
await hedged.load('a');
assert.deepEqual(await tree(), ['load', 'load ! refused']);

// The method can use its span, and arguments are recorded only on request.
const noting = new Shop((word) => trace.getActiveSpan()?.setAttribute('word', word));
instrument(noting, [traced(tracer)]).count('a', 'secret');
assert.deepEqual((await spans())[0].attributes, { word: 'a' });
const options = { name: () => 'named', kind: SpanKind.CLIENT, attributes: () => ({ shop: 1 }), args: true };
instrument(new Shop(), [traced(tracer, options)]).count('a', { big: 1n }, globalThis, undefined);
const [{ name, kind, attributes }] = await spans();
assert.deepEqual(
  [name, kind, attributes],
  ['named', SpanKind.CLIENT, { shop: 1, 'wrapless.args': ['"a"', '{"big":"1"}', '[object]', '[undefined]'] }],
);

// What is thrown need not be an error.
const rejecter = instrument({ fail: (cause: unknown) => Promise.reject(cause) }, [traced(tracer)]);
for (const cause of [undefined, Object.create(null)]) await rejecter.fail(cause).catch(() => {});
assert.deepEqual(await tree(), ['fail ! [object Object]', 'fail ! undefined']);

// A real SDK.
async function fetch(_url: unknown, init?: RequestInit): Promise<Response> {
  mark('fetch');
  return String(init?.body).includes('stream') ? new Response('data: {}\n\n') : Response.json({}, { status: 400 });
}
const ai = instrument(new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', fetch }), [traced(tracer)]);
const create = 'chat.completions.create';
await drain(await ai.chat.completions.create({ model: 'm', messages: [], stream: true }));
assert.deepEqual(await tree(), [create, `${create} > ${create} (stream)`, `${create} > fetch`]);
await assert.rejects(ai.chat.completions.create({ model: 'm', messages: [] }).withResponse());
assert.deepEqual(await tree(), [`${create} ! 400 status code (no body)`, `${create} > fetch`]);

assert.throws(() => traced(trace as never), /startSpan of traced's tracer must be a function/);
assert.throws(
  () => traced(tracer, { arg: true } as never),
  /one of name, kind, attributes, args, error, but got 'arg'/,
);
