import type ts from 'typescript';
import { armsOf, callSignaturesOf, spanOf } from '../checker/checker.ts';
import { type Entry, type Expression, idOf, type Key } from '../model.ts';
import { capturesNothing } from './captures.ts';
import { readHookSyntax, usesReceiver } from './hook-syntax.ts';
import { type Reader, symbolKey } from './symbol-keys.ts';
import { innermost } from './syntax.ts';

function keyOfName(reader: Reader, name: ts.PropertyName): Key | undefined {
  const { ask, ts } = reader.checker;
  // Written plainly, this one sets the prototype.
  if (!ts.isComputedPropertyName(name))
    return name.text === '__proto__' && ts.isPropertyAssignment(name.parent) ? undefined : name.text;
  const type = ask.getTypeAtLocation(name.expression);
  if (type.flags & ts.TypeFlags.UniqueESSymbol) return symbolKey(reader, type);
  return type.flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral)
    ? String((type as ts.StringLiteralType).value)
    : undefined;
}

function entriesOf(reader: Reader, literal: ts.ObjectLiteralExpression): Entry[] | undefined {
  const { ts } = reader.checker;
  const entries = new Map<string, Entry>();
  for (const property of literal.properties) {
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : ts.isMethodDeclaration(property) && property;
    const key = value && property.name ? keyOfName(reader, property.name) : undefined;
    if (!value || !property.name || key === undefined) return undefined;
    entries.set(idOf(key), { ...spanOf(property.name), key, value: readExpression(reader, value) });
  }
  return [...entries.values()];
}

/** An argument's structure, as far as it is written out at the call. */
export function readExpression(reader: Reader, written: ts.Node): Expression {
  const { checker } = reader;
  const { ask, ts } = checker;
  const { SyntaxKind: kinds } = ts;
  const node = innermost(checker, written);
  const span = spanOf(node);
  if (ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node))
    return { ...span, kind: 'constant', value: node.text };
  if (ts.isNumericLiteral(node)) return { ...span, kind: 'constant', value: Number(node.text) };
  if (node.kind === kinds.TrueKeyword || node.kind === kinds.FalseKeyword)
    return { ...span, kind: 'constant', value: node.kind === kinds.TrueKeyword };
  if (node.kind === kinds.NullKeyword) return { ...span, kind: 'constant', value: null };
  if (ts.isIdentifier(node) && node.text === 'undefined' && ask.getTypeAtLocation(node).flags & ts.TypeFlags.Undefined)
    return { ...span, kind: 'constant', value: undefined };
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node)) {
    return {
      ...span,
      kind: 'function',
      hook: () => readHookSyntax(checker, node),
      usesReceiver: () => usesReceiver(checker, node),
    };
  }
  if (
    ts.isArrayLiteralExpression(node) &&
    !node.elements.some((each) => ts.isSpreadElement(each) || ts.isOmittedExpression(each))
  ) {
    return { ...span, kind: 'array', items: node.elements.map((item) => readExpression(reader, item)) };
  }
  const entries = ts.isObjectLiteralExpression(node) && entriesOf(reader, node);
  if (entries) return { ...span, kind: 'object', entries, capturesNothing: () => capturesNothing(checker, node) };
  const arms = (): readonly ts.Type[] => armsOf(checker, ask.getTypeAtLocation(node));
  return {
    ...span,
    kind: 'hidden',
    isCallable: () => arms().every((arm) => callSignaturesOf(checker, arm).length > 0),
    mayHave: (name) =>
      arms().some(
        (arm) =>
          arm.flags & (ts.TypeFlags.Any | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable) ||
          ask.getPropertyOfType(arm, name),
      ),
  };
}
