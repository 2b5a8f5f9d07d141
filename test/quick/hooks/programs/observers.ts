// No observer changes a call, leaks a secret, or costs more than it keeps.
import assert from 'node:assert/strict';
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { context, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { handleAll, retry } from 'cockatiel';
import { pino } from 'pino';
import winston from 'winston';
import { type Hooks, instrument } from 'wrapless';
import { logged, through, timed, traced } from 'wrapless/hooks';
import { drain, Shop } from './subjects.js';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const exporter = new InMemorySpanExporter();
const tracerWith = (extra: object = {}) => {
  const processor = { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {}, ...extra };
  return new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter), processor] }).getTracer('t');
};
const tracer = tracerWith();
const lastSpan = () => exporter.getFinishedSpans().at(-1) ?? assert.fail('no span');
const spanText = () => JSON.stringify([lastSpan().status, lastSpan().attributes, lastSpan().events]);

const lines: string[] = [];
const stream = new Writable({
  write(line, _encoding, done) {
    lines.push(String(line));
    done();
  },
});
const logger = pino(stream);
const lastLine = () => JSON.parse(lines.at(-1) as string);

const reports: string[] = [];
console.error = (text: string) => void reports.push(text);

// Whatever is broken, each call has its own outcome, is made once, and the fault is told once.
const broken = (): never => {
  throw Object.assign(new Error('observer'), { token: 'SECRET' });
};
const rejecting = async (): Promise<never> => broken();
const brokenObservers: Hooks[] = [
  ...[broken, rejecting as () => never].flatMap((fault) => [
    timed(fault),
    logged({ info: fault, error: fault }),
    logged(logger, { args: fault }),
    logged(logger, { error: fault }),
    ...['name', 'attributes', 'args', 'error'].map((option) => traced(tracer, { [option]: fault })),
  ]),
  traced({ startSpan: broken }),
  traced(tracerWith({ onStart: broken })),
  traced(tracerWith({ onEnd: broken })),
];
for (const observer of brokenObservers) {
  let made = 0;
  const raw = new Shop(() => {
    made++;
    trace.getActiveSpan()?.setAttribute('a', 1).addEvent('b');
  });
  const shop = instrument(raw, [through(retry(handleAll, { maxAttempts: 2 }), { only: ['load'] }), observer]);
  assert.deepEqual([shop.count('a'), await shop.load('ab'), made], [1, 2, 2]);
  assert.throws(() => shop.count('bad'), /refused/);
  await assert.rejects(drain(shop.pages('bad')), /refused/);
  shop.request('never awaited');
  await sleep(2);
  assert.equal(reports.length, 1);
  assert.match(reports[0], /^wrapless: the .* failed.*Error: observer/s);
  assert.doesNotMatch(reports.splice(0).join(), /SECRET/);
}

const subject = {
  take: async (..._values: unknown[]) => 1,
  fail: (cause: unknown) => Promise.reject(cause),
};
const watched = (options: Parameters<typeof traced>[1] & Parameters<typeof logged<typeof logger>>[1] = {}) =>
  instrument(subject, [traced(tracer, options), logged(logger, options)]);

// The arguments are those that were sent.
for (const args of [true, (call: { args: readonly unknown[] }) => call.args]) {
  const messages = [{ text: 'question' }];
  const reply = watched({ args }).take(messages);
  messages[0].text = 'changed';
  messages.push({ text: 'added' });
  await reply;
  assert.deepEqual(lastLine().args, [[{ text: 'question' }]]);
  assert.deepEqual(lastSpan().attributes['wrapless.args'], ['[{"text":"question"}]']);
}

// Recording stops at its limit.
let reads = 0;
const rows = Array.from({ length: 100_000 }, () => ({
  get id() {
    return ++reads;
  },
}));
const bytes = Object.assign(Buffer.alloc(1e7), { toJSON: broken });
await watched({ args: true }).take(rows, bytes, 'x'.repeat(1e7), 'last');
assert.ok(reads < 5000);
assert.ok((lines.at(-1) as string).length < 60_000);
assert.deepEqual([lastLine().args[0].at(-1), lastLine().args[1].type, lastLine().args[3]], ['…', 'Buffer', 'last']);
assert.deepEqual(
  (lastSpan().attributes['wrapless.args'] as string[]).map(({ length }) => length),
  [2000, 2000, 2000, 6],
);

