// What checked JavaScript writes in place of TypeScript's syntax.
import type ts from 'typescript';
import type { Checker } from '../checker/checker.ts';
import { isJavaScript } from '../paths.ts';

/** A `require` at the top level, which TypeScript takes for an import. */
export interface Requirement {
  specifier: ts.StringLiteral;
  names: ts.Identifier[];
}

function requirementOf({ ts }: Checker, { name, initializer }: ts.VariableDeclaration): Requirement | undefined {
  let call = initializer;
  while (call && ts.isPropertyAccessExpression(call)) call = call.expression;
  if (!call || !ts.isCallExpression(call) || (call.expression as ts.Identifier).text !== 'require') return undefined;
  const [specifier] = call.arguments;
  const declared = ts.isObjectBindingPattern(name) ? name.elements.map((each) => each.name) : [name];
  return specifier && ts.isStringLiteral(specifier)
    ? { specifier, names: declared.filter(ts.isIdentifier) }
    : undefined;
}

export function requirementsIn(checker: Checker, statement: ts.Statement): Requirement[] {
  if (!checker.ts.isVariableStatement(statement) || !isJavaScript(statement.getSourceFile().fileName)) return [];
  return statement.declarationList.declarations.flatMap((each) => requirementOf(checker, each) ?? []);
}

/** The T of a base class, as it is written after the class's name or in an `@extends` tag. */
export function baseTypeArgument({ ts }: Checker, base: ts.ExpressionWithTypeArguments): ts.TypeNode | undefined {
  if (base.typeArguments || !isJavaScript(base.getSourceFile().fileName)) return base.typeArguments?.[0];
  const { jsDoc = [] } = base.parent.parent as { jsDoc?: ts.JSDoc[] };
  const tags = jsDoc.flatMap((comment) => [...(comment.tags ?? [])]);
  return tags.find(ts.isJSDocAugmentsTag)?.class.typeArguments?.[0];
}
