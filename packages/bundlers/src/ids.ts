import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { isComponent, isSource } from '@wrapless/service';

/** A source file and its query. `page.astro?lang.ts` is not one. */
export const SOURCE_ID = /^([^?]*\.(?:[cm]?[jt]s|[jt]sx|vue|svelte))([?#].*)?$/;

/** TypeScript or JavaScript, for the tools that cannot hand a component on to another plugin. */
export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx)$/;

/** Installed JavaScript is never compiled, and a call for each of its files would slow the build. */
export const INSTALLED_JAVASCRIPT = /[\\/]node_modules[\\/][^?]*\.[cm]?jsx?(\?.*)?$/;

/** These import a file's text, its address or a stub that starts it, and not its code. */
const NOT_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

/** One block of a component, which its plugin has cut from the text that we have already changed. */
const BLOCK = /[?&]type=/;

const realFolders = new Set<string>();

const isReal = (folder: string): boolean =>
  realFolders.has(folder) || (existsSync(folder) && !!realFolders.add(folder));

/** The source file whose code a module is. A virtual module has none, unless it stands in a real folder. */
export function fileOf(id: string): string | undefined {
  const [, path = '', query = ''] = SOURCE_ID.exec(id) ?? [];
  const isBlock = isComponent(path) && BLOCK.test(query);
  if (!isSource(path) || NOT_CODE.test(query) || isBlock) return undefined;
  return isAbsolute(path) && isReal(dirname(path)) ? path : undefined;
}
