import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { sourcesIn } from '../harness/cases.js';
import { buildWith, hosts } from '../harness/hosts.js';
import { root } from '../harness/project.js';

const EXAMPLES = /^src\/logging-adapter\//;
const packages = ['pino', 'winston'];

let project;
beforeAll(async () => {
  const files = Object.fromEntries(Object.entries(sourcesIn('examples')).filter(([name]) => EXAMPLES.test(name)));
  project = await buildWith(hosts['tspc, ES modules'], files, { packages, options: { fallback: 'error' } });
});

const linesOf = async (example) => (await project.runSource(`src/${example}/main.ts`)).trimEnd().split(/\r?\n/);

test('pino behind the interface of winston', async () => {
  expect((await linesOf('logging-adapter')).map(JSON.parse)).toEqual([
    { level: 30, total: 12, msg: 'paid' },
    { level: 40, item: 'tea', msg: 'low stock' },
    { level: 20, msg: 'shown now' },
  ]);
});

test('the start example shows and runs what ts-patch and Babel make', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['examples/start/run.js'], { cwd: root });
  for (const shown of [
    'return wrapUsers(users, log);',
    'class UsersWrapper',
    'log(`deleting ${args[0]}`);',
    'const arg = name.toLowerCase();',
    'deleting grace\nhas Ada: true',
    'has set: false',
    'chat.completions.create failed: 404 No such model',
  ]) {
    expect(stdout.split(shown), shown).toHaveLength(3);
  }
});
