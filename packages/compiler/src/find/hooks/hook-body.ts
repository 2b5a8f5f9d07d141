// Reads a hook into the statements that a method can hold, or says what keeps it a closure.
import type ts from 'typescript';
import { type Checker, descendants, hasModifier, spanOf } from '../../checker/checker.ts';
import { HOOK_RUN, type HookBody, type Obstacle, SECOND } from '../../model.ts';
import { constant, declare, type Expr, type Field, js, operation, type Statement, type Variable } from '../../tree.ts';
import { innermost, isPropertyName, outermost } from '../syntax.ts';
import { type FunctionLiteral, obstacleIn, reachesOut } from './obstacles.ts';
import { type Meanings, SyntaxReader } from './syntax-reader.ts';
import {
  declarationOf,
  functionAround,
  hasReceiverAt,
  isAssigned,
  isAssignedAt,
  isDeclaredWith,
  isInitialisedAt,
  isWithin,
  scopeOf,
} from './variables.ts';

const FIELDS = ['method', 'path', 'args', 'target'] as const;
const fieldNamed = (name: string): Field | undefined => FIELDS.find((each) => each === name);

class HookReader implements Meanings {
  readonly outer = new Map<string, number>();
  /** The first thing met that keeps the hook a closure. */
  obstacle: Obstacle | undefined;
  readonly #syntax: SyntaxReader;
  readonly #isAsync: boolean;
  /** The second parameter, where it needs no variable of its own. */
  readonly #second: ts.Node | undefined;

  constructor(
    readonly checker: Checker,
    readonly hook: FunctionLiteral,
    readonly isAround: boolean,
  ) {
    const { ts } = checker;
    this.#syntax = new SyntaxReader(checker, hook, this);
    this.#isAsync = hasModifier(hook, ts.SyntaxKind.AsyncKeyword);
    const [, second] = hook.parameters;
    const names = descendants(hook, ts.isIdentifier).filter((name) => !isPropertyName(checker, name));
    checker.prefetchNames?.(names);
    // A closure that the hook makes could otherwise see the result that another set puts in its place.
    const isKept = (name: ts.Identifier): boolean =>
      name.text === second?.name.getText() && (this.#isAsync || functionAround(checker, name) !== hook);
    const isPlain = second && ts.isIdentifier(second.name) && !isAssigned(checker, second);
    this.#second = isPlain && (isAround || !names.some(isKept)) ? second : undefined;
  }

  #stop(node: ts.Node, kind: Obstacle['kind'], what: string): Expr {
    this.obstacle ??= { ...spanOf(node), kind, what };
    return constant(undefined);
  }

