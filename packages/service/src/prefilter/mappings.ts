import { dirname } from 'node:path';
import type { Reader } from '../disk/disk.ts';
import { isWithin, normalise, pathFrom, pathIn } from '../disk/paths.ts';
import type { JavaScriptOptions } from '../javascript.ts';
import { load } from '../load.cts';

/** The ways in which one tsconfig makes an import mean another file. */
export interface Mapping {
  /** The tsconfig and those that it extends. */
  files: string[];
  references: string[];
  suffixes: string[];
  javaScript: JavaScriptOptions;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  aliasesOf(specifier: string): string[];
  /** The same path under each of `rootDirs`. */
  twinsOf(path: string): string[];
  /** For a path among the project's output, where its source may be. */
  sourcesOf(path: string): string[];
}

const moved = (path: string, from: string[], to: string[]): string[] =>
  from.filter((each) => isWithin(each, path)).flatMap((each) => to.map((other) => other + path.slice(each.length)));

/** Reads a tsconfig without TypeScript. Gives nothing if that fails. */
export function readMapping(reader: Reader, path: string): Mapping | undefined {
  const { parseTsconfig, createPathsMatcher }: typeof import('get-tsconfig') = load('get-tsconfig');
  reader.text(path);
  const reads = new Map<string, string>();
  try {
    const config = parseTsconfig(path, reads);
    // The library's cache is the only account of the files that it has read.
    const files = [...reads.keys()].flatMap((key) => /^readFileSync:(.*):utf8$/.exec(key)?.[1] ?? []);
    const absolute = (...names: (string | undefined)[]): string[] =>
      names.flatMap((name) => (name ? pathFrom(dirname(path), name) : []));
    const { outDir, declarationDir, rootDir, rootDirs = [], moduleSuffixes = [] } = config.compilerOptions ?? {};
    const included = (config.include ?? []).map((pattern) => pattern.replace(/\/?[^/]*\*.*/, ''));
    const [outputs, roots] = [absolute(outDir, declarationDir), absolute(...rootDirs)];
    const sources = rootDir ? absolute(rootDir) : absolute('.', 'src', ...included);
    const matcher = createPathsMatcher({ path, config });
    return {
      files: [path, ...files.map((file) => normalise(file))],
      references: absolute(...(config.references ?? []).map((each) => each.path)).map((each) =>
        each.endsWith('.json') ? each : pathIn(each, 'tsconfig.json'),
      ),
      suffixes: moduleSuffixes,
      javaScript: { ...(path.endsWith('/jsconfig.json') && { allowJs: true }), ...config.compilerOptions },
      aliasesOf: (specifier) => matcher?.(specifier).map((each) => normalise(each)) ?? [],
      twinsOf: (file) => moved(file, roots, roots),
      sourcesOf: (file) => moved(file, outputs, sources),
    };
  } catch {
    return undefined;
  }
}
