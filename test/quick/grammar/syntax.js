// Generated code is a tree of text, so that a failing site can be shrunk. Printing adds only the parentheses that are
// needed, because spare ones would hide a compiler's mistakes of precedence.

export const COMMA = 0;
export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const COALESCE = 3;
export const OR = 4;
export const AND = 5;
export const BITWISE_OR = 6;
export const RELATIONAL = 10;
export const ADDITIVE = 12;
export const EXPONENT = 14;
export const UNARY = 15;
export const UPDATE = 16;
export const MEMBER = 17;

const template =
  (properties) =>
  (strings, ...values) => ({
    ...properties,
    parts: strings.flatMap((text, index) => [text, values[index] ?? '']).flat(),
  });

/** Template tags. Shrinking may replace an expression and drop a statement or an optional part, but keeps a fragment. */
export const fragment = template({ kind: 'fragment' });
export const statement = template({ kind: 'statement' });
export const optional = template({ kind: 'optional' });
/** Holds a statement that cannot be left out, such as the body of an `if`. It shrinks to a semicolon. */
export const required = template({ kind: 'required' });
export const expression = (precedence) => template({ kind: 'expression', precedence });
export const primary = expression(MEMBER);

/** A place for an expression of at least this precedence, whose text must not match `forbidden`. */
export const slot = (least, node, forbidden) => ({ kind: 'slot', least, forbidden, parts: [node] });

export const separated = (nodes, separator = ', ') =>
  nodes.flatMap((node, index) => (index ? [separator, node] : node));

export function print(node) {
  if (typeof node !== 'object') return String(node);
  const text = node.parts.map(print).join('');
  const needsParentheses =
    node.kind === 'slot' && (node.parts[0].precedence < node.least || node.forbidden?.test(text));
  return needsParentheses ? `(${text})` : text;
}
