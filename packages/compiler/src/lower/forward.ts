// The call that serves a member, and what the caller gets of its result.
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import type { ES, Expression, Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';
import type { Frame } from './frame.ts';
import type { Helper } from './module-scope.ts';

const MOST_COUNTS = 3;

type Argument = Expression | ES.SpreadElement;

export interface Forwarding {
  target: b.Value;
  args: Variable;
  /** Whether a call record holds the arguments. */
  isRecorded: boolean;
  /** The levels that know the proxies which the wrapper has handed out, if an argument may be one. */
  owners: Variable[];
}

const unwrapped = ({ scope }: Frame, helper: Helper, owners: Variable[], given: b.Value): Expression =>
  owners.reduce<Expression>((value, owner) => b.call(scope.helper(helper), [owner, value]), b.expression(given));

/** The arguments with those around them that an adapter's `map` fixes. */
function withFixed({ scope, member, self }: Frame, passed: Argument[]): Argument[] {
  const { route } = member;
  const fixed = (part: 'prepend' | 'append'): Argument[] => {
    const list = (route.kind === 'member' && route[part]) || [];
    return list === 'fromOptions'
      ? [b.spread(scope.readField(self, scope.routeField(member, part)))]
      : list.map(b.literal);
  };
  return [...fixed('prepend'), ...passed, ...fixed('append')];
}

function callWith(frame: Frame, target: b.Value, passed: Argument[]): Expression {
  const { scope, member } = frame;
  if (member.route.kind !== 'member') return b.call(frame.route, [target, ...passed]);
  return b.call(b.member(target, scope.key(member.route.to)), withFixed(frame, passed));
}

/**
 * An engine drops a rest array that is only spread and read. One that a record holds, or a function takes, it only
 * drops where it can count the arguments of the call.
 */
function byCount(frame: Frame, { target, args, owners }: Forwarding, otherwise: Expression): Expression {
  const { fewestArguments, mostArguments, primitives } = frame.member;
  const at = (_: unknown, index: number): Expression =>
    unwrapped(frame, 'inward', primitives.includes(index) ? [] : owners, b.index(args, index));
  let call = otherwise;
  for (let length = Math.min(mostArguments, fewestArguments + MOST_COUNTS - 1); length >= fewestArguments; length--) {
    const hasLength = b.binary(b.member(args, 'length'), '===', b.literal(length));
    call = b.conditional(hasLength, callWith(frame, target, Array.from({ length }, at)), call);
  }
  return call;
}

export function lowerForward(frame: Frame, forwarding: Forwarding): Expression {
  const { scope, member, self, pin } = frame;
  const { route, callbacks, primitives, mostArguments, hasRest } = member;
  const { target, isRecorded } = forwarding;
  const owners = hasRest || primitives.length < mostArguments ? forwarding.owners : [];
  const args =
    callbacks.length > 0
      ? b.call(scope.helper('guardArguments'), [forwarding.args, b.array(callbacks.map(b.literal)), target, self])
      : unwrapped(frame, 'allInward', owners, forwarding.args);
  if (route.kind === 'getter') return b.member(target, route.to);
  if (route.kind === 'setter') return b.unary('void', b.assignment(b.member(target, route.to), b.index(args, 0)));
  const any = callWith(frame, target, [b.spread(args)]);
  const call = isRecorded || owners.length > 0 ? byCount(frame, { ...forwarding, owners }, any) : any;
  if (route.kind !== 'member' || !isPinnable(member)) return call;
  const all = withFixed(frame, [b.spread(args)]);
  const pinned = b.member(pin, 'method');
  return b.conditional(
    pinned,
    b.call(scope.helper('applyTo'), [pinned, target, all.length > 1 ? b.array(all) : args]),
    call,
  );
}

/** The function that keeps the receiver out of a result or a property's value, if its type calls for one. */
function swapperOf({ tree }: ClassScope, { swap, form }: MemberPlan): Helper {
  if (swap === 'value') return tree === true ? 'swapInTree' : 'swap';
  return form === 'data' ? 'swapPromisedData' : 'swapPromised';
}

/** The value of data, behind the wrapper's guards if it is a function. */
export function guardData(scope: ClassScope, member: MemberPlan, value: b.Value, target: b.Value): b.Value {
  const { key, promising, mayBeGuarded } = member;
  if (!mayBeGuarded) return value;
  const passed = [value, b.THIS, scope.keyValue(key), target, ...b.when(promising, b.literal(promising))];
  return b.call(scope.helper('guardData'), passed);
}

/** A result or a property's value, as the caller may have it. */
export function lowerResult(
  scope: ClassScope,
  member: MemberPlan,
  value: b.Value,
  target: b.Value,
  self: b.Value,
): b.Value {
  const plain = member.unguard ? b.call(scope.helper('unguard'), [value]) : value;
  if (member.swap === 'none') return plain;
  if (member.swap === 'iterator')
    return b.call(scope.helper('sealIterator'), [plain, target, scope.keyValue(member.key)]);
  return b.call(scope.helper(swapperOf(scope, member)), [plain, target, self]);
}
