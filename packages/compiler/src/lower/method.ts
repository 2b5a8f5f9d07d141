// The body of a method that takes `...args`.
import { SUBSCRIBING_NAMES } from '@wrapless/runtime/rules';
import { nameOf } from '../model.ts';
import { isPinnable } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, newVariable, noted, type Statement, type Variable } from '../syntax/nodes.ts';
import { declaredOf } from './branches.ts';
import { lowerForward, lowerResult } from './forward.ts';
import type { Frame } from './frame.ts';
import { type Stage, stagesOf } from './hook-calls.ts';
import { lowerStages } from './hook-order.ts';
import { proofOf, readsOnMismatch } from './stored.ts';
import { pascalCase } from './words.ts';

/** The call as the runtime makes it, for what the method's own code does not serve. */
function callAtRunTime(frame: Frame, helper: 'callMethod' | 'callOwnTarget'): Statement {
  const { scope, member, self, target, args, pin } = frame;
  const passed = [
    self,
    ...b.when(helper === 'callMethod', target),
    scope.keyValue(member.key),
    args,
    declaredOf(scope, member),
    ...b.when(isPinnable(member), b.member(pin, 'method')),
  ];
  return b.returning(b.call(scope.module.helper(helper), passed));
}

/** A method that is not detached may have lost its `this`, and says so unless `checks` is off. */
const checksThis = ({ scope, member }: Frame): boolean => member.form === 'method' && scope.module.checks;

/** `this?.[…]` would double the time of a call on V8. */
const orLostThis = (frame: Frame, test: Expression): Expression =>
  checksThis(frame) ? b.logical(b.binary(frame.self, '==', b.literal(null)), '||', test) : test;

function guardOf(frame: Frame): Statement[] {
  const { scope, member, self } = frame;
  const slot = proofOf(scope);
  // A wrapper only stores its sets if all are as expected. One test covers both a detached call and a changed set.
  if (slot) {
    const isUnexpected = b.binary(b.member(self, slot), '===', b.literal(undefined));
    return [b.branch(orLostThis(frame, isUnexpected), [callAtRunTime(frame, 'callOwnTarget')])];
  }
  if (scope.isSealed || !checksThis(frame)) return [];
  const isWrapper = b.binary(scope.helper(scope.resolvesItself ? 'RESOLVE' : 'TARGET'), 'in', self);
  const check = b.call(scope.helper('checkThis'), [self, scope.keyValue(member.key)]);
  return [b.branch(orLostThis(frame, b.unary('!', isWrapper)), [b.run(check)])];
}

function receiverOf({ scope, member, self }: Frame): Expression {
  if (scope.isSealed) return scope.readField(self, scope.sourceField(member.receiver));
  if (!scope.resolvesItself) return scope.state(self, 'TARGET');
  // A delegate is not the `this` of its function. A primitive fails in the call anyway.
  const resolved = b.call(b.detached(scope.state(self, 'RESOLVE')));
  return scope.module.checks ? b.logical(resolved, '??', b.call(scope.helper('checkResolved'))) : resolved;
}

function findTarget(frame: Frame): Statement[] {
  const { scope, member, target } = frame;
  if (!scope.isSealed || !checksThis(frame)) return [b.constant(target, receiverOf(frame))];
  // A loose build makes private fields public, and `#source in this` would not survive it.
  const refuse = b.call(scope.helper('detached'), [scope.keyValue(member.key)]);
  return [b.declare('let', target), b.attempt([b.assign(target, receiverOf(frame))], undefined, [b.run(refuse)])];
}

function returnResult(frame: Frame, value: Expression): Statement[] {
  const { scope, member, target, self } = frame;
  const isLong = member.swap !== 'none' && value.type === 'ConditionalExpression';
  const result = newVariable('result');
  const returned = b.returning(lowerResult(scope, member, isLong ? result : value, target, self));
  return [...b.when(isLong, b.constant(result, value)), returned];
}

const forwardDirectly = (frame: Frame, owners: Variable[], target: b.Value = frame.target): Statement[] =>
  returnResult(frame, lowerForward(frame, { target, args: frame.args, isRecorded: false, owners }));

