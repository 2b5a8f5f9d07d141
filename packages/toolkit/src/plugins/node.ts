import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineHidden } from '@wrapless/runtime/internal';
import { pathOf } from '../node-path.ts';
import { FILE } from './catalogue.ts';
import { importUrl } from './import-url.cts';
import type { PluginCatalogue } from './types.ts';

const MODULE = /^([^.].*)\.[cm]?[jt]s$/;
/** Declarations, and tests as Jest, Vitest, Node and Nest name them. */
const NO_PLUGIN = /\.d\.[cm]?ts$|\.(test|spec|test-d|spec-d|e2e-spec|bench)\.[cm]?[jt]s$/;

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
      if (name === undefined || !file.endsWith(language) || NO_PLUGIN.test(file)) continue;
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
  const entry: PluginCatalogue[string] = () =>
    importUrl(pathToFileURL(path).href + (failures > 0 ? `?retry=${failures}` : '')).catch((error) => {
      failures++;
      throw error;
    });
  return defineHidden(entry, FILE, path);
}

/**
 * One lazy entry for each module in the folder except tests, named after its file. The folder is listed now;
 * a module is imported when its plugin is first loaded.
 *
 * - It lists `.js`, `.mjs`, `.cjs`, `.ts`, `.mts` and `.cts` files. JavaScript wins over TypeScript of the same name,
 *   and any other two files of one name are an error.
 * - It skips subfolders, declaration files, names that start with a dot, and names with `.test`, `.spec`,
 *   `.test-d`, `.spec-d`, `.e2e-spec` or `.bench` before the extension.
 * - A relative path starts at the working directory.
 * - Modules load through `import()`, for which Jest needs `--experimental-vm-modules`.
 *
 * @example
 * class App {
 *   static plugins = pluginsIn(new URL('./plugins', import.meta.url));
 * }
 */
export function pluginsIn(folder: string | URL): PluginCatalogue {
  const path = pathOf(folder, 'folder');
  return Object.fromEntries([...modulesIn(path)].map(([name, file]) => [name, lazyEntry(join(path, file))]));
}
