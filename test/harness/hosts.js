import { bundlerHosts } from './bundler-hosts.js';
import { cliHosts } from './cli-hosts.js';
import { jestHosts } from './jest-hosts.js';
import { createProject, tsconfig } from './project.js';

const sourcesOf = (files) => Object.keys(files).filter((name) => /^src\/.*(?<!\.d)\.[cm]?tsx?$/.test(name));
export const outputOf = (source) => source.replace(/^src/, 'out').replace(/tsx?$/, 'js');

/** ts-patch's `tspc`, which also checks the types. */
const tspc = (typescript, type, settings = {}) => ({
  project: { typescript, type },
  compilerOptions: (options) => ({
    ...settings,
    sourceMap: true,
    plugins: [{ transform: 'wrapless/transformer', ...options }],
  }),
  build: (project) => project.run('node_modules/ts-patch/bin/tspc.js'),
});

const BABEL_BUILD = `
  import { mkdirSync, writeFileSync } from 'node:fs';
  import { dirname } from 'node:path';
  import { transformFileSync } from '@babel/core';
  for (const [source, output] of JSON.parse(process.argv[2])) {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, transformFileSync(source, { sourceMaps: 'inline', sourceFileName: '../'.repeat(output.split('/').length - 1) + source }).code);
  }`;

const babel = (version, typescript, type = 'module', extra = {}) => ({
  project: { babel: version, typescript, type },
  build(project, sources, options) {
    const plugins = [
      ['wrapless/babel', { ...options, ...extra }],
      ...(type === 'commonjs' ? ['@babel/plugin-transform-modules-commonjs'] : []),
    ];
    const presets = [['@babel/preset-typescript', version === 7 ? { allowDeclareFields: true } : {}]];
    project.write({ 'babel.config.json': JSON.stringify({ presets, plugins }), 'build.mjs': BABEL_BUILD });
    return project.run('build.mjs', JSON.stringify(sources.map((source) => [source, outputOf(source)])));
  },
});

/** Plain `tsc`: every call goes to the runtime. */
export const noCompiler = (type = 'module') => ({
  project: { type, typescript: 7 },
  build: (project) => project.run('node_modules/typescript/bin/tsc', '--noCheck'),
});

/**
 * Every way to compile. `build(project, sources, options)` makes each source runnable, and rejects
 * with the tool's output if it fails. `run(project, source)` is for a host that writes no `out/*.js`.
 */
export const hosts = {
  'tspc, ES modules': tspc(6, 'module'),
  'tspc, CommonJS for ES2017': tspc(6, 'commonjs', { target: 'es2017', useDefineForClassFields: false }),
  'tspc on TypeScript 5.9': tspc(5, 'module', { verbatimModuleSyntax: true }),
  'Babel 7, CommonJS': babel(7, 6, 'commonjs'),
  'Babel 7 on TypeScript 7, hooks not inlined': babel(7, 7, 'module', { inlineHooks: false }),
  'Babel 8': babel(8, 6),
  'Babel 8 on TypeScript 7': babel(8, 7),
  ...bundlerHosts,
  ...cliHosts,
  ...jestHosts,
};

/** Builds files with a host in a new project. Resolves to the project, with `runSource(name)` added. */
export async function buildWith(
  host,
  files,
  { options = {}, packages = [], compilerOptions = {}, sources = sourcesOf(files), name } = {},
) {
  const project = createProject(
    { 'tsconfig.json': tsconfig({ ...host.compilerOptions?.(options), ...compilerOptions }), ...files },
    { ...host.project, name, packages: [...packages, ...(host.project.packages ?? [])] },
  );
  await host.build(project, sources, options);
  const runSource = (source) => host.run?.(project, source) ?? project.run('--enable-source-maps', outputOf(source));
  return Object.assign(project, { runSource });
}
