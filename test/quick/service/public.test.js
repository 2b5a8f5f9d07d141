import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, root } from '../../harness/project.js';
import { base, chain, namesIn } from '../../harness/type-chain.js';

const [plugin] = /(?<=```js\n)\/\/ plugin\.mjs.*?(?=```)/s.exec(readFileSync(join(root, 'docs/compiler.md'), 'utf8'));

const BUILD = `
  import { rolldown } from 'rolldown';
  import wrapless from './plugin.mjs';
  const bundle = await rolldown({ input: 'src/main.ts', external: /^wrapless/, plugins: [wrapless()] });
  await bundle.write({ dir: 'out' });
  console.log((await bundle.watchFiles).join());`;

test('the host in the manual compiles, names its dependencies, and fails on an error', async () => {
  const files = { ...chain(), 'plugin.mjs': plugin, 'build.mjs': BUILD };
  const project = createProject(files, { typescript: 7, packages: ['rolldown'] });
  expect(await project.run('build.mjs')).toContain('base.ts');
  expect(await namesIn(project)).toBe('one');
  project.write({ 'src/types/base.ts': base('absent') });
  await expect(project.run('build.mjs')).rejects.toThrow(/main\.ts:\d+:\d+ - error WL1003/);
});
