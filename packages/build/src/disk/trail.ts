import type { Reader } from './disk.ts';
import type { Stat } from './stamps.ts';
import type { Text } from './text.ts';

/** A view of the disk that keeps the names of the files that were read, and of the paths where nothing was. */
export class Trail implements Reader {
  readonly files = new Set<string>();
  readonly missing = new Set<string>();

  constructor(readonly reader: Reader) {}

  kindOf(path: string): Stat['kind'] {
    const kind = this.reader.kindOf(path);
    if (!kind) this.missing.add(path);
    return kind;
  }

  text(path: string): Text | undefined {
    if (this.kindOf(path) === 'file') this.files.add(path);
    return this.reader.text(path);
  }

  entries(path: string): readonly string[] {
    return this.reader.entries(path);
  }

  realPath(path: string): string {
    return this.reader.realPath(path);
  }

  /** Takes in the paths of another. */
  join({ files, missing }: Trail): void {
    for (const path of files) this.files.add(path);
    for (const path of missing) this.missing.add(path);
  }
}
