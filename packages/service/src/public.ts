// `wrapless/compiler`. Its declarations must not need TypeScript's own, which version 7 does not have.
import { Compiler as Service } from './compiler.ts';
import { checkOptions, type Options, optionsFrom } from './options.ts';
import type { Result } from './result.ts';

export type { Diagnostic } from '@wrapless/compiler/diagnostics';
export { formatDiagnostic, reportDiagnostics } from './report.ts';
export type { Dependencies, Result, SourceMap } from './result.ts';
export type { Options };

/**
 * Compiles files one at a time, each with the types of the project that owns it. It notices changes on disk by
 * itself, so a watcher can use one compiler for all its rebuilds.
 *
 * @example
 * const compiler: Compiler = createCompiler();
 */
export interface Compiler {
  /** Compiles a file whose text is `text`, whatever the disk says. Errors are returned as diagnostics. */
  transform(path: string, text: string): Result;
  /** Frees the type checker, which never keeps a process alive. A later `transform` starts a new one. */
  close(): void;
}

/**
 * The compiler behind every wrapless plugin, for a tool that has none yet. Relative paths in the options start
 * from `root`, which is the working directory unless given.
 *
 * @example
 * const compiler = createCompiler({ fallback: 'warn' });
 * const { code, map, diagnostics, dependencies } = compiler.transform(path, text);
 * reportDiagnostics(diagnostics, text);
 */
export function createCompiler(options: Options = {}, root: string = ''): Compiler {
  const service = new Service(optionsFrom(root, checkOptions(options)));
  return { transform: (path, text) => service.transform(path, text), close: () => service.close() };
}
