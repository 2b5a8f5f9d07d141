// Turbopack fails on a dependency outside its root, even on a missing one, and does not tell a loader where that is.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isWithin, normalise } from '@wrapless/service';
import type { LoaderContext } from './loader-context.ts';

/** The option of the loader that names a root which the user has set. */
export const ROOT_OPTION = 'turbopackRoot';

const inferredRoots = new Map<string, string>();

/** Next goes by lock files and the bounds of repositories. If it no longer says, the project's folder is safe. */
function askNext(project: string): string {
  try {
    const { findRootDirAndLockFiles } = createRequire(join(project, 'package.json'))('next/dist/lib/find-root');
    return findRootDirAndLockFiles(project).rootDir ?? project;
  } catch {
    return project;
  }
}

function inferredRoot(project: string): string {
  const root = inferredRoots.get(project) ?? (process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT || askNext(project));
  inferredRoots.set(project, root);
  return root;
}

/** Gives a test of whether this loader's bundler can follow a path. All but Turbopack follow any. */
export function reachOf(context: LoaderContext): (path: string) => boolean {
  if (context._module?.__reserved !== 'TurbopackContext') return () => true;
  const given = (context.getOptions() as { [ROOT_OPTION]?: string })[ROOT_OPTION];
  const root = normalise(given ?? inferredRoot(context.rootContext));
  return (path) => isWithin(root, path);
}
