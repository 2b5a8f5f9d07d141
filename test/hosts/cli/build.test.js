import { rmSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { isRunning, SPY, startedIn } from '../../harness/checkers.js';
import { BIN } from '../../harness/cli-hosts.js';
import { cliProject, GENERIC, GREETER, leanConfig, REFUSED, THROWER, THROWN_AT } from '../../harness/cli-project.js';
import { link } from '../../harness/project.js';

const TYPE_ERROR = `${GREETER}export const count: number = greeter.greet();\n`;
const TSC = 'node_modules/typescript/bin/tsc';

const composite = (options, references = []) =>
  leanConfig({ composite: true, ...options }, { references: references.map((path) => ({ path })) });

const SOLUTION = {
  'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app' }, { path: 'lib/tsconfig.json' }] }),
  'lib/tsconfig.json': composite(),
  'lib/package.json': JSON.stringify({ name: 'lib', type: 'module', exports: './out/index.js' }),
  'lib/src/index.ts': GREETER,
  'app/tsconfig.json': composite({}, ['../lib']),
  'app/src/main.ts': `import { adapt } from 'wrapless';
    import { type Greeter, greeter } from 'lib';
    if (adapt<Greeter>(greeter).greet() !== 'hello') throw new Error('wrong');`,
};

describe.each([5, 6, 7])('on TypeScript %i', (typescript) => {
  test('writes what tsc writes, apart from the JavaScript of call sites, and maps it to the source', async () => {
    const options = { declaration: true, declarationMap: true, sourceMap: true, resolveJsonModule: true };
    const project = cliProject(
      {
        'tsconfig.json': leanConfig({ ...options, inlineSources: true }),
        'src/main.ts': `\uFEFF${THROWER.replaceAll('\n', '\r\n')}`,
        'src/greeter.cts': GREETER,
        'src/plain.ts': "import data from './data.json' with { type: 'json' };\nexport const { size } = data;",
        'src/data.json': '{ "size": 1 }',
      },
      { typescript, name: 'my café' },
    );
    expect(await project.wrapless('build')).toMatchObject({ status: 0, output: '' });
    await project.run(TSC, '--outDir', 'tsc');
    expect(project.list('out')).toEqual(project.list('tsc'));
    const different = project.list('out').filter((name) => project.read(`out/${name}`) !== project.read(`tsc/${name}`));
    expect(different).toEqual(['greeter.cjs', 'greeter.cjs.map', 'main.js', 'main.js.map']);
    expect(JSON.parse(project.read('out/greeter.cjs.map'))).toMatchObject({
      file: 'greeter.cjs',
      sources: ['../src/greeter.cts'],
      sourcesContent: [GREETER],
    });
    expect(await project.run('out/greeter.cjs')).toBe('hello\n');
    expect(await project.run('--enable-source-maps', 'out/main.js')).toMatch(THROWN_AT);
  });
});

describe.each([6, 7])('on TypeScript %i', (typescript) => {
  const projectWith = (options, files) =>
    cliProject({ 'tsconfig.json': leanConfig(options), ...files }, { typescript });

  test('an inline map leads to the source, with a byte-order mark too', async () => {
    const project = projectWith({ inlineSourceMap: true, emitBOM: true }, { 'src/main.ts': THROWER });
    await project.run(BIN, 'build');
    expect(project.list('out')).toEqual(['main.js']);
    expect(project.read('out/main.js')).toMatch(/^\uFEFF[^\uFEFF]/);
    expect(await project.run('--enable-source-maps', 'out/main.js')).toMatch(THROWN_AT);
  });

  test.each([
    [{}, ['main.js']],
    [{ noEmitOnError: true }, []],
    [{ noEmit: true }, []],
    [{ declaration: true, emitDeclarationOnly: true }, ['main.d.ts']],
  ])('a type error with %j writes %j', async (options, written) => {
    const project = projectWith(options, { 'src/main.ts': TYPE_ERROR });
    const { status, stdout } = await project.wrapless('build');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^src\/main.ts\(6,14\): error TS2322: .*\nFound 1 error\./);
    expect(project.list('out')).toEqual(written);
  });

  test('noEmitOnError holds for an error in a declaration', async () => {
    const files = { 'src/main.ts': GREETER, 'src/bad.ts': 'export const Bad = class { private hidden = 1 };' };
    const project = projectWith({ declaration: true, noEmitOnError: true }, files);
    expect(await project.wrapless('build')).toMatchObject({ status: 1, stdout: expect.stringContaining('TS4094') });
    expect(project.list('out')).toEqual([]);
  });

  test('builds a solution whose projects have never been built, or none of it', async () => {
    const project = cliProject({ ...SOLUTION, 'app/src/broken.ts': REFUSED }, { typescript });
    link(project.path('lib'), project.path('node_modules', 'lib'));
    const { status, stdout } = await project.wrapless('build');
    expect(status).toBe(1);
    expect(stdout).toMatch(/broken.ts:2:\d+ - error WL1003[\s\S]*Found 1 error. Nothing was written./);
    expect(project.list('lib/out')).toEqual([]);

    rmSync(project.path('app/src/broken.ts'));
    await project.run(BIN, 'build', '--project', 'app');
    expect(project.list('app')).toEqual(['out/main.d.ts', 'out/main.js', 'src/main.ts', 'tsconfig.json']);
    expect(await project.run('app/out/main.js')).toBe('hello\n');
  });

  test.each([
    ['{ "compilerOptions": { "strct": true } }', /^error WL1014: tsconfig.json cannot be used: .*strct.*\n$/],
    ['{ "include": ["nothing"] }', /^error TS18003: .*\nFound 1 error/],
  ])('reports the tsconfig %s', async (text, message) => {
    const project = cliProject({ 'tsconfig.json': text, 'src/main.ts': GREETER }, { typescript });
    expect(await project.wrapless('build')).toMatchObject({ status: 1, output: expect.stringMatching(message) });
    expect(project.list('src')).toEqual(['main.ts']);
  });
});

test.each([
  ['allow', 0, /^$/, ['main.js']],
  ['warn', 0, /main.ts:2:\d+ - warning WL2001/, ['main.js']],
  ['error', 1, /main.ts:2:\d+ - error WL2001/, []],
])('--fallback %s', async (mode, status, message, written) => {
  const project = cliProject({ 'src/main.ts': GENERIC });
  const result = await project.wrapless('build', `--fallback=${mode}`);
  expect(result).toMatchObject({ status, output: expect.stringMatching(message) });
  expect(project.list('out')).toEqual(written);
});

test.each([
  ['../app', 'makes a cycle'],
  ['../lost', 'which does not exist'],
])('refuses a reference to %s', async (reference, message) => {
  const project = cliProject({ ...SOLUTION, 'lib/tsconfig.json': composite({}, [reference]) });
  expect(await project.wrapless('build')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test('says in one line that it cannot write', async () => {
  const result = await cliProject({ 'src/main.ts': GREETER, out: 'a file' }).wrapless('build');
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^wrapless: .*out.*\n$/) });
});

test('a solution takes one checker, which does not outlive the build', async () => {
  const project = cliProject({ ...SOLUTION, ...SPY });
  link(project.path('lib'), project.path('node_modules', 'lib'));
  await project.run('--require', './spy.cjs', BIN, 'build');
  expect(startedIn(project)).toHaveLength(1);
  await vi.waitFor(() => expect(startedIn(project).filter(isRunning)).toEqual([]), 60_000);
});
