// A guard fails closed in every form of wrapper, and `aroundAsync` skips no method in silence without types.
import { beforeAll, describe, test } from 'vitest';
import { sourcesIn } from '../../harness/cases.js';
import { buildWith, hosts, noCompiler } from '../../harness/hosts.js';

describe.each([
  ['compiled', hosts['wrapless build on TypeScript 7']],
  ['uncompiled', noCompiler()],
])('%s', (mode, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, sourcesIn('test', 'quick', 'hooks', 'guards'));
  });

  test.each(['forms', 'verdicts', 'waiting', 'functions', 'untyped'])('%s', (name) =>
    project.run(`out/${name}.js`, mode),
  );
});
