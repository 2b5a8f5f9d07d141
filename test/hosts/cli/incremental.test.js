import { cpSync, rmSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { SPY, startedIn } from '../../harness/checkers.js';
import { BIN } from '../../harness/cli-hosts.js';
import { cliProject, GENERIC, leanConfig } from '../../harness/cli-project.js';
import { base, chain, namesIn } from '../../harness/type-chain.js';

test.each([6, 7])('on TypeScript %i, `incremental` writes only what a change can reach', async (typescript) => {
  const settings = { 'tsconfig.json': leanConfig({ incremental: true }) };
  const project = cliProject({ ...chain(), ...settings, ...SPY, 'src/other.ts': GENERIC }, { typescript });
  const times = () => new Map(project.list('out').map((name) => [name, statSync(project.path('out', name)).mtimeMs]));
  /** Builds, and gives the files that were written. */
  async function after(files, status = 0) {
    const before = times();
    project.write(files);
    const result = await project.node('--require', './spy.cjs', BIN, 'build', '--fallback', 'warn');
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(/other\.ts:2:\d+ - warning WL2001/) });
    return [...times()].flatMap(([name, time]) => (before.get(name) === time ? [] : name));
  }
  expect(await after({})).toHaveLength(5);
  expect(await after({})).toEqual([]);
  expect(startedIn(project)).toHaveLength(typescript === 7 ? 1 : 0);

  const reached = ['main.js', 'types/base.js', 'types/index.js', 'types/repo.js'];
  expect(await after({ 'src/types/base.ts': base('two') })).toEqual(reached);
  expect(await namesIn(project)).toBe('two');
  rmSync(project.path('out/other.js'));
  expect(await after({})).toEqual(['other.js']);

  await after({ 'src/wrong.ts': "export const count: number = '';" }, 1);
  await after({}, 1);
});

test.each([6, 7])(
  'on TypeScript %i, a JSON file that `include` names is written once it is there',
  async (typescript) => {
    const config = leanConfig({ incremental: true, resolveJsonModule: true }, { include: ['src', 'src/**/*.json'] });
    const project = cliProject({ 'tsconfig.json': config, 'src/main.ts': 'export {};' }, { typescript });
    await project.run(BIN, 'build');
    for (const file of ['fr.json', 'more/de.json']) {
      project.write({ [`src/${file}`]: '{}' });
      await project.run(BIN, 'build');
      expect(project.list('out')).toContain(file);
    }
    rmSync(project.path('src/fr.json'));
    await project.run(BIN, 'build');
  },
);

test.each([
  ['paths', (types) => [{ paths: { user: [`${types}/user.d.ts`] } }, "import type { User } from 'user';"]],
  ['an import', (types) => [{}, `import type { User } from '${types}/user.js';`]],
  ['a reference', (types) => [{}, `/// <reference path="${types}/user.d.ts" />`]],
])('a copy of a project and its cache follows an absolute path in %s', async (how, naming) => {
  const project = cliProject();
  const [options, header] = naming(project.path('types').replaceAll('\\', '/'));
  const user = (members) => ({
    'types/user.d.ts': `${how === 'a reference' ? '' : 'export '}interface User { ${members} }`,
  });
  project.write({
    ...user('name: string; password: string'),
    'tsconfig.json': leanConfig({ incremental: true, ...options }),
    'src/main.ts': `${header}\nimport { adapt } from 'wrapless';\nexport const view = (row: any) => adapt<User>(row);`,
  });
  await project.run(BIN, 'build');
  expect(project.read('out/main.js')).toContain('password');
  const copy = `../${basename(project.dir)}-copy`;
  cpSync(project.dir, project.path(copy), { recursive: true });
  project.write(user('name: string'));
  // The record of a build only serves one that runs from the same folder of the project.
  project.write({ 'in-copy.cjs': `process.chdir('${copy}');` });
  await project.run('--require', './in-copy.cjs', resolve(project.dir, BIN), 'build');
  expect(project.read(`${copy}/out/main.js`)).not.toContain('password');
});
