import { hasUnmarkedBuildInfo, isTypeScript } from '@wrapless/build';
import { classicChecker, findCallSites } from '@wrapless/compiler';
import type ts from 'typescript';
import type { Extras } from './report.ts';

const examined = new WeakSet<ts.Program>();

/**
 * `plugins` has no part in what an incremental build takes for up to date. So after a build without us, the builder
 * would pass over every file with a call site until that file changes. This emits them.
 */
export function emitOverlooked(program: ts.Program, { ts: typescript, addDiagnostic }: Extras): void {
  if (!typescript || !addDiagnostic || !('getBuildInfo' in program) || examined.has(program)) return;
  examined.add(program);
  if (!hasUnmarkedBuildInfo(typescript, program.getCompilerOptions())) return;
  const checker = classicChecker(typescript, program, typescript.sys.fileExists);
  const files = program.getSourceFiles().filter((file) => isTypeScript(file.fileName) && findCallSites(checker, file));
  const diagnostics = files.flatMap((file) => program.emit(file).diagnostics);
  for (const each of diagnostics) addDiagnostic(each);
}
