import { expect, test } from 'vitest';
import { jestConfig, runJest } from '../../harness/jest-hosts.js';
import { createProject } from '../../harness/project.js';
import { base, chain, leanConfig } from '../../harness/type-chain.js';

const REPORT = {
  'names.test.js':
    "test('names', () => require('node:fs').writeFileSync('out/names', require('./src/main.ts').names));",
  'out/names': '',
};

async function namesUnderJest(project, ...args) {
  const { status, output } = await runJest(project, ...args);
  expect(status, output).toBe(0);
  return project.read('out/names');
}

test('a warm cache needs no checker, and follows a distant type and a new declaration file', async () => {
  const project = createProject(
    {
      ...chain(),
      ...REPORT,
      'jest.config.json': jestConfig('wrapless/jest', { globalTeardown: './loaded.js' }),
      'loaded.js': `module.exports = () => require('node:fs').writeFileSync('out/checked',
        String(Object.keys(require.cache).some((path) => /typescript.dist.api/.test(path))));`,
      'node_modules/.jest/.keep': '',
    },
    { typescript: 7, type: 'commonjs', packages: ['jest'] },
  );
  expect([await namesUnderJest(project), project.read('out/checked')]).toEqual(['one', 'true']);
  expect([await namesUnderJest(project), project.read('out/checked')]).toEqual(['one', 'false']);
  project.write({ 'src/types/base.ts': base('one', 'two') });
  expect(await namesUnderJest(project)).toBe('one,two');
  project.write({
    'src/more.d.ts': "export {};\ndeclare module './types/base.js' { interface Base { three(): number } }",
  });
  expect(await namesUnderJest(project)).toBe('one,two,three');
});

test("keeps jest.mock and coverage, beside a Babel configuration that has the plugin's options", async () => {
  const project = createProject(
    {
      'tsconfig.json': leanConfig({}, { exclude: ['src/*.test.ts'] }),
      'jest.config.json': jestConfig('wrapless/jest', {
        coverageReporters: ['json-summary'],
        collectCoverageFrom: ['src/clock.ts'],
      }),
      'babel.config.json': JSON.stringify({
        presets: ['@babel/preset-typescript'],
        plugins: [['wrapless/babel', { fallback: 'warn' }], '@babel/plugin-transform-modules-commonjs'],
      }),
      'src/now.ts': 'export const now = () => 1;',
      'src/clock.ts': `
        import { adapt, wrap } from 'wrapless';
        import { now } from './now.js';
        export const clock = adapt<{ now(): number; unused(): number }>({ now, unused: now });
        wrap<{ now(): number }>(clock, { before: () => void now() }).now();
        export const never = <T extends object>(x: T) => wrap<T>(x);`,
      'src/clock.test.ts': `
        import { adapt } from 'wrapless';
        import { clock } from './clock.js';
        jest.mock('./now.js', () => ({ now: () => 42 }));
        test('mocked', () => expect(adapt<{ now(): number }>(clock).now()).toBe(42));`,
    },
    { typescript: 7, type: 'commonjs', packages: ['jest'] },
  );
  const { status, output } = await runJest(project, '--coverage');
  expect(status, output).toBe(0);
  expect(output.match(/warning WL2001/g)).toHaveLength(1);
  const { functions, lines } = JSON.parse(project.read('coverage/coverage-summary.json')).total;
  expect([functions.total, functions.covered, lines.total]).toEqual([2, 1, 3]);
});

test('fails on a warning where asked to', async () => {
  const files = {
    ...REPORT,
    'tsconfig.json': leanConfig(),
    'src/main.ts': "import { wrap } from 'wrapless';\nexport const names = { ...wrap({ a() {} }) };",
    'jest.config.json': jestConfig(['wrapless/jest', { warnings: 'error' }]),
  };
  const { status, output } = await runJest(
    createProject(files, { typescript: 7, type: 'commonjs', packages: ['jest'] }),
  );
  expect([status, output]).toEqual([1, expect.stringContaining('error WL3041')]);
});

