import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cliProject, GENERIC, GREETER, leanConfig, REFUSED } from '../../harness/cli-project.js';

const FILES = { 'src/generic.ts': GENERIC, 'src/main.ts': GREETER };

test('lists each call site and why it is not compiled, and writes nothing', async () => {
  const project = cliProject(FILES, { typescript: 6 });
  const { status, stdout } = await project.wrapless('check');
  expect(status).toBe(0);
  expect(stdout.replaceAll('\\', '/').split('\n')).toEqual([
    'src/generic.ts:2:59 wrap<T>: left to the runtime',
    expect.stringMatching(/^ {2}WL2001: The members of T depend on a type parameter/),
    'src/main.ts:4:24 adapt<Greeter>: compiled',
    '',
    '2 call sites: 1 compiled, 1 left to the runtime, 0 refused.',
    '',
  ]);
  expect(project.list('out')).toEqual([]);
});

test('--json with --fallback error', async () => {
  const { status, stdout } = await cliProject(FILES).wrapless('check', '--json', '--fallback', 'error');
  const place = { file: 'src/generic.ts', line: 2, column: 59 };
  const reason = { code: 'WL2001', cause: expect.any(String), mend: expect.any(String) };
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    sites: [
      { ...place, api: 'wrap', type: 'T', outcome: 'runtime', reasons: [reason], hooks: [] },
      {
        file: 'src/main.ts',
        line: 4,
        column: 24,
        api: 'adapt',
        type: 'Greeter',
        outcome: 'compiled',
        reasons: [],
        hooks: [],
      },
    ],
    diagnostics: [{ ...place, column: expect.any(Number), severity: 'error', ...reason }],
    summary: { compiled: 1, runtime: 1, refused: 0 },
  });
});

test('says of each hook whether it was inlined, and if not, why and how to mend it', async () => {
  const project = cliProject({
    'src/main.ts': `import { wrap } from 'wrapless';
      export function counted(calls: number) {
        return wrap(new Set(), {
          before: () => void calls++,
          after: (call) => void call.path,
        });
      }`,
  });
  const verdicts =
    /before, line 4: not inlined.*\n +WL4004: .*`calls`.* Make that a `const`.*\n +after, line 5: inlined\n/;
  expect((await project.wrapless('check')).stdout).toMatch(verdicts);
  expect((await project.wrapless('explain', 'src/main.ts')).stdout.replaceAll('//', '')).toMatch(verdicts);
  expect(JSON.parse((await project.wrapless('check', '--json')).stdout).sites[0].hooks).toMatchObject([
    { name: 'before', line: 4, outcome: 'closure', reason: { code: 'WL4004' } },
    { name: 'after', line: 5, outcome: 'inlined', reason: null },
  ]);
});

test('--json stays JSON when the tsconfig is broken', async () => {
  const { status, stdout } = await cliProject({ 'tsconfig.json': '{ "extends": "./lost" }' }).wrapless(
    'check',
    '--json',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ file: 'tsconfig.json', severity: 'error', code: 'WL1014' }]);
});

test('follows references, and lists a file that two projects share once', async () => {
  const project = cliProject({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './app.json' }, { path: './node.json' }] }),
    'app.json': leanConfig({ noEmit: true }),
    'node.json': leanConfig({ noEmit: true, rootDir: '.' }, { include: ['src', 'tools'] }),
    'src/main.ts': GREETER,
    'tools/broken.ts': REFUSED,
  });
  const { status, stdout } = await project.wrapless('check');
  expect(status).toBe(1);
  expect(stdout).toMatch(/broken.ts:2:23 adapt<.*>: refused\n {2}WL1003/);
  expect(stdout).toContain('2 call sites: 1 compiled, 0 left to the runtime, 1 refused.');
  expect(await project.wrapless('check', '-p', 'app.json')).toMatchObject({ status: 0 });
});

test.each([
  [7, false, /tsconfig.json:1:1 - warning WL3001: .*TypeScript 7\S+ ignores\. /],
  [6, false, /warning WL3001: .*ignores without ts-patch/],
  [6, true, /^0 call sites/],
])('the transformer in a base tsconfig, TypeScript %i, ts-patch: %s', async (typescript, hasPatch, message) => {
  const files = {
    'base.json': leanConfig({ plugins: [{ transform: 'wrapless/transformer' }] }),
    'tsconfig.json': '{ "extends": "./base.json", /* as tsc allows */ }',
    'src/main.ts': 'export {};',
  };
  const project = cliProject(files, { typescript });
  if (!hasPatch) rmSync(project.path('node_modules', 'ts-patch'), { force: true });
  expect(await project.wrapless('check')).toMatchObject({ status: 0, stdout: expect.stringMatching(message) });
});
