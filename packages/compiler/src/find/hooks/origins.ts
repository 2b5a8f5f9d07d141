// Follows a name or a call among the options, through any number of modules, to where its value is written.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier, resolveAlias } from '../../checker/checker.ts';
import { apiOf, taggedDeclaration } from '../references.ts';
import { innermost } from '../syntax.ts';
import type { FunctionLiteral } from './bailouts.ts';
import { functionAround } from './variables.ts';

/** A name may lead back to itself. */
const MOST_STEPS = 12;

export const isFunctionLiteral = ({ ts }: Checker, node: ts.Node): node is FunctionLiteral =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isMethodDeclaration(node) ||
  ts.isFunctionDeclaration(node);

export const isListOrSet = ({ ts }: Checker, node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);

export function frozenIn({ ts }: Checker, node: ts.Node): ts.Node | undefined {
  return ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze' ? node.arguments[0] : undefined;
}

function symbolOf({ ask, ts }: Checker, node: ts.Node): ts.Symbol | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name)) return undefined;
  const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
  return isShorthand ? ask.getShorthandAssignmentValueSymbol(name.parent) : ask.getSymbolAtLocation(name);
}

export function callsDefineHooks(checker: Checker, node: ts.Node): node is ts.CallExpression {
  if (!checker.ts.isCallExpression(node) || node.arguments.length !== 1) return false;
  return apiOf(checker, symbolOf(checker, innermost(checker, node.expression))) === 'defineHooks';
}

/** What a declaration starts as: its initial value, or the function itself. */
export function initialValueOf(checker: Checker, declaration: ts.Node | undefined): ts.Node | undefined {
  const { ts } = checker;
  if (!declaration) return undefined;
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration))
    return declaration.body && declaration;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isExportAssignment(declaration)) return innermost(checker, declaration.expression);
  const hasValue =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isPropertyDeclaration(declaration);
  return hasValue && declaration.initializer ? innermost(checker, declaration.initializer) : undefined;
}

/** The one expression that a function always returns. */
export function returnedBy(checker: Checker, factory: ts.Node | undefined): ts.Node | undefined {
  const { ts } = checker;
  if (!factory || !isFunctionLiteral(checker, factory) || !factory.body) return undefined;
  if (factory.asteriskToken || hasModifier(factory, ts.SyntaxKind.AsyncKeyword)) return undefined;
  const { body } = factory;
  if (!ts.isBlock(body)) return innermost(checker, body);
  const [only, another] = descendants(body, ts.isReturnStatement).filter(
    (each) => functionAround(checker, each) === factory,
  );
  return !another && only === body.statements.at(-1) && only?.expression
    ? innermost(checker, only.expression)
    : undefined;
}

/**
 * A literal, a function or a call of `defineHooks`. Where the way ends before that, `readyMade` stands for one of our own
 * sets, and `declared` for a name of which only a declaration file is visible.
 */
export type Origin = ts.Node | 'readyMade' | 'declared' | undefined;

/** Where the value of an expression is written. A variable may have been changed since, and a module may be mocked. */
export function originOf(checker: Checker, written: ts.Node, steps = 0): Origin {
  const { ts } = checker;
  const node = innermost(checker, written);
  if (isListOrSet(checker, node) || isFunctionLiteral(checker, node) || callsDefineHooks(checker, node)) return node;
  const follow = (next: ts.Node | undefined): Origin =>
    next && steps < MOST_STEPS ? originOf(checker, next, steps + 1) : undefined;
  if (frozenIn(checker, node)) return follow(frozenIn(checker, node));
  if (ts.isCallExpression(node)) {
    const factory = follow(node.expression);
    return typeof factory === 'object' ? follow(returnedBy(checker, factory)) : factory;
  }
  const symbol = symbolOf(checker, node);
  if (!symbol) return undefined;
  const resolved = resolveAlias(checker, symbol);
  const declarations = checker.declarationsOf(resolved);
  const [value] = declarations.flatMap((each) => initialValueOf(checker, each) ?? []);
  if (!declarations[0]?.getSourceFile().isDeclarationFile) return follow(value);
  if (taggedDeclaration(checker, resolved)) return 'readyMade';
  const isExport = resolved.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
  return isExport && !checker.isBuiltIn(declarations[0].getSourceFile()) ? 'declared' : undefined;
}
