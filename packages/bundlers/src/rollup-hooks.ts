import type { Build } from './build.ts';

interface ClosingHooks {
  buildEnd(this: { meta: { watchMode: boolean } }): void;
  closeWatcher(): void;
}

/** For Rollup and its kin: the checker ends with the build, or with the watcher if there is one. */
export const closingHooks = (build: Build): ClosingHooks => ({
  buildEnd() {
    if (!this.meta.watchMode) build.close();
  },
  closeWatcher: () => build.close(),
});
