// The option `checks` reaches the compiler through every host.
import { expect, test } from 'vitest';
import { buildWith, hosts } from '../harness/hosts.js';
import { jestConfig, runJest } from '../harness/jest-hosts.js';
import { createProject } from '../harness/project.js';
import { leanConfig } from '../harness/type-chain.js';

/** It throws unless the two friendly errors are there, or are both gone, and all else is as ever. */
const program = (hasChecks) => `import { adapt, isWrapper, wrap } from 'wrapless';
interface Store { get(key: string): string }
const real = { get: (key: string) => key, secret: 1 };
function failureOf(act: () => unknown): string {
  try {
    act();
    return 'none';
  } catch (error) {
    return String(error).includes('wrapless:') ? 'friendly' : (error as Error).name;
  }
}
const seen: string[] = [];
const store = wrap<Store>(real, { before: (call) => void seen.push(call.path) });
const result = store.get('key');
const [{ get }, view] = [wrap<Store>(real), adapt<Store>(real)];
const found = [
  failureOf(() => get('key')),
  failureOf(() => wrap<Store>(1 as never)),
  [result, seen, view.get('key')],
  [isWrapper(view), 'secret' in view, Reflect.ownKeys(view).length],
].join(' ');
const wanted = '${hasChecks ? 'friendly friendly' : 'TypeError none'} key,get,key false,false,0';
if (found !== wanted) throw new Error('Wanted ' + wanted + ', but found ' + found);
`;

const filesOf = (hasChecks, options) => ({ 'src/main.ts': program(hasChecks), 'tsconfig.json': leanConfig(options) });

async function runWith(name, options) {
  const host = hosts[name];
  const files = filesOf(options.checks !== false, host.compilerOptions?.(options));
  await (await buildWith(host, files, { options })).runSource('src/main.ts');
}

test('the checks are there by default', () => runWith('wrapless build on TypeScript 7', {}));

/** One of each, on the checker that starts sooner. */
const HOSTS = Object.keys(hosts).filter((name) => /^tspc, ES|^@rollup|TypeScript 7$/.test(name));

test.each(HOSTS)('%s leaves them out', (name) => runWith(name, { checks: false }));

const webpackWith = (config) => `
  const base = {
    mode: 'development',
    devtool: false,
    entry: './src/main.ts',
    output: { path: __dirname + '/out' },
    externals: /^wrapless/,
    externalsType: 'commonjs',
  };
  const rulesOf = (...use) => ({ rules: [{ test: /\\.ts$/, use }] });
  const babel = { loader: 'babel-loader', options: { presets: ['@babel/preset-typescript'] } };
  ${config}
  require('webpack')({ ...base, ...config }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  });`;

const NEXT = "require('wrapless/next').withWrapless({}, { checks: false })";

/** The hosts that no case goes through. The frameworks' own commands are in test/frameworks. */
const BUILDS = {
  'ts-loader': webpackWith(`
    const wrapless = require('wrapless/transformer').tsLoader({ checks: false });
    const options = { getCustomTransformers: wrapless.getCustomTransformers };
    const config = { module: rulesOf({ loader: 'ts-loader', options }), plugins: [wrapless] };`),
  "Next's configuration for webpack": webpackWith(`const config = ${NEXT}.webpack({ module: rulesOf(babel) }, {});`),
  "Next's loader for Turbopack": webpackWith(
    `const config = { module: rulesOf(babel, ...Object.values(${NEXT}.turbopack.rules)[0].loaders) };`,
  ),
  "Nest's plugin": `
    const ts = require('typescript');
    const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
    const program = ts.createProgram(fileNames, options);
    const before = [require('wrapless/nest').before({ checks: false }, program)];
    program.emit(undefined, undefined, undefined, false, { before });`,
};

test.each(Object.keys(BUILDS))('%s leaves them out', async (name) => {
  const project = createProject(
    { ...filesOf(false), 'build.js': BUILDS[name] },
    {
      typescript: name.startsWith('Next') ? 7 : 6,
      type: 'commonjs',
      packages: ['webpack', 'ts-loader', 'babel-loader'],
    },
  );
  await project.run('build.js');
  await project.run('out/main.js');
});

test('ts-jest leaves them out', async () => {
  const project = createProject(
    {
      ...filesOf(false, { isolatedModules: true }),
      'main.test.js': "test('runs', () => void require('./src/main.ts'));",
    },
    { type: 'commonjs', packages: ['jest', 'ts-jest'] },
  );
  const path = project.path('node_modules/wrapless/dist/cjs/transformer.js');
  const before = [{ path, options: { checks: false } }];
  project.write({ 'jest.config.json': jestConfig(['ts-jest', { astTransformers: { before } }]) });
  const { status, output } = await runJest(project);
  expect(status, output).toBe(0);
});
