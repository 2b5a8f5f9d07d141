import type ts from 'typescript';
import { type Checker, spanOf } from '../checker/checker.ts';
import type { ArgumentList } from '../model.ts';

/** Parentheses and type-only wrappers, which leave a value as it is. */
const isWrapping = ({ ts: { SyntaxKind: kinds } }: Checker, { kind }: ts.Node): boolean =>
  kind === kinds.ParenthesizedExpression ||
  kind === kinds.AsExpression ||
  kind === kinds.SatisfiesExpression ||
  kind === kinds.NonNullExpression ||
  kind === kinds.TypeAssertionExpression;

export const innermost = (checker: Checker, node: ts.Node): ts.Node =>
  isWrapping(checker, node) ? innermost(checker, (node as ts.AsExpression).expression) : node;

export const outermost = (checker: Checker, node: ts.Node): ts.Node =>
  isWrapping(checker, node.parent) ? outermost(checker, node.parent) : node;

/** The `b` in `a.b`, `{ b: 1 }` or `{ b: c } = a`, which refers to no variable. */
export function isPropertyName({ ts }: Checker, name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isMethodDeclaration(parent)) &&
    parent.name === name
  );
}

export const argumentList = (call: ts.CallExpression): ArgumentList => ({
  ...spanOf(call),
  count: call.arguments.length,
  endOfLast: call.arguments.at(-1)?.end ?? call.end - 1,
  endOfFirst: call.arguments[0]?.end ?? call.end - 1,
});
