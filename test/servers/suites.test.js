// Other libraries' own test suites, on a client with `operations: true`, compiled and not.
import { beforeAll, describe, expect, test } from 'vitest';
import { sourcesIn } from '../harness/cases.js';
import { BIN } from '../harness/cli-hosts.js';
import { projectWithClients } from './harness/project.js';

const ONE_TICK_LATER = 'a chained promise settles one tick later';

/** Each assertion that passes only on the bare client, by its test. abstract-level runs each again on a sublevel. */
const FAILURES = {
  'abstract-level': {
    [ONE_TICK_LATER]: [
      'open() and close() in same tick: is open',
      'open(), close() and open() in same tick: is open',
      'open(), close() and open() in same tick: is closed',
      'close() on open event: is open',
      'close() on opening event: is open',
      'open() on closed event: is closed',
      'open() on closing event: is closed',
    ].flatMap((name) => [name, name]),
  },
  'aedes-persistence': {},
};

let project;
beforeAll(async () => {
  project = projectWithClients(sourcesIn('test', 'servers', 'suites'), 7);
  await project.run(BIN, 'build', '--fallback', 'error');
  await project.run('node_modules/typescript/bin/tsc', '--noCheck', '--outDir', 'plain');
});

/** Both tape and node:test print TAP, with a comment that names each test. */
async function run(...args) {
  const { stdout } = await project.node('--test-reporter=tap', ...args);
  const failed = [];
  let name = '';
  for (const line of stdout.split('\n')) {
    if (line.startsWith('# ')) name = line.slice(2);
    if (line.startsWith('not ok')) failed.push(`${name}: ${line.replace(/^not ok \d+ /, '')}`);
  }
  const countOf = (label) => Number(new RegExp(`^# ${label} (\\d+)$`, 'm').exec(stdout)?.[1]);
  return { tests: countOf('tests'), operations: countOf('operations'), failed: failed.sort() };
}

describe.each(Object.keys(FAILURES))('%s', (suite) => {
  let bare;
  beforeAll(async () => {
    bare = await run(`plain/${suite}.js`, 'bare');
  });

  test('passes on the bare client', () => {
    expect(bare).toMatchObject({ failed: [], operations: 0 });
    expect(bare.tests).toBeGreaterThan(40);
  });

  test.each([
    ['compiled', 'out'],
    ['not compiled', 'plain'],
  ])('%s, fails only for a documented limit', async (_, folder) => {
    const { tests, operations, failed } = await run(`${folder}/${suite}.js`);
    expect(failed).toEqual(Object.values(FAILURES[suite]).flat().sort());
    expect(tests).toBe(bare.tests);
    expect(operations).toBeGreaterThan(100);
    expect(project.read(`${folder}/${suite}.js`).includes('_withTable')).toBe(folder === 'out');
  });
});
