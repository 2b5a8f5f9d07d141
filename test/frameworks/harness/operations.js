import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from './places.js';

const folder = join(root, 'test', 'quick', 'operations', 'programs');

/** Builds some programs of the tests of `operations` into an app's `dist`. They need no types for Node to be built. */
export async function buildPrograms(app, isCompiled, names) {
  for (const name of ['platform-objects', ...names])
    app.write({ [`src/${name}.ts`]: `// @ts-nocheck\n${readFileSync(join(folder, `${name}.ts`), 'utf8')}` });
  await app.run(isCompiled ? 'wrapless build' : 'tsc');
  expect(app.read('dist/platform-objects.js').includes('_withTable')).toBe(isCompiled);
}
