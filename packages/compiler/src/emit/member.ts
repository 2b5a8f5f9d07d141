import type { MemberPlan } from '../plan/plan.ts';
import { emitCall, emitResult, type Frame, isPinnable, ownArguments, routeField } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { emitGeneralHooks } from './general-hooks.ts';
import { emitInlineHooks } from './inline-hooks.ts';
import { block, type Lines } from './text.ts';

export const sourceField = (scope: ClassScope, receiver: string): string => scope.field(`source ${receiver}`, receiver);

/** The comma keeps a delegate from being the `this` of its function. */
const resolving = (scope: ClassScope, self: string): string => `(0, ${self}[${scope.slot('resolve', 'resolve')}])()`;

/** A delegate's target of the moment. */
export const resolved = (scope: ClassScope, self: string): string =>
  `${scope.helper('checkResolved')}(${resolving(scope, self)})`;

/** Where a member's receiver comes from: the one thing in which the kinds of wrapper differ. */
function receiverOf(scope: ClassScope, { receiver }: MemberPlan, self: string): string {
  if (scope.isSealed) return scope.fieldOf(self, sourceField(scope, receiver));
  return scope.plan.api === 'delegate' ? resolved(scope, self) : `${self}[${scope.helper('TARGET')}]`;
}

const localOf = (scope: ClassScope): string => (scope.isSealed ? 'source' : 'target');

const takeReceiver = (scope: ClassScope, member: MemberPlan, self = 'this'): string =>
  `const ${localOf(scope)} = ${receiverOf(scope, member, self)};`;

const boundField = (scope: ClassScope): string => scope.fieldOf('this', scope.field('bound', 'bound'));

/** The last argument of `bound` and `release`. An adapter has no keys of its own, so its store is private. */
const storeArgument = (scope: ClassScope): string =>
  scope.isSealed ? `, ${boundField(scope)} ??= ${scope.module.helper('table')}()` : '';

function emitMethod(scope: ClassScope, member: MemberPlan, self: string): Lines {
  const { hooks } = scope.plan;
  const parameters = scope.parameters(member);
  const frame: Frame = { self, target: localOf(scope), args: ownArguments(parameters) };
  const body = (): Lines => {
    if (member.hooked && hooks.kind === 'general') return emitGeneralHooks(scope, member, hooks, frame);
    if (member.hooked && hooks.kind === 'inline') return emitInlineHooks(scope, member, hooks, frame);
    return [
      ...(member.route.kind === 'function'
        ? [`const route = ${scope.fieldOf(self, routeField(scope, member, 'route'))};`]
        : []),
      `return ${emitResult(scope, member, emitCall(scope, member, frame), frame)};`,
    ];
  };
  // The full check would cost half as much again as the call, which fails on a primitive anyway.
  const start =
    scope.plan.api === 'delegate'
      ? `const target = ${resolving(scope, self)} ?? ${scope.helper('checkResolved')}();`
      : takeReceiver(scope, member, self);
  return block(`${scope.name(member.key)}(${parameters.join(', ')})`, [start, ...body()]);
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
  if (member.swap === 'none') return [result(receiverOf(scope, member, 'this') + scope.access(route.to))];
  return [takeReceiver(scope, member), result(target + scope.access(route.to))];
}

function write(scope: ClassScope, member: MemberPlan): Lines {
  const { key, route, form } = member;
  if (member.write === 'shadow')
    return [`${scope.module.helper('defineHidden')}(this, ${scope.memberKey(key)}, value);`];
  const target = localOf(scope);
  const isGuarded = scope.isSealed && (form === 'detached' || member.callbacks.length > 0);
  const value = isGuarded ? `${scope.module.helper('guard')}(value, ${target}, this)` : 'value';
  if (route.kind !== 'member')
    return [
      takeReceiver(scope, member),
      `const route = ${scope.fieldOf('this', routeField(scope, member, 'set'))};`,
      `route(${target}, ${value});`,
    ];
  if (form === 'data' && !isGuarded) return [`${receiverOf(scope, member, 'this')}${scope.access(route.to)} = value;`];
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
