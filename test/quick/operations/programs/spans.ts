// Each operation has one span, beneath its caller's and above those of its work.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { context, createContextKey } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { all, type Done } from './recorder.js';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const exporter = new InMemorySpanExporter();
const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
const mark = (name: string): void => tracer.startSpan(name).end();

/** Each span that some work gives, with its parent. */
async function treeOf(work: () => unknown): Promise<string[]> {
  exporter.reset();
  await tracer.startActiveSpan('request', async (span) => {
    await work();
    await sleep(10);
    span.end();
  });
  const spans = exporter.getFinishedSpans();
  const nameOf = (id?: string) => spans.find((span) => span.spanContext().spanId === id)?.name;
  return spans.slice(0, -1).map((span) => `${nameOf(span.parentSpanContext?.spanId)} > ${span.name}`);
}

const send = (): Promise<void> => sleep(1).then(() => mark('http'));
class Connection {
  async query(): Promise<void> {
    await send();
  }
}
const raw = {
  get: (done: Done): void => void send().then(() => done(null)),
  select: (): PromiseLike<void> => ({ then: (done, fail) => send().then(done, fail) }),
  transaction: async (work: (connection: Connection) => Promise<void>) => work(new Connection()),
  schedule: (): void => void send(),
  async *pages() {
    yield await send();
  },
};
const db = instrument(raw, [traced(tracer), { operations: true }]);

assert.deepEqual(await treeOf(() => db.get((_error, _value) => mark('next'))), [
  'get > http',
  'request > get',
  'request > next',
]);
assert.deepEqual(await treeOf(() => db.transaction((connection) => connection.query())), [
  'Connection.query > http',
  'transaction > Connection.query',
  'request > transaction',
]);
assert.deepEqual(await treeOf(() => all(db.pages())), ['pages > http', 'request > pages']);

// A query belongs to whoever runs it.
const query = db.select();
for (let run = 0; run < 2; run++)
  assert.deepEqual(await treeOf(() => query.then(() => mark('next'))), [
    'select > http',
    'request > select',
    'request > next',
  ]);

// A call that is no operation has no span, and what it has set going belongs to its caller.
assert.deepEqual(await treeOf(() => db.schedule()), ['request > http']);

// The context of an operation has its caller's values, and others can be made from it.
const [KEY, OTHER] = [createContextKey('key'), createContextKey('other')];
const look = async () => {
  const active = context.active();
  const [more, less] = [active.setValue(OTHER, 2), active.deleteValue(KEY)];
  for (const each of [more, less]) tracer.startSpan('child', {}, each).end();
  return [active.getValue(KEY), more.getValue(KEY), more.getValue(OTHER), active.getValue(OTHER), less.getValue(KEY)];
};
const looking = instrument({ look }, [traced(tracer), { operations: true }]);
const tree = await treeOf(async () => {
  const values = await context.with(context.active().setValue(KEY, 1), () => looking.look());
  assert.deepEqual(values, [1, 1, 2, undefined, undefined]);
});
assert.deepEqual(tree, ['look > child', 'look > child', 'request > look']);

// A thenable may give its handlers a `this`, as Bluebird does, and several values, as jQuery does.
type Handler = (this: unknown, ...values: unknown[]) => unknown;
const deferred = (hasFailed: boolean) => ({
  then: (done?: Handler, fail?: Handler) => sleep(1).then(() => (hasFailed ? fail : done)?.call('bound', 1, 2)),
  catch(fail: Handler) {
    return this.then(undefined, fail);
  },
});
function echo(this: unknown, ...values: unknown[]) {
  return [this, ...values];
}
const ajax = instrument({ deferred }, [traced(tracer), { operations: true }]);
assert.deepEqual(await ajax.deferred(false).then(echo), ['bound', 1, 2]);
assert.deepEqual(await ajax.deferred(true).catch(echo), ['bound', 1, 2]);
