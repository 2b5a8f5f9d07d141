// What other tools do to a file, before us or after us.
import { expect, test } from 'vitest';
import { buildWith, hosts } from '../../harness/hosts.js';
import { runJest } from '../../harness/jest-hosts.js';
import { createProject } from '../../harness/project.js';
import { leanConfig } from '../../harness/type-chain.js';

const HOOKED = `import { wrap } from 'wrapless';
  declare const console: { log(value: unknown): void };
  declare const DEV: boolean;
  export const job = wrap<{ run(): void }>({ run() {} }, { before: (call) => { console.log(call.method); } });
  if (typeof DEV === 'boolean') wrap<{ stop(): void }>({ stop() {} });
  job.run();`;

/** Emits with a transformer ahead of ours, which passes each node through the expression `change`. */
const emitAfter = (change) =>
  createProject({
    'tsconfig.json': leanConfig(),
    'src/main.ts': HOOKED,
    'emit.mjs': `
      import ts from 'typescript';
      import wrapless from 'wrapless/transformer';
      const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
      const program = ts.createProgram(fileNames, options);
      const f = ts.factory;
      const earlier = (context) => function visit(node) { return (${change}) || ts.visitEachChild(node, visit, context); };
      program.emit(undefined, undefined, undefined, false, { before: [earlier, wrapless(program)] });`,
  });

const readOfMethod = "f.createPropertyAccessExpression(f.createIdentifier('call'), 'method')";

test.each([
  [
    'rebuilds a read in a hook',
    `ts.isPropertyAccessExpression(node) && node.name.text === 'method' && ${readOfMethod}`,
  ],
  [
    'adds a read to a hook',
    `ts.isBlock(node) && ts.isArrowFunction(node.parent) && f.updateBlock(node, [f.createExpressionStatement(${readOfMethod}), ...node.statements])`,
  ],
  ['drops a call site', 'ts.isIfStatement(node) && f.createEmptyStatement()'],
])('compiles after a transformer that %s', async (_, change) => {
  const project = emitAfter(change);
  await project.run('emit.mjs');
  expect(await project.run('out/main.js')).toBe('run\n');
  expect(project.read('out/main.js')).not.toMatch(/['"]wrapless['"]/);
});

test('a hook keeps what an earlier transformer has made of it', async () => {
  const project = emitAfter("ts.isPropertyAccessExpression(node) && node.name.text === 'method' && f.createTrue()");
  await project.run('emit.mjs');
  expect(await project.run('out/main.js')).toBe('true\n');
});

test.each(['before', 'after'])('a hook keeps what a Babel plugin %s ours makes of it', async (order) => {
  const defining = `({ types }) => ({ visitor: { Program(program) { program.traverse({ ReferencedIdentifier(path) {
    if (path.node.name === 'MODE') path.replaceWith(types.stringLiteral('defined'));
  } }); } } })`;
  const plugins = order === 'before' ? `${defining}, 'wrapless/babel'` : `'wrapless/babel', ${defining}`;
  const project = createProject(
    {
      'tsconfig.json': leanConfig(),
      'src/main.ts': `${HOOKED.replace('call.method', 'MODE')} declare global { const MODE: string }`,
      'emit.cjs': `const options = { presets: ['@babel/preset-typescript'], plugins: [${plugins}] };
        require('fs').writeFileSync('main.js', require('@babel/core').transformFileSync('src/main.ts', options).code);`,
    },
    { typescript: 7 },
  );
  await project.run('emit.cjs');
  expect(await project.run('main.js')).toBe('defined\n');
});

test('refuses a call that an earlier transformer has rebuilt', async () => {
  const project = emitAfter("ts.isIdentifier(node) && node.text === 'wrap' && f.createIdentifier('wrap')");
  await expect(project.run('emit.mjs')).rejects.toThrow(/main.ts:4:\d+ - error WL1040/);
});

test('the import of a symbol stays below the mocks that ts-jest hoists', async () => {
  const project = createProject(
    {
      'tsconfig.json': leanConfig({ isolatedModules: true }),
      'src/keys.ts': `export const KEY: unique symbol = Symbol();
        export interface Keyed { [KEY](): string }
        throw new Error('The real module was loaded');`,
      'src/mocked.test.ts': `import { wrap } from 'wrapless';
        import type { Keyed } from './keys';
        jest.mock('./keys', () => ({ KEY: Symbol.for('mock') }));
        const keyed = wrap<Keyed>({ [Symbol.for('mock')]: () => 'mocked' } as never) as any;
        test('mock', () => expect(keyed[Symbol.for('mock')]()).toBe('mocked'));`,
      'jest.config.js': `const before = [require.resolve('wrapless/transformer')];
        module.exports = { transform: { '\\\\.ts$': ['ts-jest', { astTransformers: { before } }] } };`,
    },
    { type: 'commonjs', packages: ['jest', 'ts-jest'] },
  );
  const { status, output } = await runJest(project);
  expect(status, output).toBe(0);
});

/** Prints what shows of three adapters, under whatever names their members have by then. */
const ADAPTERS = `import { adapt, adapter, combine } from 'wrapless';
  declare const console: { log(value: unknown): void };
  interface View { name_: string; greet_: () => string; size_(): number; readonly loud_: string }
  const source = { name_: 'Ada', password: 'hunter2', greet_: () => 'hello', size_: () => 3 };
  const map = { loud_: { get: (from: typeof source) => from.name_.toUpperCase() } };
  class Subclass extends adapter<View, typeof source>({ map: { loud_: { get: (from) => from.name_.toUpperCase() } } }) {}
  for (const view of [
    adapt<View, typeof source>(source, { map: { loud_: { get: (from) => from.name_.toUpperCase() } }, isa: Map }),
    adapt<View, typeof source>(source, { map } as {}),
    new Subclass(source),
    combine<View>({ source, more: { loud_: 'ADA' } }),
  ]) {
    const before = view.greet_;
    view.greet_ = () => before() + '!';
    const data = Object.values(JSON.parse(JSON.stringify(view))).sort();
    console.log([Reflect.ownKeys(view).length, data, view.greet_(), view.size_(), view instanceof Subclass].join());
    source.greet_ = () => 'hello';
  }`;

const SHOWN = ['false', 'false', 'true', 'false'].map((last) => `0,ADA,Ada,hello!,3,${last}\n`).join('');

const babelWith = (options) =>
  `console.log(require('@babel/core').transformFileSync('out/main.js', { configFile: false, ${options} }).code)`;
const FIELDS = "'@babel/plugin-transform-class-properties'";

test('compiled adapters stay whole and sealed through a later build', async () => {
  const packages = ['esbuild', '@babel/plugin-transform-class-properties'];
  const project = await buildWith(hosts['Babel 8 on TypeScript 7'], { 'src/main.ts': ADAPTERS }, { packages });
  const lowering = createProject({ 'out/main.js': project.read('out/main.js') }, { packages });
  for (const script of [
    babelWith(`plugins: [[${FIELDS}, { loose: true }]]`),
    babelWith(`plugins: [${FIELDS}], assumptions: { privateFieldsAsSymbols: true }`),
    `require('esbuild').buildSync({ entryPoints: ['out/main.js'], minify: true, mangleProps: /_$/ })`,
  ]) {
    lowering.write({ 'lowered.js': await lowering.run('--input-type=commonjs', '-e', script) });
    expect(await lowering.run('lowered.js'), script).toBe(SHOWN);
  }
});
