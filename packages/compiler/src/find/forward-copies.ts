// Copies from the arguments of `forward`, for the members that take its place. They stay in the scope of the class, so
// every name in them keeps its meaning, private ones included.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier, resolveAlias, spanOf } from '../checker/checker.ts';
import type { Finder, ForwardSite } from '../class-model.ts';
import * as b from '../syntax/build.ts';
import type { Expression, Node } from '../syntax/nodes.ts';
import { rewrite, visit } from '../syntax/traverse.ts';
import { isConstantKey } from './expressions.ts';
import { Converter, UnsupportedSyntax } from './hooks/estree/converter.ts';
import { expressionOf } from './hooks/estree/expressions.ts';
import { ancestorsOf, declarationOf, isFunction, isWithin } from './hooks/variables.ts';
import { innermost, isPropertyName } from './syntax.ts';

const variablesIn = (checker: Checker, node: ts.Node): ts.Identifier[] =>
  [node, ...descendants(node, () => true)].filter(
    (each): each is ts.Identifier => checker.ts.isIdentifier(each) && !isPropertyName(checker, each),
  );

/** Throws for a variable of the static block, which no member of the class can see. */
function copyOf(checker: Checker, node: ts.Node, self?: string): Finder {
  const names = variablesIn(checker, node);
  const statement = ancestorsOf(node).find(checker.ts.isExpressionStatement);
  const block = statement?.parent.parent;
  for (const name of block?.kind === checker.ts.SyntaxKind.ClassStaticBlockDeclaration ? names : []) {
    const declaration = declarationOf(checker, name);
    if (declaration && isWithin(declaration, block as ts.Node) && !isWithin(declaration, statement as ts.Node))
      throw new UnsupportedSyntax(name, `\`${name.text}\`, a variable of the static block`);
  }
  const converter = new Converter(checker, node);
  const copy = expressionOf(converter, node);
  // The members may have to share one line.
  visit(copy, (each) => void Object.assign(each, { leadingComments: undefined, trailingComments: undefined }));
  const isSelf = (each: Node): boolean =>
    each.type === 'Identifier' && each.name === self && converter.sources.has(each);
  const value: Expression = rewrite(copy, (each) => (isSelf(each) ? b.THIS : undefined));
  return { value, names: names.map(({ text }) => text) };
}

/** The expression that a function returns at once, if that can take `this` in place of the parameter. */
function plainBodyOf(checker: Checker, { parameters, body }: ts.FunctionLikeDeclaration): ts.Node | undefined {
  const { ts } = checker;
  const [only, another] = body && ts.isBlock(body) ? body.statements : [];
  const value = body && ts.isBlock(body) ? only && !another && ts.isReturnStatement(only) && only.expression : body;
  const [self, second] = parameters;
  if (!value || second || (self && (!ts.isIdentifier(self.name) || self.dotDotDotToken))) return undefined;
  const bindsName = (node: ts.Node): boolean =>
    isFunction(checker, node) ||
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isBinaryExpression(node.parent) && node.parent.left === node && node.getText() === self?.name.getText());
  return [value, ...descendants(value, () => true)].some(bindsName) ? undefined : value;
}

function checkMovable(checker: Checker, node: ts.FunctionLikeDeclaration): void {
  const { ts } = checker;
  const { ThisKeyword, SuperKeyword, AsyncKeyword } = ts.SyntaxKind;
  if (node.asteriskToken || hasModifier(node, AsyncKeyword)) throw new UnsupportedSyntax(node, '`async` or `*`');
  const [word] = descendants(
    node,
    (each) =>
      each.kind === ThisKeyword || each.kind === SuperKeyword || (ts.isIdentifier(each) && each.text === 'arguments'),
  );
  if (word) throw new UnsupportedSyntax(word, `\`${word.getText()}\`, which means something else in a method`);
  const [variable] = descendants(node, ts.isVariableDeclarationList).filter((each) =>
    /^(var|using)\b/.test(each.getText()),
  );
  if (variable) throw new UnsupportedSyntax(variable, '`var` or `using`');
}

function read(checker: Checker, node: ts.Node): ForwardSite['finder'] {
  const calling = (): Finder => {
    const { value, names } = copyOf(checker, node);
    return { value: b.call(value, [b.THIS]), names };
  };
  if (!isFunction(checker, node)) {
    const isFixed = checker.ts.isIdentifier(node) && isConstant(checker, node);
    return isFixed
      ? calling()
      : { ...spanOf(node), what: 'is not a function that is written at the call or in a `const`' };
  }
  checkMovable(checker, node);
  const body = plainBodyOf(checker, node);
  return body ? copyOf(checker, body, node.parameters[0]?.name.getText()) : calling();
}

export function readFinder(checker: Checker, argument: ts.Node): ForwardSite['finder'] {
  try {
    return read(checker, innermost(checker, argument));
  } catch (error) {
    if (!(error instanceof UnsupportedSyntax)) throw error;
    return { ...spanOf(error.node), what: `has ${error.what}` };
  }
}

/** Whether each evaluation gives the same value. A regular expression is a new object each time. */
function isConstant(checker: Checker, written: ts.Node): boolean {
  const { ts } = checker;
  const node = innermost(checker, written);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  if (ts.isPropertyAccessExpression(node)) return isConstantKey(checker, node) && isConstant(checker, node.expression);
  if (!ts.isIdentifier(node)) {
    const { ThisKeyword, RegularExpressionLiteral } = ts.SyntaxKind;
    const isMade = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
    return (
      !isMade && node.kind !== ThisKeyword && node.kind !== RegularExpressionLiteral && isConstantKey(checker, node)
    );
  }
  const symbol = checker.ask.getSymbolAtLocation(node);
  const isVariable = symbol && resolveAlias(checker, symbol).flags & ts.SymbolFlags.Variable;
  return !isVariable || isConstantKey(checker, node);
}

export function constantsIn(checker: Checker, list: ts.Node): Finder[] | undefined {
  if (!checker.ts.isArrayLiteralExpression(list) || !list.elements.every((each) => isConstant(checker, each)))
    return undefined;
  try {
    return [...list.elements].map((each) => copyOf(checker, each));
  } catch (error) {
    if (error instanceof UnsupportedSyntax) return undefined;
    throw error;
  }
}
