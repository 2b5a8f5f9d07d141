import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '@wrapless/compiler';
import type { ResolverFactory } from 'oxc-resolver';
import { load } from '../load.cts';
import { normalise } from './paths.ts';
import { readText } from './text-files.ts';

const ASSET =
  /\?|\.(s[ac]ss|css|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|wasm|json5?|ya?ml|toml|txt|mdx?|html|gql|graphql|vue|svelte|astro)$/;
const PACKAGE_ROOT = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** Finds the file behind an import without TypeScript, for the prefilter. It remembers what it has seen. */
export class ModuleResolver {
  #resolver: ResolverFactory | undefined;
  readonly #isUnrelated = new Map<string, boolean>();

  constructor(readonly tsconfig: string | undefined) {}

  /** The file that has the module's types. `false` if the module cannot lead to us, nothing if it was not found. */
  resolve(fileName: string, specifier: string): string | false | undefined {
    if (specifier.startsWith('node:')) return false;
    this.#resolver ??= new (load('oxc-resolver').ResolverFactory)({
      tsconfig: this.tsconfig ? { configFile: this.tsconfig, references: 'auto' } : 'auto',
      conditionNames: ['types', 'import', 'require', 'node', 'default'],
      mainFields: ['types', 'typings', 'main'],
      extensions: ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.d.ts', '.js'],
        '.jsx': ['.tsx', '.d.ts', '.jsx'],
        '.mjs': ['.mts', '.d.mts', '.mjs'],
        '.cjs': ['.cts', '.d.cts', '.cjs'],
      },
      builtinModules: true,
    }) as ResolverFactory;
    const { path: found, builtin } = this.#resolver.resolveFileSync(fileName, specifier);
    const isCode = !!found && /\.[cm]?[jt]sx?$/.test(found);
    if (builtin || (!isCode && (found || ASSET.test(specifier) || /^\w+:/.test(specifier)))) return false;
    // Types may also lie beside the script that a manifest names, or in a package of their own.
    const typed = found && /\.[cm]?tsx?$/.test(found) ? found : this.#resolver.resolveDtsSync(fileName, specifier).path;
    const path = typed ?? found;
    if (!path) return undefined;
    const root = PACKAGE_ROOT.exec(normalise(path))?.[0];
    return root && this.#isUnrelatedPackage(root) ? false : normalise(path);
  }

  forgetFiles(): void {
    this.#resolver?.clearCache();
  }

  /** Whether an installed package does not depend on us, at any depth. Then its types need not be read. */
  #isUnrelatedPackage(root: string): boolean {
    const packages = new Set([root]);
    for (const each of packages) {
      const known = this.#isUnrelated.get(each);
      if (known) continue;
      const text = known === false ? undefined : readText(join(each, 'package.json'));
      if (text === undefined || /wrapless["@]/.test(text)) {
        this.#isUnrelated.set(root, false);
        return false;
      }
      for (const dependency of installedDependencies(each, text)) packages.add(dependency);
    }
    for (const each of packages) this.#isUnrelated.set(each, true);
    return true;
  }
}

function installedDependencies(root: string, manifest: string): string[] {
  let names: string[];
  try {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(manifest);
    names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  } catch {
    return [];
  }
  const folders = [root, ...foldersAbove(root)];
  return names.flatMap((name) => {
    const folder = folders.find((each) => existsSync(join(each, 'node_modules', name)));
    return folder ? normalise(realpathSync.native(join(folder, 'node_modules', name))) : [];
  });
}
