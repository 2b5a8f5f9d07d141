// What the Vite plugin does under Vitest alone: it follows the switch for coverage, and keeps out of the cache on disk.
import type { DevEnvironment, ViteDevServer } from 'vite';
import type { Build } from './build.ts';
import { fileOf } from './ids.ts';

type DefineCacheKey = (keyOf: (file: { id: string; sourceCode: string }) => false | undefined) => void;

interface Vitest {
  vite: ViteDevServer;
  config: { coverage?: { enabled?: boolean }; reporters: unknown[] };
  /** What `enableCoverage` and `disableCoverage` set, as an editor calls them between runs. */
  configOverride?: { coverage?: { enabled?: boolean } };
}

/** What Vitest passes to `configureVitest`. */
export interface VitestContext {
  vitest: Vitest;
  defineCacheKeyGenerator?: DefineCacheKey;
  /** The name before Vitest 5, which warns of it. */
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** Vitest's cache on disk knows a module only by its own text, so one that may have call sites stays out of it. */
export function bypassCache(context: VitestContext, build: Build): void {
  const defineCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  defineCacheKey?.(({ id, sourceCode }) => {
    const path = fileOf(id);
    return path && build.mayCompile(path, sourceCode) ? false : undefined;
  });
}

/** Has a build compile for coverage while Vitest measures it. */
export class CoverageSwitch {
  /** The ids of the modules with call sites that were served since the switch last moved. */
  readonly #served = new Map<DevEnvironment, Set<string>>();
  readonly config: Vitest['config'];

  constructor(
    readonly build: Build,
    readonly vitest: Vitest,
  ) {
    this.config = vitest.config;
    this.#follow();
    // Only a reporter hears of each run before its modules are fetched.
    vitest.config.reporters.push({ onTestRunStart: () => this.#follow() });
  }

  note(environment: DevEnvironment, id: string): void {
    this.#served.set(environment, (this.#served.get(environment) ?? new Set<string>()).add(id));
  }

  #follow(): void {
    const { config, configOverride } = this.vitest;
    const isCovered = !!(configOverride?.coverage?.enabled ?? config.coverage?.enabled);
    if (isCovered === this.build.isCovered) return;
    this.build.setCovered(isCovered);
    for (const [{ moduleGraph }, ids] of this.#served) {
      for (const id of ids) {
        const node = moduleGraph.getModuleById(id);
        if (node) moduleGraph.invalidateModule(node);
      }
    }
    this.#served.clear();
  }
}
