// The one printer of the tree. It names the variables, and notes which text came from the user's file.
import {
  type Expr,
  js,
  type Node,
  nodesIn,
  operandsOf,
  type Part,
  type Statement,
  startsAmbiguously,
  THIS,
  type Variable,
} from '../tree.ts';
import type { ClassScope } from './class-scope.ts';
import { Names } from './names.ts';
import { type Lines, literal, type MappedLine, WIDTH } from './text.ts';

const STEP = 2;

type If = Extract<Statement, { kind: 'if' }>;

const keyOf = ({ family, id }: Variable): string => family ?? id;
const isSimple = (body: Statement[]): boolean =>
  body.length === 1 && ['do', 'return', 'throw', 'assign'].includes(body[0]?.kind as string);

const leftOver = ({ kind }: Node): Error => new Error(`A pass has left a node of the kind '${kind}' in the tree`);

/** `if (a) {} else b` is `if (!a) b`. */
function withBodyFirst(statement: If): If {
  const { test, body, otherwise } = statement;
  if (body.length > 0 || otherwise.length === 0) return statement;
  const isName = test.kind === 'variable' || test.kind === 'outer';
  return { ...statement, test: isName ? js`!${test}` : js`!(${test})`, body: otherwise, otherwise: [] };
}

class Printer {
  readonly lines: MappedLine[] = [];
  readonly #names = new Map<string, string>([[THIS.id, 'this']]);
  #line: MappedLine = { text: '', origins: [] };
  /** How far the statement at hand is indented. */
  #margin = 0;

  /** The user's variables choose first, so that a debugger shows them as they were written. */
  constructor(
    readonly scope: ClassScope,
    tree: (Expr | Statement)[],
  ) {
    const nodes = nodesIn(tree);
    const outer = new Set(nodes.flatMap((node) => (node.kind === 'outer' ? node.name : [])));
    const names = new Names({ has: (name) => outer.has(name) || scope.isTaken(name) });
    const variables = nodes.filter((node) => node.kind === 'variable');
    const isUsers = ({ at, family, id }: Variable): boolean => at !== undefined && (!!family || id.startsWith('kept '));
    for (const each of [...variables.filter(isUsers), ...variables])
      if (!this.#names.has(keyOf(each))) this.#names.set(keyOf(each), names.fresh(each.name));
    this.lines.push(this.#line);
  }

  #write(text: string, at?: number): void {
    const { origins, text: before } = this.#line;
    if (at !== undefined && origins.at(-1)?.[0] === before.length) origins.pop();
    if (at !== undefined) origins.push([before.length, at]);
    this.#line.text += text;
  }

  #newLine(indent: number): void {
    this.#line.text = this.#line.text.trimEnd();
    this.lines.push((this.#line = { text: ' '.repeat(indent), origins: [] }));
  }

  write(...parts: Part[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.#write(part);
      else this.#node(part);
    }
  }

  #nameOf(value: Expr): string | undefined {
    if (value.kind === 'outer') return this.scope.module.outerName(value.name, value.at);
    return value.kind === 'variable' ? this.#names.get(keyOf(value)) : undefined;
  }

  #node(node: Exclude<Part, string>): void {
    if (node.kind === 'text') this.#write(node.text, node.at);
    else if (node.kind === 'newline') this.#newLine(this.#margin + node.depth);
    else if (node.kind === 'literal') this.#write(node.text ?? literal(node.value), node.at);
    else if (node.kind === 'variable' || node.kind === 'outer') this.#write(this.#nameOf(node) as string, node.at);
    else if (node.kind === 'shorthand')
      this.write(this.#nameOf(node.value) === node.name ? '' : `${node.name}: `, node.value);
    else if (node.kind === 'next') this.write(node.callee, '(', node.given ?? '', ')');
    else if (node.kind === 'block') this.#block(node.body, this.#line.text.search(/\S/));
    else if (node.kind === 'code') this.#code(node);
    else throw leftOver(node);
  }

  #code(code: Extract<Expr, { kind: 'code' }>): void {
    const [first] = code.operator === 'slot' ? operandsOf(code) : [];
    const isText = first?.kind === 'literal' && typeof first.value === 'string' && /^\w[\w .-]*$/.test(first.value);
    if (isText) this.#write(first.value as string);
    else this.write(...code.parts);
  }

