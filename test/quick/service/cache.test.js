import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '../../harness/project.js';
import { base, chain, compilerOn, leanConfig } from '../../harness/type-chain.js';
import { buildOnce, moduleAt } from './fixtures.js';

const CACHE = 'node_modules/.cache/wrapless';
const newProject = (files) => createProject({ ...chain(), ...files }, { typescript: 7 });
const entriesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

test('a second build gives the same and starts no checker, nor does one in a fresh checkout', () => {
  const { dir } = newProject();
  const cold = buildOnce(dir);
  expect(cold).toMatchObject({ checkers: 1, code: expect.stringContaining('one(') });
  const warm = buildOnce(dir);
  expect([warm.checkers, warm.code, warm.map]).toEqual([0, cold.code, cold.map]);
  expect(new Set(warm.dependencies.files)).toEqual(new Set(cold.dependencies.files));

  const checkout = `${dir}-checkout`;
  cpSync(dir, checkout, { recursive: true });
  rmSync(dir, { recursive: true });
  const moved = buildOnce(checkout);
  expect([moved.checkers, moved.code]).toEqual([0, cold.code]);
  expect(moved.dependencies.files).toContain(join(checkout, 'src/types/base.ts').replaceAll('\\', '/'));
});

test('an entry holds through an edit that cannot reach it, and not through one to its types or options', () => {
  const project = newProject({ 'src/other.ts': 'export const other = 1;' });
  const after = (files, options) => {
    project.write(files);
    return buildOnce(project.dir, options);
  };
  after({});
  expect(after({ 'src/other.ts': 'export const other = 2;', 'src/notes.md': '' }).checkers).toBe(0);
  expect(after({ 'src/types/base.ts': base('two') })).toMatchObject({
    checkers: 1,
    code: expect.stringContaining('two('),
  });
  expect(after({}, { fallback: 'error' }).checkers).toBe(1);
  expect(after({}, { inlineHooks: false }).checkers).toBe(1);
  expect(after({}, { checks: false }).checkers).toBe(1);
  expect(after({ 'tsconfig.json': leanConfig({ strict: false }) }).checkers).toBe(1);
});

test('a link among the sources that begins to lead somewhere is seen, by a running compiler too', async () => {
  const project = newProject();
  symlinkSync('../generated', project.path('src/generated'), 'junction');
  // Until then the folder is too new for its times to be trusted.
  await sleep(100);
  const { members } = compilerOn(project);
  expect([members('src/main.ts'), buildOnce(project.dir).code.includes('two(')]).toEqual(['one', false]);
  const base = JSON.stringify(project.path('src/types/base.js'));
  project.write({ 'generated/more.ts': `export {};\ndeclare module ${base} { interface Base { two(): void } }` });
  expect([buildOnce(project.dir).code.includes('two('), members('src/main.ts')]).toEqual([true, 'one,two']);
});

test('a warning comes back from the cache, with its place', () => {
  const generic = "import { wrap } from 'wrapless';\nexport const any = <T extends object>(x: T) => wrap<T>(x);";
  const { dir } = newProject({ 'src/main.ts': generic });
  const [cold, warm] = [buildOnce(dir, { fallback: 'warn' }), buildOnce(dir, { fallback: 'warn' })];
  expect(cold.diagnostics).toMatchObject([{ code: 'WL2001', line: 2 }]);
  expect([warm.checkers, warm.diagnostics]).toEqual([0, cold.diagnostics]);
});

test.each([
  ['cut short', (text) => text.slice(0, text.length / 2)],
  ['empty', () => ''],
  ['changed into other valid JSON', (text) => text.replaceAll('one', 'two').replaceAll('src', 'crs')],
  ['swapped with another', (_, other) => other],
])('entries that are %s cost one checker, and are then replaced', (_, damage) => {
  const project = newProject();
  const { code } = buildOnce(project.dir);
  const entries = entriesIn(project.path(CACHE));
  const texts = entries.map((path) => readFileSync(path, 'utf8'));
  entries.forEach((path, index) => writeFileSync(path, damage(texts[index], texts.at(index - 1))));
  expect(buildOnce(project.dir)).toMatchObject({ code, checkers: 1, diagnostics: [] });
  expect(buildOnce(project.dir)).toMatchObject({ code, checkers: 0 });
});

