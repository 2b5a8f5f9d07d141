// The parts of a class that carry its hooks into other objects.
import type { LeadsPlan, MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';
import { guardData, lowerResult } from './forward.ts';
import type { Helper } from './module-scope.ts';

const definerOf = (scope: ClassScope, index: number | undefined): Variable | undefined =>
  index === undefined ? undefined : scope.definers[index];

/** What T declares of a method, as the runtime's `Declared`. */
export function declaredOf(scope: ClassScope, { promising, swap, leads = {} }: MemberPlan): Expression {
  const hands = (leads.hands ?? []).map((index) => definerOf(scope, index));
  return b.object({
    promising: promising && b.literal(promising),
    promisesTarget: swap === 'promise' && b.literal(true),
    gives: definerOf(scope, leads.gives),
    promises: definerOf(scope, leads.promises),
    hands: hands.some(Boolean) && b.array(hands.map((each) => each ?? b.literal(undefined))),
  });
}

/** The getter of a data member that may hold an object with methods. */
export function readBranch(scope: ClassScope, member: MemberPlan, leads: LeadsPlan): Statement[] {
  const { tree, hooks } = scope;
  const [target, value, known] = [newVariable(scope.targetName), newVariable('value'), newVariable('known')];
  const key = scope.key(member.key);
  const mayLackTree = tree === 'late' || (hooks.kind === 'dynamic' && hooks.mayBeAbsent);
  const result = (read: b.Value): Statement => b.returning(guardData(scope, member, read, target));
  const withoutTree = (): Statement =>
    b.branch(b.unary('!', b.chain(b.member(scope.state(b.THIS, 'HOOKS'), 'tree', true))), [
      result(lowerResult(scope, member, value, target, b.THIS)),
    ]);
  const isKnown = b.binary(known, '!==', b.literal(undefined));
  const define = definerOf(scope, leads.gives);
  const passed = [b.THIS, target, scope.keyValue(member.key), value, ...(define ? [define] : [])];
  return [
    b.constant(target, scope.state(b.THIS, 'TARGET')),
    b.constant(value, b.member(target, key)),
    ...(mayLackTree ? [withoutTree()] : []),
    b.constant(known, b.member(scope.state(b.THIS, 'BRANCHES'), key)),
    b.branch(b.logical(isKnown, '&&', b.binary(scope.state(known, 'TARGET'), '===', value)), [b.returning(known)]),
    result(b.call(scope.helper('readBranch'), passed)),
  ];
}

/** What the runtime reads from a class: its first path, how its target may be called, and the members of some arms only. */
export function lowerFacts(scope: ClassScope): b.ClassMember[] {
  const { path, call, varying } = scope.plan;
  const fact = (name: Helper, value: Expression): b.ClassMember =>
    b.method('get', scope.helper(name), [], [b.returning(value)]);
  return [
    ...(path && scope.hooks.kind === 'layers' ? [{ ...fact('PATH', b.literal(path)), static: true }] : []),
    ...(call ? [fact('SIGNATURE', declaredOf(scope, call))] : []),
    ...(varying.length > 0 ? [fact('VARYING', b.array(varying.map((key) => scope.keyValue(key))))] : []),
  ];
}
