import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

/** An absolute path with forward slashes, as TypeScript writes them. */
export const normalise = (path: string): string => resolve(path).split(sep).join('/');

/** The folder of a path and those above it, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** Each file of this name in the folders above a path, nearest first. */
export const filesAbove = (path: string, name: string): string[] =>
  foldersAbove(path)
    .map((folder) => normalise(join(folder, name)))
    .filter((file) => existsSync(file));

export const isTypeScript = (path: string): boolean => /(?<!\.d)\.([cm]?ts|tsx)$/.test(path);

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
