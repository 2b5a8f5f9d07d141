import type ts from 'typescript';
import { readText } from '../disk/text-files.ts';

/** What our transformer adds to the version of each file with call sites in `.tsbuildinfo`. */
export const BUILD_INFO_MARK = '+wrapless';

/** The text that the last incremental build with these options left, if there was one. */
export function buildInfoOf(typescript: typeof ts, options: ts.CompilerOptions): string | undefined {
  const path = (options.incremental || options.composite) && typescript.getTsBuildInfoEmitOutputFilePath(options);
  return path ? readText(path) : undefined;
}
