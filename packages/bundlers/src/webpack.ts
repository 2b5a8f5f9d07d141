import type { Options } from '@wrapless/service/options';
import type { WebpackPluginInstance } from 'webpack';
import { loaderPlugin } from './loader-rule.ts';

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
  return loaderPlugin(options);
}
