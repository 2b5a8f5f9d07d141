// The ready-made hooks, with the real libraries that they serve.
import { beforeAll, describe, test } from 'vitest';
import { sourcesIn } from '../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../harness/hosts.js';

const packages = [
  ...['@opentelemetry/api', '@opentelemetry/context-async-hooks', '@opentelemetry/sdk-trace-base'],
  ...['cockatiel', 'openai', 'p-limit', 'pino', 'winston'],
];

describe.each([
  ['compiled', hosts['tspc, ES modules']],
  ['uncompiled', noCompiler()],
])('%s', (mode, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, sourcesIn('test', 'hooks', 'programs'), {
      packages,
      options: { fallback: 'error' },
    });
  });

  test.each(['traced', 'timed', 'logged', 'observers', 'through', 'policies', 'promise-helpers'])('%s', (name) =>
    project.run(`out/${name}.js`, mode),
  );
  test('policies, with no built-in module at hand', () => project.run('out/policies.js', mode, 'no built-ins'));
});
