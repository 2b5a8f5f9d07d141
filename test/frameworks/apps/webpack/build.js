// Builds with the set-up that the first argument names. All keep a cache on disk.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const require = createRequire(import.meta.url);
const options = { fallback: 'error' };
const loader = { loader: 'wrapless/loader', options };
const threads = { loader: 'thread-loader', options: { workers: 1 } };
const stripper = { loader: 'ts-loader', options: { happyPackMode: true } };
const swc = { loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } } };
const typeScript = (...use) => ({ test: /\.ts$/, use });

const SET_UPS = {
  'threads-loader': () => ({ rules: [typeScript(threads, stripper, loader)] }),
  'threads-plugin': () => ({ rules: [typeScript(threads, stripper)], plugins: [require('wrapless/webpack')(options)] }),
  'threads-transformer'() {
    const plugin = require('wrapless/transformer').tsLoader(options);
    const { getCustomTransformers } = plugin;
    const transforming = { ...stripper, options: { ...stripper.options, getCustomTransformers } };
    return { rules: [typeScript(threads, transforming)], plugins: [plugin] };
  },
  'rspack-loader': () => ({ rules: [typeScript(swc, loader)] }),
  'webpack-vue': () => ({
    entry: './src/vue.js',
    rules: [
      { test: /\.vue$/, loader: 'vue-loader' },
      typeScript({ loader: 'ts-loader', options: { transpileOnly: true, appendTsSuffixTo: [/\.vue$/] } }),
    ],
    plugins: [new (require('vue-loader').VueLoaderPlugin)(), require('wrapless/webpack')(options)],
  }),
  'rspack-svelte': () => ({
    entry: './src/svelte.js',
    rules: [
      { test: /\.svelte$/, loader: 'svelte-loader', options: { compilerOptions: { generate: 'server' } } },
      typeScript(swc),
    ],
    plugins: [require('wrapless/rspack')(options)],
  }),
};

const [name] = process.argv.slice(2);
const { entry = './src/main.ts', rules, plugins = [] } = SET_UPS[name]();
const isRspack = name.startsWith('rspack');
const compiler = (isRspack ? require('@rspack/core').rspack : require('webpack'))({
  mode: 'development',
  target: 'node',
  devtool: false,
  entry,
  output: { path: resolve('dist'), filename: 'main.cjs' },
  cache: { type: isRspack ? 'persistent' : 'filesystem' },
  resolve: { extensions: ['.ts', '.js'], extensionAlias: { '.js': ['.js', '.ts'] } },
  externals: { vue: 'commonjs vue', 'vue/server-renderer': 'commonjs vue/server-renderer' },
  module: { rules },
  plugins,
});
compiler.run((error, stats) => {
  if (error || stats.hasErrors()) {
    console.error(error ?? stats.toString('errors-only'));
    process.exitCode = 1;
  }
  compiler.close(() => process.exit());
});
