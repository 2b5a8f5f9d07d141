// The parts of a class that carry its hooks into other objects.
import { lowerResult } from '../lower/forward.ts';
import type { LeadsPlan, MemberPlan } from '../plan/plan.ts';
import { branch, declare, js, type Statement, THIS, variable } from '../tree.ts';
import type { ClassScope } from './class-scope.ts';
import { block, type Lines, literal, when } from './text.ts';

const definerOf = (scope: ClassScope, index: number | undefined): string | undefined =>
  index === undefined ? undefined : scope.definers[index];

/** What T declares of a method, as the runtime's `Declared`. */
export function declared(scope: ClassScope, { promising, swap, leads = {} }: MemberPlan): string {
  const [gives, promises] = [definerOf(scope, leads.gives), definerOf(scope, leads.promises)];
  const hands = (leads.hands ?? []).map((index) => definerOf(scope, index));
  const fields = [
    ...when(promising, `promising: ${literal(promising)}`),
    ...when(swap === 'promise', 'promisesTarget: true'),
    ...when(gives, `gives: ${gives}`),
    ...when(promises, `promises: ${promises}`),
    ...when(hands.some(Boolean), `hands: [${hands.map((each) => each ?? 'void 0').join(', ')}]`),
  ];
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** The getter of a data member that may hold an object with methods. */
export function readBranch(scope: ClassScope, member: MemberPlan, leads: LeadsPlan): Statement[] {
  const { tree, hooks } = scope;
  const [target, value, known] = [variable(scope.targetName, 'target'), variable('value'), variable('known')];
  const [TARGET, access] = [scope.helper('TARGET'), scope.access(member.key)];
  const mayLackTree = tree === 'late' || (hooks.kind === 'late' && hooks.mayBeAbsent);
  const plain = (): Statement => ({ kind: 'return', value: lowerResult(scope, member, value, target, THIS) });
  const passed = [THIS, target, scope.key(member.key), value, definerOf(scope, leads.gives) ?? []].flat();
  return [
    declare(target, js`this[${TARGET}]`),
    declare(value, js`${target}${access}`),
    ...(mayLackTree ? [branch(js`!this[${scope.helper('HOOKS')}]?.tree`, [plain()])] : []),
    declare(known, js`this[${scope.helper('BRANCHES')}]${access}`),
    branch(js`${known} !== undefined && ${known}[${TARGET}] === ${value}`, [{ kind: 'return', value: known }]),
    { kind: 'return', value: js`${scope.helper('readBranch')}(${passed})` },
  ];
}

/** What the runtime reads from a class: how its target may be called, and the members of some arms only. */
export function emitFacts(scope: ClassScope): Lines[] {
  const { call, varying } = scope.plan;
  const fact = (name: string, value: string): Lines => block(`get [${scope.helper(name)}]()`, [`return ${value};`]);
  return [
    call ? fact('SIGNATURE', declared(scope, call)) : [],
    varying.length > 0 ? fact('VARYING', `[${varying.map((key) => scope.key(key)).join(', ')}]`) : [],
  ];
}
