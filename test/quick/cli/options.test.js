// Every option reaches the command line and `wrapless/register`.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cliProject, leanConfig } from '../../harness/cli-project.js';

const UNAWAITED = `import { wrap } from 'wrapless';
export const set = wrap(new Set(), { before: async () => {} });
`;
const HOOKED = `import { wrap } from 'wrapless';
declare const console: { log(value: unknown): void };
export const set = wrap({ add() {} }, { before: (call) => console.log(call.method) });
console.log(String(set.add));
`;
const CACHE = 'node_modules/.cache';
const incremental = (source, options) =>
  cliProject({ 'src/main.ts': source, 'tsconfig.json': leanConfig({ incremental: true, ...options }) });

function register(project, variables) {
  project.write({ 'options.env': variables.join('\n') });
  return project.node('--env-file=options.env', '--import', 'wrapless/register', 'src/main.ts');
}

test('warnings fail every command where asked to, though the cache has them as warnings', async () => {
  const project = incremental(UNAWAITED);
  const outcome = ({ status, output }) => [status, /(\w+) WL3003/.exec(output)?.[1]];
  for (const command of [['build'], ['check'], ['explain', 'src/main.ts']]) {
    expect(outcome(await project.wrapless(...command))).toEqual([0, 'warning']);
    expect(outcome(await project.wrapless(...command, '--warnings', 'error'))).toEqual([1, 'error']);
  }
  expect(outcome(await register(project, []))).toEqual([0, 'warning']);
  expect(outcome(await register(project, ['WRAPLESS_WARNINGS=error']))).toEqual([1, 'error']);
});

test('so does a warning about the set-up', async () => {
  const project = incremental(HOOKED, { plugins: [{ transform: 'wrapless/transformer' }] });
  const result = await project.wrapless('check', '--warnings=error', '--tsconfig', '.');
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('error WL3001') });
});

test('inlining can be turned off, after a build that had it on', async () => {
  const project = incremental(HOOKED);
  const asWritten = '(call) => console.log(call.method)';
  await project.wrapless('build');
  expect(project.read('out/main.js')).not.toContain(asWritten);
  await project.wrapless('build', '--inline-hooks', 'false');
  expect(project.read('out/main.js')).toContain(asWritten);
  const [inlined, written] = [await register(project, []), await register(project, ['WRAPLESS_INLINE_HOOKS=off'])];
  expect([inlined.status, written.status, written.stdout === inlined.stdout]).toEqual([0, 0, false]);
});

test('the cache can be moved or turned off', async () => {
  const project = incremental(HOOKED);
  const folders = () => ['off', 'moved', CACHE].filter((name) => existsSync(project.path(name)));
  expect((await project.wrapless('build', '--cache', 'off')).status).toBe(0);
  expect((await register(project, ['WRAPLESS_CACHE=off'])).status).toBe(0);
  expect(folders()).toEqual([]);
  await project.wrapless('build', '--cache', 'moved');
  expect(folders()).toEqual(['moved']);
});
