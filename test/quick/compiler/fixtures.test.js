// Each input in test/fixtures stands beside its output, with what became of its hooks and what it logs.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Compiler, splice } from '../../../dist/esm/service/src/index.js';
import { needsCompiler } from '../../harness/cases.js';
import { fixtureFiles, fixtures, LOG_MARK, outputNameOf } from '../../harness/fixtures.js';
import { createProject, root, tsconfig } from '../../harness/project.js';

const compiler = new Compiler({});
let project;
afterAll(() => compiler.close());
beforeAll(() => {
  project = createProject({ ...fixtureFiles, 'tsconfig.json': tsconfig({ jsx: 'react' }) }, { typescript: 7 });
  for (const [name, text] of Object.entries(fixtureFiles)) {
    if (!name.includes('/imported/')) continue;
    const result = compiler.compile(project.path(name), text);
    emit(name, result ? splice(text, result).toString() : text);
  }
});

function emit(name, text) {
  const path = name.replace(/tsx?$/, 'js');
  project.write({ [path]: transformSync(text, { loader: name.split('.').at(-1) }).code });
  return project.path(path);
}

async function logOf(name, text) {
  const { lines } = await import(pathToFileURL(project.path('src/fixtures/imported/queue.js')));
  await (await import(pathToFileURL(emit(name, text)))).default();
  return lines.splice(0);
}

const describeHook = ({ name, outcome, reason }) =>
  `// ${name}: ${outcome}${reason ? `\n//   ${reason.code}: ${reason.cause}` : ''}`;

test.each(fixtures)('%s', async (name) => {
  const source = `src/fixtures/${name}`;
  const text = fixtureFiles[source];
  const result = compiler.compile(project.path(source), text);
  expect(result.diagnostics).toEqual([]);
  const output = splice(text, result).toString();
  const log = await logOf(outputNameOf(source), output);
  expect(log).not.toEqual([]);
  if (!needsCompiler(name)) expect(log).toEqual(await logOf(source, text));

  const hooks = result.sites.flatMap((site) => site.hooks);
  if (name.startsWith('inlined/')) expect(new Set(hooks.map(({ outcome }) => outcome))).toEqual(new Set(['inlined']));
  if (name.startsWith('closures/')) expect(hooks.some(({ reason }) => reason)).toBe(true);
  expect(output.split('\n').filter((line) => line.length > 120)).toEqual([]);
  const notes = [...hooks.map(describeHook), ...log.map((line) => LOG_MARK + line)];
  await expect(`${output}\n${notes.join('\n')}\n`).toMatchFileSnapshot(join(root, 'test/fixtures', outputNameOf(name)));
});
