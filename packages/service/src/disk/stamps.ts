import { type Stats, statSync } from 'node:fs';

/** How far a file's time may lag behind the clock. Where times are whole seconds, a tick may be two of them. */
const tickOf = (time: number): number => (time % 1000 === 0 ? 2100 : 50);

export interface Stat {
  kind: 'file' | 'folder' | undefined;
  /**
   * A text that differs after any later change. There is none while the path is so new that a second change
   * could fall in the same tick: then only the content can tell.
   */
  stamp: string | undefined;
}

const MISSING: Stat = { kind: undefined, stamp: 'missing' };

/** The time of the last change of status is the one that no tool can set back. */
export function stampOf({ mtimeMs, ctimeMs, size, ino }: Stats, now: number): string | undefined {
  return now - ctimeMs > tickOf(ctimeMs) ? `${mtimeMs} ${ctimeMs} ${size} ${ino}` : undefined;
}

export function statOf(path: string): Stat {
  const now = Date.now();
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? { kind: stats.isDirectory() ? 'folder' : 'file', stamp: stampOf(stats, now) } : MISSING;
  } catch {
    return MISSING;
  }
}
