import { dirname, isAbsolute, join, relative } from 'node:path';
import { filesAbove, isTypeScript, load, readText } from '@wrapless/service';
import type ts from 'typescript';
import { fileMeantBy } from './resolve.ts';

/** The targets that the importer's own package.json gives for `#name`, or for the package's own name. */
function targetsOf(specifier: string, manifestPath: string, conditions: readonly string[]): string[] {
  try {
    const { name, imports, exports } = JSON.parse(readText(manifestPath) ?? '{}');
    const isOwnName = `${specifier}/`.startsWith(`${name}/`);
    if (!isOwnName && !specifier.startsWith('#')) return [];
    const { resolveExports, resolveImports }: typeof import('resolve-pkg-maps') = load('resolve-pkg-maps');
    return isOwnName
      ? resolveExports(exports, specifier.slice(name.length + 1), conditions)
      : resolveImports(imports, specifier, conditions);
  } catch {
    // Node meets the same fault next, and reports it.
    return [];
  }
}

/** Where the source of an output would be. A map names `dist/x.js`, and TypeScript reads `src/x.ts` for it. */
function sourcePathsOf(path: string, { outDir, rootDir }: ts.CompilerOptions, packageFolder: string): string[] {
  const way = outDir && relative(outDir, path);
  if (!way || way.startsWith('..') || isAbsolute(way)) return [path];
  const roots = rootDir ? [rootDir] : [packageFolder, join(packageFolder, 'src')];
  return roots.map((root) => join(root, way));
}

/** The TypeScript file that a package's `imports` or `exports` lead to from inside it, where they name its output. */
export function mappedSource(
  specifier: string,
  parent: string,
  conditions: readonly string[],
  options: ts.CompilerOptions,
): string | undefined {
  const [manifest] = filesAbove(parent, 'package.json');
  const [target] = manifest ? targetsOf(specifier, manifest, conditions) : [];
  if (!manifest || !target?.startsWith('./')) return undefined;
  const folder = dirname(manifest);
  return sourcePathsOf(join(folder, target), options, folder)
    .map(fileMeantBy)
    .find((path) => path && isTypeScript(path));
}
