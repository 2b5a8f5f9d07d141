import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, statSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isRunning, SPY, startedIn } from '../../harness/checkers.js';
import { BIN } from '../../harness/cli-hosts.js';
import { cliProject, GREETER, leanConfig, REFUSED } from '../../harness/cli-project.js';

const baseWith = (member) => ({ 'src/types/base.ts': `export interface Base { ${member}(): void }` });

const FILES = {
  ...baseWith('first'),
  'src/types/service.ts': "import type { Base } from './base.js';\nexport interface Service extends Base {}",
  'src/types/index.ts': "export type * from './service.js';",
  'src/main.ts': `import { wrap } from 'wrapless';
    import type { Service } from './types/index.js';
    export const trace = (service: Service) => wrap<Service>(service);`,
};

function startWatching(project) {
  const child = spawn(process.execPath, ['--require', './spy.cjs', BIN, 'build', '--watch'], { cwd: project.dir });
  onTestFinished(() => child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  return {
    child,
    /** Writes files, and waits for a build that ends with this many errors and meets the condition. */
    async after(files, errors, condition = () => true) {
      printed = '';
      project.write(files);
      const isDone = () => printed.trimEnd().match(/Found (\d+) errors?\. Watching.*$/)?.[1] === String(errors);
      const signal = AbortSignal.timeout(90_000);
      while (!(isDone() && condition())) await once(child.stdout, 'data', { signal }).catch(() => expect.fail(printed));
      return printed;
    },
  };
}

test.each([6, 7])('on TypeScript %i it is never stale, recovers, and ends on a signal', async (typescript) => {
  const settings = { 'base.json': leanConfig(), 'tsconfig.json': '{ "extends": "./base.json" }' };
  const project = cliProject({ ...FILES, ...SPY, ...settings }, { typescript });
  const { child, after } = startWatching(project);
  const forwards = (member) => () => project.read('out/main.js').includes(`${member}(`);
  const exists = (path) => () => existsSync(project.path(path));
  await after({}, 0, forwards('first'));

  const { mtimeMs } = statSync(project.path('out/types/index.js'));
  await after(baseWith('second'), 0, forwards('second'));
  expect(project.read('out/main.js')).not.toContain('first');
  expect(statSync(project.path('out/types/index.js')).mtimeMs).toBe(mtimeMs);

  await after({ 'src/new/deep/added.ts': GREETER }, 0, exists('out/new/deep/added.js'));

  expect(await after({ 'src/new/deep/added.ts': REFUSED, ...baseWith('third') }, 1)).toContain('WL1003');
  expect(project.read('out/new/deep/added.js')).not.toContain('great');
  rmSync(project.path('src/new'), { recursive: true });
  await after({}, 0, forwards('third'));

  expect(await after({ 'base.json': '{ "compilerOptions": ' }, 1)).toContain('WL1014');
  await after({ 'base.json': leanConfig({ outDir: 'elsewhere' }) }, 0, exists('elsewhere/main.js'));

  expect(await after({ 'src/user.ts': "export { value } from 'late';" }, 1)).toContain('TS2307');
  await after({ 'node_modules/late/package.json': '{}' }, 1);
  await after({ 'node_modules/late/index.d.ts': 'export const value: 1;', 'node_modules/.package-lock.json': '' }, 0);

  child.kill('SIGINT');
  // Windows has no signals to send, and ends the process outright.
  expect(await once(child, 'exit')).toEqual(process.platform === 'win32' ? [null, 'SIGINT'] : [0, null]);
  expect(startedIn(project)).toHaveLength(typescript === 7 ? 1 : 0);
  await vi.waitFor(() => expect(startedIn(project).filter(isRunning)).toEqual([]), 60_000);
});

test('starts on a broken tsconfig, and replaces a checker that has died', async () => {
  const project = cliProject({ ...FILES, ...SPY, 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': '{ x' });
  const { after } = startWatching(project);
  await after({}, 1);
  await after({ 'base.json': leanConfig() }, 0);
  process.kill(startedIn(project)[0], 'SIGKILL');
  await after(baseWith('second'), 0, () => project.read('out/main.js').includes('second('));
  expect(startedIn(project)).toHaveLength(2);
});
