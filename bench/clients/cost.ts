// Takes a client and who traces it. Answers each message with the processor time of one operation, in microseconds.
import { createRequire } from 'node:module';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { IORedisInstrumentation } from '@opentelemetry/instrumentation-ioredis';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';
import { HOST, ports } from './harness/network.js';

const [client, tracing] = process.argv.slice(2);
const [AT_ONCE, IN_TURN] = [20, 25];

let spans = 0;
const counter = { onStart() {}, onEnd: () => void spans++, async forceFlush() {}, async shutdown() {} };
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [counter] }));
const tracer = trace.getTracer('bench');

// OpenTelemetry patches a module as it is required.
if (tracing === 'OpenTelemetry')
  for (const each of [new PgInstrumentation(), new IORedisInstrumentation()]) each.enable();
const require = createRequire(import.meta.url);

async function connect(): Promise<() => Promise<unknown>> {
  if (client === 'pg') {
    const { Client }: typeof import('pg') = require('pg');
    const raw = new Client({ host: HOST, port: ports.postgres, user: 'app', database: 'postgres' });
    await raw.connect();
    const db = tracing === 'wrapless' ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
    return () => db.query('select $1::int as id', [1]);
  }
  const { Redis }: typeof import('ioredis') = require('ioredis');
  const raw = new Redis({ host: HOST, port: ports.redis });
  const redis = tracing === 'wrapless' ? instrument(raw, [traced(tracer), { operations: true }]) : raw;
  return () => redis.get('key');
}

const operate = await connect();
await operate();
// A connection to PostgreSQL takes one query at a time.
const width = client === 'pg' ? 1 : AT_ONCE;
const size = AT_ONCE * IN_TURN;

async function batch(): Promise<number> {
  const [before, start] = [spans, process.cpuUsage()];
  for (let done = 0; done < size; done += width) await Promise.all(Array.from({ length: width }, operate));
  const { user, system } = process.cpuUsage(start);
  if (spans - before !== (tracing === 'bare' ? 0 : size))
    throw new Error(`${spans - before} spans for ${size} operations`);
  return (user + system) / size;
}

process.on('message', async () => process.send?.(await tracer.startActiveSpan('request', batch)));
process.on('disconnect', () => process.exit());
process.send?.('ready');
