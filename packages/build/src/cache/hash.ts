import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFolder, load, ownVersion } from '../load.cts';

let crypto: typeof import('node:crypto') | undefined;

/** A name for a text, or for a value as JSON. It can be the name of a file on any system. */
export function hashOf(value: unknown): string {
  crypto ??= load('node:crypto') as typeof import('node:crypto');
  return crypto.hash('sha256', typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 32);
}

/** The folders that have no say in what we generate. */
const RUNS_WITH_USERS = /[\\/](esm|cjs)[\\/](toolkit|hooks|runtime[\\/]src[\\/]\w+)$/;

function codeIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return RUNS_WITH_USERS.test(path) ? [] : codeIn(path);
      return /\.c?js$/.test(entry.name) ? readFileSync(path, 'latin1') : [];
    });
}

let ownHash: string | undefined;

/** Stands for wrapless in a cache key. The version would not do for a checkout, or for a patched package. */
export const hashOfOwnCode = (): string => (ownHash ??= hashOf(ownVersion() + codeIn(builtFolder).join('\0')));
