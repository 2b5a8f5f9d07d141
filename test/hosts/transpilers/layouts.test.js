import { cpSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';
import { createProject, link, packed, root } from '../../harness/project.js';
import { base, chain, compilerOn, leanConfig, viewOf } from '../../harness/type-chain.js';

const main = (from, api = "import { adapt } from 'wrapless';") =>
  `${api}\nimport type { Base } from '${from}';\n${viewOf('Base')}`;

describe.each([6, 7])('TypeScript %i', (typescript) => {
  function open(files, options) {
    const project = createProject(files, { typescript });
    return { project, ...compilerOn(project, options?.(project)) };
  }

  test('paths from an extended tsconfig, for the types and for the API under another name', () => {
    const settings = (folder) =>
      leanConfig(
        { rootDir: undefined, paths: { '@/*': [`../${folder}/*.ts`], '#api': ['../src/api.ts'] } },
        { include: undefined },
      );
    const { project, members } = open({
      'config/base.json': settings('a'),
      'tsconfig.json': JSON.stringify({ extends: './config/base.json', include: ['src'] }),
      'a/base.ts': base('one'),
      'b/base.ts': base('two'),
      'src/api.ts': "export { adapt as narrow } from 'wrapless';",
      'src/main.ts': main('@/base', "import { narrow } from '#api';").replace('adapt<', 'narrow<'),
    });
    expect(members()).toBe('one');
    project.write({ 'config/base.json': settings('b') });
    expect(members()).toBe('two');
  });

  test('project references that were never built', () => {
    const { project, members } = open({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './lib' }, { path: './tsconfig.app.json' }] }),
      'tsconfig.app.json': leanConfig({}, { references: [{ path: './lib' }] }),
      'lib/tsconfig.json': leanConfig({ composite: true }),
      'lib/package.json': JSON.stringify({ name: 'lib', type: 'module', exports: './out/base.js' }),
      'lib/src/base.ts': base('one'),
      'src/main.ts': main('../lib/src/base.js'),
      'src/by-name.ts': main('lib'),
    });
    link(project.path('lib'), project.path('node_modules/lib'));
    expect([members(), members('src/by-name.ts')]).toEqual(['one', 'one']);
    project.write({ 'lib/src/base.ts': base('two') });
    expect([members(), members('src/by-name.ts')]).toEqual(['two', 'two']);
  });

  test('no tsconfig at all', () => {
    const { project, members } = open({ ...chain(), 'tsconfig.json': null, 'src/second.ts': main('./types/base') });
    expect([members(), members('src/second.ts')]).toEqual(['one', 'one']);
    project.write({ 'src/types/base.ts': base('two') });
    expect([members(), members('src/second.ts')]).toEqual(['two', 'two']);
  });

  test('files that the tsconfig leaves out see its globals, as does one that is not on disk', () => {
    const text = `import { adapt } from 'wrapless';${viewOf('Global')}`;
    const { project, members } = open({
      'tsconfig.json': leanConfig(),
      'src/globals.d.ts': 'interface Global { one(): number }',
      'test/a.ts': text,
      'test/b.ts': text,
    });
    expect([members('test/a.ts'), members('test/b.ts'), members('test/virtual.ts', text)]).toEqual([
      'one',
      'one',
      'one',
    ]);
    project.write({ 'src/more/globals.d.ts': 'interface Global { two(): number }' });
    expect([members('test/b.ts'), members('test/a.ts')]).toEqual(['one,two', 'one,two']);
  });

  test('the option tsconfig names another project', () => {
    const { members } = open(
      {
        ...chain(),
        'other.json': leanConfig({ rootDir: '.' }, { include: ['src', 'more.ts'] }),
        'more.ts': "export {};\ndeclare module './src/types/base.js' { interface Base { four(): number } }",
      },
      (project) => ({ tsconfig: project.path('other.json') }),
    );
    expect(members()).toBe('one,four');
  });

  test('the files that a plan depended on are those that can change it, on every compile', () => {
    const { project, examine } = open({
      ...chain(),
      'src/globals.d.ts': 'declare const VERSION: string;',
      'src/unrelated.ts': "import './main.js';",
      'src/types/extra.ts': 'export interface Extra {}',
    });
    const own = () =>
      examine()
        .dependencies.files.filter((path) => !relative(project.dir, path).startsWith('..'))
        .map((path) => join(path))
        .sort();
    const paths = (...more) =>
      [
        'node_modules/wrapless/dist/esm/runtime/src/index.d.ts',
        'node_modules/wrapless/package.json',
        'package.json',
        'tsconfig.json',
        'src/globals.d.ts',
        'src/main.ts',
        'src/types/base.ts',
        'src/types/index.ts',
        'src/types/repo.ts',
        ...more,
      ]
        .map((file) => project.path(file))
        .sort();
    expect([own(), own()]).toEqual([paths(), paths()]);
    project.write({ 'src/types/base.ts': `export type Later = import('./extra.js').Extra;\n${base('one')}` });
    expect(own()).toEqual(paths('src/types/extra.ts'));
  });
});

