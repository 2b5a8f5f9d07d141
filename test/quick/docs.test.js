import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { assertCompiled } from '../../dist/esm/runtime/src/index.js';
import { entries } from '../../scripts/entries.js';
import { BIN } from '../harness/cli-hosts.js';
import { buildWith, hosts } from '../harness/hosts.js';
import { examples, pages, textOf } from '../harness/manual.js';
import { createProject, root } from '../harness/project.js';
import { sourcesIn } from '../harness/sources.js';

const linksIn = (page) =>
  [
    ...textOf(page)
      .replace(/^```[\s\S]*?^```|`.*?`/gm, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].map(([, file, anchor]) => ({ file: file ? posix.join(posix.dirname(page), file) : page, anchor }));

/** The folder samples has programs for what the manual says in words alone. */
const samples = sourcesIn('test', 'quick', 'samples');

/** What `tsc --init` adds to our settings. Under this target, syntax that an older Node lacks reaches it unchanged. */
const TSC_INIT = {
  target: 'esnext',
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
};

const packages = [
  ...['@opentelemetry/api', '@opentelemetry/sdk-trace-base', 'cockatiel', 'lru-cache', 'openai', 'pino'],
  ...['@types/pg', 'awilix', 'inversify', 'drizzle-orm', 'pg', 'rxjs', 'zod'],
  ...['@opentelemetry/context-async-hooks', 'eslint', 'typescript-eslint'],
];

let project;
let sampleProject;
beforeAll(async () => {
  const host = hosts['wrapless build on TypeScript 7'];
  [project, sampleProject] = await Promise.all([
    buildWith(host, examples, { packages, compilerOptions: TSC_INIT }),
    buildWith(host, samples, { packages }),
  ]);
});

test.each(Object.keys(examples))('%s type-checks, compiles, and prints just what it says', async (name) => {
  const { status, stdout, stderr } = await project.node(name.replace(/^src(.*)ts$/, 'out$1js'));
  const lines = examples[name].match(/(?<=^\/\/ Prints: ).*\n/gm) ?? [];
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: lines.join(''), stderr: '' });
});

test.each(Object.keys(samples))('%s type-checks, compiles and runs', (name) => sampleProject.runSource(name));

test('the configuration files in the set-up page load', async () => {
  const blocks = [...textOf('docs/setup.md').matchAll(/^```js\n\/\/ (\S+\.config\.c?js)\n([\s\S]*?)^```/gm)];
  // Metro's needs Expo, and test/frameworks covers it.
  const files = blocks.filter(([, name]) => name !== 'metro.config.js').map(([, name, code]) => [name, code]);
  expect(files.map(([name]) => name)).toContain('next.config.js');
  const load = files.map(([name]) => `if (!(await import('./${name}')).default) throw new Error('${name}');`);
  const app = createProject({ ...Object.fromEntries(files), 'src/a.ts': '', 'load.js': load.join('\n') }, { packages });
  await app.run('load.js');
});

test('the class in the README is what its first sample becomes', async () => {
  const [, shown] = /^```js\n(class [\s\S]*?)^```/m.exec(textOf('README.md'));
  const explained = await project.run(BIN, 'explain', 'src/README/sample-1.ts');
  expect(explained).toContain(shown.replace(/^(?=.)/gm, '  '));
});

test('the forwarders in the README are what its second sample becomes', async () => {
  const members = textOf('README.md').match(/^ {2}.*\{ return this\.#items.*/gm);
  const explained = await project.run(BIN, 'explain', 'src/README/sample-2.ts');
  expect(explained.replace(/\s+/g, ' ')).toContain(`{${members.join('').replace(/\s+/g, ' ')} }`);
});

test('no sample draws a warning', () => expect(project.printed + sampleProject.printed).not.toMatch(/WL\d{4}/));

test.each(pages)('no line of %s is too long to read', (page) =>
  expect(
    textOf(page)
      .split('\n')
      .filter((line) => line.length > 200 || /^\|.* {3,}\|/.test(line)),
  ).toEqual([]),
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (text) =>
    (text.match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = linksIn(page).filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(textOf(file)).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('links lead from the README to every page', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) for (const { file } of linksIn(page)) if (pages.includes(file)) reached.add(file);
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});

test('the page that an uncompiled call names opens with a table of every entry point for a tool', () => {
  expect(assertCompiled).toThrow('docs/setup.md');
  const [, table] = textOf('docs/setup.md').split('\n\n');
  const forTools = entries.filter(({ name, isPlugin }) => isPlugin || name === 'nest' || name === 'register');
  expect(forTools.filter(({ name }) => !table.includes(`wrapless/${name}`))).toEqual([]);
});
