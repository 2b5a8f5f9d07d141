// Where lines break. esrap's own layout puts each item of a long list on a line, and blank lines between most statements.
import type { Context } from 'esrap';
import { type ES, type Node, notesOf } from '../syntax/nodes.ts';

/** What a line has room for, since it stands in a class that stands in a function. */
const WIDTH = 100;
/** A list is part of a longer line. */
const LIST_WIDTH = 72;

function printed(node: Node, context: Context): Context {
  const own = context.new();
  own.visit(node);
  return own;
}

function isFunctionConstant(node: Node): boolean {
  const value = node.type === 'VariableDeclaration' ? node.declarations[0]?.init : undefined;
  return value?.type === 'ArrowFunctionExpression' && value.body.type === 'BlockStatement';
}

const isDeclaration = (node: Node): boolean => node.type === 'ClassDeclaration' || node.type === 'FunctionDeclaration';
const isLarge = (node: Node): boolean => isDeclaration(node) || isFunctionConstant(node);
/** The variable in which the function after it keeps its result. */
const isCache = (node: Node): boolean => node.type === 'VariableDeclaration' && node.kind !== 'const';

/** Whether a blank line stands between two members, or two statements outside a method. */
function startsParagraph(node: Node, previous: Node, isInMethod: boolean): boolean {
  if (node.type === 'MethodDefinition') return node.kind !== 'set';
  return !isInMethod && (isLarge(previous) || (!isCache(previous) && (isLarge(node) || isCache(node))));
}

export function writeLines(nodes: readonly Node[], context: Context): void {
  const isInMethod = !nodes.some((node) => isDeclaration(node) && !notesOf(node).origin);
  for (const [index, node] of nodes.entries()) {
    const previous = nodes[index - 1];
    if (previous && startsParagraph(node, previous, isInMethod)) context.margin();
    if (previous) context.newline();
    context.visit(node);
  }
}

export function writeBlock({ body }: ES.BlockStatement | ES.ClassBody, context: Context): void {
  context.write('{');
  if (body.length > 0) {
    context.indent();
    context.newline();
    writeLines(body, context);
    context.dedent();
    context.newline();
  }
  context.write('}');
}

/** Items with commas between them, on one line if they fit and otherwise on as few lines as they need. */
export function writeList(brackets: '[]' | '{}', nodes: readonly Node[], context: Context, mayBreak: boolean): void {
  const items = nodes.map((node) => printed(node, context));
  const widths = items.map((item) => (item.multiline ? WIDTH : item.measure() + 2));
  const isLong = mayBreak && widths.reduce((sum, width) => sum + width, 0) > LIST_WIDTH;
  const padding = brackets === '{}' && items.length > 0 ? ' ' : '';
  context.write(brackets.charAt(0) + (isLong ? '' : padding));
  if (isLong) context.indent();
  let column = WIDTH;
  for (const [index, item] of items.entries()) {
    const width = widths[index] as number;
    if (isLong && column + width > WIDTH) {
      context.newline();
      column = 0;
    } else if (index > 0) context.write(' ');
    context.append(item);
    column += width;
    if (isLong || index < items.length - 1) context.write(',');
  }
  if (isLong) {
    context.dedent();
    context.newline();
  }
  context.write((isLong ? '' : padding) + brackets.charAt(1));
}

const isSimple = (node: Node): boolean => /^(Expression|Return|Throw|Break|Continue)Statement$/.test(node.type);

/** An `if` with no braces. Returns false for any other, which is left to esrap and its care for a dangling `else`. */
export function writeShortIf({ test, consequent, alternate }: ES.IfStatement, context: Context): boolean {
  if (!isSimple(consequent)) return false;
  const [head, body] = [printed(test, context), printed(consequent, context)];
  const isLong = body.multiline || head.measure() + body.measure() > WIDTH;
  context.write('if (');
  context.append(head);
  context.write(isLong ? ')' : ') ');
  if (isLong) {
    context.indent();
    context.newline();
  }
  context.append(body);
  if (isLong) context.dedent();
  if (alternate) {
    context.newline();
    context.write('else ');
    context.visit(alternate);
  }
  return true;
}

export function writeCatch({ param, body }: ES.CatchClause, context: Context): void {
  context.write(param ? 'catch (' : 'catch ');
  if (param) {
    context.visit(param);
    context.write(') ');
  }
  context.visit(body);
}

/** The calls in `a() && b() && c()`, where the compiler made them all. */
function testsIn(node: Node): Node[] | undefined {
  if (notesOf(node).origin) return undefined;
  if (node.type !== 'LogicalExpression' || node.operator !== '&&')
    return node.type === 'CallExpression' ? [node] : undefined;
  const [left, right] = [testsIn(node.left), testsIn(node.right)];
  return left && right && [...left, ...right];
}

/** Gives each of three or more such tests a line. Returns whether it did. */
export function writeTests(node: Node, context: Context): boolean {
  const [first, ...others] = testsIn(node) ?? [];
  if (!first || others.length < 2) return false;
  context.visit(first as never);
  context.indent();
  for (const test of others) {
    context.write(' &&');
    context.newline();
    context.visit(test as never);
  }
  context.dedent();
  return true;
}
