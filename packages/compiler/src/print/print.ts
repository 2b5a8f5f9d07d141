// Turns the tree into text, with esrap. It decides nothing about what the code does.
import type { Context, Visitors } from 'esrap';
import type { Names } from '../naming/assign-names.ts';
import type { Code } from '../output.ts';
import type { Edit } from '../plan/plan.ts';
import { type ES, type Node, notesOf, type Position, type Statement, variableOf } from '../syntax/nodes.ts';
import { some } from '../syntax/traverse.ts';
import { writeLeadingComments, writeTrailingComments } from './comments.ts';
import { writeBlock, writeCatch, writeLines, writeList, writeShortIf, writeTests } from './layout.ts';
import { loadEsrap } from './load.cts';

const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal that can also stand in a `<script>` element. */
export const quoted = (text: string): string => JSON.stringify(text).replace(/[\u2028\u2029<]/g, escaped);

type Visit<N = Node> = (node: N, context: Context) => void;
type Language = { [Type in Node['type']]: Visit<Node & { type: Type }> };

const parenthesised = (expression: Node): ES.Expression => ({ type: 'ParenthesizedExpression', expression }) as never;

const isPath = (node: Node): boolean =>
  node.type === 'Identifier' || (node.type === 'MemberExpression' && isPath(node.object));

const hasGreaterThan = (node: Node): boolean => 'operator' in node && node.operator.startsWith('>');

export class Printer {
  #visitors: Visitors | undefined;
  #positions: Position[] = [];
  #root: Node | undefined;
  #hasGreaterThan: boolean | undefined;

  /** `files` are those that positions may lead to: the one that is being compiled, and then its sources. */
  constructor(
    readonly names: Names,
    readonly files: readonly string[],
  ) {}

  #language(): Visitors {
    const standard = loadEsrap().typescript() as unknown as Language;
    const own = { ...this.#naming(standard), ...this.#layout(standard), ...this.#forTypeScript(standard) };
    return { ...standard, ...own, _: this.#each } as never;
  }

  readonly #each = (node: Node, context: Context, visit: (node: Node) => void): void => {
    if (node.leadingComments) writeLeadingComments(node, context);
    const { origin } = notesOf(node);
    // esrap maps to lines and columns. Each position takes the place of a line.
    if (origin && this.files.includes(origin.file)) context.location(this.#positions.push(origin), 0);
    visit(node);
    if (node.trailingComments) writeTrailingComments(node, context);
  };

  #nameOf(node: ES.Identifier | ES.PrivateIdentifier): string {
    const variable = variableOf(node);
    return (variable && this.names.get(variable)) ?? node.name;
  }

  #naming(standard: Language): Partial<Language> {
    const named = <N extends Node>(node: N): N =>
      node.type === 'Identifier' ? { ...node, name: this.#nameOf(node) } : node;
    return {
      Identifier: (node, context) => context.write(this.#nameOf(node)),
      PrivateIdentifier: (node, context) => context.write(this.#nameOf(node)),
      // Whether it is a shorthand depends on the final name.
      Property(node, context) {
        const { value } = node;
        const renamed = value.type === 'AssignmentPattern' ? { ...value, left: named(value.left) } : named(value);
        standard.Property({ ...node, value: renamed } as ES.Property, context);
      },
      Literal: (node, context) =>
        context.write(node.raw ?? (typeof node.value === 'string' ? quoted(node.value) : String(node.value))),
    };
  }

  #layout(standard: Language): Partial<Language> {
    const mayBreak = (): boolean => this.#root?.type === 'Program';
    return {
      Program: ({ body }, context) => writeLines(body, context),
      BlockStatement: writeBlock,
      ClassBody: writeBlock,
      CatchClause: writeCatch,
      // It only holds comments.
      EmptyStatement: () => {},
      IfStatement: (node, context) => writeShortIf(node, context) || standard.IfStatement(node, context),
      LogicalExpression: (node, context) => writeTests(node, context) || standard.LogicalExpression(node, context),
      ObjectExpression: ({ properties }, context) => writeList('{}', properties, context, mayBreak()),
      ArrayExpression: (node, context) =>
        node.elements.includes(null)
          ? standard.ArrayExpression(node, context)
          : writeList('[]', node.elements as Node[], context, mayBreak()),
    };
  }

  /** The output is parsed again as TypeScript, which needs some parentheses that JavaScript does not. */
  #forTypeScript(standard: Language): Partial<Language> {
    return {
      // `a < b, c > (d)` would be a call with type arguments.
      BinaryExpression: (node, context) => {
        const isLess = node.operator === '<' || node.operator === '<<';
        const needsParentheses = isLess && (this.#hasGreaterThan ??= some(this.#root as Node, hasGreaterThan));
        if (needsParentheses) context.write('(');
        standard.BinaryExpression(node, context);
        if (needsParentheses) context.write(')');
      },
      // `a ? (b, c) : (d) => e` would start as an arrow function with a return type.
      ConditionalExpression(node, context) {
        const isArrow = node.alternate.type === 'ArrowFunctionExpression';
        standard.ConditionalExpression(isArrow ? { ...node, alternate: parenthesised(node.alternate) } : node, context);
      },
      // esrap misses a call inside a tag, and an `import`.
      NewExpression(node, context) {
        const mayHoldCall = /^(Member|TaggedTemplate|Import)Expression$/.test(node.callee.type) && !isPath(node.callee);
        if (!mayHoldCall) return standard.NewExpression(node, context);
        standard.NewExpression({ ...node, callee: parenthesised(node.callee) }, context);
      },
    };
  }

  #print(root: Node): { code: string; segments: number[][][] } {
    [this.#root, this.#positions, this.#hasGreaterThan] = [root, [], undefined];
    const result = loadEsrap().print(root as never, (this.#visitors ??= this.#language()) as never, {
      indent: '  ',
      sourceMapEncodeMappings: false,
    });
    return { code: result.code, segments: this.#positions.length > 0 ? result.map.mappings : [] };
  }

  /** A change to the user's own code, with each expression on one line. */
  edit(change: Edit<ES.Expression, Node>): Edit {
    const text = (node: ES.Expression): string => this.#print(node).code;
    switch (change.kind) {
      // It may follow `new` or `extends`.
      case 'expression':
        return {
          ...change,
          code: text(change.code.type === 'CallExpression' ? parenthesised(change.code) : change.code),
        };
      case 'arguments':
        return { ...change, codes: change.codes.map(text) };
      case 'property':
        return { ...change, key: text(change.key), value: text(change.value) };
      case 'members':
        return { ...change, members: change.members.map((member) => this.statements([member as Statement])) };
      case 'removeBlock':
      case 'removeImport':
        return change;
    }
  }

  statements(body: Statement[]): Code {
    if (body.length === 0) return { code: '', origins: [], foreignOrigins: [] };
    const { code, segments } = this.#print({ type: 'Program', sourceType: 'module', body });
    const origins = new Map<number, Position>();
    let lineStart = 0;
    for (const line of segments) {
      // Of the nodes that start at one place, the innermost comes last.
      for (const [column = 0, , index = 0] of line) origins.set(lineStart + column, this.#positions[index] as Position);
      lineStart = code.indexOf('\n', lineStart) + 1;
    }
    const all = [...origins].map(([at, { file, offset }]) => [at, offset, this.files.indexOf(file) - 1] as const);
    return {
      code,
      origins: all.flatMap(([at, offset, source]): Code['origins'] => (source < 0 ? [[at, offset]] : [])),
      foreignOrigins: all.filter(([, , source]) => source >= 0) as Code['foreignOrigins'],
    };
  }
}
