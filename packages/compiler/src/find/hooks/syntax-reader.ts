// Turns TypeScript's nodes into those of tree.ts. What comes out is JavaScript: it has no types and no comments, and
// every statement has its semicolon, so a host may put it on any lines.
import type ts from 'typescript';
import type { Checker } from '../../checker/checker.ts';
import { type Expr, group, type Operator, type Part, type Statement } from '../../tree.ts';
import { innermost, outermost } from '../syntax.ts';
import { ancestorsOf, isDeclaredWith } from './variables.ts';

/** What a hook makes of the nodes that mean something to it. */
export interface Meanings {
  expression(node: ts.Node): Expr | undefined;
  declaration(node: ts.VariableDeclaration): Statement[] | undefined;
  label(name: ts.Identifier): Expr;
  /** The id of the `run` that a `return` leaves, unless it is that of an inner function. */
  exitOf(node: ts.ReturnStatement): string | undefined;
}

/** The fields in which a node may hold TypeScript's own syntax. */
type Annotated = Partial<Record<'type' | 'questionToken' | 'exclamationToken', ts.Node>> &
  Partial<Record<'typeArguments' | 'typeParameters', readonly ts.Node[]>>;

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;
const BREAKS = /\r\n|[\r\n\u2028\u2029]/g;
const OPERATORS: Record<string, Operator> = {
  '===': '===',
  '==': '===',
  '!==': '!==',
  '!=': '!==',
  '&&': '&&',
  '||': '||',
};
const TESTS = ['startsWith', 'endsWith', 'includes'] as const;

/** A string or a part of a template on one line, with the same value. */
const onOneLine = (text: string): string =>
  text.replace(/\\(\r\n|[\s\S])|\r\n|[\r\n\u2028\u2029]/g, (whole, escaped?: string) => {
    if (escaped) return escaped.replace(BREAKS, '') && whole;
    return whole < '\u2028' ? '\\n' : `\\u${whole.charCodeAt(0).toString(16)}`;
  });

export class SyntaxReader {
  readonly #text: string;
  /** How far the line of the statement at hand is indented. */
  #margin = 0;

  constructor(
    readonly checker: Checker,
    root: ts.Node,
    readonly meanings: Meanings,
  ) {
    this.#text = root.getSourceFile().text;
    this.#margin = this.#indentAt(root.getStart());
  }

