// TypeScript has already parsed each hook, so we convert its nodes and need no second parser. Types and parentheses are
// not carried over. The printer adds the parentheses that the tree needs.
import type ts from 'typescript';
import type { Checker } from '../../../checker/checker.ts';
import { type ES, type Node, notesOf } from '../../../syntax/nodes.ts';
import { Comments } from './comments.ts';

/** The passes and the printer are recursive, and this keeps them well within the stack. */
const GREATEST_DEPTH = 250;

/** Thrown for syntax that a copy could not keep. `what` follows the words "It has". */
export class UnsupportedSyntax extends Error {
  constructor(
    readonly node: ts.Node,
    readonly what: string,
  ) {
    super(what);
  }
}

/** The state of one conversion. */
export class Converter {
  readonly comments: Comments;
  /** Each name of a variable, and each `this`, with the node that it was made from. */
  readonly sources = new Map<Node, ts.Node>();
  readonly #file: string;
  #depth = 0;
  #last: Node | undefined;

  constructor(
    readonly checker: Checker,
    root: ts.Node,
  ) {
    this.comments = new Comments(checker, root);
    this.#file = root.getSourceFile().fileName;
  }

  /** Gives a node the place of its source. */
  at<N extends Node>(source: ts.Node, node: N): N {
    notesOf(node).origin = { file: this.#file, offset: source.getStart() };
    return node;
  }

  /** Makes a node with its place and its comments. `make` has to convert the children in the order of the source. */
  convert<N extends Node>(source: ts.Node, make: () => N): N {
    if (++this.#depth > GREATEST_DEPTH)
      throw new UnsupportedSyntax(source, `syntax that is nested over ${GREATEST_DEPTH} levels deep`);
    const [leading, previous] = [this.comments.before(source.getStart()), this.#last];
    const node = this.at(source, make());
    if (leading.length > 0) node.leadingComments = [...leading, ...(node.leadingComments ?? [])];
    // As in `import(name /* webpackIgnore: true */)`, where the comment has to stay inside the call.
    addTrailing(this.#last === previous ? node : (this.#last as Node), this.comments.before(source.end));
    this.#depth--;
    this.#last = node;
    return node;
  }

  variable(source: ts.Identifier): ES.Identifier {
    return this.convert(source, () => this.tracked(source, { type: 'Identifier', name: source.text }));
  }

  tracked<N extends Node>(source: ts.Node, node: N): N {
    this.sources.set(node, source);
    return node;
  }
}

export function addTrailing(node: Node, comments: ES.Comment[]): void {
  if (comments.length > 0) node.trailingComments = [...(node.trailingComments ?? []), ...comments];
}

export const unknownSyntax = (node: ts.Node): UnsupportedSyntax =>
  new UnsupportedSyntax(node, 'syntax that wrapless does not know');
