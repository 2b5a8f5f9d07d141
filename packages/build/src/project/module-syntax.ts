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
  /** The modules of `export * from`. */
  stars: string[];
  namespaces: string[];
}

const KEYWORD = /\b(?:import|export|namespace|module)\b/g;
const WORD = /[\p{ID_Continue}$\u200c\u200d]+/uy;
const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;

const isString = (token: string): boolean => token[0] === "'" || token[0] === '"';
const isWord = (token: string): boolean => /^[\p{ID_Start}$_]/u.test(token);
const nameIn = (token: string): string => (isString(token) ? token.slice(1, -1) : token);

class Tokens {
  at = 0;
  /** All the characters read. Comments may overlap, seen from different keywords, so this has to be limited. */
  spent = 0;
  hasEscape = false;

  constructor(readonly text: string) {}

  next(): string {
    const { text, at: from } = this;
    for (this.#skip(SPACE); text[this.at] === '/'; this.#skip(SPACE)) {
      if (text[this.at + 1] === '/') this.#skip(REST_OF_LINE);
      else if (text[this.at + 1] === '*') this.#skipPast('*/', 2);
      else break;
    }
    const start = this.at;
    const first = text[start] ?? '';
    if (isString(first)) this.#skipPast(first, 1);
    else if (!this.#skip(WORD)) this.at++;
    this.spent += this.at - from;
    const token = text.slice(start, this.at);
    this.hasEscape ||= first === '\\' && text[this.at] === 'u';
    return token;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  #skipPast(end: string, offset: number): void {
    const index = this.text.indexOf(end, this.at + offset);
    this.at = index < 0 ? this.text.length : index + end.length;
  }
}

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
  const token = tokens.next();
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
  }
}

/** Whether an offset is plainly in a comment, where examples import all sorts of things. */
function isInComment(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 120), offset);
  const start = Math.max(...['\n', '\r', '\u2028', '\u2029'].map((end) => before.lastIndexOf(end))) + 1;
  const line = before.slice(start).trimStart();
  return (start > 0 || offset <= 120) && /^(\/\/|\/?\*)/.test(line) && !/\*\/|[`;}]/.test(line);
}

/** Reads the imports and exports in linear time, without a parser. Gives nothing if that cannot be done. */
export function scanModule(text: string): ModuleSyntax | undefined {
  const syntax: ModuleSyntax = { imports: [], aliases: [], exports: [], stars: [], namespaces: [] };
  const tokens = new Tokens(text);
  // Every keyword is tried, even in what may be a string: only a parser could tell where strings end.
  for (const { 0: keyword, index } of text.matchAll(KEYWORD)) {
    if (text[index - 1] !== '\n' && isInComment(text, index)) continue;
    tokens.at = index + keyword.length;
    if (keyword === 'import') readImport(tokens, syntax);
    else if (keyword === 'export') readExport(tokens, syntax);
    else {
      const name = tokens.next();
      if (isWord(name) && /^[{.]$/.test(tokens.next())) syntax.namespaces.push(name);
    }
    if (tokens.hasEscape || tokens.spent > 8 * text.length) return undefined;
  }
  return syntax;
}
