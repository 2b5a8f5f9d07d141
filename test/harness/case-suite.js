import { beforeAll, describe, expect, test } from 'vitest';
import { caseFiles, casePackages, cases } from './cases.js';
import { buildWith, hosts } from './hosts.js';

/** One for each way in which the result is applied. These are in `npm test`, and the others in `npm run test:hosts`. */
export const MAIN_HOSTS = ['tspc, ES modules', 'Babel 7, CommonJS', 'wrapless build on TypeScript 7'];

export const OTHER_HOSTS = Object.keys(hosts).filter((name) => !MAIN_HOSTS.includes(name));

/** The only call sites that may be left to the runtime, and the only warnings, in the order in which they stand. */
const LEFT_TO_THE_RUNTIME = {
  'adapt-edges.compiled.ts': ['WL3053', 'WL3053', 'WL2005', 'WL2003', 'WL2003', 'WL2004', 'WL2009', 'WL2009'],
  'adapt-listed.ts': ['WL2006', 'WL2006'],
  'forward-classes.compiled.ts': ['WL2005', 'WL2005'],
  'forward-listed.ts': ['WL2050', 'WL2050', 'WL2005'],
  'generic.ts': ['WL2001', 'WL2001'],
  'guards.ts': ['WL2002', 'WL3048'],
  'paths.ts': ['WL3043', 'WL3043', 'WL3043'],
  'branches.ts': ['WL2004'],
  'silent-faults.ts': ['WL2004'],
  'wrap-dynamic.ts': ['WL2001', 'WL2003', 'WL2004', 'WL2004'],
  'wrap-edges.ts': ['WL3041'],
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

/** Builds and runs every case with each of the named hosts. */
export const testCasesIn = (names) =>
  describe.each(names)('%s', (name) => {
    let project;
    beforeAll(async () => {
      project = await buildWith(hosts[name], caseFiles, { options: { fallback: 'warn' }, packages: casePackages });
    });
    test.each(cases)('%s', (each) => project.runSource(each));
    test('compiles every site that it should', () => expect(fallbacksIn(project.printed)).toEqual(LEFT_TO_THE_RUNTIME));
  });
