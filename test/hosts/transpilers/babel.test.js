import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../../harness/project.js';
import { base, chain, namesIn } from '../../harness/type-chain.js';

const CONFIG = { presets: ['@babel/preset-typescript'], plugins: ['wrapless/babel'] };

test.each([
  [7, 6],
  [8, 7],
])('one process of Babel %i on TypeScript %i follows the types, and names their files', async (babel, typescript) => {
  const project = createProject(
    {
      ...chain(),
      'src/plain.ts': 'export const plain: number = 1;',
      'babel.config.json': JSON.stringify(CONFIG),
      'build.mjs': `
        import { writeFileSync } from 'node:fs';
        import { transformFileAsync } from '@babel/core';
        const before = await transformFileAsync('src/main.ts');
        writeFileSync('src/types/base.ts', ${JSON.stringify(base('one', 'two'))});
        const [after, plain] = await Promise.all(['src/main.ts', 'src/plain.ts'].map((file) => transformFileAsync(file)));
        writeFileSync('before.js', before.code);
        writeFileSync('after.js', after.code);
        console.log(JSON.stringify([after, plain].map((each) => [...each.externalDependencies])));`,
    },
    { babel, typescript },
  );
  const [main, plain] = JSON.parse(await project.run('build.mjs'));
  expect([await namesIn(project, 'before.js'), await namesIn(project, 'after.js')]).toEqual(['one', 'one,two']);
  expect(main.filter((path) => !/^(\.\.|node_modules)/.test(relative(project.dir, path))).sort()).toEqual(
    [
      'package.json',
      'src/main.ts',
      'src/types/base.ts',
      'src/types/index.ts',
      'src/types/repo.ts',
      'tsconfig.json',
    ].map((file) => project.path(file)),
  );
  expect(plain).toEqual([]);
});

test.each([{}, { lazy: true }, { importInterop: 'node' }])(
  'under CommonJS with %j, a class still reaches the helpers and the symbols of its keys',
  async (options) => {
    const program = (head) => `import { wrap } from 'wrapless';
      ${head}
      console.log(wrap<Keyed>({ [key]: () => 'reached' })[key]());`;
    const sources = {
      'src/named.ts': program("import { key, type Keyed } from './keys.js';"),
      'src/whole.ts': program("import type { Keyed } from './keys.js';\nconst { key } = require('./keys.js');"),
      'src/keys.ts': 'export const key = Symbol();\nexport interface Keyed { [key](): string }',
    };
    const plugins = [
      ['wrapless/babel', { fallback: 'error' }],
      ['@babel/plugin-transform-modules-commonjs', options],
    ];
    const build = `
      for (const name of ${JSON.stringify(Object.keys(sources))}) {
        const { code } = require('@babel/core').transformFileSync(name, ${JSON.stringify({ ...CONFIG, plugins })});
        require('node:fs').writeFileSync(name.replace('.ts', '.js'), code);
      }
      require('./src/named.js');
      require('./src/whole.js');`;
    const project = createProject({ ...sources, 'build.cjs': build }, { typescript: 7, type: 'commonjs' });
    expect(await project.run('build.cjs')).toBe('reached\nreached\n');
  },
);

const webpackBuild = (option = '') => `
  require('webpack')({
    mode: 'none',
    entry: './src/main.ts',
    output: { path: __dirname + '/out', filename: 'main.cjs', library: { type: 'commonjs2' } },
    externals: { 'wrapless/helpers': 'commonjs wrapless/helpers' },
    module: { rules: [{ test: /\\.ts$/, loader: 'babel-loader', options: { ...${JSON.stringify(CONFIG)}, cacheDirectory: true, ${option} } }] },
  }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    console.log(Object.keys(require.cache).some((path) => /typescript.dist.api/.test(path)) ? 'checked' : 'cached');
  });`;

test('babel-loader follows the types with a warm cache, and starts no checker while they stay', async () => {
  const project = createProject(
    {
      ...chain(),
      'build.cjs': webpackBuild(),
    },
    { typescript: 7, packages: ['webpack', 'babel-loader'] },
  );
  expect(await project.run('build.cjs')).toContain('checked');
  expect(await project.run('build.cjs')).toContain('cached');
  project.write({ 'src/types/base.ts': base('one', 'two') });
  await project.run('build.cjs');
  expect(await namesIn(project, 'out/main.cjs')).toBe('one,two');
});

test("with `cacheKey` as its identifier, babel-loader's cache also follows a file that nothing imports", async () => {
  const project = createProject(
    { ...chain(), 'build.cjs': webpackBuild("cacheIdentifier: require('wrapless/babel').cacheKey()") },
    { typescript: 7, packages: ['webpack', 'babel-loader'] },
  );
  await project.run('build.cjs');
  project.write({ 'src/more.ts': "export {};\ndeclare module './types/base.js' { interface Base { two(): void } }" });
  await project.run('build.cjs');
  expect(await namesIn(project, 'out/main.cjs')).toBe('one,two');
});

test('cacheKey changes with the generated code, and with nothing else', () => {
  const project = createProject(chain(), { typescript: 7 });
  const { cacheKey } = createRequire(project.path('metro.config.js'))('wrapless/babel');
  const key = () => cacheKey({ tsconfig: project.dir });
  const first = key();
  project.write({ 'src/types/base.ts': `// A comment.\n${base('one')}`, 'src/new.ts': 'export {};' });
  expect(key()).toBe(first);
  project.write({ 'src/types/base.ts': base('one', 'two') });
  expect(key()).not.toBe(first);
});

test('a project with no call site loads no checker', async () => {
  const project = createProject(
    {
      ...chain(),
      'src/main.ts': `
        import { readFileSync } from 'node:fs';
        import { type Hooks, intercept } from 'wrapless';
        import ms from 'delegates';
        import { wrap } from './gifts.js';
        import './style.css';
        export const all = [wrap(readFileSync), intercept, ms];`,
      'src/gifts.ts': 'export const wrap = (gift: unknown) => [gift];',
      'babel.config.json': JSON.stringify(CONFIG),
      'build.cjs': `
        require('@babel/core').transformFileSync('src/main.ts');
        console.log(Object.keys(require.cache).filter((path) => /node_modules.typescript./.test(path)).length);`,
    },
    { packages: ['delegates'] },
  );
  expect(await project.run('build.cjs')).toBe('0\n');
});
