// The call that serves a member, and what the caller gets of its result.
import type { ClassScope } from '../emit/class-scope.ts';
import { literal } from '../emit/text.ts';
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import { type Expr, js, operation, type Variable, variable } from '../tree.ts';
import { type Frame, PIN } from './frame.ts';

const MOST_COUNTS = 3;

/** The function in `map` that serves a member of an adapter. */
export const ROUTE = variable('route');

export interface Passing {
  args: Variable;
  /** Whether a call record holds the arguments. */
  isRecorded: boolean;
  /** The levels that know what the wrapper has handed out, if an argument may be such a thing. */
  owners: Variable[];
}

const spread = (list: Expr): Expr => operation('...', js`...${list}`);
const choice = (test: Expr, value: Expr, otherwise: Expr): Expr =>
  operation('?:', js`${test} ? ${value} : ${otherwise}`);

function takenBack({ scope }: Frame, helper: string, owners: Variable[], given: Expr): Expr {
  return owners.reduce<Expr>((value, owner) => js`${scope.helper(helper)}(${owner}, ${value})`, given);
}

/** The arguments with those around them that an adapter's `map` fixes. */
function withFixed({ scope, member, self }: Frame, passed: Expr[]): (Expr | string)[] {
  const { route } = member;
  const fixed = (part: 'prepend' | 'append'): (Expr | string)[] => {
    const list = (route.kind === 'member' && route[part]) || [];
    return list === 'fromOptions'
      ? [js`...${scope.privacy}(${self}).${scope.routeField(member, part)}`]
      : list.map(literal);
  };
  return [...fixed('prepend'), ...passed, ...fixed('append')];
}

function lowerCall(frame: Frame, passed: Expr[]): Expr {
  const { scope, member, target } = frame;
  if (member.route.kind !== 'member') return js`${ROUTE}(${[target, ...passed]})`;
  return js`${target}${scope.access(member.route.to)}(${withFixed(frame, passed)})`;
}

/**
 * An engine drops a rest array that is only spread and read. One that a record holds, or a function takes, it only
 * drops where it can count the arguments of the call.
 */
function byCount(frame: Frame, { args, owners }: Passing, otherwise: Expr): Expr {
  const { fewestArguments, mostArguments, primitives } = frame.member;
  const at = (_: unknown, index: number): Expr =>
    takenBack(frame, 'inward', primitives.includes(index) ? [] : owners, js`${args}[${`${index}`}]`);
  let code = otherwise;
  for (let length = Math.min(mostArguments, fewestArguments + MOST_COUNTS - 1); length >= fewestArguments; length--)
    code = choice(js`${args}.length === ${`${length}`}`, lowerCall(frame, Array.from({ length }, at)), code);
  return code;
}

export function lowerForward(frame: Frame, passing: Passing): Expr {
  const { scope, member, self, target } = frame;
  const { route, callbacks, primitives, mostArguments, hasRest } = member;
  const guarded = (): Expr =>
    js`${scope.helper('guardArguments')}(${passing.args}, [${callbacks.join(', ')}], ${target}, ${self})`;
  const owners = hasRest || primitives.length < mostArguments ? passing.owners : [];
  const args = callbacks.length > 0 ? guarded() : takenBack(frame, 'allInward', owners, passing.args);
  if (route.kind === 'getter') return js`${target}${scope.access(route.to)}`;
  if (route.kind === 'setter') return js`void (${target}${scope.access(route.to)} = ${args}[0])`;
  const any = lowerCall(frame, [spread(args)]);
  const call = passing.isRecorded || owners.length > 0 ? byCount(frame, { ...passing, owners }, any) : any;
  if (route.kind !== 'member' || !isPinnable(member)) return call;
  const all = withFixed(frame, [spread(args)]);
  const passed = all.length > 1 ? js`[${all}]` : args;
  return choice(js`${PIN}.method`, js`${scope.helper('applyTo')}(${PIN}.method, ${target}, ${passed})`, call);
}

/** The function that keeps the receiver out of a result or a property's value, if its type calls for one. */
function swapperOf({ tree }: ClassScope, { swap, form }: MemberPlan): string {
  if (swap === 'value') return tree === true ? 'swapInTree' : 'swap';
  return form === 'data' ? 'swapPromisedData' : 'swapPromised';
}

/** A result or a property's value, as the caller may have it. */
export function lowerResult(scope: ClassScope, member: MemberPlan, value: Expr, target: Expr, self: Expr): Expr {
  const plain = member.unguard ? js`${scope.helper('unguard')}(${value})` : value;
  if (member.swap === 'none') return plain;
  if (member.swap === 'iterator')
    return js`${scope.helper('sealIterator')}(${plain}, ${target}, ${scope.key(member.key)})`;
  return js`${scope.helper(swapperOf(scope, member))}(${plain}, ${target}, ${self})`;
}
