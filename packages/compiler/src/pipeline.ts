import { catalogue, type Diagnostic, type Finding, finding, locate, positionOf } from './diagnostics.ts';
import { emitClass } from './emit/class.ts';
import { emitListing } from './emit/listing.ts';
import { type Import, ModuleScope } from './emit/module.ts';
import type { Api, CallSite, FileModel, Span } from './model.ts';
import type { Options } from './options.ts';
import { inlineHooks } from './plan/inline-hooks.ts';
import type { Edit } from './plan/plan.ts';
import { planSite } from './plan/site.ts';

/** What became of one use of the API. */
export interface SiteReport extends Span {
  api: Api;
  line: number;
  column: number;
  typeName: string | undefined;
  outcome: 'compiled' | 'runtime' | 'refused';
  /** Why it was not compiled. */
  findings: Finding[];
  /** The top-level code generated for it. */
  code: string;
}

/** All that a host has to do to a file. */
export interface Compiled {
  edits: Edit[];
  imports: Import[];
  /** Declarations for the end of the file. */
  code: string;
  /** The user's own top-level names that `code` refers to, and the offsets where they are declared. */
  outerNames: Map<string, number>;
  sites: SiteReport[];
  diagnostics: Diagnostic[];
}

function compileSite(
  site: CallSite,
  module: ModuleScope,
  options: Options,
): Pick<SiteReport, 'outcome' | 'findings' | 'code'> & { edits: Edit[] } {
  const plan = planSite(site);
  if (plan.kind === 'refused') return { outcome: 'refused', findings: plan.errors, code: '', edits: [] };
  if (plan.kind === 'class' && site.form !== 'indirect') {
    const tuned = options.inlineHooks === false ? { plan, edits: [] } : inlineHooks(site, plan, module.names.group());
    const { expression, lines } = emitClass(module, tuned.plan);
    const callee: Edit = { kind: 'expression', start: site.start, end: site.end, code: expression };
    return { outcome: 'compiled', findings: [], code: lines.join('\n'), edits: [callee, ...tuned.edits] };
  }
  const findings = plan.kind === 'class' ? [] : [plan.reason];
  const call = site.form === 'call' && site.arguments;
  const declared = site.api === 'adapter' ? 1 : 2;
  if (plan.kind !== 'listing' || !call || call.count > declared)
    return { outcome: 'runtime', findings, code: '', edits: [] };
  const { expression, lines } = emitListing(module, plan);
  const codes = [...Array<string>(declared - call.count).fill('void 0'), expression];
  const edit: Edit = {
    kind: 'arguments',
    start: call.start,
    end: call.end,
    at: call.endOfLast,
    isFirst: call.count === 0,
    codes,
  };
  return { outcome: 'runtime', findings, code: lines.join('\n'), edits: [edit] };
}

function diagnose(file: FileModel, sites: SiteReport[], { fallback = 'allow' }: Options): Diagnostic[] {
  const { fileName, text, syntaxError, unresolvedImport } = file;
  const error = (found: Finding): Diagnostic => locate(found, 'error', fileName, text);
  if (syntaxError) return [error(finding(syntaxError, catalogue.syntaxError('This file', syntaxError.message)))];
  if (unresolvedImport) return [error(finding(unresolvedImport, catalogue.unresolvedRuntime()))];
  return sites.flatMap(({ outcome, findings }) => {
    if (outcome === 'refused' || fallback === 'error') return findings.map(error);
    return fallback === 'warn' ? findings.map((found) => locate(found, 'warning', fileName, text)) : [];
  });
}

/** From the call sites of a file to the changes that a host makes: plan, inline the hooks, emit. */
export function compileFile(file: FileModel, options: Options): Compiled {
  const module = new ModuleScope(file);
  const edits: Edit[] = [];
  const compiled = new Set<CallSite>();
  const sites = file.sites.map((site): SiteReport => {
    const { edits: own, ...result } = compileSite(site, module, options);
    edits.push(...own);
    if (result.outcome === 'compiled') compiled.add(site);
    const { api, start, end } = site;
    return {
      api,
      start,
      end,
      ...positionOf(file.text, start),
      typeName: site.form === 'indirect' ? undefined : site.type.name,
      ...result,
    };
  });
  // Without its import the fallback is never loaded, even where nothing shakes the tree.
  for (const { start, end, sites: served } of file.imports) {
    if (served.every((site) => compiled.has(site))) edits.push({ kind: 'removeImport', start, end });
  }
  const code = sites.flatMap((site) => site.code || []).join('\n\n');
  return {
    edits,
    imports: module.imports,
    code,
    outerNames: module.outerNames,
    sites,
    diagnostics: diagnose(file, sites, options),
  };
}
