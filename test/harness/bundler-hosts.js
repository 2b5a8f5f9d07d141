// One module for each bundler, written into the project as `bundler.mjs`. Each exports
//   build(settings), which prints the warnings and rejects with the errors, and
//   watch(settings, onBuilt), which reports every build's errors and resolves to the function that stops it.
// The settings are `input` (output name to source), `options` for wrapless, and `config` to merge in.

const rollupLike = (name, plugins, settings = '') => `
  import { ${name} as bundle, watch as startWatch } from '${name}';
  import wrapless from 'wrapless/${name}';
  const output = { dir: 'out', sourcemap: true };
  const configOf = ({ input, options, config: { plugins = [], ...config } = {} }) =>
    ({ input, external: [/^node:/, /^wrapless/], plugins: [...plugins, ${plugins} wrapless(options)], ${settings} ...config });
  export async function build(settings) {
    const result = await bundle(configOf(settings));
    await result.write(output);
    await result.close();
    return result;
  }
  export function watch(settings, onBuilt) {
    const watcher = startWatch({ ...configOf(settings), output });
    watcher.on('event', async ({ code, error, result }) => {
      await result?.close();
      if (code === 'BUNDLE_END' || code === 'ERROR') onBuilt(error?.message);
    });
    return () => watcher.close();
  }`;

/** Rollup reads neither TypeScript nor an import with a query. These are listed before wrapless. */
const ROLLUP_PLUGINS = `
  import { dirname, resolve } from 'node:path';
  import esbuild from 'rollup-plugin-esbuild';
  const queries = { name: 'queries', resolveId: (id, importer) => (id.includes('?') ? resolve(dirname(importer), id) : null) };
  const loaders = { '.mts': 'ts', '.cts': 'ts', '.ts?v=1': 'ts' };
  const stripTypes = esbuild({ target: 'es2022', include: /[.][cm]?tsx?([?]|$)/, loaders });`;

const webpackLike = (name, from, rule) => `
  import { resolve } from 'node:path';
  import bundle from '${from}';
  import wrapless from 'wrapless/${name}';
  export const rule = { test: /\\.[cm]?tsx?$/, ${rule} };
  const compilerOf = ({ input, options, config }) =>
    bundle({
      mode: 'development',
      target: 'node20',
      entry: Object.fromEntries(Object.entries(input).map(([name, source]) => [name, './' + source])),
      output: { path: resolve('out'), filename: '[name].js', module: true, chunkFormat: 'module', devtoolModuleFilenameTemplate: '[absolute-resource-path]' },
      ${name === 'webpack' ? 'experiments: { outputModule: true },' : ''}
      devtool: 'source-map',
      externals: /^wrapless/,
      externalsType: 'module',
      resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
      module: { rules: [rule] },
      plugins: [wrapless(options)],
      ...config,
    });
  const errorsOf = (error, stats) => error?.message ?? (stats.hasErrors() ? stats.toString('errors-only') : undefined);
  export async function build(settings) {
    const compiler = compilerOf(settings);
    const [error, stats] = await new Promise((done) => compiler.run((...results) => done(results)));
    const errors = errorsOf(error, stats);
    if (!errors) console.warn(stats.toString('errors-warnings'));
    await new Promise((done) => compiler.close(done));
    if (errors) throw new Error(errors);
  }
  export function watch(settings, onBuilt) {
    const watching = compilerOf(settings).watch({}, (error, stats) => onBuilt(errorsOf(error, stats)));
    return () => new Promise((done) => watching.close(done));
  }`;

export const bundlers = {
  Vite: {
    packages: ['vite'],
    driver: `
      import { build as bundle } from 'vite';
      import wrapless from 'wrapless/vite';
      const configOf = ({ input, options, config }, watch) => ({
        logLevel: 'warn',
        plugins: [wrapless(options)],
        build: { ssr: true, outDir: 'out', sourcemap: true, watch, rolldownOptions: { input, external: [/^wrapless/] } },
        ...config,
      });
      export const build = (settings) => bundle(configOf(settings));
      export async function watch(settings, onBuilt) {
        const watcher = await bundle(configOf(settings, {}));
        watcher.on('event', ({ code, error }) => {
          if (code === 'BUNDLE_END' || code === 'ERROR') onBuilt(error?.message);
        });
        return () => watcher.close();
      }`,
  },
  Rollup: {
    packages: ['rollup', 'rollup-plugin-esbuild', 'esbuild'],
    driver: ROLLUP_PLUGINS + rollupLike('rollup', 'queries, stripTypes,'),
  },
  Rolldown: { packages: ['rolldown'], driver: rollupLike('rolldown', '', "platform: 'node',") },
  esbuild: {
    packages: ['esbuild'],
    driver: `
      import * as esbuild from 'esbuild';
      import wrapless from 'wrapless/esbuild';
      const configOf = ({ input, options, config: { plugins = [], ...config } = {} }) => ({
        entryPoints: input,
        bundle: true,
        packages: 'external',
        platform: 'node',
        format: 'esm',
        outdir: 'out',
        sourcemap: true,
        logLimit: 0,
        plugins: [wrapless(options), ...plugins],
        ...config,
      });
      export const build = (settings) => esbuild.build(configOf(settings));
      export async function watch(settings, onBuilt) {
        const report = { name: 'report', setup: ({ onEnd }) => onEnd(({ errors }) => void onBuilt(errors[0]?.text)) };
        const context = await esbuild.context(configOf({ ...settings, config: { plugins: [report] } }));
        await context.watch();
        return () => context.dispose();
      }`,
  },
  webpack: {
    packages: ['webpack', 'babel-loader'],
    driver: webpackLike(
      'webpack',
      'webpack',
      "loader: 'babel-loader', options: { presets: [['@babel/preset-typescript', { allowDeclareFields: true }]] }",
    ),
  },
  Rspack: {
    packages: ['@rspack/core'],
    driver: webpackLike(
      'rspack',
      '@rspack/core',
      "loader: 'builtin:swc-loader', options: { detectSyntax: 'auto', jsc: { target: 'es2022' } }",
    ),
  },
};

