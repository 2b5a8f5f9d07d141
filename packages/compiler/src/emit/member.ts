import { nameOf } from '../model.ts';
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import { emitBranchRead, emitFollowing, emitSubscribing } from './branches.ts';
import { argumentsIn, copyOf, emitCall, emitResult, type Frame, ownArguments, routeField } from './call.ts';
import { ANY_KEY, type ClassScope } from './class-scope.ts';
import { emitGeneralHooks, type GeneralHooks } from './general-hooks.ts';
import { emitInlineHooks } from './inline-hooks.ts';
import { block, type Lines, pascalCase, when } from './text.ts';

export const sourceField = (scope: ClassScope, receiver: string): string => scope.field(`source ${receiver}`, receiver);

/** Whether each member finds the target itself. The class of an open delegate has a getter for it. */
const resolvesItself = ({ plan }: ClassScope): boolean => plan.api === 'delegate' && !plan.isOpen;

/** A delegate's target of the moment. The comma keeps the delegate from being the `this` of its function. */
export const resolved = (scope: ClassScope, self: string): string =>
  `${scope.helper('checkResolved')}((0, ${self}[${scope.helper('RESOLVE')}])())`;

/** Where a member's receiver comes from: the one thing in which the kinds of wrapper differ. */
function receiverOf(scope: ClassScope, { receiver }: MemberPlan, self: string): string {
  if (scope.isSealed) return scope.fieldOf(self, sourceField(scope, receiver));
  return resolvesItself(scope) ? resolved(scope, self) : `${self}[${scope.helper('TARGET')}]`;
}

const localOf = (scope: ClassScope): string => (scope.isSealed ? 'source' : 'target');

const takeReceiver = (scope: ClassScope, member: MemberPlan, self = 'this'): string =>
  `const ${localOf(scope)} = ${receiverOf(scope, member, self)};`;

const boundField = (scope: ClassScope): string => scope.fieldOf('this', scope.field('bound', 'bound'));

/** The last argument of `bound` and `release`. An adapter has no keys of its own, so its store is private. */
const storeArgument = (scope: ClassScope): string =>
  scope.isSealed ? `, ${boundField(scope)} ??= ${scope.module.helper('table')}()` : '';

/** A method of a `Wrapper` subclass, most instances of which have no hooks. */
const isMostlyBare = ({ plan: { hooks } }: ClassScope, { form, key }: MemberPlan): boolean =>
  hooks.kind === 'general' && hooks.mayBeAbsent && form === 'method' && key !== ANY_KEY;

/** The first lines of a method. One that is not detached may have lost its `this`, and then says so. */
export function enterMethod(scope: ClassScope, member: MemberPlan, self: string): Lines {
  if (self !== 'this') return [takeReceiver(scope, member, self)];
  const fault = `${scope.helper('detached')}(${scope.key(member.key)})`;
  if (scope.isSealed)
    return ['let source;', `try { source = ${receiverOf(scope, member, self)}; } catch { ${fault}; }`];
  // Where nothing else happens, even a branch shows. `in` throws for a target that is not there, and needs none.
  if (!resolvesItself(scope) && (!member.hooked || isMostlyBare(scope, member))) {
    const test = `${scope.key(member.key)} in (target = this[${scope.helper('TARGET')}])`;
    return ['let target;', `try { ${test}; } catch { target ?? ${fault}; }`];
  }
  // `this?.[…]` would double the time of a call on V8.
  const stateOf = (key: string): string => `(this ?? ${fault})[${scope.helper(key)}] ?? ${fault}`;
  if (!resolvesItself(scope)) return [`const target = ${stateOf('TARGET')};`];
  // The full check would cost half as much again as the call, which fails on a primitive anyway.
  return [`const target = (${stateOf('RESOLVE')})() ?? ${scope.helper('checkResolved')}();`];
}

/** Its hooks stand in a function of their own, so that the method stays small enough for an engine to inline. */
function emitMostlyBare(scope: ClassScope, member: MemberPlan, hooks: GeneralHooks, frame: Frame): Lines {
  const inner: Frame = { ...frame, self: 'self', args: argumentsIn('args') };
  const hooked = scope.constant(`hooked ${scope.idOf(member)}`, `hook${pascalCase(nameOf(member.key))}Call`, (name) =>
    block(
      `const ${name} = (self, target, args) =>`,
      [
        ...emitFollowing(scope, member, inner),
        ...emitGeneralHooks(scope, member, { ...hooks, mayBeAbsent: false }, inner),
      ],
      ';',
    ),
  );
  const bare = emitCall(scope, { ...member, hooked: false }, frame);
  return [
    `if (this[${scope.helper('HOOKS')}]) return ${hooked}(this, target, ${copyOf(scope, member, frame.args)});`,
    `return ${emitResult(scope, member, bare, frame)};`,
  ];
}

