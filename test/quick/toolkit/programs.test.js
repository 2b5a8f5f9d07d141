import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, root, tsconfig } from '../../harness/project.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const compile = (project) => project.run('node_modules/typescript/bin/tsc');

test.each([
  ['module', 6],
  ['module', 7],
  ['commonjs', 5],
])(
  'the public types hold, and the toolkit case runs uncompiled, as %s under TypeScript %i',
  async (type, typescript) => {
    const files = {
      'src/case.ts': read('test/cases/toolkit.ts'),
      'src/types.ts': read('test/quick/toolkit/fixtures/types.ts'),
      'src/inferred-types.ts': read('test/quick/toolkit/fixtures/inferred-types.ts'),
    };
    const project = createProject(files, { type, typescript });
    await compile(project);
    expect(await project.node('out/case.js')).toMatchObject({ status: 0, output: '' });
  },
);

describe('examples', () => {
  let project;
  beforeAll(async () => {
    project = createProject({ 'tsconfig.json': tsconfig({ outDir: undefined }) });
    for (const name of ['plugin-cli', 'retry-variant', 'fake-service']) {
      cpSync(join(root, 'examples', name), project.path('src', name), { recursive: true });
    }
    await compile(project);
  });

  test('plugin-cli', async () => {
    const main = 'src/plugin-cli/main.js';
    expect(await project.run(main)).toBe('plugins: number, total, shout\n1. BUY TEA\n2. CALL ADA\n2 IN ALL\n');
    const args = ['--plugin', 'shout', '--plugin', 'total', 'tea'];
    expect(await project.run(main, ...args)).toBe('plugins: shout, total\nTEA\n1 IN ALL\n');
    expect(await project.run(main, ...args, '--no-extensions')).toBe('plugins: shout, total\nTEA\n1 in all\n');
    const { status, stderr } = await project.node(main, '--plugin', 'whisper');
    expect([status, stderr]).toEqual([1, expect.stringContaining('Known: number, shout, total')]);
  });

  test('retry-variant', async () => {
    expect((await project.run('src/retry-variant/main.js')).split('\n')).toEqual([
      'Retry2x1ms at shop.example: timed out on call 2',
      'Retry5x1ms at shop.example: /tea on call 3',
      'one class a policy: true',
      '',
    ]);
  });

  test('fake-service', async () => {
    expect(await project.run('src/fake-service/main.js')).toBe(
      'version 2.1\nCafé crème costs 3: added\nproduct 2: No such product (404)\n',
    );
  });
});
