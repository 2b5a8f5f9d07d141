import type { Disk } from './disk.ts';

/** In a busy build, looking at every path takes at most this share of the time. */
const SHARE = 0.02;
/** A watcher waits at least this many milliseconds between a change and the rebuild. */
const SHORTEST_PAUSE = 15;
const SAMPLE = 500;

/**
 * Decides when to sweep: to look at every known path. Most hosts send no notice of a change, and a sweep
 * for each file would make a build quadratic.
 */
export class Sweeper {
  /** In milliseconds, as last measured. */
  #costPerPath = 0.005;
  #sweptAt = Number.NEGATIVE_INFINITY;
  #usedAt = Number.NEGATIVE_INFINITY;
  /** Whether the task at hand has had a sweep. */
  #hasSwept = false;

  constructor(
    readonly disk: Disk,
    /** The clock, in milliseconds, by which a pause between two tasks is measured. */
    readonly pauseClock: () => number = () => performance.now(),
  ) {}

  /** Runs one task of a host. A sweep comes first after a pause, which is where a rebuild begins. */
  during<T>(task: () => T): T {
    const cost = this.#costPerPath * this.disk.size;
    const hasPaused = this.pauseClock() - this.#usedAt > Math.max(SHORTEST_PAUSE, 2 * cost);
    const isOverdue = performance.now() - this.#sweptAt > cost / SHARE;
    this.disk.beginTurn();
    this.#hasSwept = false;
    if (hasPaused || isOverdue) this.sweep();
    try {
      return task();
    } finally {
      this.#usedAt = this.pauseClock();
    }
  }

  /** Sweeps, unless this task has. Says whether that found a change. */
  sweep(): boolean {
    if (this.#hasSwept) return false;
    const start = performance.now();
    const hasChanged = this.disk.refresh();
    this.#hasSwept = true;
    this.#sweptAt = performance.now();
    // A few paths say nothing of the cost of many.
    if (this.disk.size > SAMPLE) this.#costPerPath = (this.#sweptAt - start) / this.disk.size;
    return hasChanged;
  }

  /** Has the next task begin with a sweep. */
  expectChanges(): void {
    this.#sweptAt = Number.NEGATIVE_INFINITY;
  }

  /** An answer that is up to date. Beyond `few` known paths, only those that it rests on are sure to be looked at. */
  fresh<T>(few: number, answer: () => T, restsOn: (answer: T) => Iterable<string>): T {
    if (this.disk.size <= few) this.sweep();
    const first = answer();
    if (this.#hasSwept || !this.disk.refreshOnce(restsOn(first))) return first;
    this.sweep();
    return answer();
  }
}