/** The levels that know the proxies which the wrapper has handed out. */
function ownersOf(frame: Frame, stages: Stage[]): Variable[] {
  if (!frame.scope.unwraps || readsOnMismatch(frame.scope)) return [];
  return [...new Set([frame.level, ...stages.flatMap(({ dynamic }) => dynamic?.level ?? [])])];
}

/** A call whose result is followed makes a wrapper, beside which the runtime's way costs little. */
function follow(frame: Frame): Statement[] {
  const { scope, member, self } = frame;
  if (!member.leads) return [];
  const follows = b.member(b.member(scope.state(self, 'HOOKS'), 'follows', true), scope.key(member.key), true);
  return [b.branch(b.chain(follows), [callAtRunTime(frame, 'callMethod')])];
}

/** Whether nothing but inlined code could tell that the method has hooks, apart from a chained promise. */
function mayBeIdle({ scope: { hooks }, member }: Frame): boolean {
  if (hooks.kind !== 'layers' || hooks.settle === 'thenables') return false;
  return hooks.layers.every(
    (layer) =>
      layer.kind === 'static' &&
      (!layer.covers(member) ||
        (!layer.hooks.around && Object.values(layer.hooks).every(({ kind }) => kind === 'inline'))),
  );
}

function lowerHooked(frame: Frame, entry: Statement[], stages: Stage[]): ES.BlockStatement {
  const { scope, member, self } = frame;
  const { hooks } = scope;
  const hasAround = stages.some((stage) => stage.hooks.around);
  const owners = ownersOf(frame, stages);
  const call = returnResult(frame, lowerStages(frame, stages, owners));
  const start = [...follow(frame), ...frame.takeReads()];
  if (hooks.kind === 'dynamic' && hooks.mayBeAbsent) {
    // Most instances of a `Wrapper` subclass have no hooks, and their methods stay small enough for an engine to inline.
    const hooked = noted(b.blockExpression([...start, ...call]), {
      outlineAs: `hook${pascalCase(nameOf(member.key))}`,
    });
    const body = [...entry, b.branch(scope.state(self, 'HOOKS'), [b.returning(hooked)]), ...forwardDirectly(frame, [])];
    return noted(b.block(body), { hooked: { hasAround, idleBody: undefined } });
  }
  const idleBody = mayBeIdle(frame) ? [...entry, ...start, ...forwardDirectly(frame, owners)] : undefined;
  return noted(b.block([...entry, ...start, ...call]), { hooked: { hasAround, idleBody } });
}

export function lowerMethod(frame: Frame): ES.BlockStatement {
  const { scope, member, self } = frame;
  const guard = guardOf(frame);
  // With nothing to check and nothing to swap, the method is the one line that anyone would write.
  const isBare = !scope.module.checks && scope.hooks.kind === 'none' && member.swap === 'none' && !member.leads;
  if (isBare && member.form === 'method' && member.route.kind === 'member' && member.callbacks.length === 0)
    return b.block(forwardDirectly(frame, [], receiverOf(frame)));
  const entry = [...guard, ...findTarget(frame)];
  // Subscribing to a branch that is a thenable runs no hook, which only the runtime can tell.
  if (scope.hooks.kind === 'layers' && scope.tree === true && SUBSCRIBING_NAMES.includes(member.key as string))
    return b.block([...entry, callAtRunTime(frame, 'callMethod')]);
  const stages = stagesOf(frame);
  if (stages.length > 0) return lowerHooked(frame, entry, stages);
  const route = (): Statement => b.constant(frame.route, scope.readField(self, scope.routeField(member, 'route')));
  const needsOwners = member.hasRest || member.primitives.length < member.mostArguments;
  const call = forwardDirectly(frame, needsOwners ? ownersOf(frame, []) : []);
  return b.block([
    ...entry,
    ...(member.route.kind === 'function' ? [route()] : []),
    ...follow(frame),
    ...frame.takeReads(),
    ...call,
  ]);
}