function emitMethod(scope: ClassScope, member: MemberPlan, self: string): Lines {
  const { hooks } = scope.plan;
  const parameters = scope.parameters(member);
  const frame: Frame = { self, target: localOf(scope), args: ownArguments(parameters) };
  const body = (): Lines => {
    if (member.hooked && hooks.kind === 'general') return emitGeneralHooks(scope, member, hooks, frame);
    if (member.hooked && hooks.kind === 'inline')
      return emitSubscribing(scope, member, frame) ?? emitInlineHooks(scope, member, hooks, frame);
    const route = member.route.kind === 'function' && scope.fieldOf(self, routeField(scope, member, 'route'));
    return [
      ...when(route, `const route = ${route};`),
      `return ${emitResult(scope, member, emitCall(scope, member, frame), frame)};`,
    ];
  };
  const rest =
    member.hooked && isMostlyBare(scope, member)
      ? emitMostlyBare(scope, member, hooks as GeneralHooks, frame)
      : [...emitFollowing(scope, member, frame), ...body()];
  const lines = [...enterMethod(scope, member, self), ...rest];
  return block(`${scope.name(member.key)}(${parameters.join(', ')})`, lines);
}

/** A getter that makes its method on the first read. In an object literal, the method gets its name for free. */
function readDetached(scope: ClassScope, member: MemberPlan): Lines {
  const { key, route } = member;
  const store = scope.isSealed ? boundField(scope) : `this[${scope.helper('BOUND')}]`;
  const make = `${scope.module.helper('bound')}(this, ${scope.memberKey(key)}, (${isPinnable(member) ? 'self, pin' : 'self'}) => (`;
  const [first = '', ...rest] = block(
    '',
    emitMethod(scope, member, 'self'),
    `)${scope.access(key)}${storeArgument(scope)});`,
  );
  return [
    `if (!this) return ${scope.module.helper('unbound')}(${scope.className}.prototype, ${scope.memberKey(key)});`,
    ...(member.optional && route.kind === 'member'
      ? [
          `const method = ${receiverOf(scope, member, 'this')}${scope.access(route.to)};`,
          'if (typeof method !== "function") return method;',
        ]
      : []),
    `return ${store}${scope.optionalAccess(key)} ?? ${make}${first.trim()}`,
    ...rest,
  ];
}

function readData(scope: ClassScope, member: MemberPlan): Lines {
  const { route } = member;
  const target = localOf(scope);
  const result = (value: string): string => `return ${emitResult(scope, member, value, { self: 'this', target })};`;
  if (route.kind !== 'member')
    return [
      takeReceiver(scope, member),
      `const route = ${scope.fieldOf('this', routeField(scope, member, 'get'))};`,
      result(`route(${target})`),
    ];
  if (member.leads) return emitBranchRead(scope, member, member.leads);
  if (member.swap === 'none') return [result(receiverOf(scope, member, 'this') + scope.access(route.to))];
  return [takeReceiver(scope, member), result(target + scope.access(route.to))];
}

function write(scope: ClassScope, member: MemberPlan): Lines {
  const { key, route, form } = member;
  if (member.write === 'shadow')
    return [`${scope.module.helper('defineHidden')}(this, ${scope.memberKey(key)}, value);`];
  const target = localOf(scope);
  const isGuarded = scope.isSealed && (form === 'detached' || member.callbacks.length > 0);
  const isTakenBack = scope.plan.unwraps && member.swap !== 'none';
  const given = isTakenBack ? `${scope.helper('inward')}(this[${scope.helper('HOOKS')}], value)` : 'value';
  const value = isGuarded ? `${scope.module.helper('guard')}(value, ${target}, this)` : given;
  if (route.kind !== 'member')
    return [
      takeReceiver(scope, member),
      `const route = ${scope.fieldOf('this', routeField(scope, member, 'set'))};`,
      `route(${target}, ${value});`,
    ];
  if (form === 'data' && !isGuarded)
    return [`${receiverOf(scope, member, 'this')}${scope.access(route.to)} = ${value};`];
  const place = target + scope.access(route.to);
  const released =
    form === 'data'
      ? value
      : `${scope.module.helper('release')}(this, ${scope.memberKey(key)}, ${place}, ${value}${storeArgument(scope)})`;
  return [takeReceiver(scope, member), `${place} = ${released};`];
}

export function emitMember(scope: ClassScope, member: MemberPlan): Lines {
  if (member.form === 'method') return emitMethod(scope, member, 'this');
  const name = scope.name(member.key);
  return [
    ...block(`get ${name}()`, member.form === 'data' ? readData(scope, member) : readDetached(scope, member)),
    ...(member.write === 'none' ? [] : block(`set ${name}(value)`, write(scope, member))),
  ];
}
