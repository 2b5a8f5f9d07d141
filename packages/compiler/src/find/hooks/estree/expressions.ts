import type ts from 'typescript';
import { hasModifier } from '../../../checker/checker.ts';
import * as b from '../../../syntax/build.ts';
import type { ES, Expression } from '../../../syntax/nodes.ts';
import { innermost } from '../../syntax.ts';
import { type Converter, unknownSyntax } from './converter.ts';
import { literalOf, templateElementOf } from './literals.ts';
import { assignedOf, elementOf } from './patterns.ts';
import { blockOf } from './statements.ts';

export function keyOf(converter: Converter, name: ts.PropertyName): { key: Expression; computed: boolean } {
  const { ts } = converter.checker;
  if (ts.isComputedPropertyName(name)) return { key: expressionOf(converter, name.expression), computed: true };
  return { key: literalOf(converter.checker, name) ?? b.name(name.text), computed: false };
}

type FunctionParts = Pick<ES.ArrowFunctionExpression, 'params' | 'body' | 'async' | 'generator'>;

export function functionPartsOf(converter: Converter, node: ts.FunctionLikeDeclaration): FunctionParts {
  const { ts } = converter.checker;
  const body = node.body as ts.Node;
  const parameters = [...node.parameters].filter(({ name }) => (name as ts.Identifier).text !== 'this');
  return {
    async: hasModifier(node, ts.SyntaxKind.AsyncKeyword),
    generator: !!node.asteriskToken,
    params: parameters.map((each) => elementOf(converter, each)),
    body: ts.isBlock(body) ? blockOf(converter, body) : expressionOf(converter, body),
  };
}

function functionOf(converter: Converter, node: ts.FunctionLikeDeclaration, name?: ts.Identifier): Expression {
  const id = name ? converter.variable(name) : null;
  return { type: 'FunctionExpression', id, ...functionPartsOf(converter, node) } as ES.FunctionExpression;
}

function propertyOf(converter: Converter, node: ts.ObjectLiteralElementLike): ES.Property | ES.SpreadElement {
  const { ts } = converter.checker;
  if (ts.isSpreadAssignment(node)) return b.spread(expressionOf(converter, node.expression));
  const plain = { type: 'Property', kind: 'init', method: false, shorthand: false } as const;
  const key = keyOf(converter, node.name);
  if (ts.isPropertyAssignment(node)) return { ...plain, ...key, value: expressionOf(converter, node.initializer) };
  if (ts.isShorthandPropertyAssignment(node))
    return { ...plain, ...key, value: converter.variable(node.name), shorthand: true };
  const value = functionOf(converter, node);
  if (ts.isMethodDeclaration(node)) return { ...plain, ...key, value, method: true };
  return { ...plain, ...key, value, kind: ts.isGetAccessorDeclaration(node) ? 'get' : 'set' };
}

function itemOf(converter: Converter, node: ts.Node): Expression | ES.SpreadElement {
  if (!converter.checker.ts.isSpreadElement(node)) return expressionOf(converter, node);
  return converter.convert(node, () => b.spread(expressionOf(converter, node.expression)));
}

const itemsOf = (converter: Converter, nodes: readonly ts.Node[] = []): (Expression | ES.SpreadElement)[] =>
  [...nodes].map((each) => itemOf(converter, each));

function templateOf(converter: Converter, node: ts.TemplateLiteral): ES.TemplateLiteral {
  const spans = converter.checker.ts.isTemplateExpression(node) ? [...node.templateSpans] : [];
  const tokens = [(node as ts.TemplateExpression).head ?? node, ...spans.map(({ literal }) => literal)];
  return {
    type: 'TemplateLiteral',
    quasis: tokens.map((token, index) => templateElementOf(token, index === spans.length)),
    expressions: spans.map(({ expression }) => expressionOf(converter, expression)),
  };
}

type Link = ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.CallExpression;

function linkIn({ checker: { ts } }: Converter, node: ts.Node): Link | undefined {
  let inner = node;
  while (inner.kind === ts.SyntaxKind.NonNullExpression) inner = (inner as ts.NonNullExpression).expression;
  const isLink = ts.isPropertyAccessExpression(inner) || ts.isElementAccessExpression(inner);
  return isLink || ts.isCallExpression(inner) ? (inner as Link) : undefined;
}

/** Parentheses end an optional chain, and `!` does not. */
function isOptionalChain(converter: Converter, last: Link): boolean {
  for (let link: Link | undefined = last; link; link = linkIn(converter, link.expression))
    if (link.questionDotToken) return true;
  return false;
}

/** A member access or a call, without the node that ends an optional chain. */
function linkOf(converter: Converter, node: Link): Expression {
  const { ts } = converter.checker;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    const [source, options = null] = itemsOf(converter, node.arguments) as Expression[];
    if (!source) throw unknownSyntax(node);
    return { type: 'ImportExpression', source, options };
  }
  const previous = linkIn(converter, node.expression);
  const head = previous
    ? converter.convert(previous, () => linkOf(converter, previous))
    : expressionOf(converter, node.expression);
  const optional = !!node.questionDotToken;
  if (ts.isCallExpression(node)) return b.call(head, itemsOf(converter, node.arguments), optional);
  if (ts.isElementAccessExpression(node))
    return b.member(head, expressionOf(converter, node.argumentExpression), optional);
  const property = converter.at(node.name, b.name(node.name.text));
  return { type: 'MemberExpression', object: head, property, computed: false, optional };
}

