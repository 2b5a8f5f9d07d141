import { beforeAll, describe, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';

const files = sourcesIn('test', 'hosts', 'real-types', 'programs');
const packages = ['ioredis', 'knex', 'kysely', 'lru-cache', 'openai'];

describe.each([
  ['tspc', hosts['tspc, ES modules']],
  ['Babel on TypeScript 7', hosts['Babel 8 on TypeScript 7']],
  ['no compiler', noCompiler()],
])('%s', (_, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, files, { packages, options: { fallback: 'error' } });
  });
  test.each(Object.keys(files))('%s', (each) => project.runSource(each));
});
