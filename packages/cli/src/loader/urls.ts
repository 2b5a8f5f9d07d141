import type { LoadFnOutput, ResolveHookContext } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isJavaScript } from '@wrapless/compiler';
import { isSource, isTypeScript } from '@wrapless/service';
import type { Loader } from './loader.ts';

export const pathOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;

/** The path behind a URL, if it is ours to load. */
export function sourceAt(url: string): string | undefined {
  const path = pathOf(url);
  return path && isTypeScript(path) ? path : undefined;
}

export const isOwnJavaScript = (path: string): boolean => isJavaScript(path) && isSource(path);

/** What Node has loaded for a URL, with its call sites compiled if it is JavaScript that the project checks. */
export function withCompiledJavaScript(loader: Loader, url: string, loaded: LoadFnOutput): LoadFnOutput {
  const path = pathOf(url);
  if (!path || !isOwnJavaScript(path) || !loaded.source) return loaded;
  const text = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  const source = loader.compileJavaScript(path, text);
  return source ? { ...loaded, source } : loaded;
}

/** What to ask Node for in place of the specifier of an `import`, which is a URL with its escapes and its query. */
export function redirectImport(
  loader: Loader,
  specifier: string,
  { parentURL: parentUrl, conditions }: ResolveHookContext,
): string {
  const parent = pathOf(parentUrl);
  const isPath = specifier.startsWith('file:') || (!!parent && /^(\.\.?(\/|$)|\/)/.test(specifier));
  const url = isPath ? new URL(specifier, parentUrl) : undefined;
  const meant = loader.resolve(url ? fileURLToPath(url) : specifier, parent, [...conditions]);
  const suffix = url ? url.search + url.hash : '';
  return meant ? pathToFileURL(meant).href + suffix : specifier;
}
