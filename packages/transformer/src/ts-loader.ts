import { normalize } from 'node:path';
import { identified, loaderEntry } from '@wrapless/bundlers/loader-rule';
import { checkOptions, classicFiles, configFilesOf, ImportGraph, type Options } from '@wrapless/service';
import type ts from 'typescript';
import { createTransform } from './transform.ts';

// The part of webpack that we use. Declared here, so that our types do not need those of webpack.
interface LoaderContext {
  addDependency(path: string): void;
  clearDependencies(): void;
}
type Hook<A extends unknown[]> = { tap(name: string, listener: (...args: A) => void): void };
interface ModuleHooks {
  beforeLoaders: Hook<[{ loader: string }[], { resource: string }, LoaderContext]>;
}
interface WebpackCompiler {
  hooks: { compilation: Hook<[object]>; thisCompilation: Hook<[]> };
  webpack: { NormalModule: { getCompilationHooks(compilation: object): ModuleHooks } };
}

/** A resource ends in its query and its fragment. In the path itself, a NUL goes before each `?` and `#`. */
const pathOf = (resource: string): string => resource.replace(/(?<!\0)[?#].*/, '').replaceAll('\0', '');

/** Whether ts-loader runs in a worker. */
const isThreaded = (chain: { loader: string }[]): boolean =>
  /[\\/]thread-loader[\\/].*[\\/]ts-loader[\\/]/.test(chain.map(({ loader }) => loader).join());

/** A webpack plugin that also supplies ts-loader's option of the same name. */
export interface TsLoaderPlugin {
  getCustomTransformers(program: ts.Program, getProgram?: () => ts.Program | undefined): ts.CustomTransformers;
  apply(compiler: object): void;
}

/**
 * The transformer for ts-loader, and the plugin that tells webpack which files the types came from.
 *
 * @example
 * const wrapless = require('wrapless/transformer').tsLoader();
 * module.exports = {
 *   module: { rules: [{ test: /\.tsx?$/, loader: 'ts-loader', options: { getCustomTransformers: wrapless.getCustomTransformers } }] },
 *   plugins: [wrapless],
 * };
 */
export function tsLoader(options: Options = {}): TsLoaderPlugin {
  const checked = checkOptions(options);
  const threaded = identified(loaderEntry(checked));
  const graphs = new WeakMap<ts.Program, ImportGraph>();
  /** The loaders of each compiler's current build, by file. One file may be several modules, which differ in their query. */
  const builds = new Map<object, Map<string, LoaderContext[]>>();

  function dependenciesIn(program: ts.Program, fileName: string): string[] {
    const graph = graphs.get(program) ?? new ImportGraph(() => classicFiles(program));
    graphs.set(program, graph);
    return [...new Set([...graph.closureOf([fileName]), ...graph.shared, ...configFilesOf(program)])];
  }

  function onCompiled(fileName: string, from: ts.Program | readonly string[]): void {
    for (const loader of [...builds.values()].flatMap((each) => each.get(normalize(fileName)) ?? [])) {
      const paths = 'getSourceFile' in from ? dependenciesIn(from, fileName) : from;
      const add = (): void => {
        for (const path of paths) loader.addDependency(normalize(path));
      };
      // Where it checks types, ts-loader starts its own list after the emit.
      const { clearDependencies } = loader;
      loader.clearDependencies = () => {
        clearDependencies.call(loader);
        add();
      };
      add();
    }
  }

  return {
    getCustomTransformers: (program, getProgram = () => program) => ({
      before: [createTransform({ getProgram, onCompiled }, checked)],
    }),
    apply(given) {
      const compiler = given as WebpackCompiler;
      compiler.hooks.thisCompilation.tap('wrapless', () => builds.set(compiler, new Map()));
      compiler.hooks.compilation.tap('wrapless', (compilation) => {
        const { beforeLoaders } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
        beforeLoaders.tap('wrapless', (chain, { resource }, loader) => {
          // No function reaches a worker, so the transformer cannot. Our loader does the same work from there.
          if (isThreaded(chain) && !chain.some((each) => each.loader === threaded.loader)) chain.push(threaded);
          const path = pathOf(resource);
          const loaders = builds.get(compiler);
          loaders?.set(path, [...(loaders.get(path) ?? []), loader]);
        });
      });
    },
  };
}
