import { type Options, ownVersion, ThreadedCompiler } from '@wrapless/service';
import type { BundlerCompiler } from './loader-context.ts';

/** On the bundler, because the plugin and the loader may come from different builds of this package. */
const COMPILERS = Symbol.for(`wrapless.compilers ${ownVersion()}`);

type Compilers = Map<string, ThreadedCompiler>;

/** The compilers of one bundler, by their options. They end with its build, or with its watcher if it has one. */
function compilersOf(bundler: BundlerCompiler & { [COMPILERS]?: Compilers }): Compilers {
  if (bundler[COMPILERS]) return bundler[COMPILERS];
  const { hooks } = bundler;
  const own: Compilers = new Map();
  const close = (): void => {
    for (const compiler of own.values()) compiler.close();
  };
  for (const hook of [hooks.watchClose, hooks.shutdown]) hook.tap('wrapless', close);
  for (const hook of [hooks.done, hooks.failed]) hook.tap('wrapless', () => bundler.watchMode || close());
  return (bundler[COMPILERS] = own);
}

/** Paths in the options are absolute. */
export function compilerIn(bundler: BundlerCompiler, options: Options): ThreadedCompiler {
  const own = compilersOf(bundler.root ?? bundler);
  const key = JSON.stringify(options);
  const compiler = own.get(key) ?? new ThreadedCompiler(options);
  own.set(key, compiler);
  return compiler;
}
