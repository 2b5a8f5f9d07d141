// Follows a name or a call among the options to the literal in the same module that it certainly stands for.
import type ts from 'typescript';
import { type Checker, hasModifier, spanOf } from '../../checker/checker.ts';
import type { Bailout } from '../../model.ts';
import { findReferences } from '../references.ts';
import { innermost, isPropertyName, outermost } from '../syntax.ts';
import { usesReceiver } from './bailouts.ts';
import {
  callsDefineHooks,
  frozenIn,
  initialValueOf,
  isFunctionLiteral,
  isListOrSet,
  originOf,
  returnedBy,
} from './origins.ts';
import { declarationOf, isAssigned, isDeclaredWith, referencesTo, scopeOf } from './variables.ts';

const calleesByFile = new WeakMap<ts.SourceFile, Set<ts.Node>>();

/** Whether a call is one of ours, and so changes none of its arguments. */
function isOurs(checker: Checker, call: ts.CallExpression | ts.NewExpression): boolean {
  const { ts } = checker;
  const file = call.getSourceFile();
  const callees = calleesByFile.get(file) ?? new Set(findReferences(checker, file).map(({ node }) => node as ts.Node));
  calleesByFile.set(file, callees);
  if (call.expression.kind !== ts.SyntaxKind.SuperKeyword) return callees.has(innermost(checker, call.expression));
  let owner: ts.Node = call;
  while (!ts.isConstructorDeclaration(owner)) owner = owner.parent;
  return [...(owner.parent.heritageClauses ?? [])].some(({ types }) => callees.has(types[0]?.expression as ts.Node));
}

/** Whether a value only goes on, in lists and sets, to be the options of a wrapper. */
function isOnlyRead(checker: Checker, use: ts.Node, seen: ts.Node[]): boolean {
  const { ts } = checker;
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const node = outermost(checker, use);
  const { parent } = node;
  if (ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent)) return true;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.arguments?.[1] === node && isOurs(checker, parent);
  if (ts.isVariableDeclaration(parent)) return isUnchanged(checker, parent, seen);
  const passesOn = ts.isBinaryExpression(parent)
    ? [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(parent.operatorToken.kind)
    : ts.isArrayLiteralExpression(parent) ||
      ts.isObjectLiteralExpression(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isSpreadAssignment(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isConditionalExpression(parent);
  return passesOn && isOnlyRead(checker, parent, seen);
}

/** Whether a function in a value uses `this`. It may be written there, be named there, or come from a factory. */
function hasReceiverUse(checker: Checker, root: ts.Node, seen = new Set<ts.Node>()): boolean {
  const { ts } = checker;
  if (seen.has(root)) return false;
  seen.add(root);
  if (isFunctionLiteral(checker, root)) return usesReceiver(checker, root);
  if (!ts.isIdentifier(root)) return !!root.forEachChild((child) => hasReceiverUse(checker, child, seen));
  const value = isPropertyName(checker, root) ? undefined : initialValueOf(checker, declarationOf(checker, root));
  const isCalled = ts.isCallExpression(root.parent) && root.parent.expression === root;
  const source = isCalled ? returnedBy(checker, value) : value;
  return !!source && hasReceiverUse(checker, source, seen);
}

/** Whether nothing can change the object in a variable. A hook could do so through its `this`. */
function isUnchanged(checker: Checker, declaration: ts.VariableDeclaration, seen: ts.Node[] = []): boolean {
  const { ts } = checker;
  if (seen.includes(declaration)) return true;
  const isExported = hasModifier(declaration.parent.parent, ts.SyntaxKind.ExportKeyword);
  if (!ts.isIdentifier(declaration.name) || !isDeclaredWith(checker, declaration, 'const') || isExported) return false;
  return (
    !(declaration.initializer && hasReceiverUse(checker, declaration.initializer)) &&
    referencesTo(checker, declaration).every((use) => isOnlyRead(checker, use, [...seen, declaration]))
  );
}

/** `Object.freeze({ … })` with nothing but functions in it. */
function frozenSet(checker: Checker, value: ts.Node): ts.Node | undefined {
  const { ts } = checker;
  const argument = frozenIn(checker, value);
  const set = argument && innermost(checker, argument);
  const isFunction = (each: ts.Node): boolean =>
    isFunctionLiteral(checker, ts.isPropertyAssignment(each) ? innermost(checker, each.initializer) : each);
  return set && ts.isObjectLiteralExpression(set) && set.properties.every(isFunction) ? set : undefined;
}

/** Why a name that this module does not define for certain is left to the run. */
function whyElsewhere(checker: Checker, node: ts.Node, otherwise: Bailout['kind']): Bailout['kind'] {
  const origin = originOf(checker, node);
  if (typeof origin === 'string') return origin;
  return origin && origin.getSourceFile() !== node.getSourceFile() ? 'imported' : otherwise;
}

/** The literal, or the call of `defineHooks`, in this module that an expression certainly evaluates to, or why there is none. */
export function definitionOf(checker: Checker, node: ts.Node): ts.Node | Bailout {
  const { ts } = checker;
  if (callsDefineHooks(checker, node as ts.Node)) return node;
  const name = ts.isCallExpression(node) ? innermost(checker, node.expression) : node;
  const bailout = (kind: Bailout['kind']): Bailout => ({
    ...spanOf(node),
    kind: whyElsewhere(checker, node, kind),
    what: name.getText(),
  });
  const declaration = ts.isIdentifier(name) ? declarationOf(checker, name) : undefined;
  const value = initialValueOf(checker, declaration);
  if (!declaration || !value) return bailout('opaque');
  if (name !== node || isFunctionLiteral(checker, value)) {
    // What a function names may be hidden where it is used, unless it stands at the top level.
    const isUsable = name !== node || ts.isSourceFile(scopeOf(checker, declaration));
    const found = isUsable && (name === node ? value : returnedBy(checker, value));
    if (!found || (name !== node && !isListOrSet(checker, found) && !callsDefineHooks(checker, found)))
      return bailout('opaque');
    return isAssigned(checker, declaration) ? bailout('changeable') : found;
  }
  const frozen = callsDefineHooks(checker, value) ? value : frozenSet(checker, value);
  if (frozen && isDeclaredWith(checker, declaration, 'const')) return frozen;
  return isUnchanged(checker, declaration as ts.VariableDeclaration) ? value : bailout('changeable');
}
