import { realpathSync } from 'node:fs';
import { Compiler, formatDiagnostic, isSource, readText } from '@wrapless/build';
import type { SiteReport } from '@wrapless/compiler';
import { UsageError } from '../arguments.ts';
import { describeSite, print } from '../output.ts';

/** All but the code is a comment, so that the output is JavaScript. */
function explainSite(path: string, site: SiteReport): string {
  const comments = describeSite(path, site).map((line) => `// ${line}`);
  return [...comments, ...(site.code ? [site.code] : [])].join('\n');
}

/** `wrapless explain`. Returns whether all was well. */
export function explain(place: string, tsconfig: string | undefined): boolean {
  // A column is allowed, so that a place can be pasted from a diagnostic.
  const [, path = '', line] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(place) ?? [];
  const text = readText(path);
  if (text === undefined) throw new UsageError(`There is no file '${path}'.`);
  if (!isSource(path)) throw new UsageError(`'${path}' is not TypeScript, JavaScript, or a Vue or Svelte component.`);

  const compiler = new Compiler({ tsconfig });
  try {
    const { sites = [], diagnostics = [] } = compiler.compile(realpathSync(path), text) ?? {};
    const chosen = sites.filter((site) => line === undefined || site.line === Number(line));
    if (chosen.length > 0) {
      print(chosen.map((site) => explainSite(path, site)).join('\n\n'));
    } else if (sites.length > 0) {
      const lines = [...new Set(sites.map((site) => site.line))].join(', ');
      console.error(`${path} has no call site on line ${line}. Lines that have one: ${lines}.`);
    } else {
      console.error(diagnostics.map((each) => formatDiagnostic(each, text)).join('\n') || `${path} has no call site.`);
    }
    return chosen.length > 0 && chosen.every(({ outcome }) => outcome !== 'refused');
  } finally {
    compiler.close();
  }
}
