import { relative } from 'node:path';
import type { ForwardSite } from '../class-model.ts';
import { catalogue, type Finding, finding, type Message } from '../diagnostics.ts';
import {
  type CallSite,
  type DefinitionSite,
  type DirectSite,
  type Expression,
  type FileModel,
  type HelperSite,
  isReachable,
  isSealing,
  type KnownType,
  MOST_MEMBERS,
  nameOf,
  type TypeModel,
} from '../model.ts';
import { planAdapter } from './adapter.ts';
import { followingOf, growTree } from './branches.ts';
import { planCombination } from './combine.ts';
import { dataWarnings } from './data-warnings.ts';
import { adapterFitWarnings, wrapperFitWarnings } from './fit-warnings.ts';
import { planForward } from './forward.ts';
import { reasonFor } from './hooks/decisions.ts';
import { withDefinitions } from './hooks/definitions.ts';
import { adapterMember } from './members.ts';
import { optionErrors } from './option-errors.ts';
import { entryOf, flagOf, isAbsent, keyIn, type ObjectLiteral } from './options.ts';
import { type ListingPlan, type SitePlan, treeOf, type WrapperPlan } from './plan.ts';
import { declaresPromise } from './routes.ts';
import { Sets, setsAt } from './sets.ts';
import { subclassNotes } from './subclass-notes.ts';
import { planTable } from './table.ts';
import { unknownOptions } from './unknown-options.ts';
import { unreachedOperations } from './unreached.ts';
import {
  asyncBeforeWarnings,
  optionWarnings,
  spreadWarnings,
  treeNotes,
  treeWarnings,
  untypedWarnings,
} from './warnings.ts';
import { needsProxy, plainnessOf, planWrapper } from './wrapper.ts';

export type Planned = SitePlan & { warnings?: Finding[] };

const refuse = (site: CallSite, message: Message): SitePlan => ({ kind: 'refused', errors: [finding(site, message)] });
const leave = (site: CallSite, message: Message, listing?: ListingPlan): SitePlan => ({
  kind: 'runtime',
  reason: finding(site, message),
  ...(listing && { listing }),
});

const publicMembers = ({ members }: KnownType): KnownType['members'] =>
  members.filter((member) => !member.private && isReachable(member.key));

const listingOf = (type: KnownType, members = publicMembers(type)): ListingPlan => ({
  typeName: type.name,
  members: members.map((member) => ({ ...adapterMember(member, members, false), isAsync: declaresPromise(member) })),
  indexes: type.indexes,
  call: type.call?.callbacks,
  lacksThen: !!type.call && !type.members.some(({ key }) => key === 'then'),
});

/** Why only a Proxy can serve a type, if that is so. */
function proxyReason({ name, call, indexes }: KnownType): Message | undefined {
  if (call) return catalogue.callableType(name);
  return indexes.length > 0 ? catalogue.indexSignature(name) : undefined;
}

function whyNotPlain({ api }: DirectSite, type: KnownType, options: ObjectLiteral | undefined): string | undefined {
  if (api === 'adapter') return 'of adapter(), which gives a class';
  if (entryOf(options, 'isa') || flagOf(options, 'expose') === true) return 'beside `isa` and `expose`';
  return proxyReason(type) && 'where T has an index or a call signature';
}

/** `adapt`, `adapter` and `combine`. Where they cannot be compiled, the runtime still gets T's members. */
function planSealed(site: DirectSite, type: KnownType): SitePlan {
  const members = publicMembers(type);
  const unnamed = type.members.find((member) => !member.private && !member.optional && !members.includes(member));
  if (unnamed) return refuse(site, catalogue.unnamedSymbol(nameOf(unnamed.key), type.name));
  const listing = (message: Message): SitePlan => leave(site, message, listingOf(type));

  const given = site.options === 'unseen' || isAbsent(site.options) ? undefined : site.options;
  if (given && given.kind !== 'object') return listing(catalogue.hiddenOptions('options'));
  const plainFault = flagOf(given, 'plain') === true && whyNotPlain(site, type, given);
  if (plainFault) return refuse(site, catalogue.badOption('plain', `left out ${plainFault}`));
  const { sources } = site;
  if (!sources || (site.api === 'combine' && [...sources.values()].some(({ open }) => open)))
    return listing(catalogue.vagueSources());
  const source = sources.get('source');
  const plan =
    site.api !== 'combine' && source
      ? planAdapter(site, members, given, source)
      : planCombination(site, members, given, sources);
  if (typeof plan !== 'string' && plan.kind === 'refused') return plan;
  const reason = proxyReason(type);
  if (reason) return listing(reason);
  return typeof plan === 'string' ? listing(catalogue.hiddenOptions(plan)) : plan;
}

