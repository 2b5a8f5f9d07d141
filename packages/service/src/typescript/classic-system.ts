import { required } from '@wrapless/compiler';
import type ts from 'typescript';
import type { Reader } from '../disk/disk.ts';
import { normalise } from '../disk/paths.ts';
import { splitEntries } from './toolchain.ts';

export type System = Pick<
  ts.System,
  'useCaseSensitiveFileNames' | 'fileExists' | 'directoryExists' | 'readFile' | 'getDirectories' | 'readDirectory'
> & { realpath(path: string): string };

/** The function behind `sys.readDirectory`, which is outside the public types. */
type Matcher = { matchFiles?: (...args: unknown[]) => string[] };

/** What TypeScript 5 or 6 asks of a file system. The folders that a tsconfig includes are listed by `lister`. */
export function classicSystem(typescript: typeof ts, reader: Reader, lister: Reader = reader): System {
  const { useCaseSensitiveFileNames } = typescript.sys;
  const matchFiles = required((typescript as Matcher).matchFiles, 'matchFiles');
  const list = (path: string): object => splitEntries(lister.entries(normalise(path)));
  const realFolder = (path: string): string => lister.realPath(normalise(path));
  return {
    useCaseSensitiveFileNames,
    fileExists: (path) => reader.kindOf(normalise(path)) === 'file',
    directoryExists: (path) => reader.kindOf(normalise(path)) === 'folder',
    readFile: (path) => reader.text(normalise(path))?.content,
    realpath: (path) => reader.realPath(normalise(path)),
    getDirectories: (path) => splitEntries(reader.entries(normalise(path))).directories,
    readDirectory: (path, extensions, excludes, includes, depth) =>
      matchFiles(
        path,
        extensions,
        excludes,
        includes,
        useCaseSensitiveFileNames,
        process.cwd(),
        depth,
        list,
        realFolder,
      ),
  };
}
