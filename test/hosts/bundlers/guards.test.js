import { expect, test } from 'vitest';
import { tsconfig } from '../../harness/project.js';
import { chain, createApp } from './app.js';

const INPUT = "input: { main: 'src/main.ts' }";
const STRIPPED = /main\.ts:1:1 - error WL1016: An earlier plugin or loader has stripped the types/;

test('Rollup: a plugin that strips the types as it loads a file is reported', async () => {
  const { failure } = await createApp('Rollup', chain).script(`
    import { readFileSync } from 'node:fs';
    import { transform } from 'esbuild';
    const load = (id) => transform(readFileSync(id, 'utf8'), { loader: 'ts' });
    report({ failure: await failureOf({ ${INPUT}, config: { plugins: [{ load }] } }) });`);
  expect(failure).toMatch(STRIPPED);
});

test('Rspack: a loader that strips the types first is reported', async () => {
  const { failure } = await createApp('Rspack', chain).script(`
    import { rule } from './bundler.mjs';
    report({ failure: await failureOf({ ${INPUT}, config: { module: { rules: [{ ...rule, enforce: 'pre' }] } } }) });`);
  expect(failure).toMatch(STRIPPED);
});

test('webpack: ts-loader works with `transpileOnly`, and a warning asks for it', async () => {
  const files = { ...chain, 'tsconfig.json': tsconfig({ types: [], lib: ['es5'], noCheck: true }) };
  const app = createApp('webpack', files, { typescript: 6, packages: ['ts-loader'] });
  await app.script(`
    for (const transpileOnly of [false, true]) {
      console.warn('transpileOnly:', transpileOnly);
      const rules = [{ test: /ts$/, loader: 'ts-loader', options: { transpileOnly } }];
      await build({ ${INPUT}, config: { module: { rules } } });
    }
    report({});`);
  const [checking, transpiling] = app.printed.split('transpileOnly: true\n');
  expect(checking).toContain('WL3020: ts-loader takes its types from the generated code');
  expect(transpiling).not.toContain('ts-loader');
  expect(app.read('out/main.js')).toContain('first(');
});

test('Rolldown: a virtual module is left alone', async () => {
  const app = createApp('Rolldown', { 'src/main.ts': "import 'virtual:a.ts'; import '/@virtual/b.ts';" });
  const { checkers } = await app.script(`
    const virtual = {
      resolveId: (id) => (id.startsWith('virtual:') ? '\\0' + id : id.startsWith('/@') ? id : null),
      load: (id) => (id.includes('virtual') ? "import { wrap } from 'wrapless'; console.log(wrap<Date>(new Date(0)).getTime());" : null),
    };
    await build({ ${INPUT}, config: { plugins: [virtual] } });
    report({});`);
  expect(checkers.started).toBe(0);
  expect(await app.run('out/main.js')).toBe('0\n0\n');
});

const RAW_NAMESPACE = `{
  name: 'raw',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^raw:/ }, ({ path }) => ({ path: resolve('src', path.slice(4)), namespace: 'raw' }));
    onLoad({ filter: /./, namespace: 'raw' }, ({ path }) => ({ contents: readFileSync(path), loader: 'text' }));
  },
}`;

test.each([
  ['Vite', '?raw', "'./main.ts?raw'", '{}'],
  ['esbuild', 'an import attribute', "'./main.ts' with { type: 'text' }", '{}'],
  ['esbuild', "another plugin's namespace", "'raw:main.ts'", `{ plugins: [${RAW_NAMESPACE}] }`],
  ['Rspack', 'an asset rule', "'./main.ts'", "{ module: { rules: [{ test: /\\.ts$/, type: 'asset/source' }] } }"],
])('%s: a file imported as text through %s stays as it is', async (bundler, _, from, config) => {
  const app = createApp(bundler, { ...chain, 'src/show.js': `import text from ${from}; console.log(text);` });
  await app.script(`
    import { readFileSync } from 'node:fs';
    import { resolve } from 'node:path';
    await build({ input: { show: 'src/show.js' }, config: ${config} });
    report({});`);
  expect(await app.run('out/show.js')).toBe(`${chain['src/main.ts']}\n`);
});

test('esbuild: the `loader` option holds, and `tsconfig` starts from `absWorkingDir`', async () => {
  const app = createApp('esbuild', {
    ...chain,
    'src/main.ts': `${chain['src/main.ts']}\nexport const pick = <T>(value: T) => value;`,
  });
  const { failure } = await app.script(`
    const config = { absWorkingDir: process.cwd(), logLevel: 'silent' };
    process.chdir('..');
    const settings = { ${INPUT}, options: { tsconfig: 'tsconfig.json' } };
    await build({ ...settings, config });
    report({ failure: await failureOf({ ...settings, config: { ...config, loader: { '.ts': 'tsx' } } }) });`);
  expect(app.read('out/main.js')).toContain('first(');
  expect(failure).toContain('is not valid inside a JSX element');
});

test.each([
  ['', ''],
  [', and only once if it has the plugin of its own', "worker: { plugins: () => [wrapless({ fallback: 'warn' })] },"],
])('Vite: a web worker is compiled%s', async (_, setting) => {
  const app = createApp('Vite', {
    ...chain,
    'src/page.ts': "new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });",
    'src/main.ts': `${chain['src/main.ts']}\nconsole.log(<T extends object>(target: T) => wrap<T>(target));`,
  });
  const { worker } = await app.script(`
    import * as vite from 'vite';
    import wrapless from 'wrapless/vite';
    const { output } = await vite.build({
      plugins: [wrapless({ fallback: 'warn' })],
      ${setting}
      build: { write: false, minify: false, rolldownOptions: { input: 'src/page.ts' } },
    });
    report({ worker: String(output.find(({ type }) => type === 'asset').source) });`);
  expect(worker).toContain('first(');
  expect(app.printed.match(/WL2001/g)).toHaveLength(1);
});

test('esbuild: an earlier plugin that loads every file is reported', async () => {
  const { warnings } = await createApp('esbuild', chain).script(`
    import { readFileSync } from 'node:fs';
    import * as esbuild from 'esbuild';
    import wrapless from 'wrapless/esbuild';
    const load = ({ path }) => ({ contents: readFileSync(path), loader: 'ts' });
    const other = { name: 'other', setup: ({ onLoad }) => onLoad({ filter: /ts$/ }, load) };
    const warnings = [];
    for (const plugins of [[wrapless(), other], [other, wrapless()]]) {
      const result = await esbuild.build({ entryPoints: ['src/main.ts'], write: false, plugins });
      warnings.push(result.warnings.map(({ text }) => text.slice(0, 6)));
    }
    const plugins = [other, wrapless({ warnings: 'error' })];
    const failure = await esbuild.build({ entryPoints: ['src/main.ts'], write: false, plugins }).catch(String);
    report({ warnings: [...warnings, failure] });`);
  expect(warnings).toEqual([[], ['WL3023'], expect.stringMatching(/Build failed.*WL3023/s)]);
});
