// Puts the body of `next` in the place of its call, so that it is only a closure where it has to be.
//
//   const next = (given = void 0) => { … };
//   return next([key]) * 2;                     →   return (() => { const given = [key]; … })() * 2;
//
// The body is only repeated where it does nothing but call the target, so the output grows in step with the input.
import * as b from '../syntax/build.ts';
import { copyOf } from '../syntax/copy.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  isFunctionNode,
  type Node,
  simpleDeclaration,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite, some, visit } from '../syntax/traverse.ts';
import { unnamed } from './facts.ts';

/** Whether an expression waits or yields, and so cannot move into a function. */
const suspends = (root: Node): boolean =>
  some(
    root,
    ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression',
    (node) => !isFunctionNode(node),
  );

function isPlainCall(node: Node | undefined, next: Variable): node is ES.SimpleCallExpression {
  if (node?.type !== 'CallExpression' || variableOf(node.callee) !== next || node.optional) return false;
  const [given, another] = node.arguments;
  return !given || (!another && given.type !== 'SpreadElement' && !suspends(given));
}

function canInline(next: Variable, closure: Expression, hook: Node): boolean {
  let [uses, calls] = [0, 0];
  const fixedNames = new Set<string>();
  visit(hook, (node) => {
    const variable = variableOf(node);
    if (variable === next) uses++;
    if (isPlainCall(node, next)) calls++;
    if (variable?.kind === 'local' && variable.namesFunction) fixedNames.add(variable.name);
  });
  // A function of the hook keeps its name, and would hide a module binding that an inner hook uses.
  const isHidden = (node: Node): boolean =>
    variableOf(node)?.kind === 'outer' && fixedNames.has((node as ES.Identifier).name);
  return (
    calls === uses && (calls === 1 || !!next.next?.isInnermost) && !(fixedNames.size > 0 && some(closure, isHidden))
  );
}

function expand(call: ES.SimpleCallExpression, { params, body }: ES.ArrowFunctionExpression): Expression {
  const { left: given } = params[0] as ES.AssignmentPattern;
  const passed = unnamed((call.arguments[0] as Expression | undefined) ?? b.literal(undefined));
  return inPlaceOf(call, b.blockExpression([b.constant(given, passed), ...(body as ES.BlockStatement).body]));
}

export const inlineNext = (body: ES.BlockStatement): ES.BlockStatement =>
  rewrite(body, (node) => {
    if (node.type !== 'BlockStatement' || !node.body[0]) return undefined;
    const { variable: next, value } = simpleDeclaration(node.body[0]) ?? {};
    if (!next?.next || value?.type !== 'ArrowFunctionExpression') return undefined;
    const hook = { ...node, body: node.body.slice(1) };
    if (!canInline(next, value, hook)) return undefined;
    return rewrite(hook, (each) =>
      isPlainCall(each, next) ? expand(each, next.next?.isInnermost ? copyOf(value) : value) : undefined,
    );
  });
