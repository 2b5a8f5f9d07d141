import { catalogue, type Diagnostic, finding, locate } from '@wrapless/compiler';
import { Compiler } from '@wrapless/service';
import type { CompiledFile } from '../emit/emitter.ts';
import type { Solution } from '../solution.ts';

/** A warning for each file whose call sites the checker finds, but which a host without a checker would rule out. */
export function unseenCalls({ options, root, workspace }: Solution, files: readonly CompiledFile[]): Diagnostic[] {
  const compiler = new Compiler({ ...options, tsconfig: root }, workspace);
  return files.flatMap(({ fileName, text, sites: [site] }) => {
    if (!site || compiler.mayCompile(fileName, text)) return [];
    return locate(finding(site, catalogue.unseenCall(site.api)), 'warning', fileName, text);
  });
}
