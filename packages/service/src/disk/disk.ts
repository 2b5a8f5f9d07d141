import { readdirSync, realpathSync } from 'node:fs';
import { normalise, pathIn } from './paths.ts';
import { type Stat, statOf } from './stamps.ts';
import { Text } from './text.ts';
import { readText } from './text-files.ts';

/** All that the service, and through it TypeScript, asks of a file system. Paths have forward slashes. */
export interface Reader {
  kindOf(path: string): Stat['kind'];
  text(path: string): Text | undefined;
  /** The names in a folder, sorted. Those of folders end in a slash. */
  entries(path: string): readonly string[];
  realPath(path: string): string;
}

/** The answers about a path, and its stamp when they were given. */
export interface Recorded {
  stamp?: string | undefined;
  hash?: string | undefined;
  entries?: readonly string[] | undefined;
  realPath?: string | undefined;
}

/** What has been asked about a path since its stamp was taken. */
interface Seen extends Stat {
  /** The turn in which the stamp was last checked. */
  turn: number;
  /** `null` if it could not be read. */
  text?: Text | null;
  /** From the cache, for a file that has not been read because its stamp is the recorded one. */
  assumedHash?: string;
  entries?: readonly string[];
  realPath?: string;
}

function readEntries(folder: string, seen: Seen): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => {
        if (!entry.isSymbolicLink()) return entry.isDirectory() ? `${entry.name}/` : entry.name;
        // What a link leads to can come and go with no change to its folder.
        seen.stamp = undefined;
        const { kind } = statOf(pathIn(folder, entry.name));
        return kind ? entry.name + (kind === 'folder' ? '/' : '') : [];
      })
      .sort();
  } catch {
    return [];
  }
}

function readRealPath(path: string): string {
  try {
    return normalise(realpathSync.native(path));
  } catch {
    return path;
  }
}

/** The file system as last seen. Each question goes to the disk once, until `refresh` finds that the answer changed. */
export class Disk implements Reader {
  readonly #seen = new Map<string, Seen>();
  /** Counts the changes that were found. Whatever was worked out under another count has to be checked. */
  version = 0;
  /** Counts only those that can change what an import means: all but edits to code. */
  layoutVersion = 0;
  #turn = 0;

  get size(): number {
    return this.#seen.size;
  }

  /** Every path that has been asked about. */
  paths(): Iterable<string> {
    return this.#seen.keys();
  }

  kindOf(path: string): Stat['kind'] {
    return this.#at(path).kind;
  }

  stampOf(path: string): Stat['stamp'] {
    return this.#at(path).stamp;
  }

  text(path: string): Text | undefined {
    const seen = this.#at(path);
    if (seen.text === undefined) {
      const content = seen.kind === 'file' ? readText(path) : undefined;
      seen.text = content === undefined ? null : new Text(content);
      if (seen.assumedHash && seen.assumedHash !== seen.text?.hash) this.#count(path, false);
    }
    return seen.text ?? undefined;
  }

  hashOf(path: string): string | undefined {
    const seen = this.#at(path);
    return (seen.text === undefined && seen.assumedHash) || this.text(path)?.hash;
  }

  /** Takes the answers of an earlier process, so that they need not be read, if the path still has the same stamp. */
  assume(path: string, { stamp, hash, entries, realPath }: Recorded): void {
    const seen = this.#at(path);
    if (!stamp || stamp !== seen.stamp) return;
    if (hash) seen.assumedHash ??= hash;
    if (entries) seen.entries ??= entries;
    // A file may have several names, all with one stamp.
    if (realPath && seen.kind === 'folder') seen.realPath ??= realPath;
  }

  entries(path: string): readonly string[] {
    const seen = this.#at(path);
    return (seen.entries ??= seen.kind === 'folder' ? readEntries(path, seen) : []);
  }

  realPath(path: string): string {
    const seen = this.#at(path);
    return (seen.realPath ??= seen.kind ? readRealPath(path) : path);
  }

  /** Looks at some paths again, or at all, and says whether an answer has changed. */
  refresh(paths: Iterable<string> = this.#seen.keys()): boolean {
    const { version } = this;
    for (const path of paths) {
      const before = this.#seen.get(path);
      if (!before) continue;
      const { kind, stamp } = statOf(path);
      before.turn = this.#turn;
      if (!stamp || stamp !== before.stamp) this.#askAgain(path, before, { kind, stamp, turn: this.#turn });
    }
    return this.version !== version;
  }

  beginTurn(): void {
    this.#turn++;
  }

  /** As `refresh`, but not for the paths that have been looked at since `beginTurn`. */
  refreshOnce(paths: Iterable<string>): boolean {
    return this.refresh([...paths].filter((path) => this.#seen.get(path)?.turn !== this.#turn));
  }

  /** A file with a text that a host has, which is mostly the one that has been read and scanned already. */
  textAs(path: string, content: string): Text {
    const known = this.#seen.get(path)?.text;
    return known?.content === content ? known : new Text(content);
  }

  #at(path: string): Seen {
    let seen = this.#seen.get(path);
    if (!seen) {
      const { kind, stamp } = statOf(path);
      seen = { kind, stamp, turn: this.#turn };
      this.#seen.set(path, seen);
    }
    return seen;
  }

  #askAgain(path: string, before: Seen, now: Seen): void {
    this.#seen.set(path, now);
    const hasNewEntries = !!before.entries && before.entries.join() !== this.entries(path).join();
    const hasMoved = !!before.realPath && before.realPath !== this.realPath(path);
    if (before.kind !== now.kind || hasNewEntries || hasMoved) this.#count(path, true);
    if (before.text === undefined) {
      if (before.assumedHash && before.assumedHash !== this.hashOf(path)) this.#count(path, false);
    } else if (before.text?.content === this.text(path)?.content) now.text = before.text;
    else this.#count(path, false);
  }

  #count(path: string, isLayout: boolean): void {
    this.version++;
    if (isLayout || path.endsWith('.json')) this.layoutVersion++;
  }
}
