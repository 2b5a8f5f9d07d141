// Which variable a name stands for, and whether a copy of its value would do in its place.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier } from '../../checker/checker.ts';
import { isPropertyName, outermost } from '../syntax.ts';

export const isWithin = (node: ts.Node, outer: ts.Node): boolean => outer.pos <= node.pos && node.end <= outer.end;

export function ancestorsOf(node: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

export const isFunction = ({ ts }: Checker, node: ts.Node): node is ts.FunctionLikeDeclaration =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isMethodDeclaration(node) ||
  ts.isConstructorDeclaration(node) ||
  ts.isGetAccessorDeclaration(node) ||
  ts.isSetAccessorDeclaration(node);

export const functionAround = (checker: Checker, node: ts.Node): ts.Node | undefined =>
  ancestorsOf(node).find((each) => isFunction(checker, each));

const isValue = ({ ts }: Checker, node: ts.Node): boolean =>
  !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node) && !ts.isTypeParameterDeclaration(node);

/** The declaration in this file that a name leads to, by its symbol. A global has none. */
export function declarationOf(checker: Checker, name: ts.Identifier): ts.Node | undefined {
  const { ask, ts } = checker;
  const { parent } = name;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === name;
  const symbol = isShorthand ? ask.getShorthandAssignmentValueSymbol(parent) : ask.getSymbolAtLocation(name);
  const { fileName } = name.getSourceFile();
  return (symbol ? checker.declarationsOf(symbol) : []).find(
    (each) => each.getSourceFile().fileName === fileName && isValue(checker, each),
  );
}

/** The parameter, or the declaration in a `const` or a `let`, that a binding is part of. */
export function rootOf({ ts }: Checker, declaration: ts.Node): ts.Node {
  let node = declaration;
  while (ts.isBindingElement(node)) node = node.parent.parent;
  return node;
}

/** The node in which a declaration is visible. That of a `var` may be wider. */
export function scopeOf(checker: Checker, declaration: ts.Node): ts.Node {
  const { ts } = checker;
  const root = rootOf(checker, declaration);
  if (ts.isFunctionExpression(root) || ts.isClassExpression(root)) return root;
  const holds = (node: ts.Node): boolean =>
    isFunction(checker, node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isModuleBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isForStatement(node) ||
    ts.isForInStatement(node) ||
    ts.isForOfStatement(node);
  return ancestorsOf(root).find(holds) ?? root.getSourceFile();
}

function isAssignedAt(checker: Checker, expression: ts.Node): boolean {
  const { ts } = checker;
  const { SyntaxKind: kinds } = ts;
  const node = outermost(checker, expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= kinds.FirstAssignment && kind <= kinds.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === kinds.PlusPlusToken || parent.operator === kinds.MinusMinusToken;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  const mayBePattern = [
    kinds.ArrayLiteralExpression,
    kinds.ObjectLiteralExpression,
    kinds.PropertyAssignment,
    kinds.ShorthandPropertyAssignment,
    kinds.SpreadElement,
    kinds.SpreadAssignment,
  ];
  return ts.isDeleteExpression(parent) || (mayBePattern.includes(parent.kind) && isAssignedAt(checker, parent));
}

const namesByScope = new WeakMap<ts.Node, Map<string, ts.Identifier[]>>();

/** The names in a scope that are spelt so, and are no properties. */
function namesIn(checker: Checker, scope: ts.Node, text: string): ts.Identifier[] {
  let names = namesByScope.get(scope);
  if (!names) {
    namesByScope.set(scope, (names = new Map()));
    for (const name of descendants(scope, checker.ts.isIdentifier)) {
      if (isPropertyName(checker, name)) continue;
      const known = names.get(name.text);
      if (known) known.push(name);
      else names.set(name.text, [name]);
    }
  }
  return names.get(text) ?? [];
}

const nameOf = (declaration: ts.Node): ts.Identifier => (declaration as ts.NamedDeclaration).name as ts.Identifier;

/** The names that may stand for a declaration, before any question to the checker. */
const namesakesOf = (checker: Checker, declaration: ts.Node): ts.Identifier[] =>
  namesIn(checker, scopeOf(checker, declaration), nameOf(declaration).text).filter(
    (name) => name !== nameOf(declaration),
  );

export function referencesTo(checker: Checker, declaration: ts.Node): ts.Identifier[] {
  const { ts } = checker;
  const names = namesakesOf(checker, declaration);
  checker.prefetchNames?.(names);
  // What an export list names has a symbol of its own.
  const isExport = ({ parent }: ts.Node): boolean => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
  return names.filter((name) => isExport(name) || declarationOf(checker, name) === declaration);
}

export function isDeclaredWith(checker: Checker, declaration: ts.Node, word: 'const' | 'var'): boolean {
  const { ts } = checker;
  const { parent } = rootOf(checker, declaration);
  if (!ts.isVariableDeclarationList(parent)) return false;
  const { Let, Const, Using } = ts.NodeFlags;
  return (parent.flags & (Let | Const | Using)) === (word === 'const' ? Const : 0);
}

export function isAssigned(checker: Checker, declaration: ts.Node): boolean {
  if (isDeclaredWith(checker, declaration, 'const')) return false;
  if (isDeclaredWith(checker, declaration, 'var')) return true;
  if (namesIn(checker, scopeOf(checker, declaration), 'eval').length > 0) return true;
  return namesakesOf(checker, declaration).some(
    (name) =>
      (isAssignedAt(checker, name) || (checker.ts.isVariableDeclaration(name.parent) && name.parent.name === name)) &&
      declarationOf(checker, name) === declaration,
  );
}

/** Whether a local variable certainly has its value by the time that `node` is evaluated. */
export function isInitialisedAt(checker: Checker, declaration: ts.Node, node: ts.Node): boolean {
  const { ts } = checker;
  const root = rootOf(checker, declaration);
  if (ts.isFunctionDeclaration(root) || ts.isFunctionExpression(root)) return true;
  const scope = scopeOf(checker, declaration);
  if (root.end > node.pos || hasModifier(root.parent.parent, ts.SyntaxKind.DeclareKeyword)) return false;
  if (ts.isCaseBlock(scope)) return ancestorsOf(root).some((each) => each.parent === scope && isWithin(node, each));
  if (ts.isForOfStatement(scope) || ts.isForInStatement(scope)) return isWithin(node, scope.statement);
  // A function declaration can be called before the statements above it have run.
  return !ancestorsOf(node).some((each) => ts.isFunctionDeclaration(each) && each.parent === scope);
}

/** Whether an arrow function at `node` has a `this` that can be read there. */
export function hasReceiverAt(checker: Checker, node: ts.Node): boolean {
  const { ts } = checker;
  const owner = ancestorsOf(node).find(
    (each) => (isFunction(checker, each) && !ts.isArrowFunction(each)) || ts.isPropertyDeclaration(each),
  );
  if (!owner || !ts.isConstructorDeclaration(owner)) return !!owner;
  const isSuper = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && each.expression.kind === ts.SyntaxKind.SuperKeyword;
  const hasEnded = (each: ts.Node): boolean => each.end <= node.pos && each.parent.parent === owner.body;
  return descendants(owner, isSuper).every(hasEnded);
}