  #leadsTo(node: ts.Node, parameter: ts.Node | undefined): boolean {
    const inner = innermost(this.checker, node);
    const isNamesake =
      this.checker.ts.isIdentifier(inner) && inner.text === (parameter as ts.ParameterDeclaration)?.name.getText();
    return isNamesake && declarationOf(this.checker, inner as ts.Identifier) === parameter;
  }

  #isRecord(node: ts.Node): boolean {
    return this.#leadsTo(node, this.hook.parameters[0]);
  }

  /** A local variable around the hook, or `this`. The planner knows it by the start of its id. */
  #captured(name: string, at: number): Variable {
    return { kind: 'variable', id: `captured ${name}`, name: name === 'this' ? 'owner' : name, at };
  }

  #variable(node: ts.Identifier): Expr {
    const { checker, hook } = this;
    const { ts } = checker;
    const [name, at] = [node.text, node.getStart()];
    const declaration = declarationOf(checker, node);
    if (declaration === hook && !ts.isFunctionDeclaration(hook)) return this.#stop(node, 'syntax', 'its own name');
    if (declaration && declaration === this.#second) return { ...SECOND, name, at };
    if (this.#isRecord(node)) {
      if (isAssignedAt(checker, node)) return this.#stop(node, 'syntax', `an assignment to \`${name}\``);
      return { kind: 'field', field: 'record', at };
    }
    if (declaration && declaration !== hook && isWithin(declaration, hook))
      return { kind: 'variable', id: `own ${declaration.pos} ${name}`, family: name, name, at };
    if (!declaration || ts.isSourceFile(scopeOf(checker, declaration))) {
      if (!declaration && name === 'undefined') return { kind: 'literal', value: undefined, text: name, at };
      if (declaration) this.outer.set(name, at);
      return { kind: 'outer', name, at };
    }
    if (ts.isEnumDeclaration(declaration)) return this.#stop(node, 'syntax', 'a use of a local enum');
    if (isAssigned(checker, declaration)) return this.#stop(node, 'assigned', name);
    return isInitialisedAt(checker, declaration, hook) ? this.#captured(name, at) : this.#stop(node, 'late', name);
  }

  #name(node: ts.Identifier): Expr | undefined {
    const { ts } = this.checker;
    const { parent } = node;
    const isAccessor = ts.isGetAccessorDeclaration(parent) || ts.isSetAccessorDeclaration(parent);
    if (isPropertyName(this.checker, node) || isAccessor || ts.isMetaProperty(parent)) return undefined;
    if (node.text === 'arguments') return undefined;
    const value = this.#variable(node);
    const isInPattern = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
    const isShorthand = isInPattern
      ? parent.name === node && !parent.propertyName && !parent.dotDotDotToken
      : ts.isShorthandPropertyAssignment(parent) && parent.name === node;
    return isShorthand ? { kind: 'shorthand', name: node.text, value } : value;
  }

  /** `call.args`, unless the record would be the `this` of a call. */
  #field(node: ts.PropertyAccessExpression): Expr | undefined {
    const { checker } = this;
    const field = fieldNamed(node.name.text);
    if (!field || !this.#isRecord(node.expression)) return undefined;
    if (isAssignedAt(checker, node)) return this.#stop(node, 'syntax', `an assignment to \`${node.getText()}\``);
    const whole = outermost(checker, node);
    const { parent } = whole;
    const isCalled = checker.ts.isCallExpression(parent) && parent.expression === whole;
    return isCalled ? undefined : { kind: 'field', field, at: node.getStart() };
  }

  #next(node: ts.CallExpression): Expr | undefined {
    const [given, another] = node.arguments;
    const isPlain = !another && !(given && this.checker.ts.isSpreadElement(given));
    if (!this.isAround || !isPlain || !this.#leadsTo(node.expression, this.#second)) return undefined;
    const callee = this.#syntax.expression(innermost(this.checker, node.expression)) as Variable;
    return { kind: 'next', callee, given: given && this.#syntax.expression(given), at: node.getStart() };
  }

  expression(node: ts.Node): Expr | undefined {
    const { checker, hook } = this;
    const { ts } = checker;
    if (ts.isIdentifier(node)) return this.#name(node);
    if (ts.isPropertyAccessExpression(node)) return this.#field(node);
    if (ts.isCallExpression(node)) return this.#next(node);
    if (node.kind !== ts.SyntaxKind.ThisKeyword || !reachesOut(checker, node, hook)) return undefined;
    return hasReceiverAt(checker, hook) ? this.#captured('this', node.getStart()) : this.#stop(node, 'late', 'this');
  }

  label({ text }: ts.Identifier): Expr {
    return { kind: 'variable', id: `label ${text}`, family: text, name: text };
  }

  exitOf(node: ts.ReturnStatement): string | undefined {
    return !this.#isAsync && functionAround(this.checker, node) === this.hook ? HOOK_RUN : undefined;
  }

  declaration(node: ts.VariableDeclaration): Statement[] | undefined {
    const { name, initializer } = node;
    const isTakenApart = initializer && !this.checker.ts.isIdentifier(name) && this.#isRecord(initializer);
    return isTakenApart ? this.#takeApart(node, initializer.getStart()) : undefined;
  }

  /** Gives a parameter or a part of a pattern its value. */
  #bind(declaration: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement, value: Expr): Statement {
    const { checker } = this;
    const { name } = declaration;
    const isName = checker.ts.isIdentifier(name);
    const isConstant = isName ? !isAssigned(checker, declaration) : isDeclaredWith(checker, declaration, 'const');
    const target = isName ? this.#variable(name) : this.#syntax.expression(name);
    return { ...declare(target, value), isConstant, at: name.getStart() } as Statement;
  }

  /** A pattern such as `{ method, args: [key] }`, as one declaration for each name, which needs no record. */
  #takeApart(declaration: ts.ParameterDeclaration | ts.VariableDeclaration, at: number): Statement[] {
    const { ts } = this.checker;
    const { name: pattern } = declaration;
    const isPlain = (each: ts.BindingElement): boolean => !each.initializer && !each.dotDotDotToken;
    const fieldOf = (each: ts.BindingElement): Field | undefined =>
      fieldNamed((each.propertyName ?? each.name).getText());
    if (!ts.isObjectBindingPattern(pattern) || !pattern.elements.every((each) => isPlain(each) && fieldOf(each)))
      return [this.#bind(declaration, { kind: 'field', field: 'record', at })];
    return [...pattern.elements].flatMap((element) => {
      const value: Expr = { kind: 'field', field: fieldOf(element) as Field, at: element.getStart() };
      const { name } = element;
      const isList = fieldOf(element) === 'args' && ts.isArrayBindingPattern(name);
      // A hole is an element with no name on TypeScript 7, and no element before it.
      const items = (isList ? [...name.elements] : []).flatMap((item, index) =>
        ts.isBindingElement(item) && item.name ? { item, index } : [],
      );
      if (!isList || !items.every(({ item }) => isPlain(item))) return this.#bind(element, value);
      return items.map(({ item, index }) => this.#bind(item, operation('pure', js`${value}[${`${index}`}]`)));
    });
  }

  read(): Statement[] {
    const { checker, hook } = this;
    const { ts } = checker;
    const [first, second] = hook.parameters;
    const written = hook.body as ts.Node;
    const result = (): Statement => {
      const [value, at] = [this.#syntax.expression(written), written.getStart()];
      return this.#isAsync ? { kind: 'return', value, at } : { kind: 'exit', from: HOOK_RUN, value, at };
    };
    const body = [
      ...(first && !ts.isIdentifier(first.name) ? this.#takeApart(first, first.getStart()) : []),
      ...(second && !this.#second ? [this.#bind(second, SECOND)] : []),
      ...(ts.isBlock(written) ? this.#syntax.body(written) : [result()]),
    ];
    if (!this.#isAsync) return body;
    return [
      { kind: 'exit', from: HOOK_RUN, value: js`(async () => ${{ kind: 'block', body }})()`, at: hook.getStart() },
    ];
  }
}

export function readHookBody(checker: Checker, hook: FunctionLiteral, isAround: boolean): HookBody | Obstacle {
  const found = obstacleIn(checker, hook);
  if (found) return { ...spanOf(found.node), kind: 'syntax', what: found.what };
  const reader = new HookReader(checker, hook, isAround);
  const body = reader.read();
  return reader.obstacle ?? { kind: 'body', body, outer: [...reader.outer] };
}
