import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../../harness/project.js';

const ENTRIES = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];

test('`require` gives each plugin factory, which checks its options at once', async () => {
  const project = createProject({
    'load.cjs': `for (const name of ${JSON.stringify(ENTRIES)}) {
      const wrapless = require('wrapless/' + name);
      if (wrapless() === undefined) throw new Error(name + ' gave no plugin');
      require('node:assert').throws(() => wrapless({ fallbak: 'warn' }), /there is no option 'fallbak'/);
    }
    console.log('loaded');`,
  });
  expect(await project.run('load.cjs')).toBe('loaded\n');
});

test("the types of an entry ask for no package but that entry's bundler", async () => {
  const project = createProject(
    {
      'tsconfig.json': tsconfig({ skipLibCheck: false, skipDefaultLibCheck: true, types: [], noEmit: true }),
      'src/entries.ts': ENTRIES.map((name) => `export { default as ${name} } from 'wrapless/${name}';`).join('\n'),
    },
    { typescript: 7 },
  );
  // No bundler is installed, so each import of one is an error that names it.
  const { stdout } = await project.node('node_modules/typescript/bin/tsc');
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'));
  expect(errors.map((line) => /(\w+)\.d\.ts.*Cannot find module '(.*?)'/.exec(line)?.slice(1) ?? line).sort()).toEqual(
    ENTRIES.map((name) => [name, name === 'rspack' ? '@rspack/core' : name]).sort(),
  );
});
