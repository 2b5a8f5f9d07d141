import type { Options } from '@wrapless/service/options';
import type { Plugin, TransformPluginContext } from 'rollup';
import { Build } from './build.ts';
import { behindDeclarations } from './declaration-plugins.ts';
import { type Context, type ExaminedModule, sharedPlugin, watchEditableFiles } from './plugin.ts';
import { cacheHooks, closingHooks } from './rollup-hooks.ts';

export type { Options };

function watch(context: Context, module: ExaminedModule): void {
  watchEditableFiles(context, module);
  const { meta, cache } = context as unknown as TransformPluginContext;
  // Only a watcher holds cached modules against their watched files. Elsewhere, a `cache` handed from one
  // build to the next would be stale; Rollup never reuses a module whose transform touched the plugin's cache.
  if (module.examined.compiled && !meta.watchMode) cache.has(module.id);
}

/**
 * The plugin for Rollup. It needs a plugin beside it that strips types in its `transform` hook.
 *
 * @example
 * // rollup.config.js
 * import wrapless from 'wrapless/rollup';
 * export default { input: 'src/main.ts', plugins: [wrapless(), esbuild()] };
 */
export default function wrapless(options?: Options): Plugin {
  const build = new Build(options);
  const shared = sharedPlugin(build, { watch });
  return { ...shared, ...closingHooks(build), ...cacheHooks(build), options: behindDeclarations(build.options) };
}
