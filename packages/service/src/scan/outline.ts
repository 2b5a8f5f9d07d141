import { isString, matchesOf, nameIn, Tokens } from './tokens.ts';

/** How a file is tied into a program, as far as its text shows without a parser. It errs towards more ties. */
export interface Outline {
  /** Every module that it may name, in comments and strings too. None if that cannot be told. */
  specifiers: readonly string[] | undefined;
  /** Whether it surely is a module that adds nothing to the types of others. */
  isPlainModule: boolean;
  /** Text beyond this length has no say in any of this. Text before it has, since it may open a comment. */
  headLength: number;
}

const NAMES_MODULE = /\b(?:from|import|require)\b/g;
const AUGMENTS =
  /\bdeclare\s*(?:global\b|module\b|\/)|\bas\s*(?:namespace\b|\/[/*])|^[ \t]*(?:global\s*\{|module\s+['"])/m;

/** Whether a module may add to global types, or to those of another module. */
export const mayAugment = (text: string): boolean => AUGMENTS.test(text);

/** Reads up to the first statement, which is the only one that can be found without a parser. */
function beginsAsModule(tokens: Tokens): boolean {
  tokens.at = /^#!.*/.exec(tokens.text)?.[0].length ?? 0;
  let token = tokens.next();
  while (token === ';' || (isString(token) && !token.includes('\\'))) token = tokens.next();
  if (token !== 'import') return token === 'export';
  // Neither `import('x')` nor `import a = b.c` makes a module.
  const next = [tokens.next(), tokens.next(), tokens.next()];
  return next[0] !== '(' && next[0] !== '.' && !next.includes('=');
}

function specifierAfter(keyword: string, tokens: Tokens): string | undefined {
  let token = tokens.next();
  if (token === '.' && /^(defer|source)$/.test(tokens.next())) token = tokens.next();
  if (token === '(' && keyword !== 'from') token = tokens.next();
  if (token === '`') token = `"${/^[^`\n]*/.exec(tokens.text.slice(tokens.at, tokens.at + 1000))?.[0]}"`;
  return isString(token) && !token.includes('\n') ? nameIn(token) : undefined;
}

export function outlineOf(text: string): Outline {
  const tokens = new Tokens(text);
  const isPlainModule = beginsAsModule(tokens) && !mayAugment(text);
  const specifiers = new Set<string>();
  let headLength = tokens.at;
  for (const { 0: keyword, index } of matchesOf(NAMES_MODULE, text)) {
    tokens.at = index + keyword.length;
    const specifier = specifierAfter(keyword, tokens);
    if (tokens.isLost || specifier?.includes('\\'))
      return { specifiers: undefined, isPlainModule: false, headLength: text.length };
    if (specifier === undefined) continue;
    specifiers.add(specifier);
    headLength = Math.max(headLength, tokens.at);
  }
  // This attribute follows a specifier, and changes what it means.
  const isWhole = !isPlainModule || text.includes('resolution-mode');
  return { specifiers: [...specifiers], isPlainModule, headLength: isWhole ? text.length : headLength };
}
