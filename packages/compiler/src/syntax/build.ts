// Short ways to make nodes. A variable can stand wherever an expression can.
import { type Constant, type ES, type Expression, noted, type Statement, type Variable } from './nodes.ts';

export type Value = Expression | Variable;
type Argument = Value | ES.SpreadElement;

/** A name that is no variable of ours: that of a property, or one in the user's own code. */
export const name = (text: string): ES.Identifier => ({ type: 'Identifier', name: text });

export const reference = (variable: Variable): ES.Identifier =>
  ({ type: 'Identifier', name: variable.name, variable }) as ES.Identifier;

export const expression = <N extends ES.Node>(value: N | Variable): N | ES.Identifier =>
  'type' in value ? value : reference(value);

export const THIS: ES.ThisExpression = { type: 'ThisExpression' };

export function literal(value: Constant): Expression {
  if (value === undefined) return unary('void', literal(0));
  if (value === Number.POSITIVE_INFINITY) return binary(literal(1), '/', literal(0));
  return { type: 'Literal', value };
}

export const pure = <N extends Expression>(node: N): N => noted(node, { isPure: true });

/** ASCII only, so that a name from the user's types can never be more than a name. */
export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** A key: a string, a private field, or the value of a computed key. */
export type Key = string | Value;

const isPrivate = (key: Key): key is Variable => typeof key !== 'string' && !('type' in key) && key.name[0] === '#';

function keyOf(key: Key): { key: Expression | ES.PrivateIdentifier; computed: boolean } {
  if (typeof key === 'string') return { key: isIdentifier(key) ? name(key) : literal(key), computed: false };
  if (isPrivate(key)) return { key: { ...reference(key), type: 'PrivateIdentifier' }, computed: false };
  return { key: expression(key), computed: true };
}

export function member(object: Value, key: Key, optional = false): ES.MemberExpression {
  const { key: property, computed } = keyOf(key);
  return {
    type: 'MemberExpression',
    object: expression(object),
    property,
    computed: computed || property.type === 'Literal',
    optional,
  };
}

export const index = (object: Value, position: number): ES.MemberExpression => member(object, literal(position));

export const call = (callee: Value, args: Argument[] = [], optional = false): ES.SimpleCallExpression => ({
  type: 'CallExpression',
  callee: expression(callee),
  arguments: args.map(expression),
  optional,
});

/** Ends an optional chain, such as `a?.b.c`. */
export const chain = (element: ES.ChainElement): ES.ChainExpression => ({
  type: 'ChainExpression',
  expression: element,
});

export const construct = (callee: Value, args: Argument[]): ES.NewExpression => ({
  type: 'NewExpression',
  callee: expression(callee),
  arguments: args.map(expression),
});

export const NEW_TARGET: ES.MetaProperty = { type: 'MetaProperty', meta: name('new'), property: name('target') };

export const spread = (list: Value): ES.SpreadElement => ({ type: 'SpreadElement', argument: expression(list) });

export const rest = (variable: Variable): ES.RestElement => ({ type: 'RestElement', argument: reference(variable) });

export const array = (items: Argument[]): ES.ArrayExpression => ({
  type: 'ArrayExpression',
  elements: items.map(expression),
});

export const property = (key: Key, value: Value): ES.Property => ({
  type: 'Property',
  ...(keyOf(key) as { key: Expression; computed: boolean }),
  value: expression(value),
  kind: 'init',
  method: false,
  shorthand: false,
});

/** An object literal. A field whose value is `false` or `undefined` is left out. */
export function object(
  fields: (ES.Property | ES.SpreadElement)[] | Record<string, Value | false | undefined>,
): ES.ObjectExpression {
  if (Array.isArray(fields)) return { type: 'ObjectExpression', properties: fields };
  return object(Object.entries(fields).flatMap(([key, value]) => (value ? property(key, value) : [])));
}

export const objectPattern = (fields: Record<string, Variable>): ES.ObjectPattern => ({
  type: 'ObjectPattern',
  properties: object(fields).properties as ES.AssignmentProperty[],
});

export const unary = (operator: ES.UnaryOperator, argument: Value): ES.UnaryExpression => ({
  type: 'UnaryExpression',
  operator,
  prefix: true,
  argument: expression(argument),
});

export const binary = (left: Value, operator: ES.BinaryOperator, right: Value): ES.BinaryExpression => ({
  type: 'BinaryExpression',
  operator,
  left: expression(left),
  right: expression(right),
});

export const logical = (left: Value, operator: ES.LogicalOperator, right: Value): ES.LogicalExpression => ({
  type: 'LogicalExpression',
  operator,
  left: expression(left),
  right: expression(right),
});

export const conditional = (test: Value, consequent: Value, alternate: Value): ES.ConditionalExpression => ({
  type: 'ConditionalExpression',
  test: expression(test),
  consequent: expression(consequent),
  alternate: expression(alternate),
});

