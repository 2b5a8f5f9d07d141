import { statSync } from 'node:fs';

/** File times come from a coarse clock, which may lag this far behind `Date.now()`. */
const CLOCK_TICK = 20;

function statOf(path: string): { stamp: string; changedAt: number } {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return { stamp: `${mtimeMs} ${ctimeMs} ${size} ${ino}`, changedAt: ctimeMs };
  } catch {
    return { stamp: 'missing', changedAt: 0 };
  }
}

/** Tells which files and folders have changed since they were read. */
export class Stamps {
  readonly #stamps = new Map<string, string>();

  /** Notes paths that were read at or after `readAt`. One that may have changed since counts as changed. */
  note(paths: Iterable<string>, readAt: number): void {
    for (const path of paths) {
      if (this.#stamps.has(path)) continue;
      const { stamp, changedAt } = statOf(path);
      const isRacy = changedAt >= readAt - CLOCK_TICK && changedAt <= Date.now() + CLOCK_TICK;
      this.#stamps.set(path, isRacy ? 'racy' : stamp);
    }
  }

  hasChanged(path: string): boolean {
    const stamp = this.#stamps.get(path);
    return stamp !== undefined && stamp !== statOf(path).stamp;
  }

  /** The paths that have changed, which are forgotten until they are noted again. */
  takeChanged(): string[] {
    const changed = [...this.#stamps.keys()].filter((path) => this.hasChanged(path));
    for (const path of changed) this.#stamps.delete(path);
    return changed;
  }

  get size(): number {
    return this.#stamps.size;
  }
}