/** The fault in a type whose members cannot be trusted. */
function typeError(type: TypeModel): Message | undefined {
  if (type.kind === 'unresolved') return catalogue.unresolvedType(type.name, type.missing);
  if (type.kind === 'unparsed') return catalogue.syntaxError(relative('', type.file), '');
  return type.kind === 'tooLarge' ? catalogue.tooManyMembers(type.name, type.count, MOST_MEMBERS) : undefined;
}

const vagueness = ({ kind, name }: TypeModel): Message =>
  kind === 'generic' ? catalogue.typeParameter(name) : catalogue.vagueType(name);

function planAdapterSite(site: DirectSite): SitePlan {
  const { api, type, options } = site;
  const forward = options !== 'unseen' && options?.kind === 'object' ? keyIn(entryOf(options, 'forward')) : undefined;
  if (forward === 'public' || forward === 'all') return leave(site, catalogue.openForward(forward));
  if (type.kind === 'members') return planSealed(site, type);
  if (new Sets(options).has('shape')) return { kind: 'shaped' };
  const hasNoType = type.kind !== 'generic' && site.isInferred && (api === 'combine' || !options);
  return hasNoType ? refuse(site, catalogue.noType(api)) : leave(site, vagueness(type));
}

/** The tree of classes is only grown to warn of a policy that passes methods over. */
function planTableSite(api: WrapperPlan['api'], type: KnownType, sets: Sets, warnings: Finding[]): Planned {
  const tree = sets.followed.has('aroundAsync') && growTree(type.name, type, followingOf(sets, true));
  return {
    kind: 'table',
    plan: { api, typeName: type.name, table: planTable(type.client()) },
    // Any result may be followed, so no name is known to be idle.
    warnings: [...warnings, ...(tree ? treeWarnings(sets, { ...tree, unknown: [''] }) : [])],
  };
}

/** A set that serves several types may name what this one lacks. Such options stay as they are, for the runtime. */
function definedOptions(site: DirectSite, options: Expression): Expression {
  const seen = withDefinitions(options);
  return seen === options || optionErrors(site, setsAt(site, seen)).length > 0 ? options : seen;
}

/** With inlining off, the sets that the module defines are still read for the members that they carry hooks into. */
function planTreeOfDefinitions(site: DirectSite, type: KnownType): ReturnType<typeof planWrapper> | undefined {
  if (!site.options || site.options === 'unseen') return undefined;
  const options = definedOptions(site, site.options);
  const planned =
    options === site.options ? undefined : planWrapper(site.api as WrapperPlan['api'], type, setsAt(site, options));
  return planned && treeOf(planned.plan) ? planned : undefined;
}

function planWrapperSite(site: DirectSite, mayInline: boolean): Planned {
  const { type } = site;
  const api = site.api as WrapperPlan['api'];
  const sets = setsAt(site, site.options);
  const errors = optionErrors(site, sets);
  if (errors.length > 0) return { kind: 'refused', errors };
  const warnings = optionWarnings(site, sets);
  const unflagged = (api === 'wrap' || api === 'instrument') && !sets.mayHave('operations') ? api : undefined;
  const plain = { plain: (api === 'wrap' && plainnessOf(sets)) || unflagged };
  if (type.kind !== 'members') {
    const isShaped = api !== 'Wrapper' && sets.has('shape');
    if (!isShaped) warnings.push(...untypedWarnings(site, sets.followed));
    return { ...(isShaped ? { kind: 'shaped' } : leave(site, vagueness(type))), ...plain, warnings };
  }
  if (sets.has('operations') && sets.value('operations') !== false) return planTableSite(api, type, sets, warnings);
  warnings.push(...unreachedOperations(type, sets));
  const reason = needsProxy(api, type, sets) && proxyReason(type);
  // A delegate has no target yet from which the runtime could tell that it must be a function.
  const listing = api === 'delegate' && type.call ? { ...listingOf(type, []), indexes: [] } : undefined;
  if (reason)
    return {
      ...leave(site, reason, listing),
      ...plain,
      warnings: [...warnings, ...untypedWarnings(site, sets.followed)],
    };
  const given = site.options === 'unseen' ? undefined : site.options;
  const options = given && mayInline ? definedOptions(site, given) : given;
  const seen = options === site.options || !options ? sets : setsAt(site, options);
  const { plan: basis, tree } = (!mayInline && planTreeOfDefinitions(site, type)) || planWrapper(api, type, seen);
  const plan = basis.kind === 'constructed' && site.refusesOptions ? { ...basis, refusesOptions: true } : basis;
  const isOpaque = api !== 'instrument' && !sets.flag('transparent');
  if (isOpaque) warnings.push(...wrapperFitWarnings(site, type));
  const notes = [...subclassNotes(site), ...treeNotes(site, seen, tree)];
  warnings.push(...treeWarnings(sets, tree), ...dataWarnings(sets.followed, tree));
  return { kind: 'compiled', plan, notes, options, warnings };
}

