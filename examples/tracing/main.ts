// Traces a service and the cache client beneath it, without touching either.
import { setTimeout } from 'node:timers/promises';
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { LRUCache } from 'lru-cache';
import { wrap } from 'wrapless';
import { traced } from './traced.js';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const exporter = new InMemorySpanExporter();
const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
const tracer = provider.getTracer('shop');

type Prices = LRUCache<string, number>;

class Shop {
  constructor(private readonly prices: Prices) {}

  async total(...items: string[]): Promise<number> {
    let total = 0;
    for (const item of items) total += await this.prices.forceFetch(item);
    return total;
  }
}

async function lookUp(item: string): Promise<number> {
  await setTimeout(1);
  if (item === 'unicorn') throw new RangeError(`no price for ${item}`);
  return item.length;
}

const prices = wrap<Prices>(new LRUCache({ max: 100, fetchMethod: lookUp }), traced(tracer, 'prices'));
const shop = wrap<Shop>(new Shop(prices), traced(tracer, 'shop'));

// The two orders interleave, and each keeps its own spans.
await Promise.allSettled([shop.total('tea', 'jam', 'bread'), shop.total('milk', 'unicorn')]);

const spans = exporter.getFinishedSpans();
function print(parent: string | undefined, depth: number): void {
  for (const span of spans.filter((each) => each.parentSpanContext?.spanId === parent)) {
    const errors = span.events.map((event) => ` ! ${event.attributes?.['exception.message']}`);
    console.log(`${'  '.repeat(depth)}${span.name}${errors.join('')}`);
    print(span.spanContext().spanId, depth + 1);
  }
}
print(undefined, 0);