test('a cache that cannot be written serves what it has, and costs only time for the rest', () => {
  const project = newProject();
  const folder = project.path(CACHE);
  const { code } = buildOnce(project.dir);
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  expect(buildOnce(project.dir)).toMatchObject({ code, checkers: 0 });
  project.write({ 'src/types/base.ts': base('two') });
  // Permissions do not stop the superuser, but a folder in the place of each entry does, as does a file for the cache.
  const blocked = project.path('blocked');
  const changed = buildOnce(project.dir, { cache: blocked }).code;
  const entries = entriesIn(blocked);
  for (const path of entries) {
    rmSync(path);
    mkdirSync(path);
  }
  for (const cache of [true, blocked, 'package.json'])
    expect(buildOnce(project.dir, { cache })).toMatchObject({ code: changed, checkers: 1, diagnostics: [] });
  expect(changed).toContain('two(');
  expect(entriesIn(blocked)).toEqual(entries);
});

test('the option, or else WRAPLESS_CACHE, moves it or turns it off', () => {
  const project = newProject();
  const twice = (options) => [buildOnce(project.dir, options).checkers, buildOnce(project.dir, options).checkers];
  onTestFinished(() => vi.unstubAllEnvs());
  expect(twice({ cache: false })).toEqual([1, 1]);
  expect(twice({ cache: 'moved' })).toEqual([1, 0]);
  for (const word of ['off', 'No', 'none', '0 ']) {
    vi.stubEnv('WRAPLESS_CACHE', word);
    expect([buildOnce(project.dir).checkers, existsSync(word)]).toEqual([1, false]);
  }
  vi.stubEnv('WRAPLESS_CACHE', 'false');
  expect(twice({})).toEqual([1, 1]);
  expect(twice({ cache: 'moved' })).toEqual([0, 0]);
  vi.stubEnv('WRAPLESS_CACHE', project.path('moved'));
  expect(twice({})).toEqual([0, 0]);
  expect(existsSync(project.path(CACHE))).toBe(false);
  expect(() => buildOnce(project.dir, { cache: 1 })).toThrow('cache must be true, false or a path');
});

test('parallel processes fill it together', async () => {
  const files = ['a', 'b', 'c'].map((name) => `src/${name}.ts`);
  const project = newProject({
    ...Object.fromEntries(files.map((file) => [file, chain()['src/main.ts']])),
    'worker.cjs': `
      const compiler = require('wrapless/compiler').createCompiler();
      for (const file of ['src/main.ts', process.argv[2]])
        console.log(compiler.transform(file, require('node:fs').readFileSync(file, 'utf8')).code.includes('one('));`,
  });
  expect(await Promise.all(files.map((file) => project.run('worker.cjs', file)))).toEqual(
    files.map(() => 'true\ntrue\n'),
  );
  expect(['src/main.ts', ...files].map((file) => buildOnce(project.dir, {}, file).checkers)).toEqual([0, 0, 0, 0]);
  expect(readdirSync(project.path(CACHE)).filter((name) => !name.endsWith('.wrapless'))).toEqual([]);
});

test("it stays within its limit, keeps the newest entries, and leaves others' files alone", () => {
  const project = createProject({ 'cache/mine.txt': 'mine' });
  const limit = 2 ** 20;
  const store = new (moduleAt('index.js').Store)(project.path('cache'), limit);
  const sizes = Array.from({ length: 400 }, (_, key) => {
    store.set(key, 'x'.repeat(10_000));
    return entriesIn(store.folder).reduce((sum, path) => sum + statSync(path).size, 0);
  });
  expect(Math.max(...sizes)).toBeLessThan(1.1 * limit);
  expect([store.get(0), store.get(399)?.length, project.read('cache/mine.txt')]).toEqual([undefined, 10_000, 'mine']);
});
