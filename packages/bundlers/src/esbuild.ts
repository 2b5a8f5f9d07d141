import { checkOptions } from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import type { Plugin } from 'esbuild';
import { Build } from './build.ts';
import { setUpEsbuild } from './esbuild-setup.ts';

export type { Options };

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
      return setUpEsbuild(esbuild, build);
    },
  };
}
