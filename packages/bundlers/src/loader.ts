import { normalize } from 'node:path';
import { catalogue, isInstalled } from '@wrapless/compiler';
import {
  checkOptions,
  compilerFor,
  type Dependencies,
  type Examined,
  isSource,
  load,
  optionsFrom,
  reportDiagnostics,
  resultOf,
  type SourceMap,
} from '@wrapless/service';
import type { Options } from '@wrapless/service/options';
import { noteOf } from './kept-modules.ts';
import { compilerIn } from './loader-compilers.ts';
import type { BundlerCompiler, LoaderContext } from './loader-context.ts';
import { ROOT_OPTION, reachOf } from './turbopack.ts';
import { warnOfSetUp } from './warnings.ts';

export type { Options };

function examine(context: LoaderContext, text: string, options: Options): Examined | Promise<Examined> {
  const bundler = context._compiler;
  // Elsewhere this is a worker already, and nothing says when the build ends.
  const compiler = bundler?.hooks?.shutdown ? compilerIn(bundler as BundlerCompiler, options) : compilerFor(options);
  return compiler.examine(context.resourcePath, text);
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

async function transform(
  context: LoaderContext,
  text: string,
  earlierMap?: object,
): Promise<[string, object | undefined]> {
  const { resourcePath: path, _module: module } = context;
  if (!isSource(path) || module?.type?.startsWith('asset')) return [text, earlierMap];
  const options = optionsFrom(context.rootContext, checkOptions(context.getOptions(), [ROOT_OPTION]));
  const examined = await examine(context, text, options);
  if (module?.buildInfo) module.buildInfo.wrapless = noteOf(path, examined);
  const { code, map, diagnostics, dependencies } = resultOf(path, text, examined);
  // Before any error is raised, so that mending another file starts a rebuild.
  const unreached = follow(context, dependencies).find(isOwnTypes);
  const warn = (message: string): void => context.emitWarning(Object.assign(new Error(message), { stack: message }));
  reportDiagnostics(diagnostics, text, warn);
  if (map && unreached) warnOfSetUp(catalogue.outsideTurbopackRoot(unreached), options, warn);
  if (map && context.loaders?.some(checksTypes))
    warnOfSetUp(catalogue.typedAfterUs('ts-loader', 'set `transpileOnly`'), options, warn);
  return [code, map ? chained(map, earlierMap) : earlierMap];
}

/**
 * A loader for webpack, Rspack and Turbopack. Its options are plain data, so it also runs behind thread-loader.
 * Its output is still TypeScript: list it last, which makes it run first.
 *
 * If you have set `turbopack.root`, give the loader the same path as its option `turbopackRoot`.
 *
 * @example
 * const rule = { test: /\.tsx?$/, use: ['thread-loader', 'babel-loader', 'wrapless/loader'] };
 */
export default function loader(this: object, text: string, earlierMap?: object): void {
  const context = this as LoaderContext;
  const done = context.async();
  transform(context, text, earlierMap).then(([code, map]) => done(null, code, map), done);
}
