// From the plan of one call site to its top-level code and the changes to the call.
import type { CallSite, DefinitionSite, DirectSite, HelperSite } from '../model.ts';
import { type InlinedHook, isWrapperPlan, type Plainness, type SitePlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, newVariable, noted, notesOf, type Statement, variableOf } from '../syntax/nodes.ts';
import { visit } from '../syntax/traverse.ts';
import { type Change, passing, passingCaptured, replacing } from './call-site.ts';
import { type Lowered, lowerClass } from './class.ts';
import { lowerDefinedSet } from './defined-set.ts';
import { lowerForwarders } from './forwarders.ts';
import { lowerListing, lowerShape } from './listing.ts';
import type { ModuleScope } from './module-scope.ts';
import { lowerTable } from './table.ts';

export interface LoweredSite {
  statements: Statement[];
  changes: Change[];
  /** Whether the site no longer names the API. */
  isReplaced: boolean;
}

const UNCHANGED: LoweredSite = { statements: [], changes: [], isReplaced: false };

const replacedBy = (site: CallSite, { expression, statements }: Lowered, more: Change[] = []): LoweredSite => ({
  statements,
  changes: [replacing(site, expression), ...more],
  isReplaced: true,
});

/** A `wrap` that is left to the runtime, and brings only the part of it that its options need. */
function lowerPlainWrap(module: ModuleScope, plain: Plainness): Lowered {
  const [wrap, target, options] = [module.exposed('wrapAtRunTime'), newVariable('target'), newVariable('options')];
  const call = (): Expression => {
    if (plain === 'none') return b.call(module.fallback('_wrapPlainly'), [target]);
    if (plain === 'set' || plain === 'sets') {
      const read = b.call(module.helper(plain === 'set' ? 'readSimple' : 'takeHooks'), [options]);
      return b.call(module.fallback('_wrapPlainly'), [target, read]);
    }
    const defaults = b.when(plain === 'instrument', b.object({ defaults: module.helper('INSTRUMENT_DEFAULTS') }));
    return b.call(module.fallback('_wrapAtRunTime'), [target, options, ...defaults]);
  };
  const parameters = [target, ...b.when(plain !== 'none', options)];
  return { expression: b.reference(wrap), statements: [b.declareFunction(wrap, parameters, [b.returning(call())])] };
}

/** An adapter or a delegate that is left to the runtime is still told the members of T. */
function leaveToRuntime(
  module: ModuleScope,
  site: CallSite,
  { listing, plain }: SitePlan & { kind: 'runtime' },
): LoweredSite {
  if (plain) return replacedBy(site, lowerPlainWrap(module, plain));
  const call = site.form === 'call' && site.arguments;
  const position = site.api === 'adapter' ? 1 : 2;
  if (!listing || !call || call.count > position) return UNCHANGED;
  const { expression, statements } = lowerListing(module, listing);
  return { ...UNCHANGED, statements, changes: [passing(call, position, expression)] };
}

/** The first call with some T brings the code of its shape, and the others in the file use that. */
function passShape(
  module: ModuleScope,
  site: HelperSite,
  { plan, listing }: SitePlan & { kind: 'shape' },
): LoweredSite {
  const known = module.shapes.get(site.type);
  const { expression, statements } = known ? { expression: known, statements: [] } : lowerShape(module, plan, listing);
  module.shapes.set(site.type, expression);
  return { ...UNCHANGED, statements, changes: [passing(site.arguments, site.position, expression)] };
}

export function lowerSite(module: ModuleScope, site: CallSite, planned: SitePlan): LoweredSite {
  switch (planned.kind) {
    case 'compiled': {
      const { plan } = planned;
      const captures = isWrapperPlan(plan) ? passingCaptured(site as DirectSite, plan) : [];
      return replacedBy(site, lowerClass(module, plan), captures);
    }
    case 'table':
      return replacedBy(site, lowerTable(module, planned.plan));
    case 'definition':
      return planned.stamp
        ? replacedBy(site, ...lowerDefinedSet(module, site as DefinitionSite, planned.stamp))
        : UNCHANGED;
    case 'members':
      return { statements: [], changes: lowerForwarders(module, planned.plan), isReplaced: true };
    case 'assertion':
      return replacedBy(site, { expression: b.literal(undefined), statements: [] });
    case 'runtime':
      return leaveToRuntime(module, site, planned);
    case 'shape':
      return passShape(module, site as HelperSite, planned);
    case 'refused':
    case 'shaped':
      return UNCHANGED;
  }
}

/** The imports that a site named, unless an earlier site has kept them. */
const importsAt = ({ file, keptImports }: ModuleScope, { start }: CallSite): ES.Identifier[] =>
  (file.importsAt.get(start) ?? [])
    .filter(({ name }) => !keptImports.has(name) && keptImports.add(name))
    .map(({ name, offset }) =>
      noted(b.reference({ name, kind: 'outer' }), { origin: { file: file.fileName, offset } }),
    );

/**
 * A function that names imports which only the hooks used, or only the site that was `replaced`. A pass may take out their
 * last use, and a tool that finds an import unused takes it for a type and does not load its module.
 */
export function keepingImports(
  module: ModuleScope,
  statements: Statement[],
  hooks: InlinedHook[],
  replaced: CallSite | undefined,
): Statement[] {
  const isOurs = (use: ES.Identifier): boolean => !!module.helperAt(notesOf(use).origin);
  const unused = new Map(
    hooks.flatMap(({ body }) => body.imports.flatMap((use) => (isOurs(use) ? [] : [[use.name, use] as const]))),
  );
  if (replaced) for (const use of importsAt(module, replaced)) unused.set(use.name, use);
  if (unused.size > 0)
    visit(b.block(statements), (node) => {
      const variable = variableOf(node);
      if (variable?.kind === 'outer') unused.delete(variable.name);
    });
  const names = [...unused.values()].map((use) => ({
    ...use,
    leadingComments: undefined,
    trailingComments: undefined,
  }));
  return b.when(names.length > 0, b.declareFunction(newVariable('importsToKeep'), [], [b.returning(b.array(names))]));
}
