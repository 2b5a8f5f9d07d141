import { BUILD_INFO_MARK, buildInfoOf, classicFiles, ImportGraph } from '@wrapless/service';
import type ts from 'typescript';
import { withCallSites } from './call-sites.ts';
import { versionsIn } from './rebuilds.ts';
import type { Extras } from './report.ts';

const examined = new WeakSet<ts.Program>();

/** The files that the last build did not compile and that have not changed since, but may have call sites by now. */
function candidatesIn(program: ts.Program, buildInfo: string): string[] {
  const recorded = new Set(buildInfo.split('"'));
  const versions = versionsIn(program);
  const names = [...versions.keys()];
  const wasCompiled = (name: string): boolean => recorded.has(versions.get(name) + BUILD_INFO_MARK);
  const isSame = (name: string): boolean => recorded.has(versions.get(name) as string) || wasCompiled(name);
  const changed = names.filter((name) => !isSame(name));
  const graph = new ImportGraph(() => classicFiles(program));
  const reached = buildInfo.includes(BUILD_INFO_MARK) ? [...graph.reachOf(changed, names)] : names;
  return reached.filter((name) => isSame(name) && !wasCompiled(name));
}

/**
 * Emits the files that an incremental build would pass over though they need a class: the last build was one without
 * us, or a distant barrel has begun to pass the API on.
 */
export function emitOverlooked(program: ts.Program, { ts: typescript, addDiagnostic }: Extras): void {
  if (!typescript || !addDiagnostic || !('getBuildInfo' in program) || examined.has(program)) return;
  examined.add(program);
  const buildInfo = buildInfoOf(typescript, program.getCompilerOptions());
  const files = buildInfo ? withCallSites(typescript, program, candidatesIn(program, buildInfo)) : [];
  for (const each of files.flatMap((file) => program.emit(file).diagnostics)) addDiagnostic(each);
}
