import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildWith, hosts } from '../harness/hosts.js';
import { root } from '../harness/project.js';

/** One for each way to the compiler. All leave the imports of packages in their output. */
const HOSTS = ['tspc, ES modules', 'Babel 8 on TypeScript 7', 'Vite on TypeScript 7', 'esbuild on TypeScript 7'];

const MAIN = `import assert from 'node:assert/strict';
  import type { Hooks } from 'wrapless';
  import { assertCompiled, wrap } from '@wrapless/runtime';
  import { timed } from '@wrapless/runtime/hooks';
  assertCompiled();
  const paths: string[] = [];
  const timing: Hooks = timed(({ path }) => void paths.push(path));
  wrap({ run() {} }, timing).run();
  assert.deepEqual(paths, ['run']);`;

test.each(HOSTS)('%s compiles a program that imports from @wrapless/runtime', async (name) => {
  const host = hosts[name];
  function build(project, ...rest) {
    cpSync(join(root, 'packages', 'runtime', 'out'), project.path('node_modules/@wrapless/runtime'), {
      recursive: true,
    });
    return host.build(project, ...rest);
  }
  const project = await buildWith({ ...host, build }, { 'src/main.ts': MAIN }, { options: { fallback: 'error' } });
  await project.runSource('src/main.ts');
  expect(
    project
      .read('out/main.js')
      .match(/(?<=from ['"]).*wrapless[^'"]*/g)
      .sort(),
  ).toEqual(['@wrapless/runtime/helpers', '@wrapless/runtime/hooks']);
});
