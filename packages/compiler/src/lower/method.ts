// The whole way from the plan of a method to its statements.
import { SUBSCRIBING_NAMES } from '@wrapless/runtime/rules';
import { declared } from '../emit/branches.ts';
import type { ClassScope } from '../emit/class-scope.ts';
import { pascalCase } from '../emit/text.ts';
import { nameOf } from '../model.ts';
import { isPinnable, type MemberPlan } from '../plan/plan.ts';
import {
  ARGS,
  branch,
  declare,
  type Expr,
  js,
  nodesIn,
  rewrite,
  type Statement,
  THIS,
  usesOf,
  type Variable,
} from '../tree.ts';
import { dropAliases, dropDeadCode, dropUnused } from './drop.ts';
import { foldConditions } from './fold.ts';
import { lowerResult, ROUTE } from './forward.ts';
import { Frame, LEVEL, PIN } from './frame.ts';
import { inlineNext } from './inline-next.ts';
import { liftAsides } from './lift-asides.ts';
import { lowerStages } from './order.ts';
import { flattenRuns, joinDeclarations } from './runs.ts';
import { type Stage, stagesOf } from './stages.ts';

/** The id of the `exit` that gives the method's result. */
const METHOD = 'method';

/** Has the method return its result as the caller may have it. */
function returnResults(body: Statement[], frame: Frame): Statement[] {
  const { scope, member, self, target } = frame;
  return rewrite(body, (node) => {
    if (node.kind !== 'exit' || node.from !== METHOD) return undefined;
    const { value, from: _, ...rest } = node;
    const returning = (result: Expr | undefined): Statement => ({ ...rest, kind: 'return', value: result });
    if (!value || value.kind === 'literal') return returning(value);
    const isLong =
      member.swap !== 'none' && nodesIn(value).some((each) => 'operator' in each && each.operator === '?:');
    const result = isLong ? frame.fresh('result') : value;
    const returned = returning(lowerResult(scope, member, result, target, self));
    return isLong ? [declare(result, value), returned] : returned;
  });
}

const PASSES: ((body: Statement[], frame: Frame) => Statement[])[] = [
  inlineNext,
  flattenRuns,
  foldConditions,
  returnResults,
  dropDeadCode,
  dropUnused,
  dropAliases,
  joinDeclarations,
  liftAsides,
];

const expectedSetOf = ({ hooks }: ClassScope): Variable | undefined =>
  hooks.kind === 'layers' ? hooks.kept.find(({ kind }) => kind === 'set')?.variable : undefined;

/** A wrapper only keeps its sets if all are as expected. A lost `this` shares the test, which keeps the method short. */
function unlessExpected(frame: Frame): Statement[] | undefined {
  const { scope, self } = frame;
  const set = expectedSetOf(scope);
  if (!set) return undefined;
  const test = js`${self === THIS ? 'this == null || ' : ''}${self}[${scope.slot(set.id, set.name)}] === undefined`;
  return [branch(test, callAtRunTime(frame, 'callOwnTarget', [self]))];
}

/** Finds the receiver. A method that is not detached may have lost its `this`, and then says so. */
function enter(frame: Frame): Statement[] {
  const { scope, member, self, target } = frame;
  const fault = (helper: string, ...given: Expr[]): Statement[] => [
    { kind: 'do', value: js`${scope.helper(helper)}(${[...given, scope.key(member.key)]})` },
  ];
  if (scope.isSealed) {
    const source = js`${scope.privacy}(${self}).${scope.sourceField(member.receiver)}`;
    if (self !== THIS) return [declare(target, source)];
    // A loose build makes private fields public, and `#source in this` would not survive it.
    return [
      { kind: 'declare', target, value: undefined, isConstant: false },
      { kind: 'try', body: [{ kind: 'assign', target, value: source }], handler: fault('detached') },
    ];
  }
  const key = scope.resolvesItself ? 'RESOLVE' : 'TARGET';
  // `this?.[…]` would double the time of a call on V8.
  const plain = (): Statement[] =>
    self === THIS ? [branch(js`this == null || !(${scope.helper(key)} in this)`, fault('checkThis', THIS))] : [];
  const guard = unlessExpected(frame) ?? plain();
  // The comma keeps a delegate from being the `this` of its function. A primitive fails in the call anyway.
  const resolved = (): Expr => js`(0, ${frame.state(key)})() ?? ${scope.helper('checkResolved')}()`;
  return [...guard, declare(target, scope.resolvesItself ? resolved() : frame.state(key))];
}

/** The call as the runtime makes it, for what the method's own code does not serve. */
function callAtRunTime(frame: Frame, helper = 'callMethod', first = [frame.self, frame.target]): Statement[] {
  const { scope, member } = frame;
  const passed = [...first, scope.key(member.key), ARGS, declared(scope, member)];
  const value = js`${scope.module.helper(helper)}(${isPinnable(member) ? [...passed, js`${PIN}.method`] : passed})`;
  return [{ kind: 'return', value }];
}

/** A call whose result is followed makes a wrapper, beside which the runtime's way costs little. */
function follow(frame: Frame): Statement[] {
  const { scope, member } = frame;
  const follows = (): Expr => js`${frame.state('HOOKS')}?.follows${scope.optionalAccess(member.key)}`;
  return member.leads ? [branch(follows(), callAtRunTime(frame))] : [];
}

const callThrough = (frame: Frame, stages: Stage[], owners: Variable[]): Statement[] => [
  { kind: 'exit', from: METHOD, value: lowerStages(frame, stages, { args: ARGS, isRecorded: false, owners }) },
];

function lowerBody(frame: Frame): Statement[] {
  const { scope, member, self } = frame;
  const { hooks, unwraps } = scope;
  // Subscribing to a branch that is a thenable runs no hook, which only the runtime can tell.
  if (hooks.kind === 'layers' && scope.tree === true && SUBSCRIBING_NAMES.includes(member.key as string))
    return callAtRunTime(frame);
  const stages = stagesOf(frame);
  const levels = stages.flatMap(({ late }) => (late && late.level !== LEVEL ? late.level : []));
  const owners = unwraps && !expectedSetOf(scope) ? [LEVEL, ...levels] : [];
  const route = (): Expr => js`${scope.privacy}(${self}).${scope.routeField(member, 'route')}`;
  const body = [
    ...(member.route.kind === 'function' ? [declare(ROUTE, route())] : []),
    ...follow(frame),
    ...callThrough(frame, stages, owners),
  ];
  if (hooks.kind !== 'late' || !hooks.mayBeAbsent || !member.hooked) return body;
  // Most instances of a `Wrapper` subclass have no hooks, and their methods stay small enough for an engine to inline.
  const hooked: Expr = {
    kind: 'aside',
    name: `hook${pascalCase(nameOf(member.key))}`,
    body: [...frame.readState(body), ...body],
  };
  return [branch(frame.state('HOOKS'), [{ kind: 'return', value: hooked }]), ...callThrough(frame, [], [])];
}

/** The statements of a method that takes `...args`. */
export function lowerMethod(scope: ClassScope, member: MemberPlan): Statement[] {
  const frame = new Frame(scope, member);
  const entry = enter(frame);
  let body = lowerBody(frame);
  for (const pass of member.hooked ? PASSES : [returnResults]) body = pass(body, frame);
  // Only now is it known what the method uses.
  const reads = scope.hooks.kind === 'none' && !scope.unwraps ? [] : frame.readState(body);
  const first = body.findIndex((each) => reads.some(({ target }) => usesOf(each, target) > 0));
  return [...entry, ...body.toSpliced(Math.max(first, 0), 0, ...reads)];
}
