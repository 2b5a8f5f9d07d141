// Each run ends by itself, so a checker that kept the linter alive would fail every test here.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cliProject, GENERIC, leanConfig, REFUSED } from '../../harness/cli-project.js';

const ESLINT = 'node_modules/eslint/bin/eslint.js';

const config = (more = '') => `import tseslint from 'typescript-eslint';
  import wrapless from 'wrapless/eslint';
  export default [{ ...tseslint.configs.base, files: ['**/*.ts'] }, wrapless.configs.recommended, ${more}];`;

const USERS = 'export interface Users { find(id: number): string }';
const MORE_USERS = 'export interface Users { find(id: number): string; remove(id: number): void }';
const MAIN = `import { adapt } from 'wrapless';
import type { Users } from './users.js';
export const users = adapt<Users>({ find: (id: number) => 'user ' + id });
`;
const MISSPELT = MAIN.replace('find', 'fnd');
const WARNED = `import { wrap } from 'wrapless';
export const job = wrap({ run() {} }, { aroundAsync: (_call, next) => next() });
`;

function lintedProject(files, typescript = 7) {
  const editor = readFileSync(new URL('editor.mjs', import.meta.url), 'utf8');
  const project = cliProject(
    { 'eslint.config.js': config(), 'editor.mjs': editor, 'src/users.ts': USERS, 'src/main.ts': MAIN, ...files },
    { typescript, packages: ['eslint', 'typescript-eslint', 'oxlint', 'vue'] },
  );
  return Object.assign(project, {
    async edit(...steps) {
      project.write({ 'steps.json': JSON.stringify(steps.map((step) => ({ file: 'src/main.ts', ...step }))) });
      return JSON.parse(await project.run('editor.mjs', 'steps.json'));
    },
    async lint(...args) {
      const { stdout, stderr } = await project.node(ESLINT, '--format', 'json', ...args);
      expect(stderr).toBe('');
      return JSON.parse(stdout).flatMap(({ messages }) => messages);
    },
  });
}

const brief = ({ line, column, severity, message, fatal }) =>
  fatal ? 'not parsed' : `${line}:${column} ${severity === 2 ? 'error' : 'warning'} ${message.slice(0, 6)}`;
const briefs = (answers) => answers.map((messages) => messages.map(brief).join());

const MISSING = '3:22 error WL1003';

describe.each([6, 7])('on TypeScript %i', (typescript) => {
  test('it reports what `wrapless check` does, at the same places', async () => {
    const project = lintedProject({ 'src/main.ts': MISSPELT, 'src/warned.ts': WARNED }, typescript);
    const messages = await project.lint('src');
    expect(messages).toMatchObject([
      { ruleId: 'wrapless/errors', severity: 2, line: 3, column: 22, endLine: 3, endColumn: 27 },
      { ruleId: 'wrapless/warnings', severity: 1, line: 2 },
    ]);
    const { output } = await project.wrapless('check');
    for (const { line, column, severity, message } of messages)
      expect(output).toContain(`:${line}:${column} - ${severity === 2 ? 'error' : 'warning'} ${message}`);
  });

  test('it follows the text in the editor, and the other files on disk', async () => {
    const steps = [
      [{ text: MAIN }, ''],
      [{ text: MISSPELT }, MISSING],
      [{ text: MISSPELT.slice(0, -5) }, 'not parsed'],
      [{ text: `\uFEFF${MISSPELT.replaceAll('\n', '\r\n')}` }, MISSING],
      [{ text: `\uFEFF/* 🎉 */ ${MISSPELT.replaceAll('\n', '')}` }, '1:104 error WL1003'],
      // A build would take this text for one whose types another plugin has stripped.
      [{ text: "import { wrap } from 'wrapless';\nexport const job = wrap({ run() {} });" }, ''],
      [{ text: MAIN, disk: { 'src/users.ts': MORE_USERS } }, MISSING],
      [{ text: MAIN, disk: { 'src/users.ts': USERS } }, ''],
      [{ text: `${MAIN}\n`, disk: { 'src/users.ts': MORE_USERS } }, MISSING],
      [{ text: `${MAIN}\n`, disk: { 'src/users.ts': null } }, '3:22 error WL1001'],
      [{ text: `${MAIN}\n`, disk: { 'src/users.ts': USERS } }, ''],
      [{ text: MAIN, disk: { 'tsconfig.json': '{ "extends": "./none.json" }' } }, '1:1 error WL1014'],
      [{ text: MAIN, disk: { 'tsconfig.json': leanConfig() } }, ''],
      [{ text: MISSPELT, file: 'src/unsaved.ts' }, MISSING],
      [{ text: REFUSED, file: 'tools/outside.ts' }, '2:23 error WL1003'],
      [
        {
          text: MAIN,
          disk: { 'src/more.ts': "export {}; declare module './users.js' { interface Users { all(): void } }" },
        },
        MISSING,
      ],
    ];
    const answers = await lintedProject({}, typescript).edit(...steps.map(([step]) => step));
    expect(briefs(answers)).toEqual(steps.map(([, expected]) => expected));
  });
});

test('in a project too large to be looked over for each file, it sees a missing file appear', async () => {
  const many = Array.from({ length: 1100 }, (_, index) => [`src/many/${index}.ts`, 'export {};']);
  const project = lintedProject({ ...Object.fromEntries(many), 'src/users.ts': null });
  const answers = await project.edit({ text: MAIN }, { text: MAIN }, { text: MAIN, disk: { 'src/users.ts': USERS } });
  expect(briefs(answers)).toEqual(['3:22 error WL1001', '3:22 error WL1001', '']);
});

