// The syntax that would not mean the same in a method of another class, or that some host could not take there.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier } from '../../checker/checker.ts';
import { isJavaScript } from '../../paths.ts';
import { isPropertyName } from '../syntax.ts';
import { UnsupportedSyntax } from './estree/converter.ts';
import { ancestorsOf, isDeclaredWith, isFunction } from './variables.ts';

export type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration | ts.FunctionDeclaration;

/** Whether a `this` or an `arguments` in a hook is that of the hook, or of the code around it. */
export function reachesOut(checker: Checker, node: ts.Node, hook: FunctionLiteral): boolean {
  const ancestors = ancestorsOf(node);
  const between = ancestors.slice(0, ancestors.indexOf(hook));
  return between.every((each) => !isFunction(checker, each) || checker.ts.isArrowFunction(each));
}

export const usesReceiver = ({ ts }: Checker, hook: FunctionLiteral): boolean =>
  !ts.isArrowFunction(hook) &&
  descendants(hook, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword).length > 0;

const KINDS = {
  ClassDeclaration: 'a class',
  ClassExpression: 'a class',
  EnumDeclaration: 'a declaration of an enum',
  JsxElement: 'JSX',
  JsxSelfClosingElement: 'JSX',
  JsxFragment: 'JSX',
  SuperKeyword: '`super`',
  PrivateIdentifier: 'a private name',
  WithStatement: '`with`',
} as const;

function unsupportedAt(checker: Checker, node: ts.Node, hook: FunctionLiteral): string | undefined {
  const { ts } = checker;
  const { SyntaxKind: kinds } = ts;
  if (ts.isIdentifier(node)) {
    const isSpecial = node.text === 'eval' || (node.text === 'arguments' && reachesOut(checker, node, hook));
    return isSpecial && !isPropertyName(checker, node) ? `\`${node.text}\`` : undefined;
  }
  if (node.kind === kinds.ThisKeyword)
    return !ts.isArrowFunction(hook) && reachesOut(checker, node, hook) ? 'its own `this`' : undefined;
  if (ts.isMetaProperty(node)) return node.name.text === 'target' ? '`new.target`' : undefined;
  if (ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent)) {
    if (node.parent.flags & ts.NodeFlags.Using) return '`using`';
    return isDeclaredWith(checker, node, 'var') ? '`var`' : undefined;
  }
  // Its tag sees the text as it was written, which a host may not keep.
  if (ts.isTaggedTemplateExpression(node))
    return /[\r\n\u2028\u2029]/.test(node.template.getText()) ? 'a tagged template of several lines' : undefined;
  if (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)) return 'a directive';
  if (hasModifier(node, kinds.DeclareKeyword)) return '`declare`';
  return Object.entries(KINDS).find(([name]) => kinds[name as keyof typeof KINDS] === node.kind)?.[1];
}

/** A class is strict code, and a script without `import` or `export` may not be. */
function isSloppy({ ts }: Checker, file: ts.SourceFile): boolean {
  const isStrict = (each: ts.Statement): boolean =>
    ts.isImportDeclaration(each) ||
    (ts.isExpressionStatement(each) && /^.use strict.$/.test(each.expression.getText()));
  return isJavaScript(file.fileName) && !file.statements.some(isStrict);
}

/** The first syntax that keeps a hook's body from being copied. */
export function unsupportedSyntaxIn(checker: Checker, hook: FunctionLiteral): UnsupportedSyntax | undefined {
  const { ts } = checker;
  const whole = (what: string): UnsupportedSyntax => new UnsupportedSyntax(hook, what);
  if (hook.asteriskToken) return whole('the `*` of a generator');
  if (ancestorsOf(hook).some(ts.isModuleBlock)) return whole('a namespace around it');
  if (ancestorsOf(hook).some(ts.isEnumDeclaration)) return whole('an enum around it');
  if (isSloppy(checker, hook.getSourceFile())) return whole("no 'use strict' above it");
  const odd = hook.parameters.find(
    ({ dotDotDotToken, initializer, name }, index) =>
      dotDotDotToken || initializer || index > 1 || name.getText() === 'this',
  );
  if (odd) return new UnsupportedSyntax(odd, `the parameter \`${odd.getText()}\``);
  for (const node of descendants(hook, () => true)) {
    const what = unsupportedAt(checker, node, hook);
    if (what) return new UnsupportedSyntax(node, what);
  }
  return undefined;
}
