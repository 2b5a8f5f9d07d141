import type { Context } from 'esrap';
import type { ES, Node } from '../syntax/nodes.ts';

const BREAKS = /\r\n|[\r\n\u2028\u2029]/;

/** A line break inside a statement could end it, as after `return`. So a comment there is written on one line. */
const hasOwnLines = ({ type }: Node): boolean => /(Statement|Declaration|^SwitchCase)$/.test(type);

function inline({ type, value }: ES.Comment): string {
  const text = value.split(BREAKS).join(' ');
  return type === 'Block' ? `/*${text}*/` : `/*${text.replaceAll('*/', '* /')} */`;
}

function writeOnOwnLines({ type, value }: ES.Comment, context: Context): void {
  const lines = (type === 'Line' ? `//${value}` : `/*${value}*/`).split(BREAKS);
  for (const [index, line] of lines.entries()) {
    if (index > 0) context.newline();
    context.write(index > 0 ? line.replace(/^\s*(\*?)/, (_, star) => star && ' *') : line);
  }
}

export function writeLeadingComments(node: Node, context: Context): void {
  const comments = node.leadingComments ?? [];
  for (const [index, comment] of comments.entries()) {
    if (!hasOwnLines(node)) context.write(`${inline(comment)} `);
    else {
      writeOnOwnLines(comment, context);
      if (comment.type === 'Line' || index < comments.length - 1 || node.type !== 'EmptyStatement') context.newline();
    }
  }
}

export function writeTrailingComments(node: Node, context: Context): void {
  for (const comment of node.trailingComments ?? []) {
    const endsLine = comment.type === 'Line' && hasOwnLines(node);
    context.write(` ${endsLine ? `//${comment.value}` : inline(comment)}`);
    if (endsLine) context.newline();
  }
}
