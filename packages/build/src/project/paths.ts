import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { placesAbove } from '@wrapless/compiler';

/** An absolute path with forward slashes, as TypeScript writes them. */
export const normalise = (path: string): string => resolve(path).split(sep).join('/');

/** Each file of this name in the folders above a path, nearest first. */
export const filesAbove = (path: string, name: string): string[] =>
  placesAbove(normalise(path), name).filter((file) => existsSync(file));

/** They say what an import means, and a lock file changes whenever a package is installed. */
const MANIFESTS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** The folders of some files and all those above, each once. */
export function foldersOf(fileNames: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const fileName of fileNames)
    for (let folder = dirname(fileName); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  return folders;
}

/** A folder's package.json, and the lock file beside it. */
export const manifestsIn = (folder: string): string[] =>
  existsSync(join(folder, 'package.json'))
    ? MANIFESTS.map((name) => normalise(join(folder, name))).filter((path) => existsSync(path))
    : [];

export const isTypeScript = (path: string): boolean => /(?<!\.d)\.([cm]?ts|tsx)$/.test(path);

/** The files that may have call sites. */
export const SOURCE_FILE: RegExp = /(?<!\.d)\.([cm]?ts|tsx)$/;

export const isSource = (path: string): boolean => SOURCE_FILE.test(path);
