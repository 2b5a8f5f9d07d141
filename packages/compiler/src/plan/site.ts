import { relative } from 'node:path';
import { catalogue, finding, type Message } from '../diagnostics.ts';
import { type CallSite, type DirectSite, isReachable, MOST_MEMBERS, nameOf, type TypeModel } from '../model.ts';
import { planAdapter } from './adapter.ts';
import { planCombination } from './combine.ts';
import { adapterMember } from './members.ts';
import { entryOf, isAbsent, keyIn } from './options.ts';
import type { SitePlan } from './plan.ts';
import { planWrapper } from './wrapper.ts';

const refuse = (site: CallSite, message: Message): SitePlan => ({ kind: 'refused', errors: [finding(site, message)] });
const leave = (site: CallSite, message: Message): SitePlan => ({ kind: 'runtime', reason: finding(site, message) });

/** `adapt`, `adapter` and `combine`. Where they cannot be compiled, the runtime still gets T's members. */
function planSealed(site: DirectSite, type: Extract<TypeModel, { kind: 'members' }>): SitePlan {
  const visible = type.members.filter((member) => !member.private);
  const members = visible.filter(({ key }) => isReachable(key));
  const unnamed = visible.find((member) => !member.optional && !members.includes(member));
  if (unnamed) return refuse(site, catalogue.unnamedSymbol(nameOf(unnamed.key), type.name));
  const listing = (message: Message): SitePlan => ({
    kind: 'listing',
    typeName: type.name,
    members: members.map((member) => adapterMember(member, members, false)),
    indexes: type.indexes,
    call: type.call?.callbacks,
    reason: finding(site, message),
  });

  const given = site.options === 'unseen' || isAbsent(site.options) ? undefined : site.options;
  if (given && given.kind !== 'object') return listing(catalogue.hiddenOptions('options'));
  const { sources } = site;
  if (!sources || (site.api === 'combine' && [...sources.values()].some(({ open }) => open)))
    return listing(catalogue.vagueSources());
  const source = sources.get('source');
  const plan =
    site.api !== 'combine' && source
      ? planAdapter(site, members, given, source)
      : planCombination(site, members, given, sources);
  if (typeof plan !== 'string' && plan.kind === 'refused') return plan;
  if (type.call) return listing(catalogue.callableType(type.name));
  if (type.indexes.length > 0) return listing(catalogue.indexSignature(type.name));
  return typeof plan === 'string' ? listing(catalogue.hiddenOptions(plan)) : plan;
}

/** Decides what becomes of one use of the API. */
export function planSite(site: CallSite): SitePlan {
  if (site.form === 'indirect') return leave(site, catalogue.indirectUse(site.api, site.how));
  const { api, type, options } = site;
  const isWrapper = api === 'wrap' || api === 'delegate' || api === 'Wrapper';
  if (type.kind === 'unresolved') return refuse(site, catalogue.unresolvedType(type.name, type.missing));
  if (type.kind === 'unparsed') return refuse(site, catalogue.syntaxError(relative('', type.file), ''));
  if (type.kind === 'tooLarge') return refuse(site, catalogue.tooManyMembers(type.name, type.count, MOST_MEMBERS));

  const forward =
    !isWrapper && options !== 'unseen' && options?.kind === 'object' ? keyIn(entryOf(options, 'forward')) : undefined;
  if (forward === 'public' || forward === 'all') return leave(site, catalogue.openForward(forward));
  if (type.kind === 'members') return isWrapper ? planWrapper(site, type) : planSealed(site, type);
  if (type.kind !== 'generic' && site.isInferred && (api === 'combine' || (!isWrapper && !options)))
    return refuse(site, catalogue.noType(api));
  return leave(site, type.kind === 'generic' ? catalogue.typeParameter(type.name) : catalogue.vagueType(type.name));
}
