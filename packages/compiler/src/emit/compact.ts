// The methods of a large type whose hooks are not inlined. The class lists them, and the runtime makes them.
import type { MemberPlan } from '../plan/plan.ts';
import { declared } from './branches.ts';
import type { ClassScope } from './class-scope.ts';
import { filled, type Lines } from './text.ts';

/** A method that leads to a class of its own stays written out, and so does one with an odd key. */
export function isCompact({ hooks }: ClassScope, { form, hooked, key, leads = {} }: MemberPlan): boolean {
  const leadsToClass = [leads.gives, leads.promises, ...(leads.hands ?? [])].some((index) => index !== undefined);
  const hasPlainKey = typeof key === 'string' && key !== '__proto__' && key !== 'constructor';
  return hooks.kind === 'late' && hooks.isCompact && form === 'method' && hooked && hasPlainKey && !leadsToClass;
}

/** Statements that put the methods on the class: one for all of which T declares the same. */
export function emitCompactMethods(scope: ClassScope, members: readonly MemberPlan[]): Lines {
  const kinds = new Map<string, MemberPlan[]>();
  for (const member of members) {
    const kind = `${member.swap === 'promise'} ${member.promising}`;
    if (!kinds.get(kind)?.push(member)) kinds.set(kind, [member]);
  }
  return [...kinds.values()].flatMap((alike) =>
    filled(
      `${scope.module.helper('defineHookedMethods')}(${scope.className}, ${declared(scope, alike[0] as MemberPlan)}, `,
      alike.map(({ key, parameters }) => `${scope.name(key)}: ${parameters.length}`),
      ');',
    ),
  );
}
