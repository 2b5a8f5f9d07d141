import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { isInstalled } from '@wrapless/compiler';
import { checkOptions, isSource, reportDiagnostics } from '@wrapless/service';
import type { Options } from '@wrapless/service/options';
import { createCompiler } from '@wrapless/service/public';
import { SCRIPT_FILE } from './ids.ts';

export type { Options };

interface File {
  path: string;
  loader?: string;
}

interface Loaded {
  contents: string;
  loader: string;
}

/** The part of Bun's `PluginBuilder` that we use. Only that of `Bun.build` has `config`. */
interface Builder {
  config?: { root?: string };
  onLoad(files: { filter: RegExp; namespace: string }, load: (file: File) => unknown): void;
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

declare const Bun: { version: string; semver: { satisfies(version: string, range: string): boolean } };

const loaderOf = (path: string): string => extname(path).replace(/^\.[cm]?/, '');

/** Bun watches what a program has loaded, and has no other way to name a file. As text, nothing in it runs. */
function watch(paths: string[]): void {
  for (const path of paths) import(`${path}?wrapless`, { with: { type: 'text' } }).catch(() => undefined);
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
      const isWatching = !build.config && process.execArgv.some((flag) => flag === '--watch' || flag === '--hot');
      // Older versions fail unless a plugin at run time loads each file that it is asked for.
      const mayDecline = !!build.config || Bun.semver.satisfies(Bun.version, '>=1.5.0');

      function load({ path, loader = loaderOf(path) }: File): Loaded | undefined {
        if (!/^[jt]sx?$/.test(loader)) return undefined;
        if (mayDecline && !isSource(path)) return undefined;
        const text = readFileSync(path, 'utf8');
        const { code, map, diagnostics, dependencies } = compiler.transform(path, text);
        if (isWatching) watch(dependencies.files.filter((each) => each !== path && !isInstalled(each)));
        reportDiagnostics(diagnostics, text);
        return map || !mayDecline ? { contents: code, loader } : undefined;
      }

      build.onEnd?.(() => compiler.close());
      build.onLoad({ filter: mayDecline ? SCRIPT_FILE : /\.([cm]?ts|tsx)$/, namespace: 'file' }, load);
    },
  };
}
