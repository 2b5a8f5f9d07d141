import { relative, sep } from 'node:path';
import { type Diagnostic, finding, locate, ProjectError, type SiteReport } from '@wrapless/compiler';
import { formatDiagnostic, type Options } from '@wrapless/service';
import { count, describeSite, print } from '../output.ts';
import { distinct, Solution } from '../solution.ts';
import { compileComponents } from './components.ts';
import { ignoredSetUp } from './ignored-set-up.ts';
import { unseenCalls } from './unseen-calls.ts';

type Site = SiteReport & { fileName: string };

interface Survey {
  sites: Site[];
  diagnostics: Diagnostic[];
}

function survey(configPath: string, options: Options): Survey {
  const solution = new Solution(configPath, options);
  try {
    const projects = solution.visit((project) => {
      const files = solution.compile(project);
      return { files, warnings: [ignoredSetUp(project, files.length > 0), unseenCalls(solution, files)] };
    });
    const files = [...projects.flatMap((each) => each.files), ...compileComponents(solution)];
    const sites = files.flatMap(({ sites, fileName }) => sites.map((site) => ({ ...site, fileName })));
    const severity: Diagnostic['severity'] = options.warnings === 'error' ? 'error' : 'warning';
    const diagnostics = [
      ...projects.flatMap(({ warnings }) => warnings.flat()).map((each) => ({ ...each, severity })),
      ...files.flatMap((each) => each.diagnostics),
    ];
    return {
      sites: distinct(sites, (site) => describeSite(site.fileName, site).join()),
      diagnostics: distinct(diagnostics, (each) => formatDiagnostic(each)),
    };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    return { sites: [], diagnostics: [locate(finding({ start: 0, end: 0 }, error.details), 'error', configPath, '')] };
  } finally {
    solution.close();
  }
}

function summarise(sites: Site[]): Record<Site['outcome'], number> {
  const summary = { compiled: 0, runtime: 0, refused: 0 };
  for (const { outcome } of sites) summary[outcome]++;
  return summary;
}

/** Every field is named here, so that no change inside the compiler changes the format. */
function asJson({ sites, diagnostics }: Survey): string {
  const placeOf = ({ fileName, line, column }: Site | Diagnostic): object => ({
    file: relative('', fileName).split(sep).join('/'),
    line,
    column,
  });
  const reasonOf = ({ code, cause, mend }: Site['findings'][number]): object => ({ code, cause, mend });
  const report = {
    version: 1,
    sites: sites.map((site) => ({
      ...placeOf(site),
      api: site.api,
      type: site.typeName ?? null,
      outcome: site.outcome,
      reasons: site.findings.map(reasonOf),
      hooks: site.hooks.map(({ name, line, column, outcome, reason }) => ({
        name,
        line,
        column,
        outcome,
        reason: reason ? reasonOf(reason) : null,
      })),
    })),
    diagnostics: diagnostics.map((each) => ({ ...placeOf(each), severity: each.severity, ...reasonOf(each) })),
    summary: summarise(sites),
  };
  return JSON.stringify(report, null, 2);
}

function asText({ sites, diagnostics }: Survey): string {
  const { compiled, runtime, refused } = summarise(sites);
  return [
    sites.flatMap((site) => describeSite(site.fileName, site)),
    diagnostics.map((each) => formatDiagnostic(each)),
    [`${count(sites.length, 'call site')}: ${compiled} compiled, ${runtime} left to the runtime, ${refused} refused.`],
  ]
    .flatMap((lines) => lines.join('\n') || [])
    .join('\n\n');
}

/** `wrapless check`. Returns whether all was well. */
export function check(configPath: string, options: Options, isJson: boolean): boolean {
  const found = survey(configPath, options);
  print(isJson ? asJson(found) : asText(found));
  return found.diagnostics.every(({ severity }) => severity !== 'error');
}
