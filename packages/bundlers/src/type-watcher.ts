import { resolve, sep } from 'node:path';
import type { Examined } from '@wrapless/build';
import type { ViteDevServer } from 'vite';
import type { Build } from './build.ts';
import { type ExaminedModule, editableFiles } from './plugin.ts';

interface Served {
  path: string;
  text: string;
  outcome: string;
  hasFailed: boolean;
  dependencies: Set<string>;
}

export const hasErrors = ({ compiled }: Examined): boolean =>
  !!compiled?.diagnostics.some(({ severity }) => severity === 'error');

const outcomeOf = ({ compiled }: Examined): string =>
  JSON.stringify([compiled?.edits, compiled?.imports, compiled?.code, compiled?.diagnostics]);

/**
 * Tells Vite's dev server that a module has changed when its types have. `addWatchFile` will not do there:
 * it makes each type file an import of the module, so that any edit to one of them reloads the page.
 */
export class TypeWatcher {
  readonly #served = new Map<string, Served>();
  readonly #watched = new Set<string>();
  readonly #revisions = new Map<string, number>();

  constructor(
    readonly build: Build,
    readonly server: Pick<ViteDevServer, 'watcher' | 'config'>,
  ) {
    for (const event of ['add', 'change', 'unlink'] as const)
      server.watcher.on(event, (path: string) => this.#changed(resolve(path)));
  }

  note({ id, path, text, ...examined }: ExaminedModule): void {
    const dependencies = new Set(editableFiles(examined).map((each) => resolve(each)));
    const outcome = outcomeOf(examined);
    this.#served.set(id, { path: resolve(path), text, outcome, hasFailed: hasErrors(examined), dependencies });
    const root = resolve(this.server.config.root) + sep;
    for (const dependency of dependencies) {
      if (dependency.startsWith(root) || this.#watched.has(dependency)) continue;
      this.#watched.add(dependency);
      this.server.watcher.add(dependency);
    }
  }

  /** How often a file has changed by its types alone. */
  revisionOf(path: string): number {
    return this.#revisions.get(resolve(path)) ?? 0;
  }

  #changed(file: string): void {
    const stale = new Set<string>();
    for (const [id, served] of this.#served) {
      const { path, hasFailed, dependencies } = served;
      // What a failed module lacks may be a file that did not exist.
      const mayMend = hasFailed && /\.([cm]?ts|tsx|json)$/.test(file);
      if (path === file) this.#served.delete(id);
      else if ((mayMend || dependencies.has(file)) && !this.#stillHolds(id, served)) stale.add(path);
    }
    for (const [id, { path }] of this.#served) if (stale.has(path)) this.#served.delete(id);
    for (const path of stale) this.#revisions.set(path, this.revisionOf(path) + 1);
    // Every environment, other plugins and Vitest all listen here, whether or not hot updates are on.
    for (const path of stale) this.server.watcher.emit('change', path);
  }

  /** Most edits to an imported file leave the classes as they are, and must stay hot updates of that file. */
  #stillHolds(id: string, { path, text, outcome }: Served): boolean {
    try {
      const examined = this.build.examine(path, text);
      if (!examined || outcomeOf(examined) !== outcome) return false;
      this.note({ id, path, text, ...examined });
      return true;
    } catch {
      // A throw from a listener would end the server. The module's next transform shows it.
      return false;
    }
  }
}
