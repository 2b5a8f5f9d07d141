// The methods of a large type, where the hooks are not inlined. One function literal serves all that are alike.
import type { MemberPlan } from '../plan/plan.ts';
import { emitFollowing } from './branches.ts';
import { argumentsIn, type Frame } from './call.ts';
import { ANY_KEY, type ClassScope } from './class-scope.ts';
import { emitGeneralHooks, type GeneralHooks } from './general-hooks.ts';
import { enterMethod } from './member.ts';
import { block, type Lines } from './text.ts';

/** A method that leads to a class of its own stays written out, and so does one with an odd key. */
export function isCompact({ plan: { hooks } }: ClassScope, { form, hooked, key, leads = {} }: MemberPlan): boolean {
  const leadsToClass = [leads.gives, leads.promises, ...(leads.hands ?? [])].some((index) => index !== undefined);
  const hasPlainKey = typeof key === 'string' && key !== '__proto__' && key !== 'constructor';
  return hooks.kind === 'general' && hooks.isCompact && form === 'method' && hooked && hasPlainKey && !leadsToClass;
}

const kindOf = ({ swap, promising, leads }: MemberPlan): string => `${swap} ${promising} ${!!leads}`;

function maker(scope: ClassScope, model: MemberPlan): string {
  // No count of arguments is likelier than another.
  const arity = { fewestArguments: 1, mostArguments: 0, primitives: [] };
  const member: MemberPlan = { ...model, ...arity, key: ANY_KEY, route: { kind: 'member', to: ANY_KEY } };
  const frame: Frame = { self: 'this', target: 'target', args: argumentsIn('args') };
  const body = (): Lines => [
    ...enterMethod(scope, member, 'this'),
    ...emitFollowing(scope, member, frame),
    ...emitGeneralHooks(scope, member, scope.plan.hooks as GeneralHooks, frame),
  ];
  const make = scope.constant(`compact ${kindOf(model)}`, 'makeMethod', (name) =>
    block(`const ${name} = (key) => (`, block('method(...args)', body()), ').method;'),
  );
  // The runtime's spare functions know nothing of promised results, or of `aroundAsync`.
  const isOrdinary = model.swap !== 'promise' && !model.promising && scope.plan.tree !== true;
  return isOrdinary ? `${scope.module.helper('pooling')}(${make})` : make;
}

/** Statements that put the methods on the class. */
export function emitCompactMethods(scope: ClassScope, members: readonly MemberPlan[]): Lines {
  const kinds = new Map<string, MemberPlan[]>();
  for (const member of members) kinds.set(kindOf(member), [...(kinds.get(kindOf(member)) ?? []), member]);
  return [...kinds.values()].flatMap((alike) =>
    block(
      `${scope.module.helper('defineMethods')}(${scope.className}.prototype, ${maker(scope, alike[0] as MemberPlan)},`,
      alike.map(({ key, parameters }) => `${scope.name(key)}: ${parameters.length},`),
      ');',
    ),
  );
}
