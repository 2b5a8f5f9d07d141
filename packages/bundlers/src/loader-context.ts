// The part of webpack's API that we use. Declared here, so that our types do not need those of webpack.
import type { Note } from './kept-modules.ts';

interface Hook<Value = void> {
  tap(name: string, listener: (value: Value) => void): void;
  tapPromise(options: { name: string; stage: number }, listener: (value: Value) => Promise<void>): void;
}

/** What the compilers of webpack and Rspack have in common. */
export interface BundlerCompiler {
  root?: BundlerCompiler;
  context: string;
  options: { module: { rules: unknown[] } };
  watchMode: boolean;
  modifiedFiles?: ReadonlySet<string>;
  hooks: Record<'done' | 'failed' | 'watchClose' | 'shutdown', Hook> &
    Record<'thisCompilation' | 'finishMake', Hook<Compilation>>;
}

export interface Compilation {
  modules: Iterable<Module>;
  rebuildModule(module: Module, callback: (error?: Error | null) => void): void;
}

export interface Module {
  type?: string;
  buildInfo?: { wrapless?: Note };
  __reserved?: string;
}

export interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  loaders?: { path: string; options?: unknown }[];
  /** Workers and Turbopack have none, or only a part of one. */
  _compiler?: Partial<BundlerCompiler>;
  _module?: Module;
  getOptions(): object;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, code?: string, map?: object) => void;
}
