import { readText } from '@wrapless/service';
import type { Build } from './build.ts';
import { fileOf } from './ids.ts';

interface ClosingHooks {
  buildEnd(this: { meta: { watchMode: boolean } }): void;
  watchChange(): void;
  closeWatcher(): void;
}

/** For Rollup and its kin: the checker ends with the build, or with the watcher if there is one. */
export const closingHooks = (build: Build): ClosingHooks => ({
  buildEnd() {
    if (!this.meta.watchMode) build.close();
  },
  watchChange: () => build.expectChanges(),
  closeWatcher: () => build.close(),
});

/** Rollup keeps a module whose own text is the same. One that may have a call site by now goes through us again. */
export const cacheHooks = (build: Build): { shouldTransformCachedModule(module: { id: string }): true | null } => ({
  shouldTransformCachedModule({ id }) {
    const path = fileOf(id);
    return path && build.mayCompile(path, readText(path) ?? '') ? true : null;
  },
});
