import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf, hashOfService } from './hash.ts';

const MEGABYTE = 2 ** 20;
/** A file takes at least a block on the disk. */
const BLOCK = 4096;
/** The size is checked about this often while as much as the limit is written. */
const CHECKS = 32;
/** The folder may be one that the user has other files in. */
const OUR_NAMES = /^[0-9a-f]{32}\.wrapless(\.\w+)?$/;

/**
 * Values on disk, shared by any number of processes. An entry starts with the hash of its content, so one that is
 * damaged, or that another process is still writing, is a miss.
 */
export class Store {
  #hasFolder = false;

  constructor(
    readonly folder: string,
    readonly limit: number = 100 * MEGABYTE,
  ) {}

  get<T>(key: unknown): T | undefined {
    try {
      const name = nameOf(key);
      const path = join(this.folder, name);
      // Asking costs far less than the error would.
      if (!existsSync(path)) return undefined;
      const text = readFileSync(path, 'utf8');
      const json = text.slice(text.indexOf('\n') + 1);
      return text.startsWith(`${hashOf(name + json)}\n`) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: unknown, value: unknown): void {
    const name = nameOf(key);
    const json = JSON.stringify(value);
    const checksum = hashOf(name + json);
    try {
      if (!this.#hasFolder) mkdirSync(this.folder, { recursive: true });
      this.#hasFolder = true;
      writeFileSync(join(this.folder, name), `${checksum}\n${json}`);
      // The checksum serves as a die, so that many short processes check as often as one long one.
      const roll = Number.parseInt(checksum.slice(0, 8), 16) / 2 ** 32;
      if (roll < (Math.max(json.length, BLOCK) * CHECKS) / this.limit) this.#trim();
    } catch {
      this.#hasFolder = false;
    }
  }

  /** Removes the oldest entries, and leaves room so that this is not needed again soon. */
  #trim(): void {
    const entries = readdirSync(this.folder)
      .filter((name) => OUR_NAMES.test(name))
      .flatMap((name) => {
        const path = join(this.folder, name);
        const stats = statSync(path, { throwIfNoEntry: false });
        return stats ? { path, size: Math.max(stats.size, BLOCK), time: stats.mtimeMs } : [];
      })
      .sort((a, b) => b.time - a.time);
    let room = this.limit * 0.75;
    for (const { path, size } of entries) if ((room -= size) < 0) remove(path);
  }
}

const nameOf = (key: unknown): string => `${hashOf([hashOfService(), key])}.wrapless`;

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // A cache that cannot be changed still serves what it has.
  }
}
