// Reading a tree, and making a changed copy of one.
import { statementOf } from './build.ts';
import { type Node, notesOf, type Statement, type Variable, variableOf } from './nodes.ts';

/** The fields of each node that hold nodes, in the order of the source. Nodes that we never make are left out. */
const CHILDREN: Partial<Record<Node['type'], readonly string[]>> = {
  ArrayExpression: ['elements'],
  ArrayPattern: ['elements'],
  ArrowFunctionExpression: ['params', 'body'],
  AssignmentExpression: ['left', 'right'],
  AssignmentPattern: ['left', 'right'],
  AwaitExpression: ['argument'],
  BinaryExpression: ['left', 'right'],
  BlockStatement: ['body'],
  BreakStatement: ['label'],
  CallExpression: ['callee', 'arguments'],
  CatchClause: ['param', 'body'],
  ChainExpression: ['expression'],
  ClassBody: ['body'],
  ClassDeclaration: ['id', 'body'],
  ClassExpression: ['body'],
  ConditionalExpression: ['test', 'consequent', 'alternate'],
  ContinueStatement: ['label'],
  DebuggerStatement: [],
  DoWhileStatement: ['body', 'test'],
  EmptyStatement: [],
  ExpressionStatement: ['expression'],
  ForInStatement: ['left', 'right', 'body'],
  ForOfStatement: ['left', 'right', 'body'],
  ForStatement: ['init', 'test', 'update', 'body'],
  FunctionDeclaration: ['id', 'params', 'body'],
  FunctionExpression: ['id', 'params', 'body'],
  Identifier: [],
  IfStatement: ['test', 'consequent', 'alternate'],
  ImportExpression: ['source', 'options'],
  LabeledStatement: ['label', 'body'],
  Literal: [],
  LogicalExpression: ['left', 'right'],
  MemberExpression: ['object', 'property'],
  MetaProperty: [],
  MethodDefinition: ['key', 'value'],
  NewExpression: ['callee', 'arguments'],
  ObjectExpression: ['properties'],
  ObjectPattern: ['properties'],
  PrivateIdentifier: [],
  Program: ['body'],
  Property: ['key', 'value'],
  PropertyDefinition: ['key'],
  RestElement: ['argument'],
  ReturnStatement: ['argument'],
  SequenceExpression: ['expressions'],
  SpreadElement: ['argument'],
  SwitchCase: ['test', 'consequent'],
  SwitchStatement: ['discriminant', 'cases'],
  TaggedTemplateExpression: ['tag', 'quasi'],
  TemplateLiteral: ['expressions'],
  ThisExpression: [],
  ThrowStatement: ['argument'],
  TryStatement: ['block', 'handler', 'finalizer'],
  UnaryExpression: ['argument'],
  UpdateExpression: ['argument'],
  VariableDeclaration: ['declarations'],
  VariableDeclarator: ['id', 'init'],
  WhileStatement: ['test', 'body'],
  YieldExpression: ['argument'],
};

type Child = Node | null | undefined;
type Fields = Record<string, Child | Child[]>;

function fieldsOf({ type }: Node): readonly string[] {
  const fields = CHILDREN[type];
  if (!fields) throw new Error(`The tree has a ${type}, which no pass knows`);
  return fields;
}

export function forEachChild(node: Node, each: (child: Node, field: string) => void): void {
  for (const field of fieldsOf(node)) {
    const child = (node as unknown as Fields)[field];
    if (!Array.isArray(child)) {
      if (child) each(child, field);
    } else for (const item of child) if (item) each(item, field);
  }
}

/** Calls `enter` for each node, before those that it holds. `false` skips those. */
export function visit(node: Node, enter: (node: Node, parent: Node | undefined) => unknown, parent?: Node): void {
  if (enter(node, parent) !== false) forEachChild(node, (child) => visit(child, enter, node));
}

/** Whether a node passes the test. Nothing inside one for which `enters` is false counts. */
export function some(root: Node, test: (node: Node) => unknown, enters?: (node: Node) => boolean): boolean {
  let isFound = false;
  visit(root, (node) => {
    isFound ||= !!test(node);
    return !isFound && (!enters || enters(node));
  });
  return isFound;
}

/** How often each variable is named, its declaration included. */
export function countUses(root: Node): Map<Variable, number> {
  const counts = new Map<Variable, number>();
  visit(root, (node) => {
    const variable = variableOf(node);
    if (variable) counts.set(variable, (counts.get(variable) ?? 0) + 1);
  });
  return counts;
}

/** Where a node stands. The parent is as it was before the rewrite. */
export interface Slot {
  parent: Node | undefined;
  field: string;
}

/** What takes the place of a node, if anything. A statement may become any number of statements. */
export type Change = (node: Node, slot: Slot) => Node | Node[] | undefined;

type Enters = ((node: Node) => boolean) | undefined;

function rewriteList(list: Child[], slot: Slot, change: Change, enters: Enters): Child[] {
  let copy: Child[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const result = item && rewriteNode(item, slot, change, enters);
    if (result !== item) copy ??= list.slice(0, index);
    if (Array.isArray(result)) for (const each of result) copy?.push(each);
    else copy?.push(result);
  }
  return copy ?? list;
}

function rewriteNode(given: Node, slot: Slot, change: Change, enters: Enters): Node | Node[] {
  let node = given;
  for (const field of !enters || enters(given) ? fieldsOf(given) : []) {
    const child = (given as unknown as Fields)[field];
    if (!child) continue;
    const inner = { parent: given, field };
    const result = Array.isArray(child)
      ? rewriteList(child, inner, change, enters)
      : single(rewriteNode(child, inner, change, enters));
    if (result === child) continue;
    if (node === given) node = { ...given };
    (node as unknown as Fields)[field] = result;
  }
  return change(node, slot) ?? node;
}

const single = (result: Node | Node[]): Node => (Array.isArray(result) ? statementOf(result as Statement[]) : result);

/**
 * A tree with its nodes changed, the innermost first. What does not change is shared with the given tree, which stays as
 * it is. Nothing changes inside a node for which `enters` is false.
 */
export const rewrite = <N extends Node>(root: N, change: Change, enters?: Enters): N =>
  single(rewriteNode(root, { parent: undefined, field: '' }, change, enters)) as N;

/** A tree with other variables in place of some. `replace` must give the same answer each time. */
export const withVariables = <N extends Node>(root: N, replace: (variable: Variable) => Variable | undefined): N =>
  rewrite(root, (node) => {
    const old = notesOf(node).variable;
    const variable = old && replace(old);
    return variable && ({ ...node, name: variable.name, variable } as unknown as Node);
  });
