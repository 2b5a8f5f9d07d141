import type ts from 'typescript';
import { readText } from '../disk/text-files.ts';

/** What our transformer adds to the version of each file with call sites in `.tsbuildinfo`. */
export const BUILD_INFO_MARK = '+wrapless';

/** Whether the last incremental build with these options compiled no call site. */
export function hasUnmarkedBuildInfo(typescript: typeof ts, options: ts.CompilerOptions): boolean {
  const path = typescript.getTsBuildInfoEmitOutputFilePath(options);
  const text = path && readText(path);
  return !!text && text.includes('"fileInfos"') && !text.includes(BUILD_INFO_MARK);
}
