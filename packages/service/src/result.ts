import type { Diagnostic } from '@wrapless/compiler/diagnostics';

/**
 * What a result depends on, as absolute paths with forward slashes. The result is valid until one of them changes.
 *
 * A file with no call site has them too, since a barrel that it imports may begin to export `wrap`. They do not cover
 * two kinds of edit: a module that is not imported begins to declare globals, or a distant type gains a method that
 * takes a `Shape`. `transform` sees both, so a host that calls it for every file in every build is never stale.
 *
 * @example
 * for (const path of result.dependencies.files) loader.addDependency(path);
 * for (const path of result.dependencies.missing) loader.addMissingDependency(path);
 */
export interface Dependencies {
  /** The files that were read. */
  files: readonly string[];
  /** The paths where a file was looked for and not found. */
  missing: readonly string[];
  /** The folders whose list of entries was read. A new file in one may declare a global type. */
  folders: readonly string[];
}

/**
 * A source map, version 3, as plain data.
 *
 * @example
 * writeFileSync('app.ts.map', JSON.stringify(result.map));
 */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/**
 * The result of compiling one file.
 *
 * @example
 * const { code, map, diagnostics, dependencies } = compiler.transform(path, text);
 */
export interface Result {
  /** The text with a class for each call site. It is still TypeScript. After an error it is the text as given. */
  code: string;
  /** From `code` to the text as given. There is none if the two are the same. */
  map: SourceMap | undefined;
  /** A host must fail the build if one of these has the severity `'error'`. */
  diagnostics: readonly Diagnostic[];
  dependencies: Dependencies;
}
