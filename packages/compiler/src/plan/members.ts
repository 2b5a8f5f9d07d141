import { givesPromise } from '@wrapless/runtime/rules';
import type { MemberModel } from '../model.ts';
import type { MemberPlan } from './plan.ts';

/** A generator is its own iterator, and a wrapper that has no `next` cannot stand in for it. */
const yieldsForeignIterator = ({ key, kind }: MemberModel, all: readonly MemberModel[]): boolean =>
  kind !== 'data' &&
  typeof key !== 'string' &&
  /^Symbol\.(iterator|asyncIterator)$/.test(key.name) &&
  !all.some((other) => other.key === 'next');

function forwarded(member: MemberModel, bind: boolean): Omit<MemberPlan, 'write' | 'swap' | 'receiver'> {
  const { key, kind, optional, parameters, fewestArguments, mostArguments, hasRest, callbacks, primitives } = member;
  const callForm = kind === 'function' || optional || bind ? 'detached' : 'method';
  return {
    key,
    form: kind === 'data' ? 'data' : callForm,
    optional,
    parameters,
    fewestArguments,
    mostArguments,
    hasRest,
    callbacks,
    primitives,
    route: { kind: 'member', to: key },
    unguard: false,
    hooked: false,
    promising: false,
    mayBeGuarded: false,
    leads: undefined,
  };
}

/** A wrapper trusts the types, and drops the checks that they rule out. */
export function wrapperMember(member: MemberModel, all: readonly MemberModel[], bind: boolean): MemberPlan {
  const { value, kind, optional } = member;
  const swap = value.promise === 'target' && !value.stored ? 'promise' : 'value';
  return {
    ...forwarded(member, bind),
    receiver: 'target',
    // The T of a shape is read for an adapter too, but only an adapter guards callbacks.
    callbacks: [],
    write: kind === 'method' && !optional ? 'shadow' : 'through',
    swap: value.primitive || yieldsForeignIterator(member, all) ? 'none' : swap,
  };
}

/** T may declare less than the source returns, so only the source's type can spare an adapter the check. */
export function adapterMember(member: MemberModel, all: readonly MemberModel[], bind: boolean): MemberPlan {
  const { value, kind, readonly } = member;
  const swap = (value.promise !== undefined || value.vague) && !value.stored ? 'promise' : 'value';
  const write = kind === 'method' ? 'shadow' : 'through';
  return {
    ...forwarded(member, bind),
    receiver: 'source',
    write: readonly ? 'none' : write,
    swap: yieldsForeignIterator(member, all) ? 'iterator' : swap,
    unguard: value.callable && !value.stored,
    mayBeMethod:
      kind === 'data' && !value.stored && (value.vague || member.holdsFunction() || member.callbacks.length > 0),
  };
}

/** In a plain object a function is a value, which is what an automock looks for. Only an optional one has to be looked up. */
export const plainMember = (plan: MemberPlan): MemberPlan =>
  plan.form === 'detached' && !plan.optional ? { ...plan, form: 'method', write: 'shadow' } : plan;

/** What `aroundAsync` and a guard go by. For data, it is that of the function which it may hold. */
export function promisingOf(member: MemberModel): MemberPlan['promising'] {
  const { kind, value } = member;
  const result = member.result();
  if (result === 'promise') return true;
  if (result === 'overloaded') return 'maybe';
  if (result === 'callback' || result === 'sometimes' || result === 'thenable' || result === 'iterable') return result;
  return kind !== 'data' && value.vague && value.mayIterate() && 'maybe';
}

/** Whether `aroundAsync` runs for a method. It takes what is not always a plain promise only by name. */
export const takesAsyncHook = (promising: MemberPlan['promising'], isNamed: boolean): boolean =>
  givesPromise(promising) || (isNamed && !!promising && promising !== 'iterable');
