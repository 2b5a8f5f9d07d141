import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { assertCompiled } from '../../dist/esm/runtime/src/index.js';
import { entries } from '../../scripts/entries.js';
import { BIN } from '../harness/cli-hosts.js';
import { buildWith, hosts } from '../harness/hosts.js';
import { root } from '../harness/project.js';
import { sourcesIn } from '../harness/sources.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

const linksIn = (page) =>
  [
    ...textOf(page)
      .replace(/^```[\s\S]*?^```|`.*?`/gm, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].map(([, file, anchor]) => ({ file: file ? posix.join(posix.dirname(page), file) : page, anchor }));

/** Every `ts` block is a program. */
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => [
    `src/${page.replace('.md', '')}/sample-${index + 1}.ts`,
    code,
  ]),
);

/** The folder samples has programs for what the manual says in words alone. */
const samples = { ...Object.fromEntries(blocks), ...sourcesIn('test', 'quick', 'samples') };

const packages = [
  ...['@opentelemetry/api', '@opentelemetry/sdk-trace-base', 'cockatiel', 'lru-cache', 'openai', 'pino'],
  ...['@types/pg', 'awilix', 'inversify', 'drizzle-orm', 'pg', 'rxjs', 'zod'],
];

let project;
beforeAll(async () => {
  project = await buildWith(hosts['wrapless build on TypeScript 7'], samples, { packages });
});

test.each(Object.keys(samples))('%s type-checks, compiles and runs', async (name) => {
  const printed = await project.runSource(name);
  for (const [, line] of samples[name].matchAll(/^\/\/ Prints: (.*)/gm)) expect(printed.split('\n')).toContain(line);
});

test('the class in the README is what its first sample becomes', async () => {
  const [, shown] = /^```js\n(class [\s\S]*?)^```/m.exec(textOf('README.md'));
  const explained = await project.run(BIN, 'explain', 'src/README/sample-1.ts');
  expect(explained).toContain(shown.replace(/^(?=.)/gm, '  '));
});

test('no sample draws a warning', () => expect(project.printed).not.toMatch(/WL\d{4}/));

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