test('runs ES modules', async () => {
  const project = createProject(
    {
      ...chain(),
      'jest.config.json': jestConfig('wrapless/jest', { extensionsToTreatAsEsm: ['.ts'] }),
      'src/main.test.ts':
        "import { names } from './main.js';\ntest('names', () => expect([names, typeof import.meta]).toEqual(['one', 'object']));",
    },
    { typescript: 7, packages: ['jest'] },
  );
  await project.run(
    '--experimental-vm-modules',
    'node_modules/jest/bin/jest.js',
    '--no-watchman',
    '--cacheDirectory=.jest',
  );
});

test.each([false, true])('ts-jest follows the types by cacheKey, with isolatedModules: %s', async (isolatedModules) => {
  const project = createProject(
    {
      ...chain(),
      ...REPORT,
      'tsconfig.json': leanConfig({ isolatedModules, module: isolatedModules ? 'nodenext' : 'commonjs' }),
      'jest.config.js': `
        const before = [{ path: require.resolve('wrapless/transformer'), options: { cacheKey: require('wrapless/transformer').cacheKey() } }];
        module.exports = { transform: { '\\\\.ts$': ['ts-jest', { astTransformers: { before } }] } };`,
    },
    { type: 'commonjs', packages: ['jest', 'ts-jest'] },
  );
  expect(await namesUnderJest(project)).toBe('one');
  if (!isolatedModules) return;
  project.write({ 'src/types/base.ts': base('one', 'two') });
  expect(await namesUnderJest(project)).toBe('one,two');
});

// Jest lets a factory use only the variables whose names start with `mock`, and runs it before the file's own code.
const MOCK_FACTORIES = {
  wrap: 'mockWrap<Mailer>(real)',
  hooks:
    'mockWrap<Mailer>(real, { before: (call) => void sent.push(call.path), after: () => void mockLog.push(label) })',
  set: 'mockWrap<Mailer>(real, hooks)',
  instrument: 'mockInstrument(real, { before: (call) => void sent.push(call.path) })',
  adapt: "mockAdapt<Mailer>({ post: real.send }, { map: { send: 'post' } })",
  unwrap: 'mockUnwrap(mockWrap<Mailer>(real))',
  construct: 'new MockWrapper<Mailer>(real)',
  subclass: 'new (class extends MockWrapper<Mailer> { override send(to: string) { return super.send(to); } })(real)',
  namespace: 'mockWrapless.wrap<Mailer>(real, { before: (call) => void sent.push(call.path) })',
};
const SENT = { hooks: ['send'], set: ['send'], instrument: ['send'], namespace: ['send'] };

const mocking = (name, made) => `
  import { adapt as mockAdapt, instrument as mockInstrument, unwrap as mockUnwrap } from 'wrapless';
  import { type Hooks, wrap as mockWrap, Wrapper as MockWrapper } from 'wrapless';
  import * as mockWrapless from 'wrapless';
  import { type Mailer, mailer, sent } from './mailer.js';
  const mockLog: string[] = [];
  jest.mock('./mailer.js', () => {
    const [label, sent] = ['mocked', [] as string[]];
    const real: Mailer = { send: (to) => label + ' ' + to };
    const hooks: Hooks = { before: (call) => void sent.push(call.path) };
    return { sent, mailer: ${made} };
  });
  test('${name}', () => {
    expect([mailer.send('ada'), sent]).toEqual(['mocked ada', ${JSON.stringify(SENT[name] ?? [])}]);
    expect(mockLog).toEqual(${name === 'hooks' ? "['mocked']" : '[]'});
  });`;

test('call sites run in the factory of jest.mock, under names that start with `mock`', async () => {
  const project = createProject(
    {
      'tsconfig.json': leanConfig(),
      'jest.config.json': jestConfig(['wrapless/jest', { fallback: 'error' }]),
      'src/mailer.ts': `export interface Mailer { send(to: string): string }
        export const [mailer, sent]: [Mailer, string[]] = [{ send: () => 'real' }, []];`,
      ...Object.fromEntries(
        Object.entries(MOCK_FACTORIES).map(([name, made]) => [`src/${name}.test.ts`, mocking(name, made)]),
      ),
    },
    { typescript: 7, type: 'commonjs', packages: ['jest'] },
  );
  const { status, output } = await runJest(project);
  expect(status, output).toBe(0);
  expect(output).toContain(`Tests:       ${Object.keys(MOCK_FACTORIES).length} passed`);
});
