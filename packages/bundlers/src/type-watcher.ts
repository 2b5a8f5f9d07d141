import { resolve, sep } from 'node:path';
import { type Examined, outlineOf, readText } from '@wrapless/service';
import type { ViteDevServer } from 'vite';
import type { Build } from './build.ts';
import type { ExaminedModule } from './plugin.ts';
import { isTypes } from './watched.ts';

interface Served {
  path: string;
  text: string;
  outcome: string;
  hasCallSites: boolean;
  hasFailed: boolean;
  dependencies: Set<string>;
}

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
      server.watcher.on(event, (path: string) => this.#changed(resolve(path), event !== 'change'));
  }

  note({ id, path, text, examined }: ExaminedModule): void {
    const dependencies = new Set(examined.list('editable').map((each) => resolve(each)));
    const outcome = outcomeOf(examined);
    const [hasCallSites, hasFailed] = [!!examined.compiled, examined.hasErrors];
    this.#served.set(id, { path: resolve(path), text, outcome, hasCallSites, hasFailed, dependencies });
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

  #changed(file: string, hasMoved: boolean): void {
    this.build.expectChanges();
    const text = (isTypes(file) && readText(file)) || '';
    // A new file may change what an import means, and any file may come to declare a global type.
    const mayChangeTypes = isTypes(file) && (hasMoved || !outlineOf(text).isPlainModule);
    // A call to a function that takes a `Shape` is a call site, however far away that function is declared.
    const mayAddCallSites = /\bShape\b/.test(text);
    const stale = new Set<string>();
    for (const [id, served] of this.#served) {
      const { path, hasCallSites, hasFailed, dependencies } = served;
      const isInReach =
        dependencies.has(file) || (hasCallSites ? mayChangeTypes : mayAddCallSites) || (hasFailed && isTypes(file));
      if (path === file) this.#served.delete(id);
      else if (isInReach && !this.#stillHolds(id, served)) stale.add(path);
    }
    for (const [id, { path }] of this.#served) if (stale.has(path)) this.#served.delete(id);
    for (const path of stale) this.#revisions.set(path, this.revisionOf(path) + 1);
    // Every environment, other plugins and Vitest all listen here, whether or not hot updates are on.
    for (const path of stale) this.server.watcher.emit('change', path);
  }

  /** Most edits to an imported file leave the classes as they are, and must stay hot updates of that file. */
  #stillHolds(id: string, { path, text, outcome }: Served): boolean {
    try {
      const examined = this.build.examineNow(path, text);
      if (outcomeOf(examined) !== outcome) return false;
      this.note({ id, path, text, examined });
      return true;
    } catch {
      // A throw from a listener would end the server. The module's next transform shows it.
      return false;
    }
  }
}