/** The programs are the sources at the top of `src`. The bundler finds the rest. */
const programsIn = (sources) => sources.filter((source) => /^src\/[^/]+$/.test(source));

const nameOf = (source) => /^src\/(.*)\.\w+$/.exec(source)[1];

/** One process runs every program, which costs a tenth of a process for each. */
const runAll = (names) => `
  import { writeFileSync } from 'node:fs';
  const outcomes = {};
  for (const name of ${JSON.stringify(names)})
    outcomes[name] = await import('./out/' + name + '.js').then(() => 'passed', (error) => String(error?.stack ?? error));
  writeFileSync('outcomes.json', JSON.stringify(outcomes));`;

const bundlerHost = ({ packages, driver }, typescript) => ({
  project: { typescript, packages },
  async build(project, sources, options) {
    const input = Object.fromEntries(programsIn(sources).map((source) => [nameOf(source), source]));
    project.write({
      'bundler.mjs': driver,
      'run.mjs': runAll(Object.keys(input)),
      'build.mjs': `import { build } from './bundler.mjs'; await build(${JSON.stringify({ input, options })});`,
    });
    await project.run('build.mjs');
  },
  async run(project, source) {
    project.outcomes ??= project.run('run.mjs').then(() => JSON.parse(project.read('outcomes.json')));
    const outcome = (await project.outcomes)[nameOf(source)];
    if (outcome !== 'passed') throw new Error(outcome);
  },
});

/** One run of Vitest imports every program, each in a test of its own. */
const vitestHost = (typescript) => ({
  project: { typescript, packages: ['vite', 'vitest'] },
  async build(project, sources, options) {
    project.write({
      'vitest.config.js': `
        import wrapless from 'wrapless/vite';
        export default { plugins: [wrapless(${JSON.stringify(options)})], test: { pool: 'threads' } };`,
      'programs.test.js': `
        import { test } from 'vitest';
        ${programsIn(sources)
          .map((source) => `test('${source}', () => import('./${source}'), 170_000);`)
          .join('\n')}`,
    });
    const command = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=report.json'];
    const { output } = await project.node(...command);
    project.printed += output;
    const [{ assertionResults }] = JSON.parse(project.read('report.json')).testResults;
    const errors = assertionResults.flatMap((each) => each.failureMessages).filter((each) => / - error WL/.test(each));
    if (assertionResults.length === 0 || errors.length > 0) throw new Error([output, ...errors].join('\n'));
  },
  async run(project, source) {
    const [{ assertionResults }] = JSON.parse(project.read('report.json')).testResults;
    const { status, failureMessages } = assertionResults.find(({ title }) => title === source);
    if (status !== 'passed') throw new Error(failureMessages.join('\n'));
  },
});

/** It compiles files as it loads them, so it takes the transformer in place of our Rollup plugin. */
const rollupTypeScript = {
  packages: ['rollup', '@rollup/plugin-typescript', 'tslib'],
  driver: `
    import typescript from '@rollup/plugin-typescript';
    import { rollup } from 'rollup';
    import wrapless from 'wrapless/transformer';
    export async function build({ input, options }) {
      const before = [{ type: 'program', factory: (program) => wrapless(program, options) }];
      // Under nodenext the plugin takes the CommonJS types of a package that has both.
      const plugin = typescript({ module: 'esnext', moduleResolution: 'bundler', transformers: { before } });
      const result = await rollup({ input, external: [/^node:/, /^wrapless/], plugins: [plugin] });
      await result.write({ dir: 'out', sourcemap: true });
    }`,
};

export const bundlerHosts = Object.fromEntries([
  ['@rollup/plugin-typescript', bundlerHost(rollupTypeScript, 6)],
  ...[6, 7].flatMap((typescript) => [
    ...Object.entries(bundlers).map(([name, each]) => [
      `${name} on TypeScript ${typescript}`,
      bundlerHost(each, typescript),
    ]),
    [`Vitest on TypeScript ${typescript}`, vitestHost(typescript)],
  ]),
]);
