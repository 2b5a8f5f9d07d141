import type ts from 'typescript';
import { type Checker, descendants, spanOf } from '../checker/checker.ts';
import type { ArgumentList, HookSyntax, Read } from '../model.ts';
import { argumentList, isPropertyName, outermost } from './syntax.ts';

export type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;

const isField = (name: string): name is 'method' | 'path' | 'target' | 'args' =>
  /^(method|path|target|args)$/.test(name);

function isAssigned(checker: Checker, expression: ts.Node): boolean {
  const { ts } = checker;
  const { SyntaxKind: kinds } = ts;
  const node = outermost(checker, expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    return (
      parent.left === node &&
      parent.operatorToken.kind >= kinds.FirstAssignment &&
      parent.operatorToken.kind <= kinds.LastAssignment
    );
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === kinds.PlusPlusToken || parent.operator === kinds.MinusMinusToken;
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  const mayBePattern = [
    kinds.ArrayLiteralExpression,
    kinds.ObjectLiteralExpression,
    kinds.PropertyAssignment,
    kinds.SpreadElement,
    kinds.SpreadAssignment,
  ];
  return ts.isDeleteExpression(parent) || (mayBePattern.includes(parent.kind) && isAssigned(checker, parent));
}

/** Whether a member access could be replaced by a variable that holds its value. */
function isPlainRead(checker: Checker, access: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
  const { ts } = checker;
  const node = outermost(checker, access);
  const { parent } = node;
  const isReceiver =
    (ts.isCallExpression(parent) && parent.expression === node) ||
    (ts.isTaggedTemplateExpression(parent) && parent.tag === node);
  const isTagName = ts.isJsxOpeningElement(parent) || ts.isJsxSelfClosingElement(parent);
  return !access.questionDotToken && !isReceiver && !isTagName && !isAssigned(checker, access);
}

function readOf(checker: Checker, use: ts.Identifier): HookSyntax['reads'][number] | undefined {
  const { ts } = checker;
  const field = use.parent;
  if (!ts.isPropertyAccessExpression(field) || !isField(field.name.text) || !isPlainRead(checker, field))
    return undefined;
  const part = field.parent;
  if (
    field.name.text === 'args' &&
    (ts.isPropertyAccessExpression(part) || ts.isElementAccessExpression(part)) &&
    part.expression === field &&
    isPlainRead(checker, part)
  ) {
    const name = ts.isPropertyAccessExpression(part) ? part.name.text : part.argumentExpression.getText();
    if (name === 'length' && ts.isPropertyAccessExpression(part))
      return { ...spanOf(part), read: 'count', args: spanOf(field) };
    if (/^\d$/.test(name)) return { ...spanOf(part), read: Number(name), args: spanOf(field) };
  }
  return { ...spanOf(field), read: field.name.text };
}

/** `{ method, args: [key] }` and the like, with no defaults and no rest. */
function bindingsOf({ ts }: Checker, pattern: ts.ObjectBindingPattern): HookSyntax['bindings'] | undefined {
  const bindings: HookSyntax['bindings'] = [];
  const bind = (element: ts.BindingElement, read: Read): boolean =>
    !element.initializer &&
    !element.dotDotDotToken &&
    ts.isIdentifier(element.name) &&
    bindings.push({ read, name: element.name.text }) > 0;
  const isSimple = pattern.elements.every((element) => {
    const field = (element.propertyName ?? element.name).getText();
    if (field === 'args' && ts.isArrayBindingPattern(element.name) && !element.initializer) {
      return element.name.elements.every(
        (item, index) => !ts.isBindingElement(item) || !item.name || bind(item, index),
      );
    }
    return isField(field) && bind(element, field);
  });
  return isSimple ? bindings : undefined;
}

function nextCall({ ts }: Checker, use: ts.Identifier): ArgumentList | undefined {
  const call = use.parent;
  if (!ts.isCallExpression(call) || call.expression !== use) return undefined;
  const [args, ...more] = call.arguments;
  return more.length === 0 && (!args || ts.isArrayLiteralExpression(args)) ? argumentList(call) : undefined;
}

export const usesReceiver = ({ ts }: Checker, hook: FunctionLiteral): boolean =>
  !ts.isArrowFunction(hook) &&
  descendants(hook, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword).length > 0;

const isPlainParameter = ({ dotDotDotToken, initializer, name }: ts.ParameterDeclaration): boolean =>
  !dotDotDotToken && !initializer && name.getText() !== 'this';

const allFound = <T>(items: (T | undefined)[]): items is T[] => !items.includes(undefined);

/**
 * How a hook uses its parameters, or nothing if its `call` may escape. This goes by names alone:
 * an inner declaration of the same name counts as an escape.
 */
export function readHookSyntax(checker: Checker, hook: FunctionLiteral): HookSyntax | undefined {
  const { ts } = checker;
  const names = descendants(hook, ts.isIdentifier).filter((name) => !isPropertyName(checker, name));
  const usesOf = (declared: ts.Identifier): ts.Identifier[] =>
    names.filter((name) => name.text === declared.text && name !== declared);
  const callsItself = ts.isFunctionExpression(hook) && hook.name && usesOf(hook.name).length > 0;
  const seesAllArguments = names.some(({ text }) => text === 'arguments' || text === 'eval');
  const hasPlainParameters = hook.parameters.length <= 2 && hook.parameters.every(isPlainParameter);
  if (usesReceiver(checker, hook) || callsItself || seesAllArguments || !hasPlainParameters) return undefined;

  const [call, second] = hook.parameters;
  const syntax: HookSyntax = { call: undefined, bindings: [], reads: [], next: undefined };
  if (!call) return syntax;
  if (ts.isArrayBindingPattern(call.name)) return undefined;
  const bindings = ts.isObjectBindingPattern(call.name) ? bindingsOf(checker, call.name) : [];
  const reads = ts.isIdentifier(call.name) ? usesOf(call.name).map((use) => readOf(checker, use)) : [];
  if (!bindings || !allFound(reads)) return undefined;
  syntax.call = {
    ...spanOf(call),
    isBare: hook.getSourceFile().text[call.pos - 1] !== '(' || call.pos <= hook.getStart(),
  };
  if (second) {
    const calls = ts.isIdentifier(second.name) ? usesOf(second.name).map((use) => nextCall(checker, use)) : [undefined];
    syntax.next = allFound(calls) ? { ...spanOf(second), name: second.name.getText(), calls } : 'escapes';
  }
  return { ...syntax, bindings, reads };
}
