// The set stands in another project or package.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN } from '../../harness/cli-hosts.js';
import { createProject, root } from '../../harness/project.js';
import { leanConfig } from '../../harness/type-chain.js';
import { hooksWith, outcomeIn, TRANSFORMER, TSPC, userOf } from './program.js';

const manifest = (name, rest) => JSON.stringify({ name, version: '1.0.0', type: 'module', ...rest });

/** A pnpm workspace, in which `app` uses the hooks of `kit`. */
async function workspace({ exports, references = [], options = {}, ...settings }) {
  const project = createProject(
    {
      'tsconfig.json': null,
      'repo/package.json': manifest('repo'),
      'repo/pnpm-workspace.yaml': 'packages: [app, kit]\n',
      'repo/kit/package.json': manifest('kit', { exports }),
      'repo/kit/tsconfig.json': leanConfig({ ...options, composite: true }),
      'repo/kit/src/index.ts': hooksWith('first'),
      'repo/app/package.json': manifest('app', { dependencies: { kit: 'workspace:*' } }),
      'repo/app/tsconfig.json': leanConfig(options, { references }),
      'repo/app/src/main.ts': userOf('kit'),
    },
    settings,
  );
  const flags = ['--offline', '--store-dir', project.path('store'), '--config.update-notifier=false'];
  await project.run(join(root, 'node_modules/pnpm/bin/pnpm.cjs'), 'install', '--dir', 'repo', ...flags);
  return project;
}

const MAIN = 'repo/app/out/main.js';
const REFERENCED = { exports: './out/index.js', references: [{ path: '../kit' }] };

test.each([
  ['tspc --build', 6, [TSPC, '--build', 'repo/app'], TRANSFORMER],
  ['wrapless build', 6, [BIN, 'build', '-p', 'repo/app'], {}],
  ['wrapless build', 7, [BIN, 'build', '-p', 'repo/app'], {}],
])('%s on TypeScript %i inlines the hooks of a referenced project', async (_, typescript, command, options) => {
  const project = await workspace({ ...REFERENCED, options, typescript });
  await project.run(...command);
  expect(await outcomeIn(project, MAIN)).toBe('ran first, inlined');
  project.write({ 'repo/kit/src/index.ts': hooksWith('second') });
  await project.run(...command);
  // `--build` skips a project whose references have the same declarations as before.
  expect(await outcomeIn(project, MAIN)).toBe(`ran second, ${command[0] === TSPC ? 'general' : 'inlined'}`);
});

test('a bundler inlines the hooks of a package that exports its source', async () => {
  const project = await workspace({ exports: './src/index.ts', typescript: 7, packages: ['esbuild'] });
  project.write({
    'build.mjs': `import { build } from 'esbuild';
      import wrapless from 'wrapless/esbuild';
      await build({ entryPoints: ['repo/app/src/main.ts'], outfile: '${MAIN}', bundle: true, format: 'esm', plugins: [wrapless()] });`,
  });
  await project.run('build.mjs');
  expect(await outcomeIn(project, MAIN)).toBe('ran first, inlined');
});

test('where only a declaration file is visible, the hooks are called directly, and `check` says why', async () => {
  const project = await workspace({ exports: './out/index.js', typescript: 7 });
  for (const name of ['kit', 'app']) await project.run(BIN, 'build', '-p', `repo/${name}`);
  expect(await outcomeIn(project, MAIN)).toMatch(/^ran first,/);
  expect(project.read(MAIN)).toContain('hasJust(options, { around: true })');
  expect(await project.run(BIN, 'check', '-p', 'repo/app')).toMatch(
    /its hooks are called directly\n +WL4012: Only a declaration file of `tagging`.*`references`/,
  );
});
