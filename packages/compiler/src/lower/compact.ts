// The methods of a large type whose hooks are not inlined. The class lists them, and the runtime makes them.
import type { MemberPlan } from '../plan/plan.ts';
import * as b from '../syntax/build.ts';
import type { Expression, Statement } from '../syntax/nodes.ts';
import { declaredOf } from './branches.ts';
import type { ClassScope } from './class-scope.ts';

/** A method that leads to a class of its own stays written out, and so does one with an odd key. */
export function isCompact({ hooks }: ClassScope, { form, hooked, key, leads = {} }: MemberPlan): boolean {
  const leadsToClass = [leads.gives, leads.promises, ...(leads.hands ?? [])].some((index) => index !== undefined);
  const hasPlainKey = typeof key === 'string' && key !== '__proto__' && key !== 'constructor';
  return hooks.kind === 'dynamic' && hooks.isCompact && form === 'method' && hooked && hasPlainKey && !leadsToClass;
}

/** An object with the `length` of each method. */
export const lengthsOf = (scope: ClassScope, methods: readonly MemberPlan[]): Expression =>
  b.object(methods.map(({ key, parameters }) => b.property(scope.propertyName(key), b.literal(parameters.length))));

/** Statements that put the methods on the class: one for all of which T declares the same. */
export function lowerCompactMethods(scope: ClassScope, members: readonly MemberPlan[]): Statement[] {
  const kinds = new Map<string, MemberPlan[]>();
  for (const member of members) {
    const kind = `${member.swap === 'promise'} ${member.promising}`;
    if (!kinds.get(kind)?.push(member)) kinds.set(kind, [member]);
  }
  return [...kinds.values()].map((alike) => {
    const passed = [scope.class, declaredOf(scope, alike[0] as MemberPlan), lengthsOf(scope, alike)];
    return b.run(b.call(scope.module.helper('defineHookedMethods'), passed));
  });
}
