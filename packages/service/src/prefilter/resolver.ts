import { isInstalled, isJavaScript } from '@wrapless/compiler';
import type { Disk } from '../disk/disk.ts';
import type { Trail } from '../disk/trail.ts';
import { type Mapping, readMapping } from './mappings.ts';
import { Dependents } from './packages.ts';
import { Search } from './search.ts';

/** An asset, or an address with a scheme. */
const NO_CODE =
  /^\w+:|\?|\.(s[ac]ss|css|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|wasm|json5?|ya?ml|toml|txt|mdx?|html|gql|graphql|vue|svelte|astro)$/;

export interface Resolution {
  /** The files that may have the module's types, and can lead to wrapless. None if that is not known. */
  targets: readonly string[] | undefined;
  /** The manifests and tsconfig files that were read, and the paths where nothing was. */
  trail: Trail;
}

/**
 * Finds the files behind an import without TypeScript. It does not choose as TypeScript would, by conditions,
 * versions and options, but gives every file that it might choose. Its answers hold until the layout changes.
 */
export class Resolver {
  readonly dependents: Dependents;
  readonly #mappings = new Map<string, Mapping | undefined>();
  /** By folder, then by specifier. */
  readonly #resolutions = new Map<string, Map<string, Resolution>>();

  constructor(
    readonly disk: Disk,
    readonly tsconfig: string | undefined,
  ) {
    this.dependents = new Dependents(disk);
  }

  resolve(fileName: string, specifier: string): Resolution {
    const folder = fileName.slice(0, fileName.lastIndexOf('/')) || '/';
    let known = this.#resolutions.get(folder);
    if (!known) this.#resolutions.set(folder, (known = new Map()));
    let resolution = known.get(specifier);
    if (!resolution) known.set(specifier, (resolution = this.#search(folder, specifier)));
    return resolution;
  }

  mappingOf(path: string): Mapping | undefined {
    if (!this.#mappings.has(path)) this.#mappings.set(path, readMapping(this.disk, path));
    return this.#mappings.get(path);
  }

  #search(folder: string, specifier: string): Resolution {
    const search = new Search(this, folder);
    const { trail, targets } = search;
    if (/^(node:|wrapless\/|@wrapless\/runtime\/)/.test(specifier)) return { targets: [], trail };
    search.follow(specifier);
    if (!search.isFound) return { targets: NO_CODE.test(specifier) ? [] : undefined, trail };
    if (search.isInDoubt) return { targets: undefined, trail };
    // TypeScript reads the JavaScript of an installed package only if it has no types.
    const typed = [...targets].filter((file) => !isJavaScript(file) || !isInstalled(file));
    return { targets: typed.length > 0 ? typed : [...targets], trail };
  }
}
