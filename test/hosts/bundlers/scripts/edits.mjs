import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Bundlers distrust a file as young as the build, and would compile it again for that reason alone. */
export function age(...folders) {
  const past = new Date(Date.now() - 60_000);
  const below = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  for (const path of ['.', 'package.json', 'tsconfig.json', ...folders, ...folders.flatMap(below)])
    utimesSync(path, past, past);
}

/** Writes a file and waits for what that should cause. No watcher says when it is ready, so the write is repeated. */
export async function editUntil(path, text, effect) {
  writeFileSync(path, text);
  let attempts = 1;
  const repeat = setInterval(() => {
    if (++attempts > 24) throw new Error(`Nothing followed from writing this to ${path}: ${text}`);
    writeFileSync(path, text);
  }, 2500);
  return await effect.finally(() => clearInterval(repeat));
}

export const baseWith = (member) => `export interface Base { ${member}(): void }\n`;
