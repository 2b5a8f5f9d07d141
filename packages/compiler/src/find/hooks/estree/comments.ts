// Bundlers and coverage tools read comments, so a copy of a hook keeps them.
import type ts from 'typescript';
import { type Checker, descendants, spanOf } from '../../../checker/checker.ts';
import type { Span } from '../../../model.ts';
import type { ES } from '../../../syntax/nodes.ts';

/** The tokens in which `//` starts no comment. */
function literalsIn({ ts: { SyntaxKind: kinds } }: Checker, root: ts.Node): Span[] {
  const quoted = [
    kinds.StringLiteral,
    kinds.RegularExpressionLiteral,
    kinds.NoSubstitutionTemplateLiteral,
    kinds.TemplateHead,
    kinds.TemplateMiddle,
    kinds.TemplateTail,
  ];
  return descendants(root, ({ kind }) => quoted.includes(kind)).map(spanOf);
}

/** The comments in a node, to be taken in the order of the source. */
export class Comments {
  /** The last first. */
  readonly #pending: (Span & { comment: ES.Comment })[] = [];
  readonly #text: string;

  constructor(checker: Checker, root: ts.Node) {
    this.#text = root.getSourceFile().text;
    const offset = root.getStart();
    const text = this.#text.slice(offset, root.end);
    const pattern = /\/\/(.*)|\/\*([\s\S]*?)\*\//g;
    let literals: Span[] | undefined;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const start = offset + match.index;
      literals ??= literalsIn(checker, root).reverse();
      while ((literals.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= start) literals.pop();
      const around = literals.at(-1);
      if (around && around.start <= start) pattern.lastIndex = around.end - offset;
      else {
        const [whole, line, block = ''] = match;
        const comment: ES.Comment =
          line === undefined ? { type: 'Block', value: block } : { type: 'Line', value: line };
        this.#pending.push({ start, end: start + whole.length, comment });
      }
    }
    this.#pending.reverse();
  }

  #takeWhile(test: (next: Span) => boolean): ES.Comment[] {
    const taken: ES.Comment[] = [];
    for (let next = this.#pending.at(-1); next && test(next); next = this.#pending.at(-1)) {
      taken.push(next.comment);
      this.#pending.pop();
    }
    return taken;
  }

  before(offset: number): ES.Comment[] {
    return this.#takeWhile(({ end }) => end <= offset);
  }

  /** The comment that follows an offset and ends its line. */
  endingLineAt(offset: number): ES.Comment[] {
    const endsLine = ({ start, end }: Span): boolean =>
      /^[ \t]*$/.test(this.#text.slice(offset, start)) && /[\r\n]/.test(this.#text.charAt(end));
    return this.#takeWhile(endsLine);
  }
}
