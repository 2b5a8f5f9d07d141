import type { ResolverFactory } from 'oxc-resolver';
import { API_NAMES } from '../model.ts';
import { load } from './load.cts';
import { isInstalled } from './paths.ts';
import { Stamps } from './stamps.ts';
import { readText } from './text-files.ts';

const IMPORTS =
  /\b(?:import|export)\b(?!\s+type\s+[{*\w][^;'"=]*\bfrom\b)(?:\s*[\w$]+\s*=\s*require\s*\(|(?:[^;'"`=()/]|\/\/.*|\/\*[^*]*\*\/)*?\bfrom)\s*(['"])([^'"\n]+)\1/g;
const RE_EXPORTS = /\bexport\s*(?:\*|\{|=|import\b|default\s+[\w$.]+\s*(?:;|$))/m;
const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.mts', '.d.mts', '.cts', '.d.cts'];

const specifiersIn = (text: string): string[] => [
  ...new Set(Array.from(text.matchAll(IMPORTS), (match) => match[2] ?? '')),
];

const mentions = (text: string, name: string): boolean =>
  text.includes(name) && new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`).test(text);

/** The names under which a module may pass on the API, given those under which its imports have it. */
function namesPassedOn(text: string, imported: Set<string>): Set<string> {
  const names = new Set(imported);
  for (const [, namespace, alias] of text.matchAll(/\*\s*as\s+([\w$]+)|\bimport\s+([\w$]+)\s*=/g))
    names.add(namespace ?? alias ?? '');
  if (names.has('default')) for (const [, name = ''] of text.matchAll(/\bimport\s+([\w$]+)/g)) names.add(name);
  for (const [, from = '', to = ''] of text.matchAll(/([\w$]+)\s+as\s+([\w$]+)/g)) if (names.has(from)) names.add(to);
  if (/\bexport\s*(default\s+[\w$.]+\s*(;|$)|=)/m.test(text)) names.add('default');
  return names;
}

/**
 * Tells from the text of a file and of its imports whether it may use the API, under any name. It errs
 * towards yes. This is what spares a project or a file without call sites from starting a checker.
 */
export class Prefilter {
  #resolver: ResolverFactory | undefined;
  readonly #packages = new Map<string, boolean>();
  readonly #stamps = new Stamps();
  /** For each module that has been looked into: its text if it re-exports anything, and where from. */
  readonly #modules = new Map<string, { text: string; sources: string[] }>();

  constructor(readonly tsconfig: string | undefined) {}

  mayUseApi(fileName: string, text: string): boolean {
    if (/['"]wrapless['"]/.test(text) && API_NAMES.some((name) => text.includes(name))) return true;
    const names = this.#namesFrom(this.#sourcesOf(fileName, text), new Set());
    return names.has('default') || [...names].some((name) => mentions(text, name));
  }

  #namesFrom(sources: string[], seen: Set<string>): Set<string> {
    const names = new Set<string>();
    for (const path of sources) {
      if (seen.has(path)) continue;
      seen.add(path);
      const module = path === 'wrapless' ? undefined : this.#read(path);
      const imported = module ? this.#namesFrom(module.sources, seen) : new Set(API_NAMES);
      for (const name of module && imported.size > 0 ? namesPassedOn(module.text, imported) : imported) names.add(name);
    }
    return names;
  }

  #read(path: string): { text: string; sources: string[] } {
    if (this.#stamps.hasChanged(path)) for (const changed of this.#stamps.takeChanged()) this.#modules.delete(changed);
    let module = this.#modules.get(path);
    if (!module) {
      const readAt = Date.now();
      const text = readText(path) ?? '';
      module = RE_EXPORTS.test(text) ? { text, sources: this.#sourcesOf(path, text) } : { text: '', sources: [] };
      this.#modules.set(path, module);
      this.#stamps.note([path], readAt);
    }
    return module;
  }

  /** The modules that a file imports and that could lead to the API. The runtime itself is `'wrapless'`. */
  #sourcesOf(fileName: string, text: string): string[] {
    return specifiersIn(text).flatMap((specifier) => {
      if (specifier === 'wrapless') return specifier;
      const { path, packageJsonPath } = this.#resolve(fileName, specifier);
      if (!path || !/\.[cm]?tsx?$/.test(path)) return [];
      if (/[\\/]runtime[\\/]src[\\/]index\.d\.ts$/.test(path) && readText(path)?.includes('AdapterRegistry'))
        return 'wrapless';
      return !isInstalled(path) || (packageJsonPath && this.#dependsOnUs(packageJsonPath)) ? path : [];
    });
  }

  #dependsOnUs(manifest: string): boolean {
    if (!this.#packages.has(manifest)) this.#packages.set(manifest, /wrapless["@]/.test(readText(manifest) ?? ''));
    return !!this.#packages.get(manifest);
  }

  #resolve(fileName: string, specifier: string): { path?: string; packageJsonPath?: string } {
    if (/^\w+:|\.(s?css|less|svg|png|json|vue|svelte)$|\?/.test(specifier)) return {};
    this.#resolver ??= new (load('oxc-resolver').ResolverFactory)({
      tsconfig: this.tsconfig ? { configFile: this.tsconfig, references: 'auto' } : 'auto',
      conditionNames: ['types', 'import', 'require', 'node', 'default'],
      mainFields: ['types', 'typings', 'main'],
      extensions: [...EXTENSIONS, '.js'],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.d.ts', '.js'],
        '.jsx': ['.tsx', '.jsx'],
        '.mjs': ['.mts', '.d.mts', '.mjs'],
        '.cjs': ['.cts', '.d.cts', '.cjs'],
      },
      builtinModules: true,
    }) as ResolverFactory;
    const found = this.#resolver.resolveFileSync(fileName, specifier);
    if (found.path || found.builtin) return found;
    // The resolver remembers that a file was missing, and it may have been written since.
    this.#resolver.clearCache();
    return this.#resolver.resolveFileSync(fileName, specifier);
  }
}
