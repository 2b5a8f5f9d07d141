import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { placesAbove } from '@wrapless/compiler';
import { normalise, pathIn, Root } from '../disk/paths.ts';
import { type Options, optionFromText } from '../options.ts';
import { Store } from './store.ts';

/** The folder that the option or the environment names, `true` for the usual one, or `false` for none. */
export function cacheSetting(option: Options['cache']): string | boolean {
  const setting = option ?? optionFromText('cache', process.env.WRAPLESS_CACHE || 'true');
  return typeof setting === 'string' ? resolve(setting) : setting;
}

/** In the nearest `node_modules`, or else beside the nearest package.json, as other tools do. */
function usualFolder(file: string): string | undefined {
  const nearest = (name: string): string | undefined => placesAbove(file, name).find((each) => existsSync(each));
  const beside = nearest('node_modules') ?? nearest('package.json');
  return beside && resolve(dirname(beside), 'node_modules', '.cache', 'wrapless');
}

/** The part of the cache that belongs to one tsconfig and one TypeScript. With no cache, it is always empty. */
export class Shelf {
  readonly root: Root;
  readonly #store: Store | undefined;
  readonly #key: unknown;

  constructor(setting: string | boolean, configPath: string, typeScriptVersion: string) {
    this.root = new Root(dirname(configPath));
    const folder = setting === true ? usualFolder(configPath) : setting;
    this.#store = folder ? new Store(folder) : undefined;
    // Imports are looked for in each folder above, so what was seen holds only at the same depth.
    const depth = pathIn(this.root.folder, '').split('/').length;
    this.#key = [folder && new Root(normalise(folder)).relative(configPath), depth, typeScriptVersion];
  }

  get<T>(key: unknown): T | undefined {
    return this.#store?.get([this.#key, key]);
  }

  set(key: unknown, value: () => unknown): void {
    this.#store?.set([this.#key, key], value());
  }
}
