import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { foldersAbove } from '@wrapless/compiler';
import type { Disk, Reader } from '../disk/disk.ts';
import { normalise, pathIn } from '../disk/paths.ts';
import { readManifest } from './manifests.ts';

/** Yarn's Plug'n'Play has no `node_modules`, and only its own `require` knows where a package is. */
function pluggedPackage(folder: string, name: string): string | undefined {
  try {
    return normalise(createRequire(pathIn(folder, 'x'))('pnpapi').resolveToUnqualified(name, pathIn(folder, '')));
  } catch {
    return undefined;
  }
}

/** The folder of a package as seen from another folder. It may be a link. */
export function findPackage(reader: Reader, folder: string, name: string): string | undefined {
  for (const above of foldersAbove(pathIn(folder, name.replace('/', '')))) {
    const modules = pathIn(above, 'node_modules');
    if (reader.kindOf(modules) && reader.kindOf(pathIn(modules, name)) === 'folder') return pathIn(modules, name);
  }
  return process.versions.pnp && pluggedPackage(folder, name);
}

/** Tells which installed packages depend on wrapless at any depth. The types of the others need not be read. */
export class Dependents {
  readonly #answers = new Map<string, boolean>();

  constructor(readonly disk: Disk) {}

  /** `root` is the package's real folder. */
  has(root: string): boolean {
    const packages = new Set([root]);
    for (const each of packages) {
      const known = this.#answers.get(each);
      if (known === false) continue;
      const names = known ? undefined : this.#dependenciesOf(each);
      if (!names) {
        this.#answers.set(root, true);
        return true;
      }
      for (const name of names) {
        const found = findPackage(this.disk, each, name);
        if (found) packages.add(this.disk.realPath(found));
      }
    }
    for (const each of packages) this.#answers.set(each, false);
    return false;
  }

  /** None for a package that names wrapless, or whose manifest does not say. */
  #dependenciesOf(root: string): string[] | undefined {
    const text = this.disk.text(pathIn(root, 'package.json'));
    const manifest = text && !/wrapless["@/]/.test(text.content) ? readManifest(this.disk, root) : undefined;
    const lists = manifest && [manifest.dependencies, manifest.peerDependencies, manifest.optionalDependencies];
    return lists?.flatMap((list) => Object.keys(list ?? {}));
  }
}

/** The folder of the nearest package.json, in or above a folder. */
export function scopeOf(reader: Reader, folder: string): string | undefined {
  const manifests = foldersAbove(pathIn(folder, 'x')).map((above) => pathIn(above, 'package.json'));
  const nearest = manifests.find((each) => reader.kindOf(each));
  return nearest && dirname(nearest);
}