test.each(['tspc, ES modules', 'Babel 8 on TypeScript 7'])(
  '%s: .tsx, .mts and .cts, under verbatimModuleSyntax',
  async (name) => {
    const check = "if (names !== 'one') throw new Error(names);";
    const files = {
      'src/base.ts': base('one'),
      'src/a.tsx': main('./base.js') + check,
      'src/b.mts': main('./base.js') + check,
      'src/c.cts': `import wl = require('wrapless');\n${viewOf('{ one(): number }').replace('adapt<', 'wl.adapt<').replace('export ', '')}${check}`,
    };
    const compilerOptions = {
      isolatedModules: true,
      verbatimModuleSyntax: true,
      jsx: 'react',
      types: [],
      lib: ['es2020'],
    };
    const project = await buildWith(hosts[name], files, { compilerOptions });
    for (const source of Object.keys(files).slice(1)) await project.runSource(source);
  },
);

test('a pnpm workspace, whose package passes wrap on under another name, beside a second copy of wrapless', async () => {
  const manifest = (name, dependencies, rest) =>
    JSON.stringify({ name, version: '1.0.0', type: 'module', dependencies, ...rest });
  const project = createProject(
    {
      'tsconfig.json': null,
      'babel.config.json': JSON.stringify({
        presets: ['@babel/preset-typescript'],
        plugins: [['wrapless/babel', { fallback: 'error' }]],
      }),
      'repo/package.json': manifest('repo'),
      'repo/pnpm-workspace.yaml': 'packages: [app, kit]\n',
      'repo/kit/package.json': manifest(
        'kit',
        { wrapless: 'file:../copy1' },
        { exports: { types: './index.ts', default: './index.js' } },
      ),
      'repo/kit/index.ts':
        "export { wrap as decorate, unwrap } from 'wrapless';\nexport interface Base { one(): number }",
      'repo/app/package.json': manifest('app', { kit: 'workspace:*', wrapless: 'file:../copy2' }),
      'repo/app/tsconfig.json': leanConfig(),
      'repo/app/src/only-kit.ts': `
      import { type Base, decorate } from 'kit';
      export const target = { one: () => 1, two: () => 2 };
      export const first = decorate<Base>(target);`,
      'repo/app/src/main.ts': `
      import * as kit from 'kit';
      import { unwrap, wrap } from 'wrapless';
      import { first, target } from './only-kit.js';
      const second = wrap<kit.Base>(target);
      console.log(kit.unwrap === unwrap, 'two' in first, first.one(), unwrap(first) === target, kit.unwrap(second) === target);`,
      'build.cjs': `
      for (const file of process.argv.slice(2))
        require('node:fs').writeFileSync(file.replace(/ts$/, 'js'), require('@babel/core').transformFileSync(file).code);`,
    },
    { typescript: 7 },
  );
  for (const [index, copy] of ['copy1', 'copy2'].entries()) {
    // Only the runtime is used from these, so they need none of the compiler's dependencies, and no network.
    const { exports } = JSON.parse(project.read('node_modules/wrapless/package.json'));
    project.write({ [`repo/${copy}/package.json`]: manifest('wrapless', {}, { version: `1.${index}.0`, exports }) });
    cpSync(join(packed(), 'dist/esm/runtime'), project.path('repo', copy, 'dist/esm/runtime'), { recursive: true });
  }
  const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
  await project.run(
    pnpm,
    'install',
    '--dir',
    'repo',
    '--offline',
    '--store-dir',
    project.path('store'),
    '--config.update-notifier=false',
  );
  expect(
    readdirSync(project.path('repo/node_modules/.pnpm')).filter((name) => name.startsWith('wrapless')),
  ).toHaveLength(2);
  await project.run('build.cjs', 'repo/kit/index.ts', 'repo/app/src/only-kit.ts', 'repo/app/src/main.ts');
  expect(await project.run('repo/app/src/main.js')).toBe('false false 1 true true\n');
});