function binaryOf(converter: Converter, { left, operatorToken, right }: ts.BinaryExpression): Expression {
  const { FirstAssignment, LastAssignment } = converter.checker.ts.SyntaxKind;
  const operator = operatorToken.getText();
  if (operatorToken.kind >= FirstAssignment && operatorToken.kind <= LastAssignment) {
    const [target, value] = [assignedOf(converter, left), expressionOf(converter, right)];
    return { type: 'AssignmentExpression', operator: operator as ES.AssignmentOperator, left: target, right: value };
  }
  const [first, second] = [expressionOf(converter, left), expressionOf(converter, right)];
  if (operator === ',') return { type: 'SequenceExpression', expressions: [first, second] };
  if (operator === '&&' || operator === '||' || operator === '??') return b.logical(first, operator, second);
  return b.binary(first, operator as ES.BinaryOperator, second);
}

function unaryOf(converter: Converter, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Expression {
  const { ts } = converter.checker;
  const argument = expressionOf(converter, node.operand);
  const isIncrement = node.operator === ts.SyntaxKind.PlusPlusToken;
  if (!isIncrement && node.operator !== ts.SyntaxKind.MinusMinusToken)
    return b.unary(node.getText().charAt(0) as ES.UnaryOperator, argument);
  const prefix = ts.isPrefixUnaryExpression(node);
  return { type: 'UpdateExpression', operator: isIncrement ? '++' : '--', prefix, argument };
}

function make(converter: Converter, node: ts.Node): Expression {
  const { SyntaxKind: kinds } = converter.checker.ts;
  const of = (child: ts.Node): Expression => expressionOf(converter, child);
  const operand = (): Expression => of((node as ts.VoidExpression).expression);
  switch (node.kind) {
    case kinds.ThisKeyword:
      return converter.tracked(node, { type: 'ThisExpression' });
    case kinds.PropertyAccessExpression:
    case kinds.ElementAccessExpression:
    case kinds.CallExpression: {
      const link = linkOf(converter, node as Link);
      return isOptionalChain(converter, node as Link) ? b.chain(converter.at(node, link as ES.ChainElement)) : link;
    }
    case kinds.NewExpression:
      return b.construct(operand(), itemsOf(converter, (node as ts.NewExpression).arguments));
    case kinds.BinaryExpression:
      return binaryOf(converter, node as ts.BinaryExpression);
    case kinds.PrefixUnaryExpression:
    case kinds.PostfixUnaryExpression:
      return unaryOf(converter, node as ts.PrefixUnaryExpression);
    case kinds.VoidExpression:
      return b.unary('void', operand());
    case kinds.TypeOfExpression:
      return b.unary('typeof', operand());
    case kinds.DeleteExpression:
      return b.unary('delete', operand());
    case kinds.AwaitExpression:
      return { type: 'AwaitExpression', argument: operand() };
    case kinds.YieldExpression: {
      const { expression, asteriskToken } = node as ts.YieldExpression;
      return { type: 'YieldExpression', argument: expression ? of(expression) : null, delegate: !!asteriskToken };
    }
    case kinds.ConditionalExpression: {
      const { condition, whenTrue, whenFalse } = node as ts.ConditionalExpression;
      return b.conditional(of(condition), of(whenTrue), of(whenFalse));
    }
    case kinds.ArrayLiteralExpression: {
      const elements = [...(node as ts.ArrayLiteralExpression).elements].map((each) =>
        each.kind === kinds.OmittedExpression ? null : itemOf(converter, each),
      );
      return { type: 'ArrayExpression', elements };
    }
    case kinds.ObjectLiteralExpression: {
      const properties = [...(node as ts.ObjectLiteralExpression).properties];
      return b.object(properties.map((each) => converter.convert(each, () => propertyOf(converter, each))));
    }
    case kinds.NoSubstitutionTemplateLiteral:
    case kinds.TemplateExpression:
      return templateOf(converter, node as ts.TemplateLiteral);
    case kinds.TaggedTemplateExpression: {
      const { tag, template } = node as ts.TaggedTemplateExpression;
      return { type: 'TaggedTemplateExpression', tag: of(tag), quasi: templateOf(converter, template) };
    }
    case kinds.ArrowFunction: {
      const parts = functionPartsOf(converter, node as ts.ArrowFunction);
      return { type: 'ArrowFunctionExpression', ...parts, expression: parts.body.type !== 'BlockStatement' };
    }
    case kinds.FunctionExpression:
      return functionOf(converter, node as ts.FunctionExpression, (node as ts.FunctionExpression).name);
    case kinds.MetaProperty:
      if ((node as ts.MetaProperty).name.text !== 'meta') throw unknownSyntax(node);
      return { type: 'MetaProperty', meta: b.name('import'), property: b.name('meta') };
    default: {
      const literal = literalOf(converter.checker, node);
      if (!literal) throw unknownSyntax(node);
      return literal;
    }
  }
}

export function expressionOf(converter: Converter, written: ts.Node): Expression {
  const { ts } = converter.checker;
  const node = innermost(converter.checker, written);
  if (ts.isExpressionWithTypeArguments(node)) return expressionOf(converter, node.expression);
  return ts.isIdentifier(node) ? converter.variable(node) : converter.convert(node, () => make(converter, node));
}
