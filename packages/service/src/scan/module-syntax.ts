import { plainComments } from './comments.ts';
import { isString, isWord, matchesOf, nameIn, Tokens } from './tokens.ts';

/** A name that a module takes from another. `*` is the whole module. */
export interface Link {
  from: string;
  name: string;
}

/** How names enter and leave a module. Text that merely looks like a declaration may add to it. */
export interface ModuleSyntax {
  /** By local name. Types are left out. */
  imports: [local: string, link: Link][];
  /** `import a = b.c`, by the first name on the right. */
  aliases: [local: string, of: string][];
  /** By exported name. `*` is `export =`. Declarations are left out: they are new things, not aliases. */
  exports: [name: string, of: Link | string][];
  /** The names of exported declarations. Some may be missed. */
  declared: string[];
  /** The modules of `export * from`. */
  stars: string[];
  namespaces: string[];
}

const KEYWORD = /\b(?:import|export|namespace|module)\b/g;
const DECLARING = /^(declare|abstract|async|const|let|var|function|class|enum|\*)$/;

/** `a, b as c, type d }`, as pairs of the name before and after. */
function readList(tokens: Tokens): [string, string][] {
  const pairs: [string, string][] = [];
  for (let words: string[] = []; ; ) {
    const token = tokens.next();
    if ((isWord(token) || isString(token)) && words.length < 4) {
      words.push(nameIn(token));
      continue;
    }
    if (token !== ',' && token !== '}') return [];
    // With `type` in front, there are two words or four.
    if (words.length % 2 === 1) pairs.push([words[0] as string, words.at(-1) as string]);
    if (token === '}') return pairs;
    words = [];
  }
}

function readFrom(tokens: Tokens, token: string = tokens.next()): string | undefined {
  const specifier = token === 'from' ? tokens.next() : '';
  return isString(specifier) ? nameIn(specifier) : undefined;
}

function readImport(tokens: Tokens, syntax: ModuleSyntax): void {
  const pairs: [string, string][] = [];
  let token = tokens.next();
  if (token === 'defer') {
    const { at } = tokens;
    if (tokens.next() === '*') token = '*';
    else tokens.at = at;
  }
  if (isWord(token)) {
    const local = token;
    token = tokens.next();
    if (token === '=') {
      const first = tokens.next();
      if (first !== 'require' || tokens.next() !== '(') syntax.aliases.push([local, first]);
      else syntax.imports.push([local, { from: nameIn(tokens.next()), name: '*' }]);
      return;
    }
    // Anything else, as in `import type {`, leads to no value.
    if (token !== ',' && token !== 'from') return;
    pairs.push(['default', local]);
    if (token === ',') token = tokens.next();
  }
  if (token === '{') for (const pair of readList(tokens)) pairs.push(pair);
  else if (token === '*' && tokens.next() === 'as') pairs.push(['*', tokens.next()]);
  const from = pairs.length > 0 ? readFrom(tokens, token === 'from' ? token : undefined) : undefined;
  if (from) for (const [name, local] of pairs) syntax.imports.push([local, { from, name }]);
}

function readExport(tokens: Tokens, syntax: ModuleSyntax): void {
  let token = tokens.next();
  if (token === 'type') token = tokens.next() === '*' ? '*' : '';
  if (token === '{') {
    const pairs = readList(tokens);
    const from = readFrom(tokens);
    for (const [name, as] of pairs) syntax.exports.push([as, from ? { from, name } : name]);
  } else if (token === '*') {
    const next = tokens.next();
    const as = next === 'as' ? nameIn(tokens.next()) : undefined;
    const from = readFrom(tokens, as === undefined ? next : undefined);
    if (from && as === undefined) syntax.stars.push(from);
    else if (from && as !== undefined) syntax.exports.push([as, { from, name: '*' }]);
  } else if (token === 'default' || token === '=') {
    let name = tokens.next();
    while (name === '(') name = tokens.next();
    syntax.exports.push([token === '=' ? '*' : token, name]);
  } else if (token === 'import') {
    const name = tokens.next();
    syntax.exports.push([name, name]);
  } else if (DECLARING.test(token)) {
    while (DECLARING.test(token)) token = tokens.next();
    syntax.declared.push(token);
  }
}

/** A statement begins a line, or follows a block, a comment, another statement or a modifier. */
function mayBeginStatement(text: string, offset: number): boolean {
  let end = offset;
  while (end > 0 && /[^\S\r\n\u2028\u2029]/.test(text[end - 1] as string)) end--;
  return /(^|[\r\n\u2028\u2029;{})]|\*\/|\b(export|declare|default))$/.test(text.slice(Math.max(0, end - 8), end));
}

/** Reads the imports and exports in linear time, without a parser. Gives nothing if that cannot be done. */
export function scanModule(text: string): ModuleSyntax | undefined {
  const syntax: ModuleSyntax = { imports: [], aliases: [], exports: [], declared: [], stars: [], namespaces: [] };
  const tokens = new Tokens(text);
  const comments = plainComments(text).reverse();
  // Every keyword is tried, even in what may be a string: only a parser could tell where strings end.
  for (const { 0: keyword, index } of matchesOf(KEYWORD, text)) {
    while ((comments.at(-1)?.[1] ?? index) < index) comments.pop();
    const isInComment = (comments.at(-1)?.[0] ?? index) < index;
    if (isInComment || !mayBeginStatement(text, index)) continue;
    tokens.at = index + keyword.length;
    if (keyword === 'import') readImport(tokens, syntax);
    else if (keyword === 'export') readExport(tokens, syntax);
    else {
      const name = tokens.next();
      if (isWord(name) && /^[{.]$/.test(tokens.next())) syntax.namespaces.push(name);
    }
    if (tokens.isLost) return undefined;
  }
  return syntax;
}
