import { rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN } from '../harness/cli-hosts.js';
import { base, chain, namesIn } from '../toolchain/fixtures.js';
import { SPY, startedIn } from './checkers.js';
import { cliProject, GENERIC, leanConfig } from './fixtures.js';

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
