import { describe, expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';
import { chain, compilerOn, internals, leanConfig, namesIn } from '../../harness/type-chain.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const FORMS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'text outside ASCII': (text) => `/* é 漢 😀 */ ${text}`,
};
const CONFIG = `// A comment.\n${leanConfig().replace(/\}$/, ',\n/* Another. */ }')}`;
const FILES = {
  ...chain(),
  'tsconfig.json': CONFIG,
  'src/main.ts': `${chain()['src/main.ts'].replace('{ adapt }', '{ adapt, wrap }')}
    wrap<Repo>(source, { before: (call) => void call.args });
    adapt<readonly number[]>([1]);`,
};
const saved = (form) => Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, form(text)]));

describe.each([6, 7])('TypeScript %i', (typescript) => {
  test('files as people save them give the same result as clean ones', () => {
    const project = createProject(FILES, { typescript, name: 'mes données (1)' });
    const { compile } = compilerOn(project, { fallback: 'warn' });
    const { readText, splice } = internals();
    function result(text = readText(project.path('src/main.ts'))) {
      const compiled = compile('src/main.ts', text);
      const output = splice(text, compiled).toString();
      const places = compiled.diagnostics.map(({ code, line, column, start, end }) => [
        code,
        line,
        column,
        text.slice(start, end),
      ]);
      return [output.replace(/\uFEFF|\r|\/\* é.*?\*\/ /g, ''), places];
    }
    const clean = result();
    expect(clean).toEqual([expect.stringContaining('one('), [['WL2003', 9, 5, 'adapt']]]);
    for (const [name, form] of Object.entries(FORMS)) {
      project.write(saved(form));
      expect(result(), name).toEqual(clean);
      // Unlike TypeScript, most hosts leave the mark in the text.
      if (name === 'a byte-order mark') expect(result(project.read('src/main.ts'))).toEqual(clean);
    }
  });
});

test('Babel and tspc build such files', async () => {
  const project = createProject(
    saved((text) => `\uFEFF/* é 😀 */ ${text.replaceAll('\n', '\r\n')}`),
    { name: 'mes données' },
  );
  project.write({
    'tsconfig.json': utf16(leanConfig({ plugins: [{ transform: 'wrapless/transformer' }] })),
    'build.cjs': `
      const options = { presets: ['@babel/preset-typescript'], plugins: ['wrapless/babel'] };
      require('node:fs').writeFileSync('babel.js', require('@babel/core').transformFileSync('src/main.ts', options).code);`,
  });
  await Promise.all([project.run('build.cjs'), project.run('node_modules/ts-patch/bin/tspc.js')]);
  expect([await namesIn(project, 'babel.js'), await namesIn(project)]).toEqual(['one', 'one']);
});
