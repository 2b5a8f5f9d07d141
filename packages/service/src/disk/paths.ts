import { existsSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { isInstalled, isJavaScript, placesAbove } from '@wrapless/compiler';

/** An empty part, `.` or `..`. Most paths have none, and thousands come by. */
const UNTIDY = /\/\.{0,2}(\/|$)/;

/** An absolute path with forward slashes, as TypeScript writes them. Tools on Windows give a drive in either case. */
export function normalise(given: string, platform: PlatformPath = path): string {
  if (platform.sep === '/') return given.startsWith('/') && !UNTIDY.test(given) ? given : platform.resolve(given);
  return platform
    .resolve(given)
    .replaceAll('\\', '/')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The path that `relative` names, seen from a folder. */
export const pathFrom = (folder: string, relative: string): string =>
  normalise(relative.startsWith('./') ? pathIn(folder, relative.slice(2)) : path.resolve(folder, relative));

/** The path of an entry in a folder, which may be the root. */
export const pathIn = (folder: string, name: string): string => folder + (folder.endsWith('/') ? '' : '/') + name;

export const isWithin = (folder: string, file: string): boolean => file.startsWith(pathIn(folder, ''));

/** Each file of this name in the folders above a path, nearest first. */
export const filesAbove = (file: string, name: string): string[] =>
  placesAbove(normalise(file), name).filter((each) => existsSync(each));

export const isTypeScript = (file: string): boolean => /(?<!\.d)\.([cm]?ts|tsx)$/.test(file);

/** The files that may have call sites. */
export const SOURCE_FILE: RegExp = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;

/** Of an installed package, only TypeScript is compiled. */
export const isSource = (file: string): boolean =>
  isTypeScript(file) || (!isInstalled(file) && (isJavaScript(file) || isComponent(file)));

export const isComponent = (file: string): boolean => /\.(vue|svelte)$/.test(file);

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** Writes paths as seen from a project's folder, so that what is stored still holds when the checkout moves. */
export class Root {
  readonly #prefix: string;

  constructor(readonly folder: string) {
    this.#prefix = pathIn(folder, '');
  }

  readonly relative = (file: string): string =>
    file.startsWith(this.#prefix)
      ? file.slice(this.#prefix.length)
      : path.relative(this.folder, file).replaceAll(path.sep, '/') || '.';

  readonly absolute = (name: string): string =>
    /^(\.|\/|\w:)/.test(name) ? pathFrom(this.folder, name) : this.#prefix + name;
}
