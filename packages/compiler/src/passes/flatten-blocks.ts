// Turns block expressions into plain statements, where they are the first thing that a statement evaluates.
//
//   result = (() => {                     done: {
//     if (cached) return cached;      →     if (cached) { result = cached; break done; }
//     return store.get(key);                result = store.get(key); break done;
//   })();                                 }
//
// Anywhere else a block expression stays the function call that it is, unless it is a single `return`.
import * as b from '../syntax/build.ts';
import {
  type ES,
  type Expression,
  inPlaceOf,
  isFunctionNode,
  type Node,
  newVariable,
  notesOf,
  type Statement,
  statementsOfBlock,
  type Variable,
  variableOf,
} from '../syntax/nodes.ts';
import { rewrite, type Slot, some } from '../syntax/traverse.ts';
import { asValue, jumps, needsOwnScope, unnamed, withCommentsOf } from './facts.ts';

/** A function that is declared in plain braces may be hoisted out of them by a later tool, as it is in sloppy code. */
function blockIn(node: Node): Statement[] | undefined {
  const body = notesOf(node).outlineAs ? undefined : statementsOfBlock(node);
  return body?.some(({ type }) => type === 'FunctionDeclaration') ? undefined : body;
}

const staysInFunction = (node: Node): boolean => !isFunctionNode(node);
const isReturn = (node: Node | undefined): node is ES.ReturnStatement => node?.type === 'ReturnStatement';
const returnedBy = ({ argument }: ES.ReturnStatement): Expression => argument ?? b.literal(undefined);

const ending = (body: Statement[]): Statement[] => (body.some(jumps) ? body : [...body, b.returning()]);

/** The statements of a block, after which the method goes on. `take` says what becomes of each returned value. */
function withBreaks(body: Statement[], take: (value: Expression) => Statement): Statement {
  const label = newVariable('done');
  const replace = (node: Node): Node | undefined =>
    isReturn(node) ? b.block([inPlaceOf(node, take(returnedBy(node))), b.leave(label)]) : undefined;
  return b.labelled(label, rewrite(b.block(ending(body)), replace, staysInFunction).body);
}

const assigning = (body: Statement[], variable: Variable): Statement =>
  withBreaks(body, (value) => b.assign(variable, unnamed(value)));

/** A block expression that is evaluated before all else in a value, and that value with another in its place. */
interface Leading {
  block: Expression;
  around(value: Expression): Expression;
}

function leadingIn(value: Expression | null | undefined): Leading | undefined {
  if (value && blockIn(value)) return { block: value, around: (each) => each };
  const within = (inner: Expression, around: Leading['around']): Leading | undefined => {
    const found = leadingIn(inner);
    return found && { block: found.block, around: (each) => around(found.around(each)) };
  };
  if (value?.type === 'AwaitExpression') return within(value.argument, (argument) => ({ ...value, argument }));
  // A helper such as `swap`, which is a constant.
  if (value?.type !== 'CallExpression' || value.optional) return undefined;
  const callee = variableOf(value.callee);
  if (callee?.kind !== 'generated' || callee.isAssigned) return undefined;
  const [first, ...others] = value.arguments;
  return first && within(first as Expression, (each) => ({ ...value, arguments: [each, ...others] }));
}

/** The statements of the block, and then the statement itself with the block's value. */
function hoist({ block, around }: Leading, statement: (value: Expression) => Statement): Statement[] {
  const body = ending(blockIn(block) as Statement[]);
  const [before, last] = [body.slice(0, -1), body.at(-1)];
  if (isReturn(last) && !needsOwnScope(body) && !some(b.block(before), isReturn, staysInFunction))
    return [...before, ...withCommentsOf(last, [statement(around(inPlaceOf(block, unnamed(returnedBy(last)))))])];
  const result = newVariable('result', { isAssigned: true });
  return [b.declare('let', result), assigning(body, result), statement(around(b.reference(result)))];
}

function flattenExpressionStatement(node: ES.ExpressionStatement): Statement[] | undefined {
  const { expression } = node;
  const body = blockIn(expression);
  if (body) return [withBreaks(body, b.run)];
  // Only our own variables, of which it is certain that an assignment cannot fail.
  const variable =
    expression.type === 'AssignmentExpression' && expression.operator === '=' && variableOf(expression.left);
  const assigned = variable && variable.kind === 'generated' && blockIn(expression.right);
  if (assigned) return [assigning(assigned, variable)];
  const leading = leadingIn(expression);
  return leading && hoist(leading, (value) => ({ ...node, expression: value }));
}

function flattenStatement(node: Node, { field }: Slot): Statement[] | undefined {
  const hasComments = node.leadingComments || node.trailingComments;
  const bare = hasComments ? ({ ...node, leadingComments: undefined, trailingComments: undefined } as Node) : node;
  if (bare.type === 'ExpressionStatement') return flattenExpressionStatement(bare);
  if (bare.type === 'ReturnStatement') {
    const body = bare.argument && blockIn(bare.argument);
    if (body) return needsOwnScope(body) ? [b.block(ending(body))] : ending(body);
    const leading = leadingIn(bare.argument);
    return leading && hoist(leading, (argument) => ({ ...bare, argument }));
  }
  if (bare.type !== 'VariableDeclaration' || field === 'init') return undefined;
  const [declarator] = bare.declarations as [ES.VariableDeclarator];
  const leading = leadingIn(declarator.init);
  return leading && hoist(leading, (init) => ({ ...bare, declarations: [{ ...declarator, init }] }));
}

function collapse(node: Node, slot: Slot): Expression | undefined {
  const [only, another] = blockIn(node) ?? [];
  return isReturn(only) && !another ? inPlaceOf(node, inPlaceOf(only, asValue(returnedBy(only), slot))) : undefined;
}

function flatten(node: Node, slot: Slot): Node | Node[] | undefined {
  if (node.type === 'CallExpression') return collapse(node, slot);
  if (node.type !== 'ExpressionStatement' && node.type !== 'ReturnStatement' && node.type !== 'VariableDeclaration')
    return undefined;
  const statements = flattenStatement(node, slot);
  return statements && withCommentsOf(node, statements);
}

/** In an async generator a `return` awaits its value, so no statement may move into a generator. */
export const flattenBlocks = (body: ES.BlockStatement): ES.BlockStatement =>
  rewrite(body, flatten, (node) => !(isFunctionNode(node) && node.generator));
