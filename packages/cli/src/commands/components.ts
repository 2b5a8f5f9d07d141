import { Compiler, isComponent, type Project, readText } from '@wrapless/service';
import type { CompiledFile } from '../emit/emitter.ts';
import type { Solution } from '../solution.ts';

/** A tsconfig lists no components, but TypeScript has read the folders that it includes. */
function componentsOf({ configFile, surroundings: { disk } }: Project): string[] {
  const folders = [...configFile.inputs.facts].flatMap(([path, { entries }]) => (entries ? path : []));
  return folders.flatMap((folder) => disk.entries(folder).map((name) => `${folder}/${name}`)).filter(isComponent);
}

/** The Vue and Svelte components that have call sites. No program for `tsc` has them, so they go as in a bundler. */
export function compileComponents(solution: Solution): CompiledFile[] {
  const compiler = new Compiler({ ...solution.options, tsconfig: solution.root });
  try {
    return [...new Set(solution.visit(componentsOf).flat())].sort().flatMap((fileName) => {
      const text = readText(fileName) ?? '';
      const compiled = compiler.compile(fileName, text);
      return compiled ? { ...compiled, fileName, text } : [];
    });
  } finally {
    compiler.close();
  }
}