test('a project needs no tsconfig, and a configuration may be CommonJS', async () => {
  const project = lintedProject({
    'tsconfig.json': null,
    'eslint.config.js': null,
    'eslint.config.cjs': config()
      .replace(/import (\w+) from ('.*')/g, 'const $1 = require($2)')
      .replace('export default', 'module.exports ='),
    'src/main.ts': MISSPELT,
  });
  expect((await project.lint('.')).map(brief)).toEqual([MISSING]);
});

test('a configuration in TypeScript type-checks', async () => {
  const source = `import { defineConfig } from 'eslint/config';
    import wrapless from 'wrapless/eslint';
    export default defineConfig(wrapless.configs.recommended, { plugins: { wrapless } });`;
  const project = lintedProject({ 'src/config.mts': source, 'src/config.cts': source });
  expect(await project.node('node_modules/typescript/bin/tsc', '--noEmit')).toMatchObject({ output: '', status: 0 });
});

test('unsaved text leaves the cache as it is', async () => {
  const project = lintedProject();
  const cache = () => project.list('node_modules/.cache/wrapless');
  await project.edit({ text: MAIN });
  const saved = cache();
  expect(saved).not.toEqual([]);
  await project.edit({ text: `${MAIN}\n` }, { text: WARNED }, { text: WARNED, file: 'src/unsaved.ts' });
  expect(cache()).toEqual(saved);
});

test('a file without call sites starts no checker', async () => {
  const project = lintedProject(
    {
      'node_modules/typescript/package.json': '{ "version": "6.0.0" }',
      'node_modules/typescript/index.js': "throw new Error('started');",
    },
    null,
  );
  const answers = await project.edit(
    { text: "import { timed } from 'wrapless/hooks';\nexport * from './users.js';" },
    { text: config(), file: 'eslint.config.js' },
    { text: MAIN },
  );
  expect(answers).toMatchObject([[], [], [{ message: expect.stringContaining('started') }]]);
});

test('it takes the options of the build from the settings, and refuses a wrong one', async () => {
  const settings = (options) => ({ 'eslint.config.js': config(JSON.stringify({ settings: { wrapless: options } })) });
  const project = lintedProject({
    ...settings({ fallback: 'warn', warnings: 'error', tsconfig: 'tsconfig.build.json' }),
    'tsconfig.json': '{ "extends": "./none.json" }',
    'tsconfig.build.json': leanConfig(),
    'src/generic.ts': GENERIC,
    'src/warned.ts': WARNED,
  });
  expect((await project.lint('src')).map(brief)).toEqual([
    expect.stringMatching(/^2:\d+ warning WL2/),
    expect.stringMatching(/^2:\d+ error WL3/),
  ]);
  project.write(settings({ fallbak: 'warn' }));
  expect((await project.node(ESLINT, 'src')).stderr).toContain("wrapless: there is no option 'fallbak'");
});

test('it reports in the script of a component, and not in a block that a processor has cut out', async () => {
  // As in the plugins for Vue and Markdown: one parses the script where it stands, and the other makes a file of it.
  const tools = `{
    files: ['**/*.vue'],
    processor: { preprocess: (text) => [text], postprocess: (lists) => lists.flat() },
    languageOptions: { parser: { parseForESLint: (text, options) =>
      tseslint.parser.parseForESLint(text.replace(/<\\/?(script|template).*>/g, (tag) => ' '.repeat(tag.length)), options) } },
  }, {
    files: ['**/*.md'],
    processor: { preprocess: (text) => [{ text, filename: '0.ts' }], postprocess: (lists) => lists.flat() },
  }`;
  const component = `<template></template>\n<script setup lang="ts">\n${REFUSED.replace('export ', '')}</script>\n`;
  const answers = await lintedProject({ 'eslint.config.js': config(tools) }).edit(
    { file: 'src/App.vue', text: component },
    { file: 'src/notes.md', text: REFUSED },
  );
  expect(briefs(answers)).toEqual(['4:16 error WL1003', '']);
});

test("it works in ESLint's worker threads", async () => {
  const project = lintedProject({ 'src/main.ts': MISSPELT, 'src/refused.ts': REFUSED });
  const { stdout } = await project.node(ESLINT, '--format', 'json', '--concurrency', '2', 'src');
  expect(briefs(JSON.parse(stdout).map(({ messages }) => messages))).toEqual([MISSING, '2:23 error WL1003', '']);
});

test.each([6, 7])('oxlint runs it, on TypeScript %i', async (typescript) => {
  const settings = {
    jsPlugins: ['wrapless/eslint'],
    rules: { 'wrapless/errors': 'error', 'wrapless/warnings': 'warn' },
    settings: { wrapless: { fallback: 'warn' } },
  };
  const project = lintedProject(
    {
      '.oxlintrc.json': JSON.stringify(settings),
      'src/main.ts': `\uFEFF// 🎉\r\n${MISSPELT}`,
      'src/generic.ts': GENERIC,
    },
    typescript,
  );
  const { status, output } = await project.node('node_modules/oxlint/bin/oxlint', '--format', 'unix', 'src');
  expect(output.match(/^src.*/gm)?.sort(), output).toEqual([
    expect.stringMatching(/^src.generic\.ts:2:\d+: WL2.*Warning\/wrapless\(warnings\)/),
    expect.stringMatching(/^src.main\.ts:4:22: WL1003.*Error\/wrapless\(errors\)/),
  ]);
  expect(status).toBe(1);
});
