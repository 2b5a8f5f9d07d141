import type { Options } from '@wrapless/service/options';
import type { DevEnvironment, Environment, HmrContext, Plugin, ResolvedConfig } from 'vite';
import { Build } from './build.ts';
import { type Context, type ExaminedModule, sharedPlugin, watchEditableFiles } from './plugin.ts';
import { helperModules, preBundling } from './pre-bundling.ts';
import { cacheHooks, closingHooks } from './rollup-hooks.ts';
import { TypeWatcher } from './type-watcher.ts';
import { bypassCache, CoverageSwitch, type VitestContext } from './vitest.ts';

export type { Options };

/** Whether this is a dev server that transforms modules one by one, and not a bundler. */
const servesModules = (environment: Environment): environment is DevEnvironment =>
  environment.mode === 'dev' && !environment.config.isBundled;

type ViteContext = Context & { environment: Environment };

function dropsMaps(context: Context): boolean {
  const { mode, config } = (context as ViteContext).environment;
  return mode === 'build' && !config.build.sourcemap;
}

/** A build bundles each web worker with plugins of its own, among which the user may have put ours. */
function forWorkers(build: Build): Plugin {
  const applyToEnvironment: Plugin['applyToEnvironment'] = (environment) =>
    environment.getTopLevelConfig().plugins.every(({ name }) => name !== 'wrapless');
  return { ...sharedPlugin(build), name: 'wrapless:worker', applyToEnvironment };
}

/** Vue's plugin updates a script only if what it reads here has changed. It runs none of this text. */
function markScripts(update: HmrContext, revision: number): void {
  const { read } = update;
  update.read = async () => (await read()).replaceAll('</script>', `\n;void ${revision};</script>`);
}

/**
 * The plugin for Vite and Vitest.
 *
 * @example
 * // vite.config.ts
 * import wrapless from 'wrapless/vite';
 * export default defineConfig({ plugins: [wrapless()] });
 */
export default function wrapless(options?: Options): Plugin {
  const build = new Build(options);
  const closing = closingHooks(build);
  const watchers = new WeakMap<ResolvedConfig, TypeWatcher>();
  /** Vitest's projects each have a server, but only the one at the top watches files. */
  let vitestWatcher: TypeWatcher | undefined;
  let coverage: CoverageSwitch | undefined;

  function watch(context: Context, module: ExaminedModule): void {
    const { environment, meta } = context as ViteContext;
    if (servesModules(environment)) {
      (vitestWatcher ?? watchers.get(environment.getTopLevelConfig()))?.note(module);
      if (module.examined.compiled) coverage?.note(environment, module.id);
      const node = environment.moduleGraph.getModuleById(module.id);
      // Vite sends no update for a module that has never been through its transforms, so the error would stay up.
      if (node && module.examined.hasErrors) node.isSelfAccepting ??= false;
    } else if (meta?.watchMode) watchEditableFiles(context, module);
  }

  const hooks: Partial<Plugin> & { configureVitest(context: VitestContext): void } = {
    config: ({ root }) => ({
      optimizeDeps: { include: helperModules(root) },
      worker: { plugins: () => [forWorkers(build)] },
    }),
    configEnvironment() {
      // Before version 7, Vite gives this hook no context.
      return { optimizeDeps: preBundling(build, !!this?.meta?.rolldownVersion) };
    },
    configResolved: ({ root }) => build.setRoot(root),
    configureServer(server) {
      watchers.set(server.config, new TypeWatcher(build, server));
    },
    handleHotUpdate(update) {
      const revision = watchers.get(update.server.config)?.revisionOf(update.file);
      if (revision && update.file.endsWith('.vue')) markScripts(update, revision);
    },
    configureVitest(context) {
      vitestWatcher = new TypeWatcher(build, context.vitest.vite);
      // Projects that share one plugin share its switch. A restart brings a new configuration.
      if (coverage?.config !== context.vitest.config) coverage = new CoverageSwitch(build, context.vitest);
      bypassCache(context, build);
    },
    buildEnd() {
      // A dev server counts as watching, and gets here only when it closes.
      if (servesModules(this.environment)) build.close();
      else closing.buildEnd.call(this);
    },
    watchChange: closing.watchChange,
    closeWatcher: closing.closeWatcher,
    // Before version 8, Vite builds with Rollup.
    ...cacheHooks(build),
  };
  return { ...sharedPlugin(build, { watch, dropsMaps }), ...hooks };
}
