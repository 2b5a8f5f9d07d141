import { type Dirent, readdirSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { filesAbove, normalise } from '@wrapless/build';
import type { Config } from '../engine/engine.ts';

/** The places where a new file could join a build, and what is in them now. */
export interface Tree {
  folders: string[];
  /** Files that TypeScript could read, and installed packages. */
  entries: string[];
}

const READABLE = /\.([cm]?[jt]s|[jt]sx|json)$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

/** Looks below each tsconfig and each folder of its files, leaving out output folders and the insides of packages. */
export function readTree(root: string, configs: readonly Config[]): Tree {
  const configPaths = [root, ...configs.map(({ path }) => path)];
  const files = [...configPaths, ...configs.flatMap(({ fileNames }) => fileNames)];
  const folders = new Set(files.map((file) => normalise(dirname(file))));
  const skipped = new Set(configs.flatMap(({ options }) => [options.outDir, options.declarationDir]));
  const entries: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = posix.join(folder, entry.name);
      if (!entry.isDirectory()) {
        if (READABLE.test(path)) entries.push(path);
      } else if (entry.name !== 'node_modules' && !skipped.has(path)) folders.add(path);
    }
  }
  const packages = new Set(configPaths.flatMap((path) => filesAbove(path, 'node_modules')));
  for (const folder of packages) {
    for (const { name } of entriesOf(folder)) {
      if (name.startsWith('@')) packages.add(posix.join(folder, name));
      else entries.push(posix.join(folder, name));
    }
  }
  return { folders: [...folders, ...packages], entries: entries.sort() };
}
