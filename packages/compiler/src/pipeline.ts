import { catalogue, type Diagnostic, type Finding, finding, locate, type Message, positionOf } from './diagnostics.ts';
import { carrying, passing, passingCaptured, replacing, withoutDropped } from './emit/call-site.ts';
import { emitClass, emitPlainWrap, emitShape } from './emit/class.ts';
import { emitListing } from './emit/listing.ts';
import { type Import, ModuleScope } from './emit/module.ts';
import { emitTable } from './emit/table.ts';
import { type Code, joinLines } from './emit/text.ts';
import type { CallSite, DirectSite, FileModel, HelperSite, Span } from './model.ts';
import type { Options } from './options.ts';
import { isReactive } from './paths.ts';
import { type Layered, layerHooks } from './plan/hooks/layers.ts';
import type { Verdict } from './plan/hooks/verdicts.ts';
import { type Edit, isWrapperPlan, type ListingPlan, type SitePlan } from './plan/plan.ts';
import { planSite } from './plan/site.ts';

/** What became of one use of the API. Its `code` is for the top level. */
export interface SiteReport extends Span, Code {
  /** The name of the export, or of a function that takes a `Shape`. */
  api: string;
  line: number;
  column: number;
  typeName: string | undefined;
  outcome: 'compiled' | 'runtime' | 'refused';
  /** Why it was not compiled, or which of its branches were not. */
  findings: Finding[];
  hooks: (Verdict & { line: number; column: number })[];
}

/** All that a host has to do to a file. */
export interface Compiled {
  edits: Edit[];
  imports: Import[];
  /** Declarations for the end of the file. */
  code: string;
  /** The user's own top-level symbols that `code` has as keys, and the offsets where they are declared. */
  outerNames: Map<string, number>;
  /** The parts of the file from which hooks were copied into `code`, and the top-level names that those use. */
  copied: { spans: Span[]; names: string[] };
  sites: SiteReport[];
  diagnostics: Diagnostic[];
}

type Output = Code & { edits: Edit[]; layered?: Layered | undefined };
type SiteResult = Pick<SiteReport, 'outcome' | 'findings'> & Output;

const NO_OUTPUT: Output = { code: '', origins: [], edits: [] };

function compileClass(
  site: DirectSite,
  { plan, options }: Extract<SitePlan, { kind: 'compiled' }>,
  module: ModuleScope,
  off: Message | undefined,
): Output {
  const layered = isWrapperPlan(plan) && options ? layerHooks(site, plan, options, module.file, off) : undefined;
  const { expression, lines } = emitClass(module, layered?.plan ?? plan);
  const edits = [replacing(site, expression), ...(layered ? passingCaptured(site, layered.plan) : [])];
  return { ...joinLines(lines), edits, layered };
}

/** An adapter or a delegate that is left to the runtime is still told the members of T. */
function passListing(site: CallSite, listing: ListingPlan | undefined, module: ModuleScope): Output {
  const call = site.form === 'call' && site.arguments;
  const position = site.api === 'adapter' ? 1 : 2;
  if (!listing || !call || call.count > position) return NO_OUTPUT;
  const { expression, lines } = emitListing(module, listing);
  return { ...joinLines(lines), edits: [passing(call, position, expression)] };
}

function leaveToRuntime(
  site: CallSite,
  { listing, plain }: Extract<SitePlan, { kind: 'runtime' }>,
  module: ModuleScope,
): Output {
  if (!plain) return passListing(site, listing, module);
  const { expression, lines } = emitPlainWrap(module, plain);
  return { ...joinLines(lines), edits: [replacing(site, expression)] };
}

/** The first call with some T brings the code of its shape, and the others in the file use that. */
function passShape(
  site: HelperSite,
  { plan, listing }: Extract<SitePlan, { kind: 'shape' }>,
  module: ModuleScope,
): Output {
  const known = module.shapes.get(site.type);
  const { expression, lines } = known ? { expression: known, lines: [] } : emitShape(module, plan, listing);
  module.shapes.set(site.type, expression);
  return { ...joinLines(lines), edits: [passing(site.arguments, site.position, expression)] };
}

