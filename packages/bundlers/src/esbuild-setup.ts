import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isSource } from '@wrapless/service';
import type { OnLoadArgs, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Build } from './build.ts';
import { SCRIPT_FILE } from './ids.ts';
import { type Bundler, sharedPlugin } from './plugin.ts';

const bundler: Bundler = {
  // A throw would lose the files to watch.
  fail: (context, error) => context.error(error.message),
  sourceName: (path) => pathToFileURL(path).href,
};

/** Keeps unplugin away from other plugins' namespaces, and from files that are loaded as text or copied. */
function codeOnly(esbuild: PluginBuild): PluginBuild {
  const isCode = ({ path, with: attributes }: OnLoadArgs): boolean =>
    isSource(path) && !attributes?.type && /^[jt]sx?$/.test(esbuild.initialOptions.loader?.[extname(path)] ?? 'ts');
  return {
    ...esbuild,
    onLoad: ({ filter }, load) =>
      esbuild.onLoad({ filter, namespace: 'file' }, (file) => (isCode(file) ? load(file) : undefined)),
  };
}

/** Has one build of esbuild load its files through our compiler. */
export function setUpEsbuild(esbuild: PluginBuild, build: Build): void | Promise<void> {
  const plugin = createEsbuildPlugin<void>(() => ({
    ...sharedPlugin(build, bundler),
    // 'default' is the loader that the file would get without us, the user's `loader` option included.
    esbuild: { onLoadFilter: SCRIPT_FILE, loader: 'default' },
  }))();
  return plugin.setup(codeOnly(esbuild));
}
