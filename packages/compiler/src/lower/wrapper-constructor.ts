// How an instance of a wrapper's class is made: by its constructor, or by the runtime.
import type { ConstructedPlan, OpenedPlan, WrapperPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import { type ES, type Expression, newVariable, type Statement, type Variable } from '../syntax/nodes.ts';
import type { ClassScope } from './class-scope.ts';
import { resolved } from './member.ts';
import {
  areAsExpected,
  type Making,
  newMaking,
  readOptions,
  readsOnMismatch,
  storedBy,
  storedName,
  storedValue,
  storeHooks,
} from './stored.ts';

function readsOptions(scope: ClassScope, plan: WrapperPlan): boolean {
  if (plan.kind === 'opened') return true;
  return (
    !!plan.reading || plan.onWrap || !!plan.refusesOptions || storedBy(scope).some(({ kind }) => kind !== 'argument')
  );
}

/** The variables of a function that makes the wrapper, and those of them that are its parameters. */
export function signatureOf(scope: ClassScope, plan: WrapperPlan): [Making, Variable[]] {
  const { hooks, api } = plan;
  const making = newMaking(scope, api === 'delegate' || api === 'Shape' ? 'resolve' : 'target');
  const isPassed = hooks.kind !== 'layers' || hooks.takesOptions;
  const takesOptions = isPassed && (readsOptions(scope, plan) || making.captured.size > 0);
  return [making, [making.first, ...b.when(takesOptions, making.options), ...making.captured.values()]];
}

/** `onWrap`, if there may be one. Options that differ from what was expected have been read by now. */
function onWrapIn(
  scope: ClassScope,
  plan: ConstructedPlan,
  { checked, options }: Making,
): ES.MemberExpression | undefined {
  if (!plan.onWrap) return undefined;
  if (plan.reading && !readsOnMismatch(scope)) return b.member(checked, 'onWrap');
  return plan.reading ? b.member(scope.state(b.THIS, 'HOOKS'), 'onWrap', true) : b.member(options, 'onWrap');
}

/** The wrapper, for which `in` has to be right where T is a union. */
function narrowed({ plan, module }: ClassScope): Expression {
  if (plan.varying.length === 0) return b.THIS;
  return b.call(module.helper('narrowed'), [b.THIS, b.member(b.THIS, module.helper('VARYING')), b.NEW_TARGET]);
}

function applyOptions(scope: ClassScope, plan: ConstructedPlan, making: Making): Statement[] {
  const { api, bindsLate, transparent } = plan;
  const { module } = scope;
  const { checked, first } = making;
  const seeThrough = b.call(module.helper('makeTransparent'), [
    b.THIS,
    b.NEW_TARGET,
    ...b.when(api === 'Wrapper', b.literal(true)),
  ]);
  const made = (): Expression => {
    if (transparent === 'late') return b.conditional(b.member(checked, 'transparent'), seeThrough, narrowed(scope));
    return transparent ? seeThrough : narrowed(scope);
  };
  const replacement = transparent || plan.varying.length > 0 ? newVariable('self') : undefined;
  const [self, onWrap] = [replacement ?? b.THIS, onWrapIn(scope, plan, making)];
  const bind = b.call(module.helper('bindMethods'), [self, b.member(scope.class, 'prototype')]);
  const refuse = b.run(b.call(module.helper('refuseOptions')));
  return [
    ...b.when(plan.refusesOptions, b.branch(b.binary(making.options, '!==', b.literal(undefined)), [refuse])),
    ...storeHooks(scope, plan, making),
    ...(replacement ? [b.constant(replacement, made())] : []),
    ...b.when(bindsLate, b.branch(b.member(checked, 'bind'), [b.run(bind)])),
    ...(onWrap ? [b.run(b.chain(b.call(onWrap, [first, self], true)))] : []),
    ...b.when(replacement, b.returning(self)),
  ];
}

/** The statements by which the runtime makes an instance. Its copy of the options takes what the wrapper stores. */
export function open(scope: ClassScope, plan: OpenedPlan, Class: b.Value, making: Making): Statement[] {
  const { checked, first } = making;
  const stored = storedBy(scope).map((each) => b.property(storedName(scope, each), storedValue(scope, making, each)));
  const passed = [
    Class,
    first,
    checked,
    b.literal(plan.tree === true),
    ...b.when(plan.api === 'Wrapper', b.NEW_TARGET),
  ];
  const [store, test] = [b.assign(b.member(checked, 'stored'), b.object(stored)), areAsExpected(scope, making)];
  return [
    b.constant(checked, readOptions(scope, plan.reading, making)),
    ...b.when(stored.length > 0, test ? b.branch(test, [store]) : store),
    b.returning(b.call(scope.module.helper(plan.api === 'delegate' ? 'openDelegate' : 'openWrapper'), passed)),
  ];
}

function constructWrapper(scope: ClassScope, plan: WrapperPlan): b.ClassMember[] {
  const { api, hooks } = plan;
  const [making, parameters] = signatureOf(scope, plan);
  const applied = plan.kind === 'opened' ? open(scope, plan, scope.class, making) : applyOptions(scope, plan, making);
  const withoutOptions = b.branch(b.binary(making.options, '===', b.literal(undefined)), [
    b.returning(narrowed(scope)),
  ]);
  const body = [...b.when(hooks.kind === 'dynamic' && hooks.mayBeAbsent, withoutOptions), ...applied];
  const target = scope.module.checks ? b.call(scope.helper('checkObject'), [making.first]) : making.first;
  const construct = b.method('constructor', 'constructor', parameters, [
    b.assign(scope.state(b.THIS, 'TARGET'), target),
    ...body,
  ]);
  // JavaScriptCore makes room for six properties unless the class declares a field. That only pays where the
  // target is all that a wrapper holds, and V8 is slow to construct a subclass of a class with fields.
  return [...b.when(api === 'wrap' && body.length === 0, b.field(scope.helper('TARGET'))), construct];
}

const liveTarget = (scope: ClassScope): b.ClassMember =>
  b.method('get', scope.helper('TARGET'), [], [b.returning(resolved(scope))]);

function constructDelegate(scope: ClassScope, plan: ConstructedPlan): b.ClassMember[] {
  const { module } = scope;
  const [making, parameters] = signatureOf(scope, plan);
  const { first } = making;
  const replacement = plan.varying.length > 0 ? newVariable('self') : undefined;
  const [self, found] = [replacement ?? b.THIS, onWrapIn(scope, plan, making)];
  const onWrap = found?.optional ? b.chain(found) : found;
  const narrow = b.call(module.helper('narrowedDelegate'), [b.THIS, b.member(b.THIS, module.helper('VARYING'))]);
  const check = b.call(module.helper('checkFunction'), [first, b.literal("delegate's first argument")]);
  const body = [
    ...b.when(module.checks, b.run(check)),
    ...storeHooks(scope, plan, making),
    ...(replacement ? [b.constant(replacement, narrow)] : []),
    b.assign(
      scope.state(b.THIS, 'RESOLVE'),
      onWrap ? b.call(module.helper('announcing'), [first, onWrap, self]) : first,
    ),
    ...b.when(replacement, b.returning(self)),
  ];
  return [b.method('constructor', 'constructor', parameters, body), liveTarget(scope)];
}

/** The constructor of a wrapper, and the members that go with it. */
export function lowerWrapperConstructor(scope: ClassScope, plan: WrapperPlan): b.ClassMember[] {
  if (plan.kind === 'constructed' && plan.api === 'delegate') return constructDelegate(scope, plan);
  if (plan.kind === 'constructed' || plan.api === 'Wrapper') return constructWrapper(scope, plan);
  // A wrapper's own target hides the getter that serves a delegate.
  return plan.api === 'Shape' || plan.api === 'delegate' ? [liveTarget(scope)] : [];
}