function compileSite(site: CallSite, planned: SitePlan, module: ModuleScope, off: Message | undefined): SiteResult {
  const bare: SiteResult = { outcome: 'compiled', findings: [], ...NO_OUTPUT };
  switch (planned.kind) {
    case 'refused':
      return { ...bare, outcome: 'refused', findings: planned.errors };
    case 'runtime':
      return { outcome: 'runtime', findings: [planned.reason], ...leaveToRuntime(site, planned, module) };
    case 'compiled':
      return { ...bare, findings: planned.notes, ...compileClass(site as DirectSite, planned, module, off) };
    case 'table': {
      const { expression, lines } = emitTable(module, planned.plan);
      return { ...bare, ...joinLines(lines), edits: [replacing(site, expression)] };
    }
    case 'shape': {
      const outcome = planned.plan ? 'compiled' : 'runtime';
      return { outcome, findings: planned.notes, ...passShape(site as HelperSite, planned, module) };
    }
    case 'assertion':
      return { ...bare, edits: [replacing(site, 'void 0')] };
    case 'shaped':
      return bare;
  }
}

function diagnose(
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
  const verdicts = sites.flatMap(({ outcome, findings }) => {
    // The option `fallback` judges the root of a tree, and not its branches.
    if (outcome === 'compiled') return [];
    if (outcome === 'refused' || fallback === 'error') return findings.map(error);
    return fallback === 'warn' ? findings.map(warning) : [];
  });
  return [...verdicts, ...warnings.map(mode === 'error' ? error : warning)];
}

export const codeOf = (sites: readonly SiteReport[]): string => sites.flatMap((site) => site.code || []).join('\n\n');

/** From the call sites of a file to the changes that a host makes: plan, layer the hooks, and lower and print each member. */
export function compileFile(file: FileModel, options: Options): Compiled {
  const module = new ModuleScope(file);
  const edits: Edit[] = [];
  const warnings: Finding[] = [];
  const compiled = new Set<CallSite>();
  const layerings: Layered[] = [];
  const fileOff = options.inlineHooks === false || isReactive(file.fileName) ? catalogue.inliningOff() : undefined;
  const sites = file.sites.map((site): SiteReport => {
    const off = fileOff ?? ('isInReact' in site && site.isInReact ? catalogue.insideReact() : undefined);
    const planned = planSite(site, !off);
    const { edits: own, layered, ...result } = compileSite(site, planned, module, off);
    if (layered) layerings.push(layered);
    warnings.push(...(planned.warnings ?? []));
    edits.push(...own);
    const isReplaced =
      planned.kind === 'runtime' ? planned.plain : ['compiled', 'table', 'assertion'].includes(planned.kind);
    if (isReplaced) compiled.add(site);
    const { start, end } = site;
    return {
      api: site.api,
      start,
      end,
      ...positionOf(file.text, start),
      typeName: 'type' in site ? site.type.name : undefined,
      hooks: (layered?.verdicts ?? []).map((each) => ({ ...each, ...positionOf(file.text, each.start) })),
      ...result,
    };
  });
  edits.push(
    ...carrying(
      module,
      layerings.flatMap(({ carried }) => carried),
    ),
  );
  // Without its import the fallback is never loaded, even where nothing shakes the tree.
  for (const { start, end, sites: served, helpers } of file.imports) {
    if (!served.every((site) => compiled.has(site))) continue;
    edits.push({ kind: 'removeImport', start, end });
    for (const { name, ...span } of helpers) edits.push(replacing(span, module.helper(name)));
  }
  return {
    edits: withoutDropped(edits),
    imports: module.imports,
    code: codeOf(sites),
    outerNames: module.outerNames,
    copied: {
      spans: layerings.flatMap(({ copied }) => copied),
      names: [...new Set(layerings.flatMap(({ outer }) => outer))],
    },
    sites,
    diagnostics: diagnose(file, sites, warnings, options),
  };
}
