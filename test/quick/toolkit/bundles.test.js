import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';

/** The folders that an entry point draws on. A browser build fails on any Node built-in. */
async function foldersOf(entry) {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: createProject().dir };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const paths = Object.keys(metafile.inputs).join('\n');
  return [...new Set(paths.match(/(?<=\/src\/)(plugins|variant|data|fallback)(?=\/)/g))];
}

test.each(['plugins', 'variant', 'data'])('wrapless/%s needs no other tool, no fallback and no Node', async (tool) => {
  expect(await foldersOf(`wrapless/${tool}`)).toEqual([tool]);
});

test('wrapless itself loads none of the tools', async () => {
  expect(await foldersOf('wrapless')).toEqual(['fallback']);
});
