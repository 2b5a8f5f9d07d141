import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { checkOptions, reportDiagnostics } from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import { createCompiler } from '@wrapless/build/public';

export type { Options };

interface Loaded {
  contents: string;
  loader: string;
}

/** The part of Bun's `PluginBuilder` that we use. Only that of `Bun.build` has `config`. */
interface Builder {
  config?: { root?: string };
  onLoad(
    files: { filter: RegExp; namespace: string },
    load: (file: { path: string; loader?: string }) => unknown,
  ): void;
  onEnd?(listener: () => void): void;
}

/**
 * What `Bun.build` and `Bun.plugin` take. Declared here, so that our types do not need those of Bun.
 *
 * @example
 * const plugin: BunPlugin = wrapless();
 */
export interface BunPlugin {
  name: string;
  setup(build: object): void;
}

/**
 * The plugin for `Bun.build` and `Bun.plugin`.
 *
 * @example
 * import wrapless from 'wrapless/bun';
 * await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', plugins: [wrapless()] });
 */
export default function wrapless(options?: Options): BunPlugin {
  checkOptions(options);
  return {
    name: 'wrapless',
    setup(given) {
      const build = given as Builder;
      const compiler = createCompiler(options);
      build.onLoad({ filter: /\.([cm]?ts|tsx)$/, namespace: 'file' }, ({ path }): Loaded | undefined => {
        const text = readFileSync(path, 'utf8');
        const { code, map, diagnostics } = compiler.transform(path, text);
        reportDiagnostics(diagnostics, text);
        return map || !build.config ? { contents: code, loader: extname(path).replace(/^\.[cm]?/, '') } : undefined;
      });
    },
  };
}
