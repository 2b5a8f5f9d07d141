// Which findings a build reports, and how gravely.
import { catalogue, type Diagnostic, type Finding, finding, locate } from './diagnostics.ts';
import type { FileModel } from './model.ts';
import type { Options } from './options.ts';
import type { SiteReport } from './output.ts';

export function diagnose(
  file: FileModel,
  sites: SiteReport[],
  warnings: Finding[],
  { fallback = 'allow', warnings: mode }: Options,
): Diagnostic[] {
  const { fileName, text, syntaxError, unresolvedImport } = file;
  const error = (found: Finding): Diagnostic => locate(found, 'error', fileName, text);
  const warning = (found: Finding): Diagnostic => locate(found, 'warning', fileName, text);
  if (syntaxError) return [error(finding(syntaxError, catalogue.syntaxError('This file', syntaxError.message)))];
  if (unresolvedImport) return [error(finding(unresolvedImport, catalogue.unresolvedRuntime()))];
  const ofSites = sites.flatMap(({ outcome, findings }) => {
    // The option `fallback` judges the root of a tree, and not its branches.
    if (outcome === 'compiled') return [];
    if (outcome === 'refused' || fallback === 'error') return findings.map(error);
    return fallback === 'warn' ? findings.map(warning) : [];
  });
  return [...ofSites, ...warnings.map(mode === 'error' ? error : warning)];
}
