// Whether the function in a member of a target needs that target as its `this`.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier } from '../checker/checker.ts';
import type { Fit } from '../model.ts';
import { declarationOf } from './hooks/variables.ts';
import { returnedBy } from './promises.ts';
import { innermost } from './syntax.ts';

/** What the class or the literal itself puts in a member. Nothing, if that code cannot be seen. */
function valuesIn(checker: Checker, node: ts.Node): ts.Node[] | undefined {
  const { ts } = checker;
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (node.getSourceFile().isDeclarationFile || hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return undefined;
  if (ts.isGetAccessorDeclaration(node)) return node.body && returnedBy(checker, node as never);
  if (!ts.isPropertyDeclaration(node) && node.kind !== ts.SyntaxKind.Parameter) return undefined;
  const { name, initializer, parent } = node as ts.PropertyDeclaration;
  const place = `this.${name.getText()}`;
  const assigned = descendants(parent, ts.isBinaryExpression).filter(
    ({ left, operatorToken }) => /^(\?\?|\|\|)?=$/.test(operatorToken.getText()) && left.getText() === place,
  );
  const values = [...(initializer ? [initializer] : []), ...assigned.map(({ right }) => right)];
  // As in `greet!: () => string`, which a mixin fills in.
  const isFilledElsewhere =
    node.getText().includes(`${name.getText()}!`) || /Object\.assign\(\s*this\b/.test(parent.getText());
  return values.length === 0 && ts.isPropertyDeclaration(node) && isFilledElsewhere ? undefined : values;
}

/** An arrow function, what is bound or made from one, a callback that was passed in, or no function at all. */
function ignoresThis(checker: Checker, node: ts.Node): boolean {
  const { ts } = checker;
  if (ts.isCallExpression(node))
    return (
      node.expression.getText().endsWith('.bind') || (!!node.arguments[0] && ts.isArrowFunction(node.arguments[0]))
    );
  if (ts.isIdentifier(node))
    return node.text === 'undefined' || declarationOf(checker, node)?.kind === ts.SyntaxKind.Parameter;
  return ts.isArrowFunction(node) || node.kind === ts.SyntaxKind.NullKeyword;
}

export function holderOf(checker: Checker, property: ts.Symbol): ReturnType<Fit['holder']> {
  const { ts } = checker;
  const declarations = checker.declarationsOf(property);
  const isMethod = (node: ts.Node): boolean =>
    ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isFunctionDeclaration(node);
  if (declarations.some(isMethod)) return 'method';
  const values = declarations
    .filter((each) => !ts.isSetAccessorDeclaration(each))
    .flatMap((each) => valuesIn(checker, each)?.map((value) => innermost(checker, value)) ?? [undefined]);
  if (values.some((each) => each && ts.isFunctionExpression(each))) return 'function';
  return declarations.length > 0 && values.every((each) => each && ignoresThis(checker, each)) ? 'field' : undefined;
}
