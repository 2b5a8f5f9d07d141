import { catalogue, type Diagnostic, type Finding, finding, locate, positionOf } from './diagnostics.ts';
import { emitClass, emitShape } from './emit/class.ts';
import { emitListing } from './emit/listing.ts';
import { type Import, ModuleScope } from './emit/module.ts';
import type { ArgumentList, CallSite, DirectSite, FileModel, HelperSite, Span } from './model.ts';
import type { Options } from './options.ts';
import { inlineHooks } from './plan/inline-hooks.ts';
import type { ClassPlan, Edit, ListingPlan, SitePlan } from './plan/plan.ts';
import { planSite } from './plan/site.ts';

/** What became of one use of the API. */
export interface SiteReport extends Span {
  /** The name of the export, or of a function that takes a `Shape`. */
  api: string;
  line: number;
  column: number;
  typeName: string | undefined;
  outcome: 'compiled' | 'runtime' | 'refused';
  /** Why it was not compiled, or which of its branches were not. */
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

type Outcome = Pick<SiteReport, 'outcome' | 'findings' | 'code'> & { edits: Edit[] };

/** Passes one more argument at `position`, with `undefined` for those before it that were left out. */
function passing({ start, end, count, endOfLast }: ArgumentList, position: number, code: string): Edit {
  const codes = [...Array<string>(position - count).fill('void 0'), code];
  return { kind: 'arguments', start, end, at: endOfLast, isFirst: count === 0, codes };
}

function compileClass(
  site: DirectSite,
  plan: ClassPlan,
  module: ModuleScope,
  options: Options,
): Pick<Outcome, 'code' | 'edits'> {
  const tuned = options.inlineHooks === false ? { plan, edits: [] } : inlineHooks(site, plan, module.names.group());
  const { expression, lines } = emitClass(module, tuned.plan);
  const callee: Edit = { kind: 'expression', start: site.start, end: site.end, code: expression };
  return { code: lines.join('\n'), edits: [callee, ...tuned.edits] };
}

/** An adapter or a delegate that is left to the runtime is still told the members of T. */
function passListing(
  site: CallSite,
  listing: ListingPlan | undefined,
  module: ModuleScope,
): Pick<Outcome, 'code' | 'edits'> {
  const call = site.form === 'call' && site.arguments;
  const position = site.api === 'adapter' ? 1 : 2;
  if (!listing || !call || call.count > position) return { code: '', edits: [] };
  const { expression, lines } = emitListing(module, listing);
  return { code: lines.join('\n'), edits: [passing(call, position, expression)] };
}

/** The first call with some T brings the code of its shape, and the others in the file use that. */
function passShape(
  site: HelperSite,
  { plan, listing }: Extract<SitePlan, { kind: 'shape' }>,
  module: ModuleScope,
): Pick<Outcome, 'code' | 'edits'> {
  const known = module.shapes.get(site.type);
  const { expression, lines } = known ? { expression: known, lines: [] } : emitShape(module, plan, listing);
  module.shapes.set(site.type, expression);
  return { code: lines.join('\n'), edits: [passing(site.arguments, site.position, expression)] };
}

function compileSite(site: CallSite, planned: SitePlan, module: ModuleScope, options: Options): Outcome {
  const bare: Outcome = { outcome: 'compiled', findings: [], code: '', edits: [] };
  switch (planned.kind) {
    case 'refused':
      return { ...bare, outcome: 'refused', findings: planned.errors };
    case 'runtime':
      return { outcome: 'runtime', findings: [planned.reason], ...passListing(site, planned.listing, module) };
    case 'compiled':
      return { ...bare, findings: planned.notes, ...compileClass(site as DirectSite, planned.plan, module, options) };
    case 'shape': {
      const outcome = planned.plan ? 'compiled' : 'runtime';
      return { outcome, findings: planned.notes, ...passShape(site as HelperSite, planned, module) };
    }
    case 'assertion':
      return { ...bare, edits: [{ kind: 'expression', start: site.start, end: site.end, code: 'void 0' }] };
    case 'shaped':
      return bare;
  }
}

function diagnose(
  file: FileModel,
  sites: SiteReport[],
  warnings: Finding[],
  { fallback = 'allow' }: Options,
): Diagnostic[] {
  const { fileName, text, syntaxError, unresolvedImport } = file;
  const error = (found: Finding): Diagnostic => locate(found, 'error', fileName, text);
  const warning = (found: Finding): Diagnostic => locate(found, 'warning', fileName, text);
  if (syntaxError) return [error(finding(syntaxError, catalogue.syntaxError('This file', syntaxError.message)))];
  if (unresolvedImport) return [error(finding(unresolvedImport, catalogue.unresolvedRuntime()))];
  const verdicts = sites.flatMap(({ outcome, findings }) => {
    // The option `fallback` judges the root of a tree, and not its branches.
    if (outcome === 'compiled') return [];
    if (outcome === 'refused' || fallback === 'error') return findings.map(error);
    return fallback === 'warn' ? findings.map(warning) : [];
  });
  return [...verdicts, ...warnings.map(warning)];
}

export const codeOf = (sites: readonly SiteReport[]): string => sites.flatMap((site) => site.code || []).join('\n\n');

/** From the call sites of a file to the changes that a host makes: plan, inline the hooks, emit. */
export function compileFile(file: FileModel, options: Options): Compiled {
  const module = new ModuleScope(file);
  const edits: Edit[] = [];
  const warnings: Finding[] = [];
  const compiled = new Set<CallSite>();
  const sites = file.sites.map((site): SiteReport => {
    const planned = planSite(site);
    const { edits: own, ...result } = compileSite(site, planned, module, options);
    warnings.push(...(planned.warnings ?? []));
    edits.push(...own);
    if (planned.kind === 'compiled' || planned.kind === 'assertion') compiled.add(site);
    const { start, end } = site;
    return {
      api: site.api,
      start,
      end,
      ...positionOf(file.text, start),
      typeName: 'type' in site ? site.type.name : undefined,
      ...result,
    };
  });
  // Without its import the fallback is never loaded, even where nothing shakes the tree.
  for (const { start, end, sites: served, helpers } of file.imports) {
    if (!served.every((site) => compiled.has(site))) continue;
    edits.push({ kind: 'removeImport', start, end });
    for (const { name, ...span } of helpers) edits.push({ kind: 'expression', ...span, code: module.helper(name) });
  }
  return {
    edits,
    imports: module.imports,
    code: codeOf(sites),
    outerNames: module.outerNames,
    sites,
    diagnostics: diagnose(file, sites, warnings, options),
  };
}
