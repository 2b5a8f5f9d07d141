// What the passes can prove of a node. Each answer errs on the side of leaving the code alone.
import * as b from '../syntax/build.ts';
import {
  type Constant,
  type ES,
  type Expression,
  isAnonymousFunction,
  type Node,
  notesOf,
  type Statement,
  variableOf,
} from '../syntax/nodes.ts';
import { namesDeclaredBy } from '../syntax/scopes.ts';
import type { Slot } from '../syntax/traverse.ts';

/** The value of a node that is a constant. */
export function constantOf(node: Node | null | undefined): { value: Constant } | undefined {
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? undefined : { value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
    case 'UnaryExpression':
      return node.operator === 'void' && node.argument.type === 'Literal' ? { value: undefined } : undefined;
    case 'Identifier':
      return variableOf(node)?.isGlobal && node.name === 'undefined' ? { value: undefined } : undefined;
    default:
      return undefined;
  }
}

/** Reading a binding of the module or a global may throw, or run a getter. */
function isSafeToRead(node: Node): boolean {
  const variable = variableOf(node);
  return !!variable && variable.kind !== 'outer' && !variable.mayBeUninitialised;
}

/** Whether a node has the same value wherever and whenever it is evaluated, so that it can be moved and repeated. */
export function isStable(node: Node): boolean {
  if (constantOf(node) || notesOf(node).key) return true;
  const variable = node.type === 'Identifier' ? variableOf(node) : undefined;
  return !!variable && isSafeToRead(node) && !variable.isAssigned && !variable.namesFunction;
}

/** Whether evaluating a node has no effect, and cannot throw. A conversion or a read of a member may run any code. */
export function isPure(node: Node | null): boolean {
  if (!node || notesOf(node).isPure || constantOf(node)) return true;
  switch (node.type) {
    case 'Literal':
    case 'ThisExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'Identifier':
      return isSafeToRead(node);
    case 'UnaryExpression':
      return ['!', 'void', 'typeof'].includes(node.operator) && isPure(node.argument);
    case 'BinaryExpression':
      return (node.operator === '===' || node.operator === '!==') && isPure(node.left) && isPure(node.right);
    case 'LogicalExpression':
      return isPure(node.left) && isPure(node.right);
    case 'ConditionalExpression':
      return isPure(node.test) && isPure(node.consequent) && isPure(node.alternate);
    case 'SequenceExpression':
      return node.expressions.every(isPure);
    case 'ArrayExpression':
      return node.elements.every(isPure);
    case 'ObjectExpression':
      return node.properties.every((each) => each.type === 'Property' && !each.computed && isPure(each.value));
    default:
      return false;
  }
}

/** Whether what follows a statement is certain not to run after it. */
export function jumps(node: Statement | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return true;
    case 'BlockStatement':
      return node.body.some(jumps);
    case 'IfStatement':
      return jumps(node.alternate) && jumps(node.consequent);
    case 'TryStatement':
      return jumps(node.finalizer) || (jumps(node.block) && (!node.handler || jumps(node.handler.body)));
    default:
      return false;
  }
}

/** Whether statements need braces of their own, since they declare a variable that cannot be renamed. */
export const needsOwnScope = (list: Statement[]): boolean =>
  list.flatMap(namesDeclaredBy).some((name) => variableOf(name)?.namesFunction);

/** A value that is about to be written into a variable, without giving a function that variable's name. */
export const unnamed = (value: Expression): Expression => (isAnonymousFunction(value) ? b.detached(value) : value);

const NAMING_SLOTS = [
  'VariableDeclarator init',
  'AssignmentExpression right',
  'AssignmentPattern right',
  'Property value',
];

function usesReference({ parent, field }: Slot): boolean {
  if (parent?.type === 'UnaryExpression') return parent.operator === 'delete' || parent.operator === 'typeof';
  return field === 'tag' || (field === 'callee' && parent?.type === 'CallExpression');
}

/**
 * An operand that takes the place of the expression around it. As `(a && b.c)()` becomes `b.c()` it would gain a `this`,
 * and as `f = a && (() => {})` becomes `f = () => {}` it would gain a name.
 */
export function asValue(operand: Expression, slot: Slot): Expression {
  if (isAnonymousFunction(operand))
    return NAMING_SLOTS.includes(`${slot.parent?.type} ${slot.field}`) ? b.detached(operand) : operand;
  const isReference = ['Identifier', 'MemberExpression', 'ChainExpression'].includes(operand.type);
  return isReference && usesReference(slot) ? b.detached(operand) : operand;
}

export const statementsIn = (node: Statement): Statement[] => (node.type === 'BlockStatement' ? node.body : [node]);

/** Statements that take the place of one, with its comments around them. */
export function withCommentsOf(old: Node, list: Statement[]): Statement[] {
  const { leadingComments = [], trailingComments = [] } = old;
  if (leadingComments.length + trailingComments.length === 0) return list;
  const join = (first: ES.Comment[] = [], second: ES.Comment[] = []): ES.Comment[] => [...first, ...second];
  return list.map((each, index) => ({
    ...each,
    leadingComments: join(index === 0 ? leadingComments : [], each.leadingComments),
    trailingComments: join(each.trailingComments, index === list.length - 1 ? trailingComments : []),
  }));
}
