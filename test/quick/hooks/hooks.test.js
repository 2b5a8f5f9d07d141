// The ready-made hooks, with the real libraries that they serve.
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';
import { createProject } from '../../harness/project.js';

const packages = [
  ...['@opentelemetry/api', '@opentelemetry/context-async-hooks', '@opentelemetry/sdk-trace-base'],
  ...['cockatiel', 'openai', 'p-limit', 'pg', '@types/pg', 'pino', 'winston'],
];

describe.each([
  ['compiled', hosts['wrapless build on TypeScript 7']],
  ['uncompiled', noCompiler()],
])('%s', (mode, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, sourcesIn('test', 'quick', 'hooks', 'programs'), {
      packages,
      options: { fallback: 'error' },
    });
  });

  test.each(['traced', 'timed', 'logged', 'observers', 'through', 'policies', 'promise-helpers'])('%s', (name) =>
    project.run(`out/${name}.js`, mode),
  );
  test('policies, with no built-in module at hand', () => project.run('out/policies.js', mode, 'no built-ins'));
});

test('they bundle for a browser, and run with nothing of Node', async () => {
  const contents = `
    import { instrument } from 'wrapless';
    import { logged, through } from 'wrapless/hooks';
    const lines = [];
    const logger = { info: (_, line) => lines.push(line), error: (_, line) => lines.push(line) };
    const later = (work) => Promise.resolve().then(work).catch(work);
    const raw = { get: async () => lines.length || Promise.reject(new Error('503')) };
    const api = instrument(raw, [through(later, { only: ['get'] }), logged(logger, { args: true })]);
    globalThis.result = api.get({ id: 1 }).then((value) => JSON.stringify([value, lines]));`;
  const stdin = { contents, resolveDir: createProject().dir };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false });
  const globals = { performance, setTimeout, AbortController, AbortSignal };
  expect(await runInNewContext(`${outputFiles[0].text}; result`, globals)).toBe('[1,["get failed","get"]]');
});
