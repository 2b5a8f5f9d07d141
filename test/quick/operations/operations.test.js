// `operations: true`, on small models of what real clients do. The real ones are in `test/servers`.
import { beforeAll, describe, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';

const files = sourcesIn('test', 'quick', 'operations', 'programs');
const programs = Object.keys(files).filter((name) => !/recorder|platform-objects/.test(name));
const packages = [
  '@opentelemetry/api',
  '@opentelemetry/context-async-hooks',
  '@opentelemetry/sdk-trace-base',
  'rxjs',
  'cockatiel',
  'fast-deep-equal',
  'redux',
];

describe.each([
  ['compiled', hosts['tspc, ES modules']],
  ['compiled by TypeScript 7', hosts['wrapless build on TypeScript 7']],
  ['not compiled', noCompiler()],
])('%s', (_, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, files, {
      packages,
      compilerOptions: { lib: ['es2023', 'esnext.disposable', 'dom'] },
    });
  });
  test.each(programs)('%s', (each) => project.runSource(each));
});
