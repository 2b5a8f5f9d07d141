import { statSync } from 'node:fs';
import { extname, join } from 'node:path';

const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};
const IMPLIED = ['.ts', '.tsx', '.js'];

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The file that TypeScript takes a path to mean: `x.ts` for `x.js`, and also for `x`. */
export function fileMeantBy(path: string): string | undefined {
  const extension = extname(path);
  return [
    ...(SOURCES[extension] ?? []).map((source) => path.slice(0, -extension.length) + source),
    path,
    ...IMPLIED.map((implied) => path + implied),
    ...IMPLIED.map((implied) => join(path, `index${implied}`)),
  ].find(isFile);
}
