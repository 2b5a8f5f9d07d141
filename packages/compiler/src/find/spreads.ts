// The places in a file that copy the own members of what a call site gives.
import type ts from 'typescript';
import { type Checker, descendants, spanOf } from '../checker/checker.ts';
import type { Span } from '../model.ts';
import { outermost } from './syntax.ts';

const takesRest = ({ ts }: Checker, name: ts.Node): boolean =>
  ts.isObjectBindingPattern(name) && name.elements.some(({ dotDotDotToken }) => dotDotDotToken);

/** In `{ ...value }`, a JSX spread, `const { ...rest } = value` or `Object.assign(other, value)`. */
function isCopied(checker: Checker, value: ts.Node): boolean {
  const { ts } = checker;
  const { parent } = value;
  if (ts.isSpreadAssignment(parent) || parent.kind === ts.SyntaxKind.JsxSpreadAttribute) return true;
  if (ts.isVariableDeclaration(parent)) return takesRest(checker, parent.name);
  if (!ts.isCallExpression(parent) || parent.arguments.indexOf(value as ts.Expression) < 1) return false;
  const callee = parent.expression;
  return (
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === 'assign' &&
    (callee.expression as ts.Identifier).text === 'Object'
  );
}

/** The expression around a value that may give that value, as `value ?? other` does. */
function widest(checker: Checker, value: ts.Node): ts.Node {
  const { ts } = checker;
  const node = outermost(checker, value);
  const { parent } = node;
  const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken, ConditionalExpression } = ts.SyntaxKind;
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.kind : undefined;
  const passesOn =
    operator === QuestionQuestionToken ||
    operator === BarBarToken ||
    (operator === AmpersandAmpersandToken && node.end === parent.end) ||
    (parent.kind === ConditionalExpression && node.pos !== parent.pos);
  return passesOn ? widest(checker, parent) : node;
}

/** The uses of the variable or the field that starts as this value, if there is one. */
function usesOf(checker: Checker, file: ts.SourceFile, value: ts.Node): ts.Node[] {
  const { ask, ts } = checker;
  const holder = value.parent;
  const isHolder = ts.isVariableDeclaration(holder) || holder.kind === ts.SyntaxKind.PropertyDeclaration;
  const { name } = holder as ts.VariableDeclaration;
  if (!isHolder || name.kind === ts.SyntaxKind.ObjectBindingPattern) return [];
  const { text, kind } = name as ts.Identifier;
  const isNamesake = (node: ts.Node): boolean =>
    node !== name && node.kind === kind && (node as ts.Identifier).text === text;
  const whole = (node: ts.Node): ts.Node =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;
  // The syntax comes first, since each question to the checker may be a round trip.
  const mayMatter = (node: ts.Node): boolean => {
    const use = widest(checker, whole(node));
    return isCopied(checker, use) || (use.parent as ts.VariableDeclaration).initializer === use;
  };
  const isSame = (node: ts.Node): boolean => {
    const symbol = ask.getSymbolAtLocation(node);
    return (
      !!symbol &&
      checker.declarationsOf(symbol).some((each) => each.pos === holder.pos && each.getSourceFile() === file)
    );
  };
  return descendants(file, isNamesake).filter(mayMatter).filter(isSame).map(whole);
}

/** Follows the result of a call through the variables and fields that it initialises. */
export function spreadsOf(checker: Checker, file: ts.SourceFile, call: ts.Node): Span[] {
  if (!/\.\.\.|\bassign\b/.test(file.text)) return [];
  const values = new Set([widest(checker, call)]);
  for (const value of values) for (const use of usesOf(checker, file, value)) values.add(widest(checker, use));
  return [...values].filter((value) => isCopied(checker, value)).map(spanOf);
}
