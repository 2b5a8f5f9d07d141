import type { RspackPluginInstance } from '@rspack/core';
import type { Options } from '@wrapless/service/options';
import { loaderPlugin } from './loader-rule.ts';

export type { Options };

/**
 * The plugin for Rspack. It runs ahead of the loader that strips the types.
 *
 * @example
 * // rspack.config.js
 * import wrapless from 'wrapless/rspack';
 * export default { module: { rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader' }] }, plugins: [wrapless()] };
 */
export default function wrapless(options?: Options): RspackPluginInstance {
  return loaderPlugin(options);
}
