import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN } from '../../harness/cli-hosts.js';
import { createProject } from '../../harness/project.js';
import { base, chain, leanConfig, namesIn, viewOf, watch } from '../../harness/type-chain.js';

const TSPC = 'node_modules/ts-patch/bin/tspc.js';
const config = (options, rest) => leanConfig({ plugins: [{ transform: 'wrapless/transformer' }], ...options }, rest);
const ROUND = /Watching for file changes/;

/**
 * tsc says that it is watching just before it starts to. And `--build` takes a file for unchanged if it is
 * written within a tick of the file system's clock after the last build.
 */
const LATE_OUTPUT = `
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (text) => !!setTimeout(write, 50, text);`;

/** Two files that are written together may take two builds. */
async function until(next, isDone) {
  for (;;) {
    const printed = await next();
    if (await isDone(printed)) return printed;
  }
}
const clean = (next) => until(next, (printed) => printed.includes('Found 0 errors'));

test.each([
  ['--watch', 'base.d.ts', { isolatedModules: true }],
  ['--watch', 'base.ts', { incremental: true, noEmitOnError: true }],
  ['--build --watch', 'base.d.ts', { isolatedModules: true, composite: true }],
])('tspc %s follows a distant %s, with %j', async (flags, baseFile, options) => {
  const project = createProject({
    ...chain(baseFile),
    'tsconfig.json': config(options),
    'src/other.ts': 'export const other = 1;',
    'late.cjs': LATE_OUTPUT,
  });
  const next = watch(project, ROUND, '--require', './late.cjs', TSPC, ...flags.split(' '));
  const change = (...names) => project.write({ [`src/types/${baseFile}`]: base(...names) });
  await clean(next);
  change('one', 'two');
  await clean(next);
  expect(await namesIn(project)).toBe('one,two');

  const writtenAt = statSync(project.path('out/main.js')).mtimeMs;
  project.write({ 'src/other.ts': 'export const other = 2;' });
  await clean(next);
  expect(statSync(project.path('out/main.js')).mtimeMs).toBe(writtenAt);

  change('one', 'missing');
  project.write({ 'src/other.ts': 'export const other = 3;' });
  await until(next, (printed) => printed.includes('WL1003'));
  change('three');
  await clean(next);
  expect(await namesIn(project)).toBe('three');

  project.write({ 'tsconfig.json': config({ ...options, allowUnusedLabels: true }) });
  await clean(next);
  change('four');
  await clean(next);
  expect(await namesIn(project)).toBe('four');
});

test.each([
  [6, 'base.d.ts', { isolatedModules: true }],
  [5, 'base.ts', { declaration: true }],
])('tspc --incremental on TypeScript %i follows a distant %s, with %j', async (typescript, baseFile, options) => {
  const files = { ...chain(baseFile), 'tsconfig.json': config({ incremental: true, ...options }) };
  const project = createProject({ ...files, 'src/other.ts': 'export const other = 1;' }, { typescript });
  await project.run(TSPC);
  const writtenAt = statSync(project.path('out/other.js')).mtimeMs;
  project.write({ [`src/types/${baseFile}`]: base('missing') });
  expect((await project.node(TSPC)).output).toContain('WL1003');
  project.write({ [`src/types/${baseFile}`]: base('one', 'two') });
  await project.run(TSPC);
  expect(await namesIn(project)).toBe('one,two');
  expect(statSync(project.path('out/other.js')).mtimeMs).toBe(writtenAt);
});

test('a file with an error throws it when loaded, since ts-patch writes it despite noEmitOnError', async () => {
  const project = createProject({
    'tsconfig.json': config({
      noEmitOnError: true,
      plugins: [{ transform: 'wrapless/transformer', fallback: 'error' }],
    }),
    'src/main.ts': "import { wrap } from 'wrapless';\nexport const names = <T extends object>(x: T) => wrap<T>(x);",
  });
  expect((await project.node(TSPC)).status).not.toBe(0);
  await expect(namesIn(project)).rejects.toThrow(/failed to compile.*main\.ts:2:\d+ - error WL2001/s);
});

test('after an incremental build without the transformer, `check` warns, and any edit compiles every call site', async () => {
  const files = { ...chain(), 'tsconfig.json': leanConfig({ incremental: true }), 'src/other.ts': 'export {};' };
  const project = createProject(files);
  await project.run(TSPC);
  project.write({ 'tsconfig.json': config({ incremental: true }) });
  expect(await project.run(BIN, 'check')).toContain('warning WL3010');
  project.write({ 'src/other.ts': 'export const other = 1;' });
  await project.run(TSPC);
  expect(await namesIn(project)).toBe('one');
  expect(project.read('tsconfig.tsbuildinfo')).toContain('+wrapless');
});

test.each(['--incremental', '--watch'])(
  'tspc %s compiles a file once a distant barrel passes the API on',
  async (flag) => {
    const project = createProject({
      'tsconfig.json': config({ isolatedModules: true }),
      'src/api.ts': 'export const adapt = <T>(source: object) => source as T & object;',
      'src/barrel.ts': "export * from './api.js';",
      'src/main.ts': `import { adapt } from './barrel.js';${viewOf('{ one(): number }')}`,
      'src/other.ts': `import { adapt } from 'wrapless';${viewOf('{ two(): number }')}`,
      'late.cjs': LATE_OUTPUT,
    });
    const next = flag === '--watch' && watch(project, ROUND, '--require', './late.cjs', TSPC, flag);
    const build = () => (next ? clean(next) : project.run(TSPC, flag));
    await build();
    project.write({ 'src/api.ts': "export { adapt } from 'wrapless';" });
    await build();
    expect(await namesIn(project)).toBe('one');
  },
);
