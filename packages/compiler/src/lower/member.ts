// One member of T, as a method or as a pair of accessors.
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import { readBranch } from './branches.ts';
import type { ClassScope } from './class-scope.ts';
import { guardData, lowerResult } from './forward.ts';
import { Frame } from './frame.ts';
import { lowerMethod } from './method.ts';

/** A delegate's target of the moment. The delegate is not the `this` of its function. */
export function resolved(scope: ClassScope): Expression {
  const target = b.call(b.detached(scope.state(b.THIS, 'RESOLVE')));
  return scope.module.checks ? b.call(scope.helper('checkResolved'), [target]) : target;
}

/** Where an accessor's receiver comes from: the one thing in which the kinds of wrapper differ. */
function receiverOf(scope: ClassScope, { receiver }: MemberPlan): Expression {
  if (scope.isSealed) return scope.readField(b.THIS, scope.sourceField(receiver));
  return scope.resolvesItself ? resolved(scope) : scope.state(b.THIS, 'TARGET');
}

/** The last argument of `detach` and `release`. An adapter has no keys of its own, so its store is private. */
function storeArgument(scope: ClassScope): Expression[] {
  if (!scope.isSealed) return [];
  return [b.assignment(scope.readField(b.THIS, scope.boundField), b.call(scope.module.helper('table')), '??=')];
}

/** A getter that makes its method on the first read. */
function readDetached(scope: ClassScope, member: MemberPlan): Statement[] {
  const { module } = scope;
  const { key, route, optional, parameters } = member;
  const [method, make, known] = [newVariable('method'), newVariable('make'), newVariable('known')];
  const frame = new Frame(scope, member);
  const store = scope.isSealed ? scope.readField(b.THIS, scope.boundField) : scope.state(b.THIS, 'BOUND');
  const unbound = b.call(module.helper('unbound'), [b.member(scope.class, 'prototype'), scope.reachingKey(key)]);
  const made = { ...b.arrow([b.rest(frame.args)], lowerMethod(frame)), async: !!member.isAsync };
  const passed = [b.THIS, scope.reachingKey(key), b.literal(parameters.length), make, ...storeArgument(scope)];
  return [
    b.branch(b.unary('!', b.THIS), [b.returning(unbound)]),
    ...(optional && route.kind === 'member'
      ? [
          b.constant(method, b.member(receiverOf(scope, member), scope.key(route.to))),
          b.branch(b.binary(b.unary('typeof', method), '!==', b.literal('function')), [b.returning(method)]),
        ]
      : []),
    b.constant(known, b.chain(b.member(store, scope.key(key), true))),
    b.branch(known, [b.returning(known)]),
    b.constant(make, b.arrow([frame.selfVariable, ...b.when(isPinnable(member), frame.pin)], made)),
    b.returning(b.call(module.helper('detach'), passed)),
  ];
}

/** The declarations of the receiver and of a function in `map`, and a call of that function. */
function callRoute(
  scope: ClassScope,
  member: MemberPlan,
  part: string,
  target: Variable,
  more: b.Value[],
): [Statement[], Expression] {
  const route = newVariable('route');
  const declared = [
    b.constant(target, receiverOf(scope, member)),
    b.constant(route, scope.readField(b.THIS, scope.routeField(member, part))),
  ];
  return [declared, b.call(route, [target, ...more])];
}

function readData(scope: ClassScope, member: MemberPlan): Statement[] {
  const { route } = member;
  const target = newVariable(scope.targetName);
  const result = (value: Expression): Statement =>
    b.returning(guardData(scope, member, lowerResult(scope, member, value, target, b.THIS), target));
  if (route.kind !== 'member') {
    const [declared, value] = callRoute(scope, member, 'get', target, []);
    return [...declared, result(value)];
  }
  if (member.leads) return readBranch(scope, member, member.leads);
  if (member.swap === 'none') return [result(b.member(receiverOf(scope, member), scope.key(route.to)))];
  const value = b.member(target, scope.key(route.to));
  const data = member.mayBeMethod ? b.call(scope.helper('bindData'), [value, target, b.THIS]) : value;
  return [b.constant(target, receiverOf(scope, member)), result(data)];
}

function write(scope: ClassScope, member: MemberPlan, given: Variable): Statement[] {
  const { module } = scope;
  const { key, route, form } = member;
  if (member.write === 'shadow')
    return [b.run(b.call(module.helper('defineHidden'), [b.THIS, scope.reachingKey(key), given]))];
  const target = newVariable(scope.targetName);
  const isGuarded = scope.isSealed && (form === 'detached' || member.callbacks.length > 0);
  const isUnwrapped = scope.unwraps && member.swap !== 'none';
  const plain = isUnwrapped ? b.call(scope.helper('inward'), [scope.state(b.THIS, 'HOOKS'), given]) : given;
  const value = isGuarded ? b.call(module.helper('guard'), [given, target, b.THIS]) : plain;
  if (route.kind !== 'member') {
    const [declared, call] = callRoute(scope, member, 'set', target, [value]);
    return [...declared, b.run(call)];
  }
  if (form === 'data' && !isGuarded) return [b.assign(b.member(receiverOf(scope, member), scope.key(route.to)), value)];
  const place = b.member(target, scope.key(route.to));
  const released = (): Expression =>
    b.call(module.helper('release'), [b.THIS, scope.reachingKey(key), place, value, ...storeArgument(scope)]);
  return [b.constant(target, receiverOf(scope, member)), b.assign(place, form === 'data' ? value : released())];
}

export function lowerMember(scope: ClassScope, member: MemberPlan): b.ClassMember[] {
  const name = scope.memberName(member.key);
  if (member.form === 'method') {
    const frame = new Frame(scope, member);
    return [b.asynchronous(b.method('method', name, [b.rest(frame.args)], lowerMethod(frame)), !!member.isAsync)];
  }
  const getter = b.method('get', name, [], (member.form === 'data' ? readData : readDetached)(scope, member));
  if (member.write === 'none') return [getter];
  const value = newVariable('value');
  return [getter, b.method('set', name, [value], write(scope, member, value))];
}
