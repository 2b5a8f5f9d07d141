// The part of webpack's loader API that we use. Declared here, so that our types do not need those of webpack.

/** What the compilers of webpack and Rspack have in common. Workers and Turbopack have none. */
export interface BundlerCompiler {
  root?: BundlerCompiler;
  watchMode: boolean;
  hooks?: Record<'done' | 'failed' | 'watchClose' | 'shutdown', { tap(name: string, listener: () => void): void }>;
}

export interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  loaders?: { path: string; options?: unknown }[];
  _compiler?: BundlerCompiler;
  _module?: { type?: string; __reserved?: string };
  getOptions(): object;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
}
