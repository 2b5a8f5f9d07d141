// What Rollup and its kin are told to watch for a module.
import { existsSync } from 'node:fs';
import { foldersAbove, isInstalled } from '@wrapless/compiler';
import type { Examined } from '@wrapless/service';

/** Whether a file can declare types, or decide where they come from. */
export const isTypes = (path: string): boolean => /\.([cm]?ts|tsx|json)$/.test(path);

/** The folders of sources that these files would appear in. That of a whole package would take in its output too. */
function foldersFor(missing: readonly string[], examined: Examined): string[] {
  const listed = new Set(examined.list('folders'));
  const nearest = missing.flatMap((path) => foldersAbove(path).find((folder) => listed.has(folder)) ?? []);
  const isPackage = (folder: string): boolean =>
    ['package.json', 'tsconfig.json', 'node_modules'].some((name) => existsSync(`${folder}/${name}`));
  return [...new Set(nearest)].filter((folder) => !isPackage(folder));
}

/** `seesMissing` is whether the bundler can watch a path where nothing is yet. */
export function pathsToWatch(examined: Examined, seesMissing: boolean): readonly string[] {
  // These bundlers watch a module's imports themselves, and ask us about the importer again in each build.
  if (!examined.compiled) return [];
  const files = examined.list('editable');
  if (!examined.hasErrors) return files;
  // What a failed module lacks may be a file that does not exist yet.
  const missing = examined.list('missing').filter((path) => isTypes(path) && !isInstalled(path));
  return files.concat(seesMissing ? missing : foldersFor(missing, examined));
}
