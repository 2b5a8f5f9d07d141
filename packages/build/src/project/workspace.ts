import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { catalogue, foldersAbove, ProjectError } from '@wrapless/compiler';
import { load, resolveOwn } from '../load.cts';
import { classicToolchain } from './classic-toolchain.ts';
import { brokenConfig } from './configs.ts';
import { nativeToolchain } from './native-toolchain.ts';
import { filesAbove, normalise } from './paths.ts';
import { Project } from './project.ts';
import { hasChangedSince, Stamps } from './stamps.ts';
import type { Config, Toolchain } from './toolchain.ts';

export interface Installation {
  /** The path of its package.json. */
  manifest: string;
  version: string;
  isNative: boolean;
}

/** The TypeScript that a project has. Throws a `ProjectError` if we cannot use it. */
export function findTypeScript(from: string): Installation {
  const attempt = (resolve: (name: string) => string): string | undefined => {
    try {
      return resolve('typescript/package.json');
    } catch {
      return undefined;
    }
  };
  const manifest = attempt(createRequire(from).resolve) ?? attempt(resolveOwn);
  if (!manifest) throw new ProjectError(catalogue.unusableTypeScript('none'));
  const { version }: { version: string } = JSON.parse(readFileSync(manifest, 'utf8'));
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 9) || (major === 7 && minor < 1))
    throw new ProjectError(catalogue.unusableTypeScript(version));
  return { manifest, version, isNative: major >= 7 };
}

/** The classic API of the TypeScript that serves a file, for a host that does not pass its own. */
export const typeScriptFor = (fileName: string): typeof import('typescript') =>
  load(dirname(findTypeScript(normalise(fileName)).manifest));

/** The option may name a folder, as for `tsc -p`. */
const namedConfig = (option: string): string =>
  normalise(statSync(option, { throwIfNoEntry: false })?.isDirectory() ? join(option, 'tsconfig.json') : option);

/** The tsconfig files where the search for a file's project starts, nearest first. */
export const configPathsFor = (fileName: string, option: string | undefined): string[] =>
  option ? [namedConfig(option)] : filesAbove(fileName, 'tsconfig.json');

/** The path of the tsconfig that an option names. Throws a `ProjectError` if there is none. */
export function configPathOf(option: string): string {
  const path = namedConfig(option);
  if (!existsSync(path)) throw brokenConfig(path, 'There is no such file.');
  return path;
}

/** The projects of one process, each opened when a file first needs it. */
export class Workspace {
  readonly #installations = new Map<string, Pick<Installation, 'manifest' | 'isNative'>>();
  readonly #toolchains = new Map<string, Toolchain>();
  readonly #projects = new Map<string, Project>();
  readonly #configs = new Map<string, { config: Config; files: Set<string> }>();
  readonly #configStamps = new Stamps();

  /** The project that owns a file: the nearest tsconfig that lists it, itself or through `references`. */
  projectFor(fileName: string, tsconfig: string | undefined): Project {
    const askedAt = Date.now();
    const roots = tsconfig ? [configPathOf(tsconfig)] : filesAbove(fileName, 'tsconfig.json');
    const toolchain = this.toolchainFor(roots[0] ?? fileName);
    for (const path of this.#configStamps.takeChanged()) this.#configs.delete(path);
    let config = this.#ownerOf(fileName, roots, toolchain);
    if (!config) {
      // The file, or a folder that was moved with it, may be newer than the lists.
      const places = [fileName, dirname(fileName)];
      for (const [path, known] of this.#configs)
        if (places.some((place) => hasChangedSince(place, known.config.readAt))) this.#configs.delete(path);
      config = this.#ownerOf(fileName, roots, toolchain);
    }
    config ??= roots[0]
      ? this.#nearest(fileName, roots[0], toolchain)
      : { path: undefined, fileNames: [], references: [], readAt: Date.now() };
    const id = config.path ?? filesAbove(fileName, 'package.json')[0] ?? dirname(fileName);
    return this.#project(id, config, toolchain, askedAt);
  }

  /** The project of a tsconfig, and those that it references at any depth. */
  projectsOf(tsconfig: string): Project[] {
    const askedAt = Date.now();
    const root = configPathOf(tsconfig);
    const toolchain = this.toolchainFor(root);
    return [...this.#family([root], toolchain)].map(({ config }) =>
      this.#project(config.path ?? root, config, toolchain, askedAt),
    );
  }

  toolchainFor(path: string): Toolchain {
    const { manifest, isNative } = this.#installations.get(path) ?? findTypeScript(path);
    this.#installations.set(path, { manifest, isNative });
    const require = createRequire(manifest);
    const toolchain =
      this.#toolchains.get(manifest) ??
      (isNative ? nativeToolchain(require) : classicToolchain(require(dirname(manifest))));
    this.#toolchains.set(manifest, toolchain);
    return toolchain;
  }

  /** Ends every checker. The workspace starts new ones if it is used again. */
  close(): void {
    for (const toolchain of this.#toolchains.values()) toolchain.close();
    for (const known of [this.#toolchains, this.#projects, this.#configs, this.#installations]) known.clear();
  }

  #project(id: string, config: Config, toolchain: Toolchain, askedAt: number): Project {
    const project = this.#projects.get(id) ?? new Project(toolchain, config, askedAt);
    this.#projects.set(id, project);
    return project;
  }

  #read(path: string, toolchain: Toolchain): { config: Config; files: Set<string> } {
    let known = this.#configs.get(path);
    if (!known) {
      const config = toolchain.readConfig(path);
      known = { config, files: new Set(config.fileNames) };
      this.#configs.set(path, known);
      this.#configStamps.note([path], config.readAt);
    }
    return known;
  }

  /** Reads no more of the configs than the caller asks for, so that a broken one elsewhere does no harm. */
  *#family(roots: readonly string[], toolchain: Toolchain): Generator<{ config: Config; files: Set<string> }> {
    for (const root of roots) {
      const paths = new Set([root]);
      for (const path of paths) {
        const known = this.#read(path, toolchain);
        yield known;
        for (const reference of known.config.references) if (existsSync(reference)) paths.add(reference);
      }
    }
  }

  #ownerOf(fileName: string, roots: readonly string[], toolchain: Toolchain): Config | undefined {
    for (const { config, files } of this.#family(roots, toolchain)) if (files.has(fileName)) return config;
    return undefined;
  }

  /** For a file that is excluded, such as a test: the project with the file nearest to it. */
  #nearest(fileName: string, root: string, toolchain: Toolchain): Config {
    const { config } = this.#read(root, toolchain);
    if (config.fileNames.length > 0) return config;
    const family = [...this.#family([root], toolchain)].map((each) => each.config);
    const folder = foldersAbove(fileName)
      .map(normalise)
      .find((above) => family.some(({ fileNames }) => fileNames.some((other) => other.startsWith(`${above}/`))));
    return family.find(({ fileNames }) => fileNames.some((other) => other.startsWith(`${folder}/`))) ?? config;
  }
}
