import type ts from 'typescript';
import { type Checker, resolveAlias, spanOf } from '../checker/checker.ts';
import { type Bailout, type Entry, type Expression, type HookBody, idOf, type Key } from '../model.ts';
import { readDeclared } from './hidden-values.ts';
import { atUse } from './hooks/at-use.ts';
import { usesReceiver } from './hooks/bailouts.ts';
import { readDefinedSet } from './hooks/defined-sets.ts';
import { definitionOf } from './hooks/definitions.ts';
import { readHookBody } from './hooks/hook-body.ts';
import { callsDefineHooks, isFunctionLiteral, originOf } from './hooks/origins.ts';
import { isAssigned } from './hooks/variables.ts';
import { literalReturnsPromise } from './promises.ts';
import { type Reader, symbolKey } from './symbol-keys.ts';
import { innermost } from './syntax.ts';

/** The type of a variable that can change is only TypeScript's guess, and a call may have an effect. */
export function isConstantKey(checker: Checker, written: ts.Node): boolean {
  const { ask, ts } = checker;
  const node = innermost(checker, written);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name)) return !node.forEachChild(() => true);
  const symbol = ask.getSymbolAtLocation(name);
  const resolved = symbol && resolveAlias(checker, symbol);
  const [declaration] = resolved ? checker.declarationsOf(resolved) : [];
  if (!resolved || !declaration) return false;
  if (ts.isExportAssignment(declaration) || ts.isEnumMember(declaration)) return true;
  const isVariable = resolved.flags & ts.SymbolFlags.Variable;
  return isVariable ? !isAssigned(checker, declaration) : checker.isReadonly(resolved);
}

/** The key that a value of this type is sure to be. */
export function keyOfType(reader: Reader, type: ts.Type): Key | undefined {
  const { TypeFlags } = reader.checker.ts;
  if (type.flags & TypeFlags.UniqueESSymbol) return symbolKey(reader, type);
  return type.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral)
    ? String((type as ts.StringLiteralType).value)
    : undefined;
}

function keyOfName(reader: Reader, name: ts.PropertyName): Key | undefined {
  const { ask, ts } = reader.checker;
  // Written plainly, this one sets the prototype.
  if (!ts.isComputedPropertyName(name))
    return name.text === '__proto__' && ts.isPropertyAssignment(name.parent) ? undefined : name.text;
  if (!isConstantKey(reader.checker, name.expression)) return undefined;
  return keyOfType(reader, ask.getTypeAtLocation(name.expression));
}

function entryOf(reader: Reader, property: ts.ObjectLiteralElementLike): Entry | undefined {
  const { ts } = reader.checker;
  const valueIn = (): ts.Node | undefined => {
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    return ts.isMethodDeclaration(property) ? property : undefined;
  };
  const [value, { name }] = [valueIn(), property];
  const key = value && name && keyOfName(reader, name);
  if (!value || !name || key === undefined) return undefined;
  return { ...spanOf(name), key, value: readExpression(reader, value) };
}

/** What is written where a value is declared. Any item of a list may have been replaced since, so each is hidden. */
function readOrigin({ checker }: Reader, origin: ts.Node): Expression | undefined {
  const { ts } = checker;
  if (callsDefineHooks(checker, origin as ts.Node))
    return readDefinedSet(checker, origin as ts.CallExpression, readExpression).set;
  const reader = { checker, file: origin.getSourceFile() };
  const value = readExpression(reader, origin);
  if (value.kind !== 'array' || !ts.isArrayLiteralExpression(origin)) return value;
  const items = value.items.map((item, index) =>
    item.kind === 'hidden' ? item : hidden(reader, innermost(checker, origin.elements[index] as ts.Node), []),
  );
  return { ...value, items };
}

/** An expression of which only the type is known, and the `parts` that are written out in it. */
function hidden(reader: Reader, node: ts.Node, parts: Expression[], spread?: Expression): Expression {
  const { checker } = reader;
  const span = spanOf(node);
  return {
    ...span,
    kind: 'hidden',
    text: (checker.ts.isCallExpression(node) ? node.expression : node).getText(),
    parts,
    spread,
    ...readDeclared(checker, node),
    definition() {
      const found = definitionOf(checker, node);
      const origin = 'what' in found ? originOf(checker, node) : found;
      const isDefined = typeof origin === 'object' && callsDefineHooks(checker, origin);
      const defined = isDefined ? readDefinedSet(checker, origin, readExpression) : undefined;
      if (defined?.bailout) return { ...defined.bailout, ...span };
      return 'what' in found ? found : (defined?.set ?? readExpression(reader, found));
    },
    likely() {
      const origin = parts.length === 0 ? originOf(checker, node) : undefined;
      const value = typeof origin === 'object' ? readOrigin(reader, origin) : undefined;
      return value && atUse(value, span);
    },
  };
}

/** An object literal. With a spread, an accessor or an unknown key in it, what it shows is only a part. */
function readObject(reader: Reader, node: ts.ObjectLiteralExpression): Expression {
  const read = node.properties.map((property) => entryOf(reader, property));
  const entries = [...new Map(read.flatMap((entry) => (entry ? [[idOf(entry.key), entry]] : []))).values()];
  const shown: Expression = { ...spanOf(node), kind: 'object', entries };
  if (!read.includes(undefined)) return shown;
  const [first] = node.properties;
  const isSpread = first && reader.checker.ts.isSpreadAssignment(first) && read.lastIndexOf(undefined) === 0;
  return hidden(reader, node, [shown], isSpread ? readExpression(reader, first.expression) : undefined);
}

function readArray(reader: Reader, node: ts.ArrayLiteralExpression): Expression {
  const { ts } = reader.checker;
  const plain = node.elements.filter((each) => !ts.isSpreadElement(each) && !ts.isOmittedExpression(each));
  const items = plain.map((item) => readExpression(reader, item));
  if (plain.length < node.elements.length) return hidden(reader, node, items);
  return { ...spanOf(node), kind: 'array', items };
}

/** The values that `a && b`, `a ?? b` and `a ? b : c` may have. */
function alternativesIn({ ts }: Checker, node: ts.Node): ts.Node[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) ? [node.right] : [];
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
  if (isFunctionLiteral(checker, node)) {
    let body: HookBody | Bailout | undefined;
    return {
      ...span,
      kind: 'function',
      read: () => (body ??= readHookBody(checker, node, reader.scope)),
      usesReceiver: () => usesReceiver(checker, node),
      returnsPromise: () => literalReturnsPromise(checker, node),
    };
  }
  if (ts.isArrayLiteralExpression(node)) return readArray(reader, node);
  if (ts.isObjectLiteralExpression(node)) return readObject(reader, node);
  const parts = alternativesIn(checker, node).map((part) => readExpression(reader, part));
  return hidden(reader, node, parts);
}
