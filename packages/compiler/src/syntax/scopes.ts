// Which names a piece of syntax declares, by the rules of strict code. Hooks with `var` are never copied.
import type { ES, Node, Statement } from './nodes.ts';

export type Name = ES.Identifier | ES.PrivateIdentifier;

/** The names that a pattern declares or assigns to. */
export function namesInPattern(pattern: Node | null | undefined): ES.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesInPattern);
    case 'Property':
      return namesInPattern(pattern.value);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    default:
      return [];
  }
}

/** The names that a statement adds to the scope in which it stands. */
export function namesDeclaredBy(node: Node | null | undefined): ES.Identifier[] {
  if (node?.type === 'VariableDeclaration') {
    const [first, second] = node.declarations;
    return second ? node.declarations.flatMap(({ id }) => namesInPattern(id)) : namesInPattern(first?.id);
  }
  return (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') && node.id ? [node.id] : [];
}

/** Not `flatMap`, which V8 runs many times slower. */
function namesInList(list: readonly Node[]): ES.Identifier[] {
  const names: ES.Identifier[] = [];
  for (const each of list) for (const name of namesDeclaredBy(each)) names.push(name);
  return names;
}

const namesInBody = (body: Node): ES.Identifier[] => (body.type === 'BlockStatement' ? namesInList(body.body) : []);

/**
 * The names of the scope that a node opens, if it opens one. Parameters share a scope with the body, since neither may
 * declare a name of the other. The name of a function expression comes first, and a later one hides it.
 */
export function namesInScopeOf(node: Node, parent: Node | undefined): Name[] | undefined {
  switch (node.type) {
    case 'Program':
      return namesInList(node.body);
    case 'BlockStatement':
      return parent && ('params' in parent || parent.type === 'CatchClause') ? undefined : namesInList(node.body);
    case 'FunctionExpression':
      return [...namesInPattern(node.id), ...node.params.flatMap(namesInPattern), ...namesInBody(node.body)];
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
      return [...node.params.flatMap(namesInPattern), ...namesInBody(node.body)];
    case 'CatchClause':
      return [...namesInPattern(node.param), ...namesInBody(node.body)];
    case 'ForStatement':
      return namesDeclaredBy(node.init);
    case 'ForInStatement':
    case 'ForOfStatement':
      return namesDeclaredBy(node.left);
    case 'SwitchStatement':
      return namesInList(node.cases.flatMap(({ consequent }): Statement[] => consequent));
    case 'ClassBody':
      return node.body.flatMap((each) => ('key' in each && each.key.type === 'PrivateIdentifier' ? each.key : []));
    default:
      return undefined;
  }
}

/** Whether a child stands outside the scope that its parent opens. */
export const isOutsideScope = ({ type }: Node, field: string): boolean =>
  (type === 'SwitchStatement' && field === 'discriminant') || (type === 'FunctionDeclaration' && field === 'id');
