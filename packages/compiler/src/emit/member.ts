import { lowerResult, ROUTE } from '../lower/forward.ts';
import { PIN, SELF } from '../lower/frame.ts';
import { lowerMethod } from '../lower/method.ts';
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import { ARGS, branch, declare, type Expr, js, type Statement, THIS, type Variable, variable } from '../tree.ts';
import { readBranch } from './branches.ts';
import type { ClassScope } from './class-scope.ts';
import { printFunction } from './print.ts';
import type { Lines } from './text.ts';

const VALUE = variable('value');

const returning = (value: Expr): Statement => ({ kind: 'return', value });
const doing = (value: Expr): Statement => ({ kind: 'do', value });

/** A delegate's target of the moment. The comma keeps the delegate from being the `this` of its function. */
export const resolved = (scope: ClassScope): string =>
  `${scope.helper('checkResolved')}((0, this[${scope.helper('RESOLVE')}])())`;

const fieldOf = (scope: ClassScope, field: string): Expr => js`${scope.privacy}(this).${field}`;

/** Where an accessor's receiver comes from: the one thing in which the kinds of wrapper differ. */
function receiverOf(scope: ClassScope, { receiver }: MemberPlan): Expr {
  if (scope.isSealed) return fieldOf(scope, scope.sourceField(receiver));
  return scope.resolvesItself ? js`${resolved(scope)}` : js`this[${scope.helper('TARGET')}]`;
}

const localOf = (scope: ClassScope): Variable => variable(scope.targetName, 'target');
const takeReceiver = (scope: ClassScope, member: MemberPlan): Statement =>
  declare(localOf(scope), receiverOf(scope, member));

const boundField = (scope: ClassScope): Expr => fieldOf(scope, scope.field('bound', 'bound'));

/** The last argument of `bound` and `release`. An adapter has no keys of its own, so its store is private. */
const storeArgument = (scope: ClassScope): Expr[] =>
  scope.isSealed ? [js`${boundField(scope)} ??= ${scope.module.helper('table')}()`] : [];

/** A getter that makes its method on the first read. */
function readDetached(scope: ClassScope, member: MemberPlan): Statement[] {
  const { module, className } = scope;
  const { key, route, optional, parameters } = member;
  const [method, make] = [variable('method'), variable('make')];
  const store = scope.isSealed ? boundField(scope) : js`this[${scope.helper('BOUND')}]`;
  const body: Expr = { kind: 'block', body: lowerMethod(scope, member) };
  const passed = [THIS, scope.memberKey(key), `${parameters.length}`, make, ...storeArgument(scope)];
  const known = variable('known');
  return [
    branch(js`!this`, [returning(js`${module.helper('unbound')}(${className}.prototype, ${scope.memberKey(key)})`)]),
    ...(optional && route.kind === 'member'
      ? [
          declare(method, js`${receiverOf(scope, member)}${scope.access(route.to)}`),
          branch(js`typeof ${method} !== "function"`, [returning(method)]),
        ]
      : []),
    declare(known, js`${store}${scope.optionalAccess(key)}`),
    branch(known, [returning(known)]),
    declare(make, js`(${isPinnable(member) ? [SELF, PIN] : [SELF]}) => (...${ARGS}) => ${body}`),
    returning(js`${module.helper('detach')}(${passed})`),
  ];
}

function readData(scope: ClassScope, member: MemberPlan): Statement[] {
  const { route } = member;
  const target = localOf(scope);
  const result = (value: Expr): Statement => returning(lowerResult(scope, member, value, target, THIS));
  if (route.kind !== 'member') {
    const taken = declare(ROUTE, fieldOf(scope, scope.routeField(member, 'get')));
    return [takeReceiver(scope, member), taken, result(js`${ROUTE}(${target})`)];
  }
  if (member.leads) return readBranch(scope, member, member.leads);
  if (member.swap === 'none') return [result(js`${receiverOf(scope, member)}${scope.access(route.to)}`)];
  return [takeReceiver(scope, member), result(js`${target}${scope.access(route.to)}`)];
}

function write(scope: ClassScope, member: MemberPlan): Statement[] {
  const { module } = scope;
  const { key, route, form } = member;
  if (member.write === 'shadow')
    return [doing(js`${module.helper('defineHidden')}(this, ${scope.memberKey(key)}, ${VALUE})`)];
  const target = localOf(scope);
  const isGuarded = scope.isSealed && (form === 'detached' || member.callbacks.length > 0);
  const isTakenBack = scope.unwraps && member.swap !== 'none';
  const given = isTakenBack ? js`${scope.helper('inward')}(this[${scope.helper('HOOKS')}], ${VALUE})` : VALUE;
  const value = isGuarded ? js`${module.helper('guard')}(${VALUE}, ${target}, this)` : given;
  if (route.kind !== 'member') {
    const taken = declare(ROUTE, fieldOf(scope, scope.routeField(member, 'set')));
    return [takeReceiver(scope, member), taken, doing(js`${ROUTE}(${target}, ${value})`)];
  }
  if (form === 'data' && !isGuarded)
    return [doing(js`${receiverOf(scope, member)}${scope.access(route.to)} = ${value}`)];
  const place = js`${target}${scope.access(route.to)}`;
  const released = (): Expr =>
    js`${module.helper('release')}(${[THIS, scope.memberKey(key), place, value, ...storeArgument(scope)]})`;
  return [takeReceiver(scope, member), doing(js`${place} = ${form === 'data' ? value : released()}`)];
}

export function emitMember(scope: ClassScope, member: MemberPlan): Lines {
  const name = scope.name(member.key);
  if (member.form === 'method') return printFunction(scope, js`${name}(...${ARGS})`, lowerMethod(scope, member));
  const read = member.form === 'data' ? readData(scope, member) : readDetached(scope, member);
  return [
    ...printFunction(scope, js`get ${name}()`, read),
    ...(member.write === 'none' ? [] : printFunction(scope, js`set ${name}(${VALUE})`, write(scope, member))),
  ];
}
