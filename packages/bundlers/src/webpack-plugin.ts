import { hashOf, type Options, ownVersion } from '@wrapless/build';
import type { UnpluginOptions } from 'unplugin';
import { Build } from './build.ts';
import { type Bundler, type Context, sharedPlugin } from './plugin.ts';

/** What the compilers of webpack and Rspack have in common. */
interface Compiler {
  context: string;
  watchMode: boolean;
  hooks: Record<'done' | 'failed' | 'watchClose' | 'shutdown', { tap(name: string, listener: () => void): void }>;
}

interface LoaderContext {
  _module?: { type: string };
  loaders: { path: string; options?: unknown }[];
}

const loaderContextOf = (context: Context): LoaderContext | undefined =>
  (context.getNativeBuildContext?.() as { loaderContext?: LoaderContext } | undefined)?.loaderContext;

function checksTypes({ path, options }: LoaderContext['loaders'][number]): boolean {
  const { transpileOnly, happyPackMode } = (options ?? {}) as Record<string, unknown>;
  return /[\\/]ts-loader[\\/]/.test(path) && typeof options !== 'string' && !transpileOnly && !happyPackMode;
}

const bundler: Bundler = {
  isCode: (context) => !loaderContextOf(context)?._module?.type.startsWith('asset'),
  inspect(context) {
    if (!loaderContextOf(context)?.loaders.some(checksTypes)) return;
    context.warn(
      'wrapless: ts-loader will report type errors in the generated code, which has no types. ' +
        "Give it `transpileOnly: true`, or give it 'wrapless/transformer' in place of this plugin.",
    );
  },
  // Installed types too: the cache on disk outlives an install.
  watch(context, { dependencies }) {
    for (const path of dependencies.files) context.addWatchFile(path);
  },
};

/** The name is the loader's identity, and so the way for our version and options into the key of a cached module. */
const nameFor = (options: Options): string => `wrapless-${hashOf([ownVersion(), options]).slice(0, 8)}`;

/** The plugin for one compiler of webpack or Rspack. */
export function webpackPlugin(options: Options): UnpluginOptions {
  const build = new Build(options);
  function attach(compiler: Compiler): void {
    const { done, failed, watchClose, shutdown } = compiler.hooks;
    build.setRoot(compiler.context);
    for (const hook of [watchClose, shutdown]) hook.tap('wrapless', () => build.close());
    for (const hook of [done, failed]) {
      hook.tap('wrapless', () => {
        if (!compiler.watchMode) build.close();
      });
    }
  }
  return { ...sharedPlugin(build, bundler), name: nameFor(build.options), webpack: attach, rspack: attach };
}
