import { catalogue } from '@wrapless/compiler';
import { checkOptions, isTypeScript } from '@wrapless/service';
import type { Options } from '@wrapless/service/options';
import type { BuildOptions, Plugin, PluginBuild } from 'esbuild';
import { Build } from './build.ts';
import { setUpEsbuild } from './esbuild-setup.ts';
import { warnOfSetUp } from './warnings.ts';

export type { Options };

const entriesOf = ({ entryPoints = [] }: BuildOptions): string[] =>
  Object.values(entryPoints).map((entry) => (typeof entry === 'string' ? entry : entry.in));

/** Only one plugin gets to load a file, and esbuild does not tell the others. */
function warnIfPassedOver(esbuild: PluginBuild, options: Options): void {
  if (!entriesOf(esbuild.initialOptions).some(isTypeScript)) return;
  let hasSeenFile = false;
  esbuild.onLoad({ filter: /\.[cm]?tsx?$/ }, () => {
    hasSeenFile = true;
    return undefined;
  });
  esbuild.onEnd(({ errors }) => {
    if (hasSeenFile || errors.length > 0) return undefined;
    const warnings: { text: string }[] = [];
    warnOfSetUp(catalogue.loadedByAnother(), options, (text) => warnings.push({ text }));
    return { warnings };
  });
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
      warnIfPassedOver(esbuild, build.options);
      return setUpEsbuild(esbuild, build);
    },
  };
}
