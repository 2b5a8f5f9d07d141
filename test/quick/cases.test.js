import { beforeAll, describe, expect, test } from 'vitest';
import { MAIN_HOSTS, testCasesIn } from '../harness/case-suite.js';
import { caseFiles, casePackages, cases, needsCompiler } from '../harness/cases.js';
import { buildWith, noCompiler } from '../harness/hosts.js';

testCasesIn(MAIN_HOSTS);

describe.each(['module', 'commonjs'])('no compiler, %s', (type) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(noCompiler(type), caseFiles, { packages: casePackages });
  });
  test.each(cases.filter((each) => !needsCompiler(each)))('%s', (each) => project.runSource(each));
  test.each(cases.filter(needsCompiler))('%s fails', (each) => expect(project.runSource(each)).rejects.toThrow());
});
