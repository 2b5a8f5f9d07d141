import { normalize } from 'node:path';
import {
  checkOptions,
  compilerFor,
  isSource,
  load,
  optionsFrom,
  reportDiagnostics,
  type SourceMap,
} from '@wrapless/build';
import type { Options } from '@wrapless/build/options';
import { type Compiler, createCompiler, type Dependencies } from '@wrapless/build/public';
import { catalogue, isInstalled } from '@wrapless/compiler';
import type { BundlerCompiler, LoaderContext } from './loader-context.ts';
import { ROOT_OPTION, reachOf } from './turbopack.ts';
import { setUpWarning } from './warnings.ts';

export type { Options };

const compilers = new WeakMap<BundlerCompiler, Map<string, Compiler>>();

/** The compilers of one bundler, by their options. They end with its build, or with its watcher if it has one. */
function compilersOf(bundler: BundlerCompiler, hooks: NonNullable<BundlerCompiler['hooks']>): Map<string, Compiler> {
  const known = compilers.get(bundler);
  if (known) return known;
  const own = new Map<string, Compiler>();
  compilers.set(bundler, own);
  const close = (): void => {
    for (const compiler of own.values()) compiler.close();
  };
  for (const hook of [hooks.watchClose, hooks.shutdown]) hook.tap('wrapless', close);
  for (const hook of [hooks.done, hooks.failed]) hook.tap('wrapless', () => bundler.watchMode || close());
  return own;
}

function compilerOf(context: LoaderContext): Compiler {
  const options = optionsFrom(context.rootContext, checkOptions(context.getOptions(), [ROOT_OPTION]));
  const bundler = context._compiler?.root ?? context._compiler;
  if (!bundler?.hooks?.shutdown) return compilerFor(options);
  const own = compilersOf(bundler, bundler.hooks);
  const key = JSON.stringify(options);
  const compiler = own.get(key) ?? createCompiler(options);
  own.set(key, compiler);
  return compiler;
}

function checksTypes({ path, options }: NonNullable<LoaderContext['loaders']>[number]): boolean {
  const { transpileOnly, happyPackMode } = (options ?? {}) as Record<string, unknown>;
  const mayOnlyTranspile = typeof options === 'string' || transpileOnly || happyPackMode;
  return /[\\/]ts-loader[\\/]/.test(path) && !mayOnlyTranspile;
}

/**
 * Names what the output rests on, and returns the files that the bundler cannot follow. Installed types count too,
 * since the cache on disk outlives an install.
 */
function follow(context: LoaderContext, { files, missing }: Dependencies): string[] {
  const isInReach = reachOf(context);
  for (const path of files.filter(isInReach)) context.addDependency(normalize(path));
  for (const path of missing.filter(isInReach)) context.addMissingDependency(normalize(path));
  return files.filter((path) => !isInReach(path));
}

const isOwnTypes = (path: string): boolean => /\.[cm]?tsx?$/.test(path) && !isInstalled(path);

/** A plain object, because webpack's cache cannot store an instance of a class. */
function chained(map: SourceMap, earlier: object | string | undefined): object {
  if (!earlier) return map;
  const remapping: typeof import('@jridgewell/remapping').default = load('@jridgewell/remapping');
  return { ...remapping([map, earlier as SourceMap], () => null) };
}

/**
 * A loader for webpack, Rspack and Turbopack. Its options are plain data, so it also runs behind thread-loader.
 * Its output is still TypeScript: list it last, which makes it run first.
 *
 * @example
 * const rule = { test: /\.tsx?$/, use: ['thread-loader', 'babel-loader', 'wrapless/loader'] };
 */
export default function loader(this: object, text: string, earlierMap?: object): void {
  const context = this as LoaderContext;
  const isCode = isSource(context.resourcePath) && !context._module?.type?.startsWith('asset');
  if (!isCode) {
    context.callback(null, text, earlierMap);
    return;
  }
  const { code, map, diagnostics, dependencies } = compilerOf(context).transform(context.resourcePath, text);
  // Before any error is raised, so that mending another file starts a rebuild.
  const unreached = follow(context, dependencies).find(isOwnTypes);
  const warn = (message: string): void => context.emitWarning(Object.assign(new Error(message), { stack: message }));
  reportDiagnostics(diagnostics, text, warn);
  if (map && unreached) warn(setUpWarning(catalogue.outsideTurbopackRoot(unreached)));
  if (map && context.loaders?.some(checksTypes))
    warn(setUpWarning(catalogue.typedAfterUs('ts-loader', 'set `transpileOnly`')));
  context.callback(null, code, map ? chained(map, earlierMap) : earlierMap);
}
