import assert from 'node:assert/strict';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import OpenAI from 'openai';
import { instrument } from 'wrapless';
import { traced } from 'wrapless/hooks';

// Your program has its own set-up of OpenTelemetry, and a real server.
const exporter = new InMemorySpanExporter();
const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('app');
const fetch = async () => Response.json({ error: { message: 'No such model' } }, { status: 404 });

const client = new OpenAI({ apiKey: 'fake', baseURL: 'http://127.0.0.1:1', fetch });
const ai = instrument(client, [traced(tracer), { operations: true }]);

await assert.rejects(ai.chat.completions.create({ model: 'unicorn', messages: [] }));
const [span] = exporter.getFinishedSpans();
assert.deepEqual([span?.name, span?.status.message], ['chat.completions.create', '404 No such model']);
