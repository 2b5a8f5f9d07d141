import { checkOptions, hashOf, hashOfOwnCode, type Options, optionsFrom, SOURCE_FILE } from '@wrapless/service';
import { INSTALLED_JAVASCRIPT } from './ids.ts';
import { checkKeptModules } from './kept-modules.ts';
import { compilerIn } from './loader-compilers.ts';
import type { BundlerCompiler } from './loader-context.ts';
import { loaderPath } from './loader-path.cts';
import { ROOT_OPTION } from './turbopack.ts';

export interface LoaderEntry {
  loader: string;
  /** Without `undefined`, which Turbopack refuses. */
  options: Options;
}

export const loaderEntry = (options: Options | undefined, turbopackRoot?: string): LoaderEntry => ({
  loader: loaderPath,
  options: JSON.parse(JSON.stringify({ ...checkOptions(options), [ROOT_OPTION]: turbopackRoot })),
});

/** The `ident` is the way for our own code and options into the key of a cached module. */
export const identified = (entry: LoaderEntry): LoaderEntry & { ident: string } => ({
  ...entry,
  ident: `wrapless-${hashOf([hashOfOwnCode(), entry.options]).slice(0, 8)}`,
});

/** The plugin of webpack and of Rspack, which puts our loader ahead of all others. */
export function loaderPlugin(options: Options | undefined): { apply(compiler: object): void } {
  const use = identified(loaderEntry(options));
  return {
    apply(compiler) {
      const bundler = compiler as BundlerCompiler;
      const rule = { enforce: 'pre', test: SOURCE_FILE, exclude: INSTALLED_JAVASCRIPT, use: [{ ...use }] };
      bundler.options.module.rules.unshift(rule);
      checkKeptModules(bundler, compilerIn(bundler, optionsFrom(bundler.context, checkOptions(options))));
    },
  };
}
