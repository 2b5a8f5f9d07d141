import { realpathSync } from 'node:fs';
import type { Edit, SiteReport } from '@wrapless/compiler';
import { Compiler, formatDiagnostic, isSource, type Options, readText } from '@wrapless/service';
import { UsageError } from '../arguments.ts';
import { describeSite, print } from '../output.ts';

/** The class of the site at `start`, as one pass has left it. */
interface Step {
  start: number;
  pass: string;
  code: string;
}

/** The members that a call of `forward` adds, in a class that has nothing else. */
function forwardersOf({ start, typeName = '' }: SiteReport, edits: Edit[]): string[] {
  const edit = edits.find((each) => each.kind === 'members' && each.start <= start && start < each.end);
  if (edit?.kind !== 'members') return [];
  const members = edit.members.map(({ code }) => code.replace(/^/gm, '  '));
  return [`class ${typeName.includes(' ') ? 'Anonymous' : typeName} {`, ...members, '}'];
}

/** All but the code is a comment, so that the output is JavaScript. */
function explainSite(path: string, site: SiteReport, steps: Step[], edits: Edit[]): string {
  const comments = describeSite(path, site).map((line) => `// ${line}`);
  const passes = steps.flatMap(({ start, pass, code }) =>
    start === site.start ? `/* After ${pass}:\n${code.replaceAll('*/', '* /')}\n*/\n` : [],
  );
  return [...comments, ...passes, ...(site.code ? [site.code] : forwardersOf(site, edits))].join('\n');
}

/** `wrapless explain`. Returns whether all was well. */
export function explain(place: string, options: Options, showsPasses: boolean): boolean {
  // A column is allowed, so that a place can be pasted from a diagnostic.
  const [, path = '', line] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(place) ?? [];
  const text = readText(path);
  if (text === undefined) throw new UsageError(`There is no file '${path}'.`);
  if (!isSource(path)) throw new UsageError(`'${path}' is not TypeScript, JavaScript, or a Vue or Svelte component.`);

  const steps: Step[] = [];
  const onPass = (start: number, pass: string, code: string): void => void steps.push({ start, pass, code });
  // A result from the cache has been through no pass.
  const tracing = { ...options, cache: false, onPass };
  const compiler = new Compiler(showsPasses ? tracing : options);
  try {
    const { sites = [], edits = [], diagnostics = [] } = compiler.compile(realpathSync(path), text) ?? {};
    const chosen = sites.filter((site) => line === undefined || site.line === Number(line));
    if (chosen.length > 0) {
      print(chosen.map((site) => explainSite(path, site, steps, edits)).join('\n\n'));
      // The comments have given the reasons of a site that is not compiled.
      for (const each of diagnostics) if (each.code.startsWith('WL3')) console.error(formatDiagnostic(each, text));
    } else if (sites.length > 0) {
      const lines = [...new Set(sites.map((site) => site.line))].join(', ');
      console.error(`${path} has no call site on line ${line}. Lines that have one: ${lines}.`);
    } else {
      console.error(diagnostics.map((each) => formatDiagnostic(each, text)).join('\n') || `${path} has no call site.`);
    }
    const fails = ({ outcome }: SiteReport): boolean =>
      outcome === 'refused' || (outcome === 'runtime' && options.fallback === 'error');
    const hasFatalWarning = diagnostics.some(({ code, severity }) => code.startsWith('WL3') && severity === 'error');
    return chosen.length > 0 && !chosen.some(fails) && !hasFatalWarning;
  } finally {
    compiler.close();
  }
}
