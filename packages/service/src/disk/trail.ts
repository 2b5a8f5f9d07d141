import type { Reader } from './disk.ts';
import type { Stat } from './stamps.ts';
import type { Text } from './text.ts';

const NONE: ReadonlySet<string> = new Set();

/** A view of the disk that keeps the names of the files that were read, and of the paths where nothing was. */
export class Trail implements Reader {
  // There is a trail for each import, and most stay empty.
  #files: Set<string> | undefined;
  #missing: Set<string> | undefined;

  constructor(readonly reader: Reader) {}

  get files(): ReadonlySet<string> {
    return this.#files ?? NONE;
  }

  get missing(): ReadonlySet<string> {
    return this.#missing ?? NONE;
  }

  kindOf(path: string): Stat['kind'] {
    const kind = this.reader.kindOf(path);
    if (!kind) this.add(path, false);
    return kind;
  }

  text(path: string): Text | undefined {
    if (this.kindOf(path) === 'file') this.add(path, true);
    return this.reader.text(path);
  }

  entries(path: string): readonly string[] {
    return this.reader.entries(path);
  }

  realPath(path: string): string {
    return this.reader.realPath(path);
  }

  add(path: string, exists: boolean): void {
    (exists ? (this.#files ??= new Set()) : (this.#missing ??= new Set())).add(path);
  }

  /** Takes in the paths of another. */
  join(other: Trail): void {
    if (other.#files) for (const path of other.#files) this.add(path, true);
    if (other.#missing) for (const path of other.#missing) this.add(path, false);
  }
}
