import { catalogue, finding } from '../diagnostics.ts';
import { type DirectSite, idOf, isReachable, type MemberModel, type TypeModel } from '../model.ts';
import { wrapperMember } from './members.ts';
import { entryOf, flagOf, hasOnly, isAbsent, type ObjectLiteral } from './options.ts';
import { BARE_CLASS, type ClassPlan, type HookName, type SitePlan } from './plan.ts';

export const HOOK_NAMES: readonly HookName[] = ['before', 'around', 'after', 'error'];
const BEHAVIOUR_NAMES = [...HOOK_NAMES, 'methods', 'settle', 'onWrap'];

export const optionNames = (site: DirectSite): string[] =>
  site.api === 'delegate' ? BEHAVIOUR_NAMES : [...BEHAVIOUR_NAMES, 'bind', 'transparent'];

type Behaviour = Partial<ClassPlan> & { bind?: boolean; hooksFor?: (member: MemberModel) => boolean };

/** Options from a variable: any hook may be there, and `bind` and `transparent` if the type has them. */
function hiddenBehaviour(site: DirectSite, mayHave: (name: string) => boolean): Behaviour {
  const hasFlags = site.api !== 'delegate' && (mayHave('bind') || mayHave('transparent'));
  return {
    hooks: { kind: 'general', names: [...HOOK_NAMES], perMethod: true, mayBeAbsent: site.options === 'unseen' },
    hooksFor: () => true,
    checksOptions: true,
    takesFlags: hasFlags,
    onWrap: true,
    bindsLate: hasFlags,
    transparent: hasFlags && 'late',
  };
}

function writtenBehaviour(site: DirectSite, options: ObjectLiteral): Behaviour {
  const namesIn = (set: ObjectLiteral): HookName[] => HOOK_NAMES.filter((name) => entryOf(set, name));
  const outer = namesIn(options);
  const methods = entryOf(options, 'methods');
  const sets = methods?.kind === 'object' ? methods.entries : undefined;
  const inner =
    methods && !sets
      ? HOOK_NAMES
      : (sets ?? []).flatMap(({ value }) => (value.kind === 'object' ? namesIn(value) : HOOK_NAMES));
  // The runtime joins a method's own hooks and those for all methods into one `around`.
  const names = HOOK_NAMES.filter(
    (name) => outer.includes(name) || inner.includes(name) || (name === 'around' && !!methods && outer.length > 0),
  );
  const isSupported = site.api !== 'delegate';
  const bind = isSupported && flagOf(options, 'bind');
  const transparent = isSupported && flagOf(options, 'transparent');
  const onWrap = entryOf(options, 'onWrap');
  const bindsLate = bind === 'late' || (bind && site.api === 'Wrapper');
  const isSound =
    hasOnly(options, optionNames(site)) &&
    !methods &&
    !entryOf(options, 'settle') &&
    // A delegate calls `onWrap` later, apart from the options, unless the check has bound it to them.
    (!onWrap || (onWrap.kind === 'function' && !(site.api === 'delegate' && onWrap.usesReceiver())));
  return {
    hooks: names.length > 0 ? { kind: 'general', names, perMethod: !!methods, mayBeAbsent: false } : { kind: 'none' },
    hooksFor: ({ key }) =>
      outer.length > 0 || (names.length > 0 && (sets?.some((set) => idOf(set.key) === idOf(key)) ?? true)),
    checksOptions: !isSound || bindsLate || transparent === 'late',
    takesFlags: isSupported,
    onWrap: !!onWrap,
    bind: bind === true && !bindsLate,
    bindsLate,
    transparent,
  };
}

function behaviourOf(site: DirectSite): Behaviour {
  const { options } = site;
  if (options === 'unseen') return hiddenBehaviour(site, () => true);
  if (!options || isAbsent(options)) return {};
  if (options.kind === 'object') return writtenBehaviour(site, options);
  return hiddenBehaviour(site, (name) => options.kind === 'hidden' && options.mayHave(name));
}

/** `wrap`, `delegate` and `Wrapper`. */
export function planWrapper(site: DirectSite, type: Extract<TypeModel, { kind: 'members' }>): SitePlan {
  if (type.call) {
    const reason = finding(site, catalogue.callableType(type.name));
    // A delegate has no target yet from which the runtime could tell that it must be a function.
    return site.api === 'delegate'
      ? { kind: 'listing', typeName: type.name, members: [], indexes: [], call: [], reason }
      : { kind: 'runtime', reason };
  }
  if (type.indexes.length > 0) return { kind: 'runtime', reason: finding(site, catalogue.indexSignature(type.name)) };
  const foreign = type.members.filter(({ key }) => !isReachable(key));
  const unnamed = foreign.some(({ kind }) => kind !== 'data') ? 'methods' : foreign.length > 0 ? 'data' : undefined;

  const { bind = false, hooksFor, ...behaviour } = behaviourOf(site);
  const members = type.members
    .filter(({ key }) => isReachable(key))
    .map((member) => ({
      ...wrapperMember(member, type.members, bind),
      hooked: member.kind !== 'data' && !!hooksFor?.(member),
    }));
  return { ...BARE_CLASS, api: site.api, typeName: type.name, members, unnamed, ...behaviour };
}
