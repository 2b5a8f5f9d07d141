const WORD = /[\p{ID_Continue}$\u200c\u200d]+/uy;
const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;

export const isString = (token: string): boolean => token[0] === "'" || token[0] === '"';
export const isWord = (token: string): boolean => /^[\p{ID_Start}$_]/u.test(token);
export const nameIn = (token: string): string => (isString(token) ? token.slice(1, -1) : token);

/** The matches of a global pattern. `matchAll` would copy the pattern for each text. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}

/** Reads tokens from any place in a text, which the caller sets. */
export class Tokens {
  at = 0;
  /** All the characters read. Comments may overlap, seen from different keywords, so this has to be limited. */
  #spent = 0;
  #hasEscape = false;

  constructor(readonly text: string) {}

  /** Whether the text needs a parser after all. */
  get isLost(): boolean {
    return this.#hasEscape || this.#spent > 8 * this.text.length;
  }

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
    this.#spent += this.at - from;
    const token = text.slice(start, this.at);
    this.#hasEscape ||= first === '\\' && text[this.at] === 'u';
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
