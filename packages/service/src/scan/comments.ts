import { matchesOf } from './tokens.ts';

/**
 * A piece of code after which no template is open: a string, a template with plain substitutions, or what has no
 * quote of any kind. After a slash, which may begin a comment or a regular expression, a line may have no backtick.
 */
const PLAIN_CODE =
  /[^`'"/]+|'[^'`\\\n]*'|"[^"`\\\n]*"|`(?:[^`\\{]|\$\{[^`'"/{}]*\})*`|\/(?!\*|.*\/\*)[^`\n]*(?<!\\\r?)$/my;

/** A much longer template could exhaust the stack of the pattern. */
const LONGEST_CODE = 100_000;

/** Whether code that begins outside a template surely ends outside one. */
function closesTemplates(code: string): boolean {
  if (!code.includes('`')) return true;
  // The text of JSX may have backticks that open nothing.
  if (/<\/|\/>/.test(code) || code.length > LONGEST_CODE) return false;
  let end = 0;
  for (PLAIN_CODE.lastIndex = 0; PLAIN_CODE.test(code); ) end = PLAIN_CODE.lastIndex;
  return end > code.lastIndexOf('`');
}

/**
 * The block comments that begin a line, where examples import all sorts of things. What looks like one may be the
 * text of a template, a string or JSX, and so it is left out if that could end inside it.
 */
export function plainComments(text: string): [start: number, end: number][] {
  const comments: [number, number][] = [];
  let mayBeInTemplate = false;
  let last = 0;
  for (const { 0: opening, index } of text.includes('/*') ? matchesOf(/^[ \t]*\/\*/gm, text) : []) {
    if (index < last) continue;
    const end = text.indexOf('*/', index + opening.length);
    if (end < 0) break;
    mayBeInTemplate ||= !closesTemplates(text.slice(last, index));
    const body = text.slice(index, end);
    const hasBacktick = body.includes('`');
    const mayEndJsx = /<\/|\/>/.test(body);
    const mayEndTemplate = mayBeInTemplate && hasBacktick;
    const mayContinueString = /\\\r?\n$/.test(text.slice(index - 3, index));
    if (mayEndJsx || mayEndTemplate || mayContinueString) mayBeInTemplate ||= hasBacktick;
    else comments.push([index, end]);
    last = end + 2;
  }
  return comments;
}
