import type { Options } from '@wrapless/service/options';
import type { Plugin } from 'rolldown';
import { Build } from './build.ts';
import { behindDeclarations } from './declaration-plugins.ts';
import { sharedPlugin } from './plugin.ts';
import { closingHooks } from './rollup-hooks.ts';

export type { Options };

/**
 * The plugin for Rolldown.
 *
 * @example
 * // rolldown.config.js
 * import wrapless from 'wrapless/rolldown';
 * export default { input: 'src/main.ts', plugins: [wrapless()] };
 */
export default function wrapless(options?: Options): Plugin {
  const build = new Build(options);
  return {
    ...sharedPlugin(build),
    ...closingHooks(build),
    options: behindDeclarations(build.options),
    buildStart: ({ cwd }) => build.setRoot(cwd),
  };
}
