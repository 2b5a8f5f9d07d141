// Runs the steps of one client and scores their spans.
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { Tracer } from '@opentelemetry/api';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { DELAY } from './network.js';

/** Something that reaches the server: a pattern for the name of its span, and whether it fails. */
export type Operation = RegExp | { fails: RegExp };

export interface Run {
  /** Absent in the run that shows what the bare client does. */
  tracer: Tracer | undefined;
  step(name: string, operations: Operation[], work: () => unknown): Promise<void>;
}

export type Workload = (run: Run) => Promise<void>;

export interface Score {
  operations: number;
  /** The steps in which an operation got no span, one that is too short, or one with the wrong status. */
  missed: string[];
  /** The names of the spans that stand for no operation. */
  needless: string[];
  results: Record<string, string>;
  spans: Record<string, string[]>;
}

const ERROR_STATUS = 2;
/** A timer may fire a little early by another clock. */
const SHORTEST = DELAY - 5;

export async function score(workload: Workload, isTraced: boolean): Promise<Score> {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const found: Score = { operations: 0, missed: [], needless: [], results: {}, spans: {} };

  async function step(name: string, operations: Operation[], work: () => unknown): Promise<void> {
    exporter.reset();
    const hung = sleep(30_000, 'hangs', { ref: false });
    const result = await Promise.race([(async () => work())(), hung]).catch((error) => `throws ${error?.message}`);
    found.results[name] = inspect(result, { depth: 5, breakLength: Number.POSITIVE_INFINITY });
    await sleep(15);
    const spans = exporter.getFinishedSpans().map(({ name, duration: [seconds, nanoseconds], status }) => ({
      name,
      isLong: seconds * 1e3 + nanoseconds / 1e6 >= SHORTEST,
      hasFailed: status.code === ERROR_STATUS,
    }));
    found.spans[name] = spans.map(
      (span) => `${span.name}${span.isLong ? '' : ' short'}${span.hasFailed ? ' failed' : ''}`,
    );
    const take = (operation: Operation, mustBeRight: boolean): boolean => {
      const fails = 'fails' in operation;
      const position = spans.findIndex(
        (span) =>
          (fails ? operation.fails : operation).test(span.name) &&
          (!mustBeRight || (span.isLong && span.hasFailed === fails)),
      );
      return position >= 0 && spans.splice(position, 1).length > 0;
    };
    found.operations += operations.length;
    for (const operation of operations.filter((each) => !take(each, true))) {
      take(operation, false);
      found.missed.push(name);
    }
    found.needless.push(...spans.map((span) => span.name));
  }

  await workload({ tracer: isTraced ? provider.getTracer('workload') : undefined, step });
  return found;
}

export async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const found: T[] = [];
  for await (const item of items) found.push(item);
  return found;
}

/** What a stream gives to its listeners, or the message of its error. */
export const byEvents = (stream: NodeJS.EventEmitter): Promise<unknown> =>
  new Promise((resolve) => {
    const items: unknown[] = [];
    stream.on('data', (item) => items.push(item));
    stream.on('end', () => resolve(items)).on('error', (error) => resolve(error.message));
  });

export const nameOfError = (error: Error): string => error.name;
