// TypeScript's printer looks comments up in the text of a file. Generated nodes have no file, so they carry their own.
import type ts from 'typescript';

interface CommentKeeper {
  /** To be called with each parsed node while it still has its position: before its children, and after them. */
  before(node: ts.Node): void;
  after(node: ts.Node): void;
}

/** Nothing if the code has no comment. */
export function commentKeeper(typescript: typeof ts, code: string): CommentKeeper | undefined {
  if (!/\/[/*]/.test(code)) return undefined;
  const taken = new Set<number>();
  const holders = new Map<ts.Node, ts.Statement>();
  function take(node: ts.Node, ranges: ts.CommentRange[] = [], add: typeof ts.addSyntheticLeadingComment): void {
    for (const { kind, pos, end, hasTrailingNewLine } of ranges) {
      if (taken.has(pos)) continue;
      taken.add(pos);
      const isLine = kind === typescript.SyntaxKind.SingleLineCommentTrivia;
      add(node, kind, code.slice(pos + 2, isLine ? end : end - 2), isLine || hasTrailingNewLine);
    }
  }
  const commentsAt = (offset: number): ts.CommentRange[] => [
    ...(typescript.getTrailingCommentRanges(code, offset) ?? []),
    ...(typescript.getLeadingCommentRanges(code, offset) ?? []),
  ];
  /** The comments that end a block get a statement of their own, which prints as nothing. */
  function keepLast(block: ts.Block): void {
    const { statements } = block;
    const ranges = typescript.getLeadingCommentRanges(code, statements.end);
    if (!ranges) return;
    const holder = typescript.factory.createNotEmittedStatement(typescript.factory.createEmptyStatement());
    take(holder, ranges, typescript.addSyntheticLeadingComment);
    holders.set(block, holder);
  }
  return {
    before(node) {
      const isPunctuation = typescript.isToken(node) && !typescript.isExpression(node);
      if (!isPunctuation) take(node, commentsAt(node.pos), typescript.addSyntheticLeadingComment);
      if (typescript.isBlock(node)) keepLast(node);
    },
    after(node) {
      if (typescript.isStatement(node) || typescript.isExpression(node))
        take(node, typescript.getTrailingCommentRanges(code, node.end), typescript.addSyntheticTrailingComment);
      const holder = holders.get(node);
      if (holder)
        Object.assign(node, {
          statements: typescript.factory.createNodeArray([...(node as ts.Block).statements, holder]),
        });
    },
  };
}
