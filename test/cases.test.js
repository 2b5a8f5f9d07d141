import { beforeAll, describe, expect, test } from 'vitest';
import { caseFiles, casePackages, cases, needsCompiler } from './harness/cases.js';
import { buildWith, hosts, noCompiler } from './harness/hosts.js';

/** The only call sites that may be left to the runtime, in the order in which they stand. */
const LEFT_TO_THE_RUNTIME = {
  'adapt-edges.compiled.ts': ['WL2005', 'WL2003', 'WL2003', 'WL2004', 'WL2009', 'WL2009'],
  'adapt-listed.ts': ['WL2006', 'WL2006'],
  'silent-faults.ts': ['WL2004'],
  'wrap-dynamic.ts': ['WL2001', 'WL2003', 'WL2004', 'WL2004'],
  'delegate-callable.compiled.ts': ['WL2004', 'WL2004'],
};

function fallbacksIn(output) {
  const warnings = new Set(output.match(/[\w.-]+:\d+:\d+ - warning WL\d+/g));
  const found = {};
  for (const [file, , , , , code] of [...warnings].map((each) => each.split(/[: ]/)).sort((a, b) => a[1] - b[1])) {
    found[file] = [...(found[file] ?? []), code];
  }
  return found;
}

describe.each(Object.entries(hosts))('%s', (_, host) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(host, caseFiles, { options: { fallback: 'warn' }, packages: casePackages });
  });
  test.each(cases)('%s', (each) => project.runSource(each));
  test('compiles every site that it should', () => expect(fallbacksIn(project.printed)).toEqual(LEFT_TO_THE_RUNTIME));
});

describe.each(['module', 'commonjs'])('no compiler, %s', (type) => {
  let project;
  beforeAll(async () => {
    project = await buildWith(noCompiler(type), caseFiles, { packages: casePackages });
  });
  test.each(cases.filter((each) => !needsCompiler(each)))('%s', (each) => project.runSource(each));
  test.each(cases.filter(needsCompiler))('%s fails', (each) => expect(project.runSource(each)).rejects.toThrow());
});
