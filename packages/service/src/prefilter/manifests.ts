// Where a package.json may send an import, under any conditions and any version of TypeScript.
import type { Reader } from '../disk/disk.ts';
import { pathIn } from '../disk/paths.ts';

export type Manifest = Record<string, unknown>;

const isObject = (value: unknown): value is Manifest => typeof value === 'object' && value !== null;

export function readManifest(reader: Reader, folder: string): Manifest | undefined {
  const text = reader.text(pathIn(folder, 'package.json'));
  try {
    const manifest: unknown = text ? JSON.parse(text.content) : {};
    return isObject(manifest) ? manifest : undefined;
  } catch {
    return undefined;
  }
}

function stringsIn(value: unknown): string[] {
  if (isObject(value)) return Object.values(value).flatMap(stringsIn);
  return typeof value === 'string' ? [value] : [];
}

/** The targets of every key that fits a name, in a map such as `exports`, `imports` or one of `typesVersions`. */
export function targetsIn(map: unknown, name: string): string[] {
  return Object.entries(isObject(map) ? map : {}).flatMap(([key, value]) => {
    if (key === name) return stringsIn(value);
    if (key.endsWith('/') && name.startsWith(key)) return stringsIn(value).map((each) => each + name.slice(key.length));
    const [before = '', after] = key.split('*');
    if (after === undefined || !name.startsWith(before) || !name.endsWith(after)) return [];
    const middle = name.slice(before.length, name.length - after.length);
    return stringsIn(value).map((each) => each.replaceAll('*', () => middle));
  });
}

/** For the package or folder itself, `subpath` is empty. */
export function targetsOf({ exports, types, typings, main, typesVersions }: Manifest, subpath: string): string[] {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const exported = targetsIn(hasSubpaths ? exports : { '.': exports }, subpath ? `./${subpath}` : '.');
  const plain = subpath ? [subpath] : [...stringsIn([types, typings, main]), 'index'];
  const versioned = Object.values(isObject(typesVersions) ? typesVersions : {}).flatMap((map) =>
    plain.flatMap((each) => targetsIn(map, each.replace(/^\.\//, ''))),
  );
  return [...exported, ...plain, ...versioned];
}
