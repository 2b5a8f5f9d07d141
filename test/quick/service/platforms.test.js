import { createRequire } from 'node:module';
import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { stampOf } from '../../../packages/service/src/disk/stamps.ts';
import { createProject } from '../../harness/project.js';
import { chain, compilerOn } from '../../harness/type-chain.js';
import { moduleAt } from './fixtures.js';

test('a path on Windows has one spelling', () => {
  const { normalise } = moduleAt('index.js');
  const spellings = ['c:\\app\\src\\main.ts', 'C:/app/src/main.ts', 'c:/app/test/..\\src/main.ts'];
  expect(new Set(spellings.map((each) => normalise(each, win32)))).toEqual(new Set(['C:/app/src/main.ts']));
});

test("a file's times count only once a second change could no longer share them", () => {
  const isTrusted = (time, age) => !!stampOf({ mtimeMs: time, ctimeMs: time, size: 1, ino: 1 }, time + age);
  expect([isTrusted(4000.25, 20), isTrusted(4000.25, 100)]).toEqual([false, true]);
  // A file system that keeps whole seconds, or even ones.
  expect([isTrusted(4000, 1999), isTrusted(4000, 3000)]).toEqual([false, true]);
});

const TYPESCRIPT = createRequire(import.meta.url).resolve('typescript');

/** Makes each file of each program lack a field. */
const withoutField = (name) => `
  createProgram(settings) {
    const program = real.createProgram(settings);
    program.getTypeChecker();
    for (const file of program.getSourceFiles()) if (file.fileName.endsWith('repo.ts')) delete file.${name};
    return program;
  }`;

test.each([
  ['matchFiles', 'matchFiles: undefined'],
  ['CheckFlags.Readonly', 'CheckFlags: {}'],
  [
    'TypeFlags.Union',
    "TypeFlags: Object.fromEntries(Object.entries(real.TypeFlags).filter(([name]) => name !== 'Union'))",
  ],
  ['SourceFile.imports', withoutField('imports')],
])('a TypeScript that lacks %s is an error that names it', (name, change) => {
  const project = createProject(chain(), { typescript: null });
  project.write({
    'node_modules/typescript/package.json': '{ "version": "6.9.0" }',
    'node_modules/typescript/index.js': `
      const real = require(${JSON.stringify(TYPESCRIPT)});
      module.exports = { ...real, ${change} };`,
  });
  const { diagnostics } = compilerOn(project).compile();
  expect(diagnostics).toMatchObject([{ code: 'WL1030', severity: 'error', cause: expect.stringContaining(name) }]);
});