export const assignment = (
  left: ES.MemberExpression | Variable,
  right: Value,
  operator: ES.AssignmentOperator = '=',
): ES.AssignmentExpression => ({
  type: 'AssignmentExpression',
  operator,
  left: expression(left),
  right: expression(right),
});

/** `(0, value)`: the value alone, with no `this` for a call and no name for a function. */
export const detached = (value: Expression): ES.SequenceExpression => ({
  type: 'SequenceExpression',
  expressions: [literal(0), value],
});

export const block = (body: Statement[]): ES.BlockStatement => ({ type: 'BlockStatement', body });

export type Parameter = ES.Pattern | Variable;

/** A parameter that does not count towards the function's `length`. */
export const optional = (variable: Variable): ES.AssignmentPattern => ({
  type: 'AssignmentPattern',
  left: reference(variable),
  right: literal(undefined),
});

export function arrow(params: Parameter[], body: Value | Statement[] | ES.BlockStatement): ES.ArrowFunctionExpression {
  const node = Array.isArray(body) ? block(body) : expression(body);
  return {
    type: 'ArrowFunctionExpression',
    params: params.map(expression),
    body: node,
    expression: node.type !== 'BlockStatement',
  };
}

/** Statements that produce a value with `return`. */
export const blockExpression = (body: Statement[]): Expression => noted(call(arrow([], body)), { isBlock: true });

export const run = (value: Value): ES.ExpressionStatement => ({
  type: 'ExpressionStatement',
  expression: expression(value),
});

export const assign = (left: ES.MemberExpression | Variable, right: Value): ES.ExpressionStatement =>
  run(assignment(left, right));

export const declare = (kind: 'const' | 'let' | 'var', id: Parameter, value?: Value): ES.VariableDeclaration => ({
  type: 'VariableDeclaration',
  kind,
  declarations: [{ type: 'VariableDeclarator', id: expression(id), init: value ? expression(value) : null }],
});

export const constant = (id: Parameter, value: Value): ES.VariableDeclaration => declare('const', id, value);

export const returning = (value?: Value): ES.ReturnStatement => ({
  type: 'ReturnStatement',
  argument: value ? expression(value) : null,
});

export const throwing = (value: Value): ES.ThrowStatement => ({ type: 'ThrowStatement', argument: expression(value) });

/** One statement for a list, with braces only where they are needed. */
export function statementOf(list: Statement[]): Statement {
  const [only] = list;
  const isBare =
    only && list.length === 1 && only.type !== 'VariableDeclaration' && only.type !== 'FunctionDeclaration';
  return isBare ? only : block(list);
}

export const branch = (test: Value, consequent: Statement[], alternate: Statement[] = []): ES.IfStatement => ({
  type: 'IfStatement',
  test: expression(test),
  consequent: statementOf(consequent),
  alternate: alternate.length > 0 ? statementOf(alternate) : null,
});

export const attempt = (body: Statement[], cause: Variable | undefined, handler: Statement[]): ES.TryStatement => ({
  type: 'TryStatement',
  block: block(body),
  handler: { type: 'CatchClause', param: cause ? reference(cause) : null, body: block(handler) },
  finalizer: null,
});

export const labelled = (label: Variable, body: Statement[]): ES.LabeledStatement => ({
  type: 'LabeledStatement',
  label: reference(label),
  body: block(body),
});

export const leave = (label: Variable): ES.BreakStatement => ({ type: 'BreakStatement', label: reference(label) });

export const declareFunction = (id: Variable, params: Parameter[], body: Statement[]): ES.FunctionDeclaration => ({
  type: 'FunctionDeclaration',
  id: reference(id),
  params: params.map(expression),
  body: block(body),
});

export type ClassMember = ES.MethodDefinition | ES.PropertyDefinition;

export const method = (
  kind: ES.MethodDefinition['kind'],
  key: Key,
  params: Parameter[],
  body: Statement[] | ES.BlockStatement,
): ES.MethodDefinition => ({
  type: 'MethodDefinition',
  kind,
  static: false,
  decorators: [],
  ...keyOf(key),
  value: {
    type: 'FunctionExpression',
    params: params.map(expression),
    body: Array.isArray(body) ? block(body) : body,
  },
});

export const asynchronous = (node: ES.MethodDefinition, isAsync: boolean): ES.MethodDefinition => ({
  ...node,
  value: { ...node.value, async: isAsync },
});

export const field = (key: Key): ES.PropertyDefinition => ({
  type: 'PropertyDefinition',
  static: false,
  decorators: [],
  ...keyOf(key),
});

export const classExpression = (body: ClassMember[]): ES.ClassExpression => ({
  type: 'ClassExpression',
  body: { type: 'ClassBody', body },
  decorators: [],
});

export const declareClass = (id: Variable, body: ClassMember[]): ES.ClassDeclaration => ({
  type: 'ClassDeclaration',
  id: reference(id),
  body: { type: 'ClassBody', body },
  decorators: [],
});

/** The items if the condition holds, for spreading into a list. */
export const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);
