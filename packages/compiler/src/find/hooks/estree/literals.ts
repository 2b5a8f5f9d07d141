import type ts from 'typescript';
import type { Checker } from '../../../checker/checker.ts';
import type { ES } from '../../../syntax/nodes.ts';

const BREAKS = /\r\n|[\r\n\u2028\u2029]/g;

/** A string or a part of a template on one line, with the same value. A host may indent or convert line breaks. */
const onOneLine = (text: string): string =>
  text.replace(/\\(\r\n|[\s\S])|\r\n|[\r\n\u2028\u2029]/g, (whole, escaped?: string) => {
    if (escaped) return escaped.replace(BREAKS, '') && whole;
    return whole < '\u2028' ? '\\n' : `\\u${whole.charCodeAt(0).toString(16)}`;
  });

/** The node as a literal, spelt as it was written, if it is one. */
export function literalOf({ ts: { SyntaxKind: kinds } }: Checker, node: ts.Node): ES.Literal | undefined {
  const { text } = node as ts.LiteralExpression;
  switch (node.kind) {
    case kinds.StringLiteral:
      return { type: 'Literal', value: text, raw: onOneLine(node.getText()) };
    case kinds.NumericLiteral:
      return { type: 'Literal', value: Number(text), raw: node.getText() };
    case kinds.BigIntLiteral:
      return { type: 'Literal', bigint: text.slice(0, -1), raw: node.getText() };
    case kinds.RegularExpressionLiteral: {
      const [raw, end] = [node.getText(), node.getText().lastIndexOf('/')];
      return { type: 'Literal', regex: { pattern: raw.slice(1, end), flags: raw.slice(end + 1) }, raw };
    }
    case kinds.TrueKeyword:
    case kinds.FalseKeyword:
      return { type: 'Literal', value: node.kind === kinds.TrueKeyword };
    case kinds.NullKeyword:
      return { type: 'Literal', value: null };
    default:
      return undefined;
  }
}

/** One piece of a template's text. Its token includes the backtick or the braces around it. */
export function templateElementOf(token: ts.Node, tail: boolean): ES.TemplateElement {
  const raw = onOneLine(token.getText().slice(1, tail ? -1 : -2));
  return { type: 'TemplateElement', tail, value: { raw, cooked: (token as ts.LiteralExpression).text } };
}
