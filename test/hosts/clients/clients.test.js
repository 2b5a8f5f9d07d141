// Real clients, each used bare and through `instrument`. The programs hold the steps and what the hooks must see.
import { beforeAll, describe, expect, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';

const files = sourcesIn('test', 'hosts', 'clients', 'programs');
const clients = Object.keys(files).flatMap((name) => /^src\/([\w-]+)\.ts$/.exec(name)?.[1] ?? []);
const packages = [
  ...['@anthropic-ai/sdk', '@aws-sdk/client-s3', 'openai', 'stripe'],
  ...['@electric-sql/pglite', '@types/pg', 'drizzle-orm', 'ioredis', 'knex', 'kysely', 'pg'],
  ...['pino', 'rxjs', 'winston', 'zod'],
];

// One process for all, since PGlite takes seconds to start.
const RUN_ALL = `
  const outcomes = {};
  for (const name of process.argv.slice(2))
    outcomes[name] = await import('./out/' + name + '.js').then(() => 'the same', (error) => error.stack);
  process.stdout.write(JSON.stringify(outcomes), () => process.exit());`;

describe.each([
  ['compiled', hosts['tspc, ES modules']],
  ['with no compiler', noCompiler()],
])('%s', (_, host) => {
  let outcomes;
  beforeAll(async () => {
    const project = await buildWith(
      host,
      { ...files, 'run.js': RUN_ALL },
      { packages, options: { fallback: 'error' } },
    );
    outcomes = JSON.parse(await project.run('run.js', ...clients));
  });

  test.each(clients)('%s works as it does bare, and the hooks see each outcome once', (name) => {
    expect(outcomes[name]).toBe('the same');
  });
});
