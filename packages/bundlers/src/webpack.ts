import { checkOptions } from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import { createWebpackPlugin } from 'unplugin';
import type { WebpackPluginInstance } from 'webpack';
import { webpackPlugin } from './webpack-plugin.ts';

export type { Options };

/**
 * The plugin for webpack. It runs ahead of the loader that strips the types.
 *
 * @example
 * // webpack.config.js
 * import wrapless from 'wrapless/webpack';
 * export default { module: { rules: [{ test: /\.ts$/, loader: 'babel-loader' }] }, plugins: [wrapless()] };
 */
export default function wrapless(options?: Options): WebpackPluginInstance {
  return createWebpackPlugin(webpackPlugin)(checkOptions(options));
}