  /** A value that ends a statement. A choice that the compiler made goes on several lines if it is long. */
  #value(value: Expr): void {
    const [start, { text, origins }] = [this.lines.length, this.#line];
    const count = origins.length;
    const [inner] = value.kind === 'code' && value.operator === '()' ? operandsOf(value) : [];
    const shown = inner?.kind === 'code' && inner.operator === '?:' && inner.parts.includes(' ? ') ? inner : value;
    this.write(shown);
    const isChoice = shown.kind === 'code' && shown.operator === '?:' && shown.parts.includes(' ? ');
    if (!isChoice || this.lines.length > start || this.#line.text.length < WIDTH) return;
    this.#line.text = text;
    origins.length = count;
    for (let rest: Expr | undefined = shown; rest; ) {
      const parts: Part[] = rest.kind === 'code' && rest.operator === '?:' ? rest.parts : [rest];
      const cut = parts.indexOf(' : ');
      this.write(...(cut < 0 ? parts : parts.slice(0, cut)));
      rest = cut < 0 ? undefined : (parts[cut + 1] as Expr);
      if (rest) this.write({ kind: 'newline', depth: STEP }, ': ');
    }
  }

  #block(body: Statement[], margin = this.#margin): void {
    const outer = this.#margin;
    this.write('{');
    this.#statements(body, margin + STEP);
    this.#margin = outer;
    if (body.length > 0) this.#newLine(margin);
    this.write('}');
  }

  #statements(body: Statement[], margin: number): void {
    for (const statement of body) {
      this.#newLine((this.#margin = margin));
      this.#statement(statement);
    }
  }

  /** The user's own statements keep their braces, so that each line of theirs is one here. */
  #if(statement: If): void {
    const { test, body, otherwise, at } = withBodyFirst(statement);
    const isShort = at === undefined && isSimple(body) && (otherwise.length === 0 || isSimple(otherwise));
    this.write('if (', test, ') ');
    if (isShort) this.#unbraced(body[0] as Statement);
    else this.#block(body);
    const [only, another] = otherwise;
    if (!only) return;
    if (isShort) this.#newLine(this.#margin);
    this.write(isShort ? 'else ' : ' else ');
    if (isShort) this.#unbraced(only);
    else if (only.kind === 'if' && !another) this.#statement(only);
    else this.#block(otherwise);
  }

  /** On the line of its `if`, or on the next if it is too long for that. */
  #unbraced(statement: Statement): void {
    const [start, line, margin] = [this.lines.length, this.#line, this.#margin];
    const [text, count] = [line.text, line.origins.length];
    this.#statement(statement);
    if (this.lines.length === start && line.text.length <= WIDTH) return;
    this.lines.length = start;
    this.#line = Object.assign(line, { text, origins: line.origins.slice(0, count) });
    this.#statements([statement], margin + STEP);
    this.#margin = margin;
  }

  #try({ body, target, handler, finalizer }: Extract<Statement, { kind: 'try' }>): void {
    this.write('try ');
    this.#block(body);
    if (handler) this.write(' catch ', ...(target ? ['(', target, ') '] : []));
    if (handler) this.#block(handler);
    if (finalizer) this.write(' finally ');
    if (finalizer) this.#block(finalizer);
  }

  #switch({ value, cases }: Extract<Statement, { kind: 'switch' }>): void {
    const margin = this.#margin;
    this.write('switch (', value, ') {');
    for (const { test, body } of cases) {
      this.#newLine(margin + STEP);
      this.write(...(test ? ['case ', test] : ['default']), ':');
      this.#statements(body, margin + 2 * STEP);
    }
    this.#newLine((this.#margin = margin));
    this.write('}');
  }

  #ending(head: Part[], value: Expr | undefined): void {
    this.write(...head);
    if (value) this.#value(value);
    this.write(';');
  }

  #statement(statement: Statement): void {
    this.#write('', statement.at);
    switch (statement.kind) {
      case 'do':
        if (startsAmbiguously(statement.value)) this.write('(', statement.value, ');');
        else this.#ending([], statement.value);
        break;
      case 'return':
      case 'throw':
        this.#ending([statement.kind, statement.value ? ' ' : ''], statement.value);
        break;
      case 'exit':
        this.write('break;');
        break;
      case 'declare': {
        const { isConstant, target, value } = statement;
        this.#ending([isConstant ? 'const ' : 'let ', target, value ? ' = ' : ''], value);
        break;
      }
      case 'assign':
        this.#ending([statement.target, ' = '], statement.value);
        break;
      case 'if':
        this.#if(statement);
        break;
      case 'try':
        this.#try(statement);
        break;
      case 'switch':
        this.#switch(statement);
        break;
      case 'braces':
        if (statement.label) this.write(statement.label, ': ');
        this.#block(statement.body);
        break;
      case 'other':
        this.write(...statement.parts);
        break;
      default:
        throw leftOver(statement);
    }
  }
}

/** A method, an accessor or an arrow function, whose parameters are among the variables of its `head`. */
export function printFunction(scope: ClassScope, head: Expr, body: Statement[], tail = ''): Lines {
  const printer = new Printer(scope, [head, ...body]);
  printer.write(head, ' ', { kind: 'block', body }, tail);
  return printer.lines;
}
