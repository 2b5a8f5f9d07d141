import { statSync } from 'node:fs';

/** File times come from a coarse clock, which may lag this far behind `Date.now()`. */
const CLOCK_TICK = 20;
const MISSING = 'missing';

/** Whether a file or folder may have changed at or after a time. A time far in the future is a clock's fault. */
const isSince = (changedAt: number, time: number): boolean =>
  changedAt >= time - CLOCK_TICK && changedAt <= Date.now() + CLOCK_TICK;

/**
 * A text that changes when the file does, or when a folder gains or loses an entry. With `readAt`, a path
 * that may have changed since that time gets a stamp that equals no later one.
 */
export function stampOf(path: string, readAt?: number): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return MISSING;
    const { mtimeMs, ctimeMs, size, ino } = stats;
    return readAt !== undefined && isSince(ctimeMs, readAt) ? 'racy' : `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return MISSING;
  }
}

export const hasChangedSince = (path: string, time: number): boolean => stampOf(path, time) === 'racy';

/** Looking at many paths takes at most this share of the time. */
const SWEEP_SHARE = 0.02;

/** Tells which files and folders have changed since they were read. */
export class Stamps {
  readonly #stamps = new Map<string, string>();
  #nextSweep = 0;

  /** Notes paths that were read at or after `readAt`. One that may have changed since counts as changed. */
  note(paths: Iterable<string>, readAt: number): void {
    for (const path of paths) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path, readAt));
  }

  has(path: string): boolean {
    return this.#stamps.has(path);
  }

  hasChanged(path: string): boolean {
    const stamp = this.#stamps.get(path);
    return stamp !== undefined && stamp !== stampOf(path);
  }

  /** The paths that have changed, which are forgotten until they are noted again. */
  takeChanged(): string[] {
    const clock = performance.now();
    const changed = [...this.#stamps.keys()].filter((path) => this.hasChanged(path));
    for (const path of changed) this.#stamps.delete(path);
    this.#nextSweep = clock + (performance.now() - clock) / SWEEP_SHARE;
    return changed;
  }

  /** Whether `takeChanged` can be afforded now, as it always can for a few paths. For many, each time is quadratic. */
  isSweepDue(few: number): boolean {
    return this.#stamps.size <= few || performance.now() >= this.#nextSweep;
  }
}
