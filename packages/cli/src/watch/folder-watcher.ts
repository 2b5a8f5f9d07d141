import { type FSWatcher, watch } from 'node:fs';

/** Editors and `git checkout` change files in bursts. */
const QUIET_MS = 50;
const POLL_MS = 500;

/** Calls back, once for a burst, when something in a set of folders may have changed. */
export class FolderWatcher {
  #watchers: FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly onChange: () => void) {}

  /** Watches these in place of the last ones. A folder may have been replaced, so no watcher is kept. */
  watch(folders: Iterable<string>): void {
    const old = this.#watchers;
    this.#watchers = [];
    for (const folder of folders) {
      try {
        this.#watchers.push(watch(folder, () => this.schedule()).on('error', () => this.schedule()));
      } catch {
        // The folder has gone, or the system has no watchers left.
        this.schedule(POLL_MS);
      }
    }
    for (const watcher of old) watcher.close();
  }

  /** A call that is due is not put off, or a busy log file would hold back every build. */
  schedule(delay: number = QUIET_MS): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.onChange();
    }, delay);
  }

  close(): void {
    this.watch([]);
    clearTimeout(this.#timer);
  }
}
