import { type Compiled, catalogue, type Finding, finding } from '@wrapless/compiler';
import type { Options } from '../options.ts';

const isUnresolved = ({ code }: Finding): boolean => code === 'WL1001';

const unseen = (found: Finding): Finding => finding(found, catalogue.unseenType(found.cause));

/**
 * Leaves a call to the runtime where its type does not resolve, in place of refusing it. In a component that need
 * not be a fault: its own tools also see other components, and the variables that its framework declares.
 */
export function leavingUnseenTypes(compiled: Compiled, { fallback = 'allow' }: Options): Compiled {
  const severity = fallback === 'error' ? 'error' : 'warning';
  return {
    ...compiled,
    sites: compiled.sites.map((site) =>
      site.findings.some(isUnresolved) ? { ...site, outcome: 'runtime', findings: site.findings.map(unseen) } : site,
    ),
    diagnostics: compiled.diagnostics.flatMap((each) => {
      if (!isUnresolved(each)) return each;
      return fallback === 'allow' ? [] : { ...each, ...unseen(each), severity };
    }),
  };
}
