// The hooks for `import` before Node 22.15, which runs them in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import type { Options } from '@wrapless/service';
import { withRealRequire } from './imported-commonjs.ts';
import { Loader } from './loader.ts';
import { redirectImport, sourceAt, withCompiledJavaScript } from './urls.ts';

let loader: Loader;
let entryUrl: string | undefined;

export const initialize: InitializeHook<{ options: Options; watchPort?: MessagePort }> = ({ options, watchPort }) => {
  loader = new Loader(options, watchPort && ((paths) => watchPort.postMessage(paths)));
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(redirectImport(loader, specifier, context), context);
  if (!context.parentURL) entryUrl = resolved.url;
  return resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const path = sourceAt(url);
  if (!path) return withCompiledJavaScript(loader, url, await next(url, context));
  const format = loader.formatOf(path);
  if (format === 'module') return { format, source: loader.compile(path, format), shortCircuit: true };
  // With no source the main thread compiles it, so a CommonJS program has one checker. But an importer needs the
  // source, in which Node looks for the names of the exports.
  const source = url === entryUrl ? undefined : withRealRequire(loader.compile(path, format));
  return { format, source, shortCircuit: true };
};
