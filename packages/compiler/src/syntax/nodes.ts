// Generated code is ESTree from the moment that it is made until it is printed. This file has what we add to the
// standard nodes. No note changes what a node means, so the tree is a valid program after every pass.
import type * as ES from 'estree';

export type { ES };

export type Constant = string | number | boolean | null | undefined;

export interface Position {
  file: string;
  offset: number;
}

/** One binding. Identifiers refer to it by identity, and get their final name in the naming phase. */
export interface Variable {
  /** The name that it gets unless that would clash. The name of a private field starts with `#`. */
  readonly name: string;
  /** A hook declares the `local` ones. An `outer` one is a binding of the user's module, or a global. */
  readonly kind: 'generated' | 'local' | 'outer';
  /** Something assigns to it after its declaration. */
  isAssigned?: boolean;
  /** It may be read in its temporal dead zone, and the read then throws. */
  mayBeUninitialised?: boolean;
  /** A function takes its `name` from it, so it cannot be renamed. */
  namesFunction?: boolean;
  /** It is a global that the module does not declare. */
  isGlobal?: boolean;
  /** Present on a call record. */
  record?: RecordFields;
  /** Present on the `next` of an `around`. That of the innermost set only calls the target. */
  next?: { isInnermost: boolean };
}

/** What the fields of a call record are, for as long as no hook gets hold of the record itself. */
export interface RecordFields {
  method: ES.Expression;
  path: ES.Expression;
  target: Variable;
  args: Variable;
  /** The value of `args`, where that variable has to be declared in place of the record. */
  initialArgs?: ES.Expression;
}

export interface Notes {
  /** The place in the user's code that the node was copied from, or stands in for. */
  origin?: Position | undefined;
  /** On an identifier, a private name or a method's `this`. A property name has none. */
  variable?: Variable | undefined;
  /** Evaluating it has no effect and cannot throw, though its syntax does not show that. */
  isPure?: boolean;
  /** The compiler worked this value out, as opposed to copying it from a hook. */
  isDerived?: boolean;
  /** The key of the method: a string, or an expression for a symbol. */
  key?: 'string' | 'symbol';
  /** A block expression: `(() => { … })()`, which stands for statements that produce a value. */
  isBlock?: boolean;
  /** On a block expression that belongs in a function beside the class: that function's name. */
  outlineAs?: string;
  /** What takes its place if the method turns out to need no call record. */
  withoutRecord?: ES.Expression;
  /** On the body of a method with hooks. `idleBody` takes its place if the hooks turn out to do nothing. */
  hooked?: { hasAround: boolean; idleBody: ES.Statement[] | undefined };
}

export type Node = ES.Node;
export type Expression = ES.Expression;
export type Statement = ES.Statement;

export const notesOf = (node: Node): Notes => node as Notes;

export const noted = <N extends Node>(node: N, notes: Notes): N => ({ ...node, ...notes });

export const variableOf = (node: Node | null | undefined): Variable | undefined =>
  (node as Notes | undefined)?.variable;

export const newVariable = (name: string, facts?: Partial<Variable>): Variable => ({
  name,
  kind: 'generated',
  ...facts,
});

export type FunctionNode = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;

export const isFunctionNode = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration';

/** A function that takes its `name` from the variable or the property that it is written into. */
export const isAnonymousFunction = (node: Node | null | undefined): boolean =>
  node?.type === 'ArrowFunctionExpression' || (node?.type === 'FunctionExpression' && !node.id);

/** The statements of a block expression, if the node is one. */
export function statementsOfBlock(node: Node | null | undefined): Statement[] | undefined {
  if (node?.type !== 'CallExpression' || !notesOf(node).isBlock) return undefined;
  return ((node.callee as ES.ArrowFunctionExpression).body as ES.BlockStatement).body;
}

/** The variable and the value of a declaration such as `const name = value`. */
export function simpleDeclaration(node: Node): { variable: Variable; value: Expression | undefined } | undefined {
  const only = node.type === 'VariableDeclaration' && node.declarations.length === 1 ? node.declarations[0] : undefined;
  const variable = variableOf(only?.id);
  return variable && { variable, value: only?.init ?? undefined };
}

/** A node that takes the place of another, with that one's comments and its place in the source. */
export function inPlaceOf<N extends Node>(old: Node, node: N): N {
  const { leadingComments = [], trailingComments = [] } = old;
  const origin = notesOf(node).origin ?? notesOf(old).origin;
  if (leadingComments.length + trailingComments.length === 0)
    return origin === notesOf(node).origin ? node : noted(node, { origin });
  return {
    ...noted(node, { origin }),
    leadingComments: [...leadingComments, ...(node.leadingComments ?? [])],
    trailingComments: [...(node.trailingComments ?? []), ...trailingComments],
  };
}
