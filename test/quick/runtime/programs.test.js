import { beforeAll, describe, test } from 'vitest';
import { needsCompiler, sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';

const files = sourcesIn('test', 'quick', 'runtime', 'programs');

describe.each([
  ['compiled', hosts['wrapless build on TypeScript 7'], Object.keys(files)],
  ['no compiler', noCompiler(), Object.keys(files).filter((each) => !needsCompiler(each))],
])('%s', (_, host, programs) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, files, {
      packages: ['vue', '@vitest/spy'],
      compilerOptions: { lib: ['es2023', 'esnext.disposable', 'dom'] },
    });
  });
  test.each(programs)('%s', (each) => project.runSource(each));
});
