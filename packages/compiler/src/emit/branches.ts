// The parts of a class that carry its hooks into other objects.
import { SUBSCRIBING_NAMES } from '@wrapless/runtime/rules';
import { isPinnable, type LeadsPlan, type MemberPlan } from '../plan/plan.ts';
import { emitResult, type Frame, listIn } from './call.ts';
import type { ClassScope } from './class-scope.ts';
import { block, type Lines, literal, when } from './text.ts';

const definerOf = (scope: ClassScope, index: number | undefined): string | undefined =>
  index === undefined ? undefined : scope.definers[index];

/** What T declares of a method, as the runtime's `Declared`. */
function declared(scope: ClassScope, { promising, swap, leads = {} }: MemberPlan): string {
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

/** The runtime's way to the target, for what the class does not do itself. */
function callInTree(scope: ClassScope, member: MemberPlan, { self, target, args }: Frame): string {
  const passed = [self, target, scope.key(member.key), listIn(scope, args), declared(scope, member)];
  return `return ${scope.module.helper('callInTree')}(${[...passed, ...when(isPinnable(member), 'pin.method')].join(', ')});`;
}

/** A call whose result is followed makes a wrapper, beside which the runtime's way costs little. */
export function emitFollowing(scope: ClassScope, member: MemberPlan, frame: Frame): Lines {
  if (!member.leads) return [];
  const follows = `${frame.self}[${scope.helper('HOOKS')}]?.follows${scope.optionalAccess(member.key)}`;
  return [`if (${follows})`, `  ${callInTree(scope, member, frame)}`];
}

/** Subscribing to a branch that is a thenable runs no hook. Inlined hooks cannot tell, so the runtime is asked. */
export function emitSubscribing(scope: ClassScope, member: MemberPlan, frame: Frame): Lines | undefined {
  const isSubscribing = scope.plan.tree === true && SUBSCRIBING_NAMES.includes(member.key as string);
  return isSubscribing ? [callInTree(scope, member, frame)] : undefined;
}

/** The getter of a data member that may hold an object with methods. */
export function emitBranchRead(scope: ClassScope, member: MemberPlan, leads: LeadsPlan): Lines {
  const { tree, hooks } = scope.plan;
  const TARGET = scope.helper('TARGET');
  const access = scope.access(member.key);
  const define = definerOf(scope, leads.gives);
  const mayLackTree = tree === 'late' || (hooks.kind === 'general' && hooks.mayBeAbsent);
  const plain = (): string => emitResult(scope, member, 'value', { self: 'this', target: 'target' });
  const passed = ['this', 'target', scope.key(member.key), 'value', ...when(define, define)];
  return [
    `const target = this[${TARGET}];`,
    `const value = target${access};`,
    ...(mayLackTree ? [`if (!this[${scope.helper('HOOKS')}]?.tree) return ${plain()};`] : []),
    `const known = this[${scope.helper('BRANCHES')}]${access};`,
    `return known !== void 0 && known[${TARGET}] === value ? known : ${scope.helper('readBranch')}(${passed.join(', ')});`,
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
