import { execFile } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import { isRunning, SPY, startedIn } from './checkers.js';
import { cliProject, GENERIC, GREETER, leanConfig, REFUSED, THROWER, THROWN_AT } from './fixtures.js';

/** Node 20 and Node 22.15 have different hooks. To try a second Node, put its path in this variable. */
const NODES = [process.execPath, process.env.WRAPLESS_TEST_NODE].filter(Boolean);

const MIXED = {
  'tsconfig.json': leanConfig({
    jsx: 'react',
    jsxFactory: 'h',
    experimentalDecorators: true,
    paths: { '@/*': ['./src/*'] },
  }),
  'src/entry.ts': `import './main.js';
    import { greeter } from './greeter.mjs';
    import { Colour, isReal, required } from './legacy.cjs';
    import { view } from '@/view.js';
    import { key } from './folder';
    console.log(JSON.stringify([greeter.greet(), Colour[0], isReal, required, view, key]));`,
  'src/main.ts': THROWER,
  'src/greeter.mts': GREETER,
  'src/legacy.cts': `import other = require('./other.cjs');
    export enum Colour { Red }
    export const isReal: boolean = !!require.cache;
    export const required: number = other + require('./required.js').two;`,
  'src/other.cts': 'export = 1 as number;',
  'src/required.ts': 'export const two: number = 2;',
  'src/view.tsx': 'const h = (tag: string) => tag;\nexport const view = <p />;',
  'src/view.js': "throw new Error('left over from an old build');",
  'src/folder/index.ts': `export let key = '';
    class Marked { @((_: object, name: string) => { key = name; }) legacy() {} }`,
};

describe.each(NODES)('%s', (node) => {
  const run = (project, args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: project.dir, env: { ...process.env, NODE_PATH: '', NO_COLOR: '1', ...env } };
      execFile(node, args, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }));
    });
  const load = (project, file, env) => run(project, ['--import', 'wrapless/register', file], env);

  test.each([6, 7])('runs every kind of file with the tsconfig, on TypeScript %i', async (typescript) => {
    const { stdout, stderr } = await load(cliProject(MIXED, { typescript, name: 'my café' }), 'src/entry.ts');
    expect(stderr).toBe('');
    expect(stdout).toMatch(THROWN_AT);
    expect(stdout).toContain('["hello","Red",true,3,"p","legacy"]');
  });

  test.each([
    [5, ['--import', 'wrapless/register', 'src/entry.ts']],
    [7, ['--import', 'wrapless/register', 'src/entry.ts']],
    [7, ['--require', 'wrapless/register', 'src/entry.ts']],
  ])('runs CommonJS on TypeScript %i with %j', async (typescript, args) => {
    const files = { 'src/main.ts': THROWER, 'src/entry.ts': "import './main'; console.log(require.main === module);" };
    const { stdout, stderr } = await run(cliProject(files, { typescript, type: 'commonjs' }), args);
    expect(stderr).toBe('');
    expect(stdout).toMatch(THROWN_AT);
    expect(stdout).toMatch(/\ntrue\n$/);
  });

  test('loads by require, and only once', async () => {
    const start =
      "require('wrapless/register'); require('./a.cts'); import('wrapless/register').then(() => import('./src/main.js'));";
    const project = cliProject({ 'start.cjs': start, 'a.cts': GREETER, 'src/main.ts': GREETER });
    expect(await run(project, ['start.cjs'])).toEqual({ status: 0, stdout: 'hello\nhello\n', stderr: '' });
  });

  test('needs neither a tsconfig nor a type in package.json', async () => {
    const main = `#!/usr/bin/env node\n${GREETER}await 0;\n@((value: unknown) => console.log(typeof value)) class Marked {}`;
    const project = cliProject({ 'tsconfig.json': null, 'package.json': '{}', 'main.ts': main });
    expect(await load(project, 'main.ts')).toEqual({ status: 0, stdout: 'hello\nfunction\n', stderr: '' });
  });

  test.each([
    ['a refused call site', REFUSED, {}, 1, /main.ts:2:\d+ - error WL1003/],
    ['a syntax error', 'export {};\nconst a = ;', {}, 1, /main.ts:2:11 - error: Expression expected/],
    ['a warning', GENERIC, { WRAPLESS_FALLBACK: 'warn' }, 0, /main.ts:2:\d+ - warning WL2001/],
    ['a forbidden fallback', GENERIC, { WRAPLESS_FALLBACK: 'error' }, 1, /error WL2001/],
    ['a bad option', GENERIC, { WRAPLESS_FALLBACK: 'never' }, 1, /must be 'allow', 'warn' or 'error'/],
    ['a missing tsconfig', GENERIC, { WRAPLESS_TSCONFIG: 'lost.json' }, 1, /WL1014: lost.json/],
  ])('reports %s', async (_, text, env, status, message) => {
    const result = await load(cliProject({ 'src/main.ts': text }), 'src/main.ts', env);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test.each(['', 'process.exit(0);', "process.kill(process.pid, 'SIGKILL');"])(
    'no checker outlives a program that ends with %j',
    async (ending) => {
      const project = cliProject({ ...SPY, 'src/main.ts': GREETER + ending });
      await run(project, ['--require', './spy.cjs', '--import', 'wrapless/register', 'src/main.ts']);
      expect(startedIn(project)).not.toEqual([]);
      await vi.waitFor(() => expect(startedIn(project).filter(isRunning)).toEqual([]), 60_000);
    },
  );
});