// It reads no stream, and survives what cannot be read.
const body = Readable.from(['SECRET']);
const odd: Record<string, unknown> = Object.defineProperty({ body }, 'bad', { get: broken, enumerable: true });
odd.self = odd;
await watched({ args: true }).take(odd, Object.assign(new Error('passed on'), { token: 'SECRET' }));
assert.deepEqual(lastLine().args[0], { body: '[Readable]', bad: '[unreadable]', self: '[Circular]' });
assert.doesNotMatch(lines.at(-1) + spanText(), /SECRET/);
assert.deepEqual(await body.toArray(), ['SECRET']);

// Secrets can be kept out, and stay out if the function that hides them fails.
for (const error of [() => new Error('refund failed'), () => ({ message: 'refund failed' }), () => undefined, broken]) {
  await assert.rejects(watched({ args: () => ['hidden'], error }).fail(new Error('4111-card')), /4111-card/);
  assert.doesNotMatch(lines.at(-1) + spanText(), /4111-card/);
  assert.deepEqual(
    [lastLine().msg, lastLine().args, lastSpan().status.code],
    ['fail failed', ['hidden'], SpanStatusCode.ERROR],
  );
  assert.equal(lastLine().error?.message, lastSpan().status.message);
}
await watched({ error: (cause) => ({ status: (cause as Response).status }) })
  .fail({ status: 429 })
  .catch(() => {});
assert.deepEqual(lastLine().error, { status: 429 });

// An error gives its type, code, message, stack and cause, whatever was thrown.
class QuotaError extends Error {}
const headers = { authorization: 'SECRET' };
const cyclic = new Error('loop');
cyclic.cause = cyclic;
const hostile = Object.defineProperties({}, { message: { get: broken }, constructor: { get: broken } });
const withoutStacks = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, each) => (key === 'stack' ? undefined : each)));
const failures: [thrown: unknown, described: object, errorType: string][] = [
  [{ code: 'E_QUOTA', headers }, { type: 'Object', code: 'E_QUOTA' }, 'E_QUOTA'],
  [{ status: 401, headers, message: { headers }, code: headers }, { type: 'Object' }, '_OTHER'],
  [[headers], { type: 'Array' }, 'Array'],
  [Object.assign(new QuotaError('full'), { headers }), { type: 'QuotaError', message: 'full' }, 'QuotaError'],
  [Object.assign(new Error('taken'), { code: 11000 }), { type: 'Error', code: 11000, message: 'taken' }, '11000'],
  [new DOMException('late', 'TimeoutError'), { type: 'TimeoutError', message: 'late' }, 'TimeoutError'],
  ['text', { type: 'string', message: 'text' }, '_OTHER'],
  [cyclic, { type: 'Error', message: 'loop' }, 'Error'],
  [hostile, { type: 'Object' }, '_OTHER'],
  [
    new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED', headers } }),
    { type: 'TypeError', message: 'fetch failed', cause: { type: 'Object', code: 'ECONNREFUSED' } },
    'TypeError',
  ],
];
for (const [thrown, described, errorType] of failures) {
  assert.ok(
    await watched()
      .fail(thrown)
      .catch((cause) => cause === thrown),
  );
  assert.deepEqual([withoutStacks(lastLine().error), lastSpan().attributes['error.type']], [described, errorType]);
  assert.doesNotMatch(lines.at(-1) + spanText(), /SECRET/);
}
assert.match(spanText(), /Caused by: Object: ECONNREFUSED/);

// The path stays text, and the fields stay fields.
const routes = { '/100%s%d': () => 1 };
const byWinston = winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });
const withLog = pino({ customLevels: { log: 35 }, messageKey: 'message' }, stream);
for (const hooks of [logged(byWinston), logged(withLog), logged(withLog.child({}), { level: 'log' })]) {
  instrument(routes, [hooks])['/100%s%d']();
  assert.deepEqual([lastLine().message, lastLine().path], ['/100%s%d', '/100%s%d']);
}
instrument(routes, [logged(new Console(stream))])['/100%s%d']();
assert.match(lines.at(-1) as string, /^\/100%s%d { path: '\/100%s%d', duration: [\d.]+ }\n$/);

assert.throws(() => logged(logger, { error: true as never }), /error must be a function/);
