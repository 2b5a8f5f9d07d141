import { isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { isInstalled, placesAbove } from '@wrapless/compiler';
import { isRelative, isTypeScript, pathFrom, pathIn } from '../disk/paths.ts';
import { Trail } from '../disk/trail.ts';
import { readManifest, targetsIn, targetsOf } from './manifests.ts';
import type { Mapping } from './mappings.ts';
import { findPackage, scopeOf } from './packages.ts';
import type { Resolver } from './resolver.ts';

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** The search for one import. */
export class Search {
  readonly trail: Trail;
  readonly targets = new Set<string>();
  /** Whether the module was found, if only as a package that has nothing to do with wrapless. */
  isFound = false;
  isInDoubt = false;
  #mappings: Mapping[] | undefined;

  constructor(
    readonly resolver: Resolver,
    readonly folder: string,
  ) {
    this.trail = new Trail(resolver.disk);
  }

  follow(specifier: string): void {
    if (isRelative(specifier) || isAbsolute(specifier)) this.#followPath(pathFrom(this.folder, specifier), specifier);
    else {
      for (const path of this.allMappings().flatMap((each) => each.aliasesOf(specifier))) this.#take(path);
      if (specifier.startsWith('#')) this.#followImports(specifier);
      else this.#followPackage(specifier);
    }
  }

  #followPath(path: string, specifier: string): void {
    if (/(^|\/)\.{0,2}$/.test(specifier)) this.#takeFolder(path, '');
    else {
      // Most imports name a source file, and for those no tsconfig has to be read.
      const file = this.#fileAt(path);
      if (file && isTypeScript(file)) this.#add(file);
      else this.#take(path);
    }
    if (!this.isFound) for (const twin of this.allMappings().flatMap((each) => each.twinsOf(path))) this.#take(twin);
  }

  #followImports(specifier: string): void {
    const scope = scopeOf(this.trail, this.folder);
    if (!scope) return;
    for (const target of targetsIn(readManifest(this.trail, scope)?.imports, specifier)) {
      if (isRelative(target)) this.#take(pathFrom(scope, target));
      else this.#followPackage(target);
    }
  }

  #followPackage(specifier: string): void {
    const { trail, folder } = this;
    const name = PACKAGE_NAME.exec(specifier)?.[0] ?? specifier;
    const subpath = specifier.slice(name.length + 1);
    const scope = scopeOf(trail, folder);
    if (scope && readManifest(trail, scope)?.name === name) this.#takeFolder(scope, subpath);
    for (const each of [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`]) {
      const link = findPackage(trail, folder, each);
      if (!link) continue;
      trail.text(pathIn(link, 'package.json'));
      const root = trail.realPath(link);
      if (isInstalled(root) && !this.resolver.dependents.has(root)) this.isFound = true;
      else this.#takeFolder(root, subpath);
    }
    this.isFound ||= isBuiltin(specifier);
  }

  #takeFolder(folder: string, subpath: string): void {
    const manifest = readManifest(this.trail, folder);
    if (!manifest) this.isInDoubt = true;
    for (const path of targetsOf(manifest ?? {}, subpath).map((target) => pathFrom(folder, target))) {
      // A manifest may name its own folder.
      if (path.length > folder.length) this.#take(path);
      else this.#add(this.#fileAt(path));
    }
  }

  /** Takes the module at a path. TypeScript reads the source of a project's output, whatever has been built. */
  #take(path: string): void {
    const mappings = isInstalled(path) ? [] : this.allMappings();
    const file = this.#fileAt(path);
    this.#add(file);
    for (const suffix of mappings.flatMap((each) => each.suffixes)) this.#add(this.#fileAt(path, suffix));
    if (!file && this.trail.kindOf(path) === 'folder') this.#takeFolder(path, '');
    const places = mappings.flatMap((each) => each.sourcesOf(path));
    const sources = places.flatMap((each) => this.#fileAt(each) ?? this.#fileAt(pathIn(each, 'index')) ?? []);
    for (const source of sources) this.#add(source);
    const isOutputOfUnknownSource = places.length > 0 && sources.length === 0;
    if (file && isOutputOfUnknownSource) this.isInDoubt = true;
  }

  #add(file: string | undefined): void {
    if (!file) return;
    this.targets.add(file);
    this.isFound = true;
  }

  #fileAt(path: string, suffix = ''): string | undefined {
    const { 0: extension = '', 1: format = '' } = EXTENSION.exec(path) ?? [];
    const stem = path.slice(0, path.length - extension.length) + suffix;
    const endings = format
      ? [`.${format}ts`, `.d.${format}ts`, `.${format}js`]
      : ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
    // An import that ends in `.tsx` or `.jsx` prefers that kind of file.
    if (extension.endsWith('x')) endings.unshift('.tsx');
    const ending = endings.find((each) => this.trail.kindOf(stem + each) === 'file');
    return ending && stem + ending;
  }

  /** Of each tsconfig that may own the file, and all that those reference. Which one does is left to TypeScript. */
  allMappings(): Mapping[] {
    if (this.#mappings) return this.#mappings;
    const { tsconfig } = this.resolver;
    const roots = tsconfig ? [tsconfig] : placesAbove(pathIn(this.folder, 'x'), 'tsconfig.json');
    const paths = new Set(roots.filter((path) => !isInstalled(path) || path === tsconfig));
    this.#mappings = [];
    for (const path of paths) {
      if (!this.trail.kindOf(path)) continue;
      const mapping = this.resolver.mappingOf(path);
      if (mapping) this.#mappings.push(mapping);
      else this.isInDoubt = true;
      for (const file of mapping?.files ?? [path]) this.trail.text(file);
      for (const reference of mapping?.references ?? []) paths.add(reference);
    }
    return this.#mappings;
  }
}
