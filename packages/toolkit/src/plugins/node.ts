import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { refuse } from '@wrapless/runtime/internal';
import { importUrl } from './import-url.cts';
import type { PluginCatalogue } from './types.ts';

const MODULE = /^([^.].*)\.[cm]?[jt]s$/;
const DECLARATION = /\.d\.[cm]?ts$/;

function pathOf(folder: string | URL): string {
  if (folder instanceof URL) return fileURLToPath(folder);
  if (typeof folder !== 'string' || !folder) refuse('folder', 'a path or a file URL', folder);
  return folder.startsWith('file:') ? fileURLToPath(folder) : resolve(folder);
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((file) => statSync(join(folder, file), { throwIfNoEntry: false })?.isFile());
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const mend = 'A relative path starts at the working directory; a URL can start at the module';
    throw new Error(`wrapless: cannot read the plugin folder ${folder} (${code}). ${mend}`, { cause });
  }
}

/** The file for each name. JavaScript beside TypeScript of the same name is taken for its compiled form. */
function modulesIn(folder: string): Map<string, string> {
  const files = filesIn(folder).sort();
  const modules = new Map<string, string>();
  for (const language of ['js', 'ts']) {
    for (const file of files) {
      const name = MODULE.exec(file)?.[1];
      if (name === undefined || !file.endsWith(language) || DECLARATION.test(file)) continue;
      const rival = modules.get(name);
      if (rival?.endsWith(language)) {
        throw new Error(`wrapless: ${rival} and ${file} in ${folder} are both plugin '${name}'. Remove or rename one`);
      }
      if (!rival) modules.set(name, file);
    }
  }
  return modules;
}

function lazyEntry(path: string): PluginCatalogue[string] {
  let failures = 0;
  // Node remembers a failed import for ever, by its URL.
  return () =>
    importUrl(pathToFileURL(path).href + (failures > 0 ? `?retry=${failures}` : '')).catch((error) => {
      failures++;
      throw error;
    });
}

/**
 * One lazy entry for each module in the folder, named after its file. The folder is listed now;
 * a module is imported when its plugin is first loaded.
 *
 * @example
 * class App {
 *   static plugins = pluginsIn(new URL('./plugins', import.meta.url));
 * }
 */
export function pluginsIn(folder: string | URL): PluginCatalogue {
  const path = pathOf(folder);
  return Object.fromEntries([...modulesIn(path)].map(([name, file]) => [name, lazyEntry(join(path, file))]));
}
