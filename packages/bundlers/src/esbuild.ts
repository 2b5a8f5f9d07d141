import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkOptions, isSource } from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import type { OnLoadArgs, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import { Build } from './build.ts';
import { type Bundler, sharedPlugin } from './plugin.ts';

export type { Options };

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

/**
 * The plugin for esbuild. List it before any other plugin that loads TypeScript files.
 *
 * @example
 * import wrapless from 'wrapless/esbuild';
 * await esbuild.build({ entryPoints: ['src/main.ts'], bundle: true, outdir: 'dist', plugins: [wrapless()] });
 */
export default function wrapless(options?: Options): Plugin {
  checkOptions(options);
  return {
    name: 'wrapless',
    // One plugin may serve several builds at once, and each sets it up.
    setup(esbuild) {
      const build = new Build(options);
      build.setRoot(esbuild.initialOptions.absWorkingDir);
      esbuild.onDispose(() => build.close());
      const plugin = createEsbuildPlugin<void>(() => ({
        ...sharedPlugin(build, bundler),
        // 'default' is the loader that the file would get without us, the user's `loader` option included.
        esbuild: { onLoadFilter: /\.([cm]?[jt]s|[jt]sx)$/, loader: 'default' },
      }))();
      return plugin.setup(codeOnly(esbuild));
    },
  };
}