/** Nothing tells what a helper does with its shape, so the shape serves every wrapper and an adapter. */
function planHelperSite(site: HelperSite): SitePlan {
  const { type } = site;
  if (type.kind !== 'members') return leave(site, vagueness(type));
  const listing = listingOf(type);
  if (type.indexes.length > 0)
    return { kind: 'shape', plan: undefined, listing, notes: [finding(site, catalogue.indexSignature(type.name))] };
  return { kind: 'shape', plan: planWrapper('Shape', type, new Sets('unseen')).plan, listing, notes: [] };
}

function planDefinition({ definition: { set, bailout } }: DefinitionSite, mayInline: boolean): Planned {
  const stamp = mayInline && set.kind === 'object' ? set.stamp : undefined;
  const notes = bailout ? [reasonFor(bailout)] : [];
  return { kind: 'definition', stamp, notes, warnings: asyncBeforeWarnings(new Sets(set)) };
}

function planForwardSite(site: ForwardSite, file: FileModel): Planned {
  const { owner } = site;
  if (!owner) return { kind: 'refused', errors: [finding(site.firstArgument, catalogue.notOwnClass())] };
  const { type } = owner;
  return type.kind === 'members'
    ? planForward(site, owner, type, file)
    : refuse(site, typeError(type) ?? catalogue.notOwnClass());
}

/** What `check` says of a site. */
export function outcomeOf(planned: SitePlan): { outcome: 'compiled' | 'runtime' | 'refused'; findings: Finding[] } {
  if (planned.kind === 'refused') return { outcome: 'refused', findings: planned.errors };
  if (planned.kind === 'runtime') return { outcome: 'runtime', findings: [planned.reason] };
  const isLeft = planned.kind === 'shape' && !planned.plan;
  return { outcome: isLeft ? 'runtime' : 'compiled', findings: 'notes' in planned ? planned.notes : [] };
}

/** The warnings of a site. One that is refused has its errors instead. */
export const warningsOf = (site: CallSite, { kind, warnings = [] }: Planned): Finding[] =>
  'isInferred' in site && kind !== 'refused' ? [...unknownOptions(site), ...warnings] : warnings;

/** Decides what becomes of one use of the API. */
export function planSite(site: CallSite, file: FileModel, mayInline: boolean): Planned {
  if (site.form === 'assertion') return { kind: 'assertion' };
  if (site.form === 'definition') return planDefinition(site, mayInline);
  if (site.form === 'indirect') return leave(site, catalogue.indirectUse(site.api, site.how));
  if (site.form === 'forward') return planForwardSite(site, file);
  const fault = typeError(site.type);
  if (fault) return refuse(site, fault);
  if (site.form === 'helper') return planHelperSite(site);
  if (!isSealing(site.api)) return planWrapperSite(site, mayInline);
  const planned = planAdapterSite(site);
  if (planned.kind !== 'compiled') return planned;
  // The Proxy of the runtime has own keys, and `adapter` gives a class.
  const hasOwnKeys = site.api === 'adapter' || ('plain' in planned.plan && planned.plan.plain);
  const warnings = [...(hasOwnKeys ? [] : spreadWarnings(site)), ...adapterFitWarnings(site, planned.plan.members)];
  return { ...planned, warnings };
}
