import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersAbove, ProjectError, placesAbove } from '@wrapless/compiler';
import { cacheSetting, Shelf } from '../cache/shelf.ts';
import { Disk } from '../disk/disk.ts';
import { isWithin, normalise, pathIn } from '../disk/paths.ts';
import { Sweeper } from '../disk/sweeper.ts';
import { Trail } from '../disk/trail.ts';
import type { Options } from '../options.ts';
import { findTypeScript, type Installation, startToolchain } from '../typescript/installation.ts';
import { brokenConfig, type Purpose, type Toolchain } from '../typescript/toolchain.ts';
import type { Reading } from './config-file.ts';
import { Project } from './project.ts';

/** The option may name a folder, as for `tsc -p`. */
export const namedConfig = (option: string): string =>
  normalise(statSync(option, { throwIfNoEntry: false })?.isDirectory() ? join(option, 'tsconfig.json') : option);

/** The path of the tsconfig that an option names. Throws a `ProjectError` if there is none. */
export function configPathOf(option: string): string {
  const path = namedConfig(option);
  if (!existsSync(path)) throw brokenConfig(path, 'There is no such file.');
  return path;
}

/** Thrown in place of starting TypeScript, by a workspace that may not. */
export class CheckerWanted {}

/** A linter's other rules may take long over each file, so only the time in which it waits for work is a pause. */
const idleTime = (): number => performance.eventLoopUtilization().idle;

/** The projects of one process, each opened when a file first needs it, over one view of the disk. */
export class Workspace {
  readonly disk: Disk = new Disk();
  readonly sweeper: Sweeper;
  /** Without one, it has only what the cache holds. */
  mayStartChecker = true;
  readonly #cache: string | boolean;
  readonly #installations = new Map<string, Installation>();
  readonly #toolchains = new Map<string, Toolchain>();
  readonly #projects = new Map<string, Project>();

  constructor(
    cache?: Options['cache'],
    readonly purpose: Purpose = 'types',
    readonly isLinter: boolean = false,
  ) {
    this.#cache = cacheSetting(cache);
    this.sweeper = new Sweeper(this.disk, isLinter ? idleTime : undefined);
  }

  /**
   * The project that owns a file: the nearest tsconfig that lists it, itself or through `references`. `trail` gets
   * the files that decide this, even if one of them is broken.
   */
  projectFor(fileName: string, tsconfig: string | undefined, trail: Trail = new Trail(this.disk)): Project {
    const places = tsconfig ? [namedConfig(tsconfig)] : placesAbove(fileName, 'tsconfig.json');
    // The file may be newer than the lists.
    const owner =
      this.#ownerOf(fileName, places, trail) ?? (this.sweeper.sweep() && this.#ownerOf(fileName, places, trail));
    if (owner) return owner;
    const root = places.find((path) => this.disk.kindOf(path));
    if (root) return this.#nearest(fileName, root);
    if (tsconfig) throw brokenConfig(namedConfig(tsconfig), 'There is no such file.');
    const scope = placesAbove(fileName, 'package.json').find((path) => trail.kindOf(path)) ?? fileName;
    return this.projectAt(pathIn(dirname(scope), 'tsconfig.json'));
  }

  /** The project of a tsconfig, served by the TypeScript that `root` has. */
  projectAt(path: string, root: string = path): Project {
    const installation = this.#installations.get(root) ?? findTypeScript(root);
    this.#installations.set(root, installation);
    const key = `${installation.manifest}\0${path}`;
    const project =
      this.#projects.get(key) ??
      new Project(path, {
        disk: this.disk,
        shelf: new Shelf(this.#cache, path, installation.version),
        purpose: this.purpose,
        isLinter: this.isLinter,
        toolchain: () => this.#toolchainOf(installation),
        referencedBy: (each) => this.#referencedBy(each, root),
      });
    this.#projects.set(key, project);
    return project;
  }

  /** The project of a tsconfig, then those that it references at any depth. Each is read when the next is asked for. */
  *family(root: string): Generator<Project> {
    const paths = new Set([root]);
    for (const path of paths) {
      const project = this.projectAt(path, root);
      yield project;
      for (const reference of project.config.references) if (this.disk.kindOf(reference)) paths.add(reference);
    }
  }

  /** Ends every checker. The workspace starts new ones if it is used again. */
  close(): void {
    for (const toolchain of this.#toolchains.values()) toolchain.close();
    for (const known of [this.#toolchains, this.#projects, this.#installations]) known.clear();
    this.sweeper.expectChanges();
  }

  #toolchainOf(installation: Installation): Toolchain {
    if (!this.mayStartChecker) throw new CheckerWanted();
    const toolchain = this.#toolchains.get(installation.manifest) ?? startToolchain(installation, this.disk);
    this.#toolchains.set(installation.manifest, toolchain);
    return toolchain;
  }

  #referencedBy({ config }: Project, root: string): Reading[] {
    const paths = new Set(config.references);
    const readings: Reading[] = [];
    for (const path of paths) {
      try {
        const reading = this.projectAt(path, root).configFile.read();
        readings.push(reading);
        for (const reference of reading.config.references) paths.add(reference);
      } catch (error) {
        // TypeScript makes what it can of that one, and its text is among the program's inputs.
        if (!(error instanceof ProjectError)) throw error;
      }
    }
    return readings;
  }

  /** Reads no more of the tsconfig files than it has to, so that a broken one elsewhere does no harm. */
  #ownerOf(fileName: string, places: readonly string[], trail: Trail): Project | undefined {
    for (const root of places) {
      for (const project of trail.kindOf(root) ? this.family(root) : []) {
        try {
          if (project.configFile.read().files.has(fileName)) return project;
        } finally {
          trail.join(project.configFile.trail);
        }
      }
    }
    return undefined;
  }

  /** For a file that is excluded, such as a test: the project with the file nearest to it. */
  #nearest(fileName: string, root: string): Project {
    const first = this.projectAt(root);
    if (first.config.fileNames.length > 0) return first;
    const family = [...this.family(root)];
    for (const folder of foldersAbove(fileName)) {
      const project = family.find(({ config }) => config.fileNames.some((other) => isWithin(folder, other)));
      if (project) return project;
    }
    return first;
  }
}
