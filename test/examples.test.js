import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { sourcesIn } from './harness/cases.js';
import { buildWith, hosts } from './harness/hosts.js';
import { root } from './harness/project.js';

const EXAMPLES = /^src\/(tracing|caching|request-logger|logging-adapter)\//;
const packages = [
  '@opentelemetry/api',
  '@opentelemetry/context-async-hooks',
  '@opentelemetry/sdk-trace-base',
  'lru-cache',
  'pino',
  'winston',
];

let project;
beforeAll(async () => {
  const files = Object.fromEntries(Object.entries(sourcesIn('examples')).filter(([name]) => EXAMPLES.test(name)));
  project = await buildWith(hosts['tspc, ES modules'], files, { packages, options: { fallback: 'error' } });
});

const linesOf = async (example) => (await project.runSource(`src/${example}/main.ts`)).trimEnd().split(/\r?\n/);

test('tracing: parents hold across awaits, and errors are recorded', async () => {
  expect(await linesOf('tracing')).toEqual([
    'shop.total ! no price for unicorn',
    '  prices.forceFetch',
    '  prices.forceFetch ! no price for unicorn',
    'shop.total',
    '  prices.forceFetch',
    '  prices.forceFetch',
    '  prices.forceFetch',
  ]);
});

test('caching', async () => {
  expect(await linesOf('caching')).toEqual(['first first misses: 1', 'second second misses: 2']);
});

test('a logger for each request', async () => {
  expect((await linesOf('request-logger')).map(JSON.parse).map(({ request, msg }) => [request, msg])).toEqual([
    [0, 'started /tea'],
    [1, 'started /jam'],
    [0, 'finished /tea'],
    [1, 'finished /jam'],
    [undefined, 'idle'],
  ]);
});

test('pino behind the interface of winston', async () => {
  expect((await linesOf('logging-adapter')).map(JSON.parse)).toEqual([
    { level: 30, total: 12, msg: 'paid' },
    { level: 40, item: 'tea', msg: 'low stock' },
    { level: 20, msg: 'shown now' },
  ]);
});

test('the start example shows and runs what ts-patch and Babel make', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['examples/start/run.js'], { cwd: root });
  for (const shown of [
    '= wrapFileHandle(',
    'class FileHandleWrapper',
    'class ReadonlyMapAdapter',
    '< readFile',
    'has set: false',
  ]) {
    expect(stdout.split(shown), shown).toHaveLength(3);
  }
});
