// What a declaration binds, and what an assignment writes to.
import type ts from 'typescript';
import * as b from '../../../syntax/build.ts';
import type { ES } from '../../../syntax/nodes.ts';
import { innermost } from '../../syntax.ts';
import { type Converter, unknownSyntax } from './converter.ts';
import { expressionOf, keyOf } from './expressions.ts';

const withDefault = (converter: Converter, left: ES.Pattern, value: ts.Node | undefined): ES.Pattern =>
  value ? { type: 'AssignmentPattern', left, right: expressionOf(converter, value) } : left;

const restOf = (argument: ES.Pattern): ES.RestElement => ({ type: 'RestElement', argument });

const propertyOf = (key: ReturnType<typeof keyOf>, value: ES.Pattern, shorthand: boolean): ES.AssignmentProperty => ({
  type: 'Property',
  ...key,
  value,
  kind: 'init',
  method: false,
  shorthand,
});

const shorthandKey = ({ text }: ts.Identifier): ReturnType<typeof keyOf> => ({ key: b.name(text), computed: false });

/** A parameter, or an element of a pattern in a declaration. */
export function elementOf(converter: Converter, node: ts.ParameterDeclaration | ts.BindingElement): ES.Pattern {
  const target = bindingOf(converter, node.name);
  return node.dotDotDotToken ? restOf(target) : withDefault(converter, target, node.initializer);
}

export function bindingOf(converter: Converter, node: ts.BindingName): ES.Pattern {
  const { ts } = converter.checker;
  if (ts.isIdentifier(node)) return converter.variable(node);
  return converter.convert(node, (): ES.Pattern => {
    // A hole is an element with no name on TypeScript 7, and an omitted expression before it.
    const item = (each: ts.Node): ES.Pattern | null =>
      ts.isBindingElement(each) && each.name ? elementOf(converter, each) : null;
    if (ts.isArrayBindingPattern(node)) return { type: 'ArrayPattern', elements: [...node.elements].map(item) };
    const properties = [...node.elements].map((each) => {
      if (each.dotDotDotToken) return elementOf(converter, each) as ES.RestElement;
      const key = each.propertyName ? keyOf(converter, each.propertyName) : shorthandKey(each.name as ts.Identifier);
      return propertyOf(key, elementOf(converter, each), !each.propertyName);
    });
    return { type: 'ObjectPattern', properties };
  });
}

function assignedElementOf(converter: Converter, node: ts.Node): ES.Pattern {
  const { ts } = converter.checker;
  if (ts.isSpreadElement(node)) return restOf(assignedOf(converter, node.expression));
  const hasDefault = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return hasDefault
    ? withDefault(converter, assignedOf(converter, node.left), node.right)
    : assignedOf(converter, node);
}

function assignedPropertyOf(converter: Converter, node: ts.Node): ES.AssignmentProperty | ES.RestElement {
  const { ts } = converter.checker;
  if (ts.isSpreadAssignment(node)) return restOf(assignedOf(converter, node.expression));
  if (ts.isPropertyAssignment(node))
    return propertyOf(keyOf(converter, node.name), assignedElementOf(converter, node.initializer), false);
  if (!ts.isShorthandPropertyAssignment(node)) throw unknownSyntax(node);
  const value = withDefault(converter, converter.variable(node.name), node.objectAssignmentInitializer);
  return propertyOf(shorthandKey(node.name), value, true);
}

/** The left side of an assignment. TypeScript parses a pattern there as a literal. */
export function assignedOf(converter: Converter, written: ts.Node): ES.Pattern {
  const { ts } = converter.checker;
  const node = innermost(converter.checker, written);
  if (ts.isObjectLiteralExpression(node))
    return converter.convert(node, () => ({
      type: 'ObjectPattern',
      properties: [...node.properties].map((each) => assignedPropertyOf(converter, each)),
    }));
  if (!ts.isArrayLiteralExpression(node)) return expressionOf(converter, node) as ES.Pattern;
  return converter.convert(node, () => ({
    type: 'ArrayPattern',
    elements: [...node.elements].map((each) =>
      ts.isOmittedExpression(each) ? null : assignedElementOf(converter, each),
    ),
  }));
}
