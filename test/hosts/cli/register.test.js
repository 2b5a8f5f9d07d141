import { execFile, execFileSync, spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRunning, SPY, startedIn } from '../../harness/checkers.js';
import { cliProject, GENERIC, GREETER, leanConfig, REFUSED, THROWER, THROWN_AT } from '../../harness/cli-project.js';

/** Versions of Node differ in their hooks. `npm run test:frameworks` runs this file on the others of 20, 22.15 and 24. */
const NODES = process.env.WRAPLESS_TEST_NODES?.split(delimiter) ?? [process.execPath];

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

  test('leaves imported CommonJS its whole `require`, and works beside hooks of another', async () => {
    const project = cliProject({
      'node_modules/old/index.js': 'module.exports = [!!require.cache, !!require.extensions].join();',
      'hooks.mjs': 'export const load = (url, context, next) => next(url, context);',
      'other.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
      'start.cjs': "console.log(require.main === module); import('./src/main.js');",
      'src/main.ts': `import old from 'old';\n${GREETER}console.log(old);`,
    });
    const result = await run(project, ['--import', 'wrapless/register', '--import', './other.mjs', 'start.cjs']);
    expect(result).toMatchObject({ status: 0, stdout: 'true\nhello\ntrue,true\n' });
  });

  test.skipIf(execFileSync(node, ['-v']).includes('v20.'))('`require` and `import` share an ES module', async () => {
    const project = cliProject({
      'src/greeter.ts': GREETER,
      'src/shared.ts': "export { greeter } from './greeter.js'; export const url: string = import.meta.url;",
      'src/main.cts': `const required = require('./shared.js');
        import('./shared.js').then((imported) => console.log(imported.greeter === required.greeter));`,
    });
    expect(await load(project, 'src/main.cts')).toMatchObject({ status: 0, stdout: 'hello\ntrue\n' });
  });

  test('CommonJS means what it would after `tsc`', async () => {
    const isStrict = 'console.log((function (this: unknown) { return this; })() === undefined);';
    const files = {
      'tsconfig.json': leanConfig({ module: 'commonjs', strict: false, baseUrl: 'src' }),
      'start.mjs': "await import('./src/single.ts'); await import('./src/late.ts'); await import('./src/main.ts');",
      'src/single.ts': `'use strict';\n${isStrict}`,
      'src/late.ts': `#!/usr/bin/env node\n// It's a note;\n/* "another"; */\n"use client"\n'use strict'\n${isStrict}`,
      'src/lib/value.ts': "export default 'value' as string;",
      'src/events.ts': "throw new Error('It hid the module of Node');",
      'src/main.ts': `import 'events'; import value from 'lib/value';
        import('./lib/value').then((loaded) => console.log(value, loaded.default));`,
    };
    const result = await load(cliProject(files, { typescript: 5, type: 'commonjs' }), 'start.mjs');
    expect(result).toEqual({ status: 0, stdout: 'true\ntrue\nvalue value\n', stderr: '' });
  });

  test.each(['module', 'commonjs'])('finds the sources behind the maps of package.json, as %s', async (type) => {
    const imports = { '#lib/*': './src/lib/*', '#built': { custom: './out/lib/b.js', default: './out/lost.js' } };
    const project = cliProject({
      'package.json': JSON.stringify({ name: 'own', type, imports, exports: { './c': './out/lib/c.js' } }),
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/lib/${name}.ts`, `console.log('${name}' as string);`])),
      'out/lib/b.js': "throw new Error('left over from an old build');",
      'src/main.ts': "import '#lib/a.js'; import '#built'; import 'own/c';",
    });
    const result = await run(project, ['--conditions=custom', '--import', 'wrapless/register', 'src/main.ts']);
    expect(result).toEqual({ status: 0, stdout: 'a\nb\nc\n', stderr: '' });
  });

  test('`node --watch` restarts for a file of types, also after an error', async () => {
    const account = (members) => ({ 'src/account.ts': `export interface Account { ${members} }` });
    const project = cliProject({
      ...account('name: string'),
      'src/main.ts': `import { adapt } from 'wrapless'; import type { Account } from './account.js';
        console.log(JSON.stringify(adapt<Account>({ name: 'Ada', age: 36 })));`,
    });
    const child = spawn(node, ['--watch', '--import', 'wrapless/register', 'src/main.ts'], { cwd: project.dir });
    onTestFinished(() => child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    const shows = (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), 60_000);
    await shows(/{"name":"Ada"}[\s\S]*Completed/);
    project.write(account('nmae: string'));
    await shows(/WL1003[\s\S]*Failed running/);
    project.write(account('age: number'));
    await shows(/{"age":36}/);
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
