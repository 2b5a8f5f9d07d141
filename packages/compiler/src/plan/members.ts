import type { MemberModel } from '../model.ts';
import type { MemberPlan } from './plan.ts';

/** A generator is its own iterator, and a wrapper that has no `next` cannot stand in for it. */
const yieldsForeignIterator = ({ key, kind }: MemberModel, all: readonly MemberModel[]): boolean =>
  kind !== 'data' &&
  typeof key !== 'string' &&
  /^Symbol\.(iterator|asyncIterator)$/.test(key.name) &&
  !all.some((other) => other.key === 'next');

function forwarded(member: MemberModel, bind: boolean): Omit<MemberPlan, 'write' | 'swap' | 'receiver'> {
  const { key, kind, optional, parameters, fewestArguments, mostArguments, callbacks } = member;
  const form = kind === 'data' ? 'data' : kind === 'function' || optional || bind ? 'detached' : 'method';
  return {
    key,
    form,
    optional,
    parameters,
    fewestArguments,
    mostArguments,
    callbacks,
    route: { kind: 'member', to: key },
    unguard: false,
    hooked: false,
    promising: false,
    leads: undefined,
  };
}

/** A wrapper trusts the types, and drops the checks that they rule out. */
export function wrapperMember(member: MemberModel, all: readonly MemberModel[], bind: boolean): MemberPlan {
  const { value, kind, optional } = member;
  const isPromised = value.promise === 'target' && !value.stored;
  return {
    ...forwarded(member, bind),
    receiver: 'target',
    write: kind === 'method' && !optional ? 'shadow' : 'through',
    swap: value.primitive || yieldsForeignIterator(member, all) ? 'none' : isPromised ? 'promise' : 'value',
  };
}

/** An adapter checks every result, since T may declare less than the source returns. */
export function adapterMember(member: MemberModel, all: readonly MemberModel[], bind: boolean): MemberPlan {
  const { value, kind, readonly } = member;
  const isPromised = (value.promise !== undefined || value.vague) && !value.stored;
  return {
    ...forwarded(member, bind),
    receiver: 'source',
    write: readonly ? 'none' : kind === 'method' ? 'shadow' : 'through',
    swap: yieldsForeignIterator(member, all) ? 'iterator' : isPromised ? 'promise' : 'value',
    unguard: value.callable && !value.stored,
  };
}
