import type { ResolveHookContext } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isTypeScript } from '@wrapless/build';
import type { Loader } from './loader.ts';

export const pathOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;

/** The path behind a URL, if it is ours to load. */
export function sourceAt(url: string): string | undefined {
  const path = pathOf(url);
  return path && isTypeScript(path) ? path : undefined;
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
  return meant ? pathToFileURL(meant).href + (url ? url.search + url.hash : '') : specifier;
}