  #indentAt(offset: number): number {
    const line = this.#text.slice(this.#text.lastIndexOf('\n', offset - 1) + 1, offset);
    return (/^[ \t]*/.exec(line)?.[0] ?? '').replaceAll('\t', '  ').length;
  }

  /** The keywords and the punctuation between two nodes. */
  #between(start: number, end: number): Part[] {
    const text = this.#text.slice(start, end);
    const pieces = text.replace(COMMENTS, (comment) => comment.replace(/[^\r\n]/g, ' ')).matchAll(/\s+|\S+( \S+)*/g);
    return [...pieces].map(({ 0: piece, index }): Part => {
      if (piece.trim()) return { kind: 'text', text: piece, at: start + index };
      if (!/[\r\n]/.test(piece)) return ' ';
      return { kind: 'newline', depth: Math.max(0, this.#indentAt(start + index + piece.length) - this.#margin) };
    });
  }

  /** The stretches of a node's text that are TypeScript's alone. */
  #typesIn(node: ts.Node): [start: number, end: number][] {
    const { ts } = this.checker;
    const { type, typeArguments, typeParameters } = node as Annotated;
    const past = (sign: string, from: number): number =>
      from +
      this.#text
        .slice(from, node.end)
        .replace(COMMENTS, (each) => ' '.repeat(each.length))
        .indexOf(sign) +
      1;
    const spans: [number, number][] = [];
    const [first, last] = [0, -1].map((index) => (typeArguments ?? typeParameters)?.at(index));
    if (first && last) spans.push([first.pos - 1, past('>', last.end)]);
    if (type) spans.push([type.pos - 1, type.end]);
    if (node.kind === ts.SyntaxKind.Parameter || ts.isVariableDeclaration(node)) {
      const { questionToken, exclamationToken } = node as Annotated;
      const mark = questionToken ?? exclamationToken;
      if (mark) spans.push([mark.pos, mark.end]);
      if ((node as ts.ParameterDeclaration).name.getText() === 'this')
        spans.push([node.pos, Math.max(node.end, this.#commaAfter(node))]);
    }
    return spans;
  }

  #commaAfter(parameter: ts.Node): number {
    const { parameters } = parameter.parent as ts.FunctionExpression;
    return parameters[1]?.pos ?? parameters.end;
  }

  /** The text of a node with its children read, and its types left out. */
  #parts(node: ts.Node): Part[] {
    const { ts } = this.checker;
    const receiver = (node as ts.FunctionExpression).parameters?.find(({ name }) => name.getText() === 'this');
    const types = [...this.#typesIn(node), ...(receiver ? this.#typesIn(receiver).slice(-1) : [])];
    const steps: [start: number, end: number, child?: ts.Node][] = [...types];
    node.forEachChild((child) => {
      const isType = types.some(([start, end]) => start <= child.pos && child.end <= end);
      if (!isType && child.pos < child.end) steps.push([child.getStart(), child.end, child]);
    });
    const parts: Part[] = [];
    let offset = node.getStart();
    for (const [start, end, child] of steps.sort(([a], [b]) => a - b)) {
      if (offset < start) parts.push(...this.#between(offset, start));
      offset = end;
      if (!child) continue;
      const isBody = child === (node as ts.ForStatement).statement || ts.isBlock(child);
      parts.push(isBody ? { kind: 'block', body: this.body(child) } : this.#part(child));
    }
    return [...parts, ...this.#between(offset, node.end)];
  }

  #part(node: ts.Node): Part {
    const { ts } = this.checker;
    const { FirstPunctuation, LastPunctuation, AsyncKeyword, InKeyword, InstanceOfKeyword, AwaitKeyword } =
      ts.SyntaxKind;
    const isToken =
      (node.kind >= FirstPunctuation && node.kind <= LastPunctuation) ||
      [AsyncKeyword, InKeyword, InstanceOfKeyword, AwaitKeyword].includes(node.kind);
    return isToken ? { kind: 'text', text: node.getText(), at: node.getStart() } : this.expression(node);
  }

  /** Whether folding could leave `a.b` where it would gain a `this`, or be deleted. */
  #isReference(node: ts.Node): boolean {
    const { ts } = this.checker;
    const whole = outermost(this.checker, node);
    const { parent } = whole;
    if (ts.isCallExpression(parent)) return parent.expression === whole;
    return ts.isTaggedTemplateExpression(parent) || ts.isDeleteExpression(parent) || ts.isTypeOfExpression(parent);
  }

  #operatorOf(node: ts.Node): Operator | undefined {
    const { ts } = this.checker;
    if (ts.isParenthesizedExpression(node)) return '()';
    if (ts.isArrayLiteralExpression(node)) return node.elements.some(ts.isOmittedExpression) ? undefined : '[]';
    if (ts.isVoidExpression(node)) return 'void';
    if (ts.isTypeOfExpression(node)) return 'typeof';
    if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.ExclamationToken ? '!' : undefined;
    if (this.#isReference(node)) return undefined;
    if (ts.isConditionalExpression(node)) return '?:';
    return ts.isBinaryExpression(node) ? OPERATORS[node.operatorToken.getText()] : undefined;
  }

  /** `String(a)`, `a.startsWith(b)` and the like. */
  #builtInCall(node: ts.CallExpression): Expr | undefined {
    const { ts } = this.checker;
    const { expression: callee, arguments: given, questionDotToken } = node;
    const [argument] = given;
    if (!argument || given.length > 1 || questionDotToken || ts.isSpreadElement(argument)) return undefined;
    if (ts.isIdentifier(callee) && callee.text === 'String') {
      const read = this.expression(callee);
      return { kind: 'code', operator: 'String', parts: [read, '(', this.expression(argument), ')'] };
    }
    if (!ts.isPropertyAccessExpression(callee) || callee.questionDotToken) return undefined;
    const operator = TESTS.find((each) => each === callee.name.text);
    if (!operator || ts.isNumericLiteral(callee.expression)) return undefined;
    const name: Part = { kind: 'text', text: `${operator}(`, at: callee.name.getStart() };
    const parts = [this.expression(callee.expression), '.', name, this.expression(argument), ')'];
    return { kind: 'code', operator, parts };
  }

  #template({ head, templateSpans }: ts.TemplateExpression): Expr {
    const text = (node: ts.Node, from: number, to?: number): Part => ({
      kind: 'text',
      text: onOneLine(node.getText().slice(from, to)),
      at: node.getStart() + from,
    });
    const rest = templateSpans.flatMap(({ expression, literal }, index): Part[] => [
      { kind: 'code', operator: 'slot', parts: ['${', this.expression(expression), '}'] },
      text(literal, 1, index < templateSpans.length - 1 ? -2 : undefined),
    ]);
    return { kind: 'code', parts: [text(head, 0, -2), ...rest] };
  }

  #literal(node: ts.Node): Expr | undefined {
    const { ts } = this.checker;
    const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
    const written = () => ({ kind: 'literal', text: onOneLine(node.getText()), at: node.getStart() }) as const;
    if (ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node)) return { ...written(), value: node.text };
    if (ts.isNumericLiteral(node)) return { ...written(), value: Number(node.text) };
    if (node.kind === NullKeyword) return { ...written(), value: null };
    if (node.kind === TrueKeyword || node.kind === FalseKeyword)
      return { ...written(), value: node.kind === TrueKeyword };
    return undefined;
  }

  expression(node: ts.Node): Expr {
    const { ts } = this.checker;
    const known = this.meanings.expression(node) ?? this.#literal(node);
    if (known) return known;
    if (innermost(this.checker, node) !== node && !ts.isParenthesizedExpression(node)) {
      const inner = (node as ts.AsExpression).expression;
      // In `a + b as T * c`, the type is all that holds the sum together.
      const isHeld = ts.isBinaryExpression(inner) && ts.isBinaryExpression(node.parent);
      // And in `() => <T>{}`, all that keeps the braces from being a block.
      return isHeld || node.kind === ts.SyntaxKind.TypeAssertionExpression
        ? group(this.expression(inner))
        : this.expression(inner);
    }
    if (ts.isTemplateExpression(node) && !ts.isTaggedTemplateExpression(node.parent)) return this.#template(node);
    const call = ts.isCallExpression(node) && this.#builtInCall(node);
    if (call) return call;
    if (!node.forEachChild(() => true) && !/^[[{]/.test(this.#text.charAt(node.getStart())))
      return { kind: 'code', parts: [{ kind: 'text', text: node.getText(), at: node.getStart() }] };
    const operator = this.#operatorOf(node);
    return { kind: 'code', parts: this.#parts(node), ...(operator && { operator }) };
  }

  /** The statements in a block, or a single one. Functions come first, so that none is dropped as unreachable. */
  body(node: ts.Node | readonly ts.Node[] | undefined): Statement[] {
    if (!node) return [];
    if ('kind' in node && (node as ts.Node).getStart) return this.body(this.#statementsIn(node as ts.Node));
    const all = [...(node as readonly ts.Node[])].flatMap((each) => this.#statement(each));
    const isHoisted = (each: Statement): boolean => each.kind === 'other' && !!each.isHoisted;
    return [...all.filter(isHoisted), ...all.filter((each) => !isHoisted(each))];
  }

  #statementsIn(node: ts.Node): ts.Node[] {
    return this.checker.ts.isBlock(node) ? [...node.statements] : [node];
  }

  #statement(node: ts.Node): Statement[] {
    const [outer, at] = [this.#margin, node.getStart()];
    this.#margin = this.#indentAt(at);
    const statements = [this.#structured(node) ?? this.#other(node)].flat();
    this.#margin = outer;
    return statements.map((each) => ({ at, ...each }));
  }

  #declaration(node: ts.VariableDeclaration): Statement[] {
    const { name, initializer } = node;
    const isConstant = isDeclaredWith(this.checker, node, 'const');
    return (
      this.meanings.declaration(node) ?? [
        {
          kind: 'declare',
          target: this.expression(name),
          value: initializer && this.expression(initializer),
          isConstant,
        },
      ]
    );
  }

  /** The statements that have a kind of their own. */
  #structured(node: ts.Node): Statement | Statement[] | undefined {
    const { ts } = this.checker;
    if (ts.isExpressionStatement(node)) return { kind: 'do', value: this.expression(node.expression) };
    if (ts.isThrowStatement(node)) return { kind: 'throw', value: this.expression(node.expression) };
    if (ts.isBlock(node)) return { kind: 'braces', body: this.body(node) };
    if (ts.isVariableStatement(node))
      return [...node.declarationList.declarations].flatMap((each) => this.#declaration(each));
    if (ts.isReturnStatement(node)) {
      const [from, value] = [this.meanings.exitOf(node), node.expression && this.expression(node.expression)];
      return from ? { kind: 'exit', from, value } : { kind: 'return', value };
    }
    if (ts.isIfStatement(node)) {
      const [body, otherwise] = [this.body(node.thenStatement), this.body(node.elseStatement)];
      return { kind: 'if', test: this.expression(node.expression), body, otherwise };
    }
    if (ts.isTryStatement(node)) {
      const { tryBlock, catchClause, finallyBlock } = node;
      const name = catchClause?.variableDeclaration?.name;
      return {
        kind: 'try',
        body: this.body(tryBlock),
        ...(name && { target: this.expression(name) }),
        ...(catchClause && { handler: this.body(catchClause.block) }),
        ...(finallyBlock && { finalizer: this.body(finallyBlock) }),
      };
    }
    if (!ts.isSwitchStatement(node)) return undefined;
    const cases = [...node.caseBlock.clauses].map((clause) => ({
      kind: 'case' as const,
      test: ts.isCaseClause(clause) ? this.expression(clause.expression) : undefined,
      body: this.body([...clause.statements]),
    }));
    return { kind: 'switch', id: `switch ${node.pos}`, value: this.expression(node.expression), cases };
  }

  #isLoop({ kind }: ts.Node): boolean {
    const { ForStatement, ForInStatement, ForOfStatement, WhileStatement, DoStatement } = this.checker.ts.SyntaxKind;
    return [ForStatement, ForInStatement, ForOfStatement, WhileStatement, DoStatement].includes(kind);
  }

  #jump(node: ts.BreakStatement | ts.ContinueStatement): Statement {
    const { ts } = this.checker;
    const word = ts.isBreakStatement(node) ? 'break' : 'continue';
    if (node.label) return { kind: 'other', parts: [`${word} `, this.meanings.label(node.label), ';'] };
    const left = ancestorsOf(node).find((each) => this.#isLoop(each) || ts.isSwitchStatement(each));
    const leavesSwitch = word === 'break' && left && ts.isSwitchStatement(left);
    return leavesSwitch
      ? { kind: 'exit', from: `switch ${left.pos}`, value: undefined }
      : { kind: 'other', parts: [`${word};`] };
  }

  #otherParts(node: ts.Node): Part[] {
    const { ts } = this.checker;
    if (ts.isLabeledStatement(node)) {
      const { label, statement } = node;
      // `continue` needs its label on the loop itself.
      const isDirect = this.#isLoop(statement) || ts.isLabeledStatement(statement);
      const inner: Part[] = isDirect ? this.#otherParts(statement) : [{ kind: 'block', body: this.body(statement) }];
      return [this.meanings.label(label), ': ', ...inner];
    }
    const lacksEnd = !this.#text.endsWith(';', node.end) && (ts.isDoStatement(node) || ts.isDebuggerStatement(node));
    // A loop's body gets braces, which follow on the same line.
    const parts = this.#parts(node).map((part, index, all) =>
      (all[index + 1] as Expr | undefined)?.kind === 'block' && (part as Expr | { kind: 'newline' }).kind === 'newline'
        ? ' '
        : part,
    );
    return lacksEnd ? [...parts, ';'] : parts;
  }

  #other(node: ts.Node): Statement | Statement[] {
    const { ts } = this.checker;
    if (ts.isBreakStatement(node) || ts.isContinueStatement(node)) return this.#jump(node);
    const isHoisted = ts.isFunctionDeclaration(node);
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || (isHoisted && !node.body);
    if (isType || ts.isEmptyStatement(node)) return [];
    return { kind: 'other', parts: this.#otherParts(node), isHoisted };
  }
}
