// JSON with comments and trailing commas. `JSON.parse` takes neither, tells no position on some engines,
// and drops the first of two equal keys in silence.
import type { Members } from '@wrapless/runtime/internal';
import { defineField } from '../../plain-data.ts';
import type { Path } from '../errors.ts';
import { positionIn, TextFault } from './text.ts';

/** Space or one comment. Control-Z ends a file that DOS tools have joined. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that one is meant
const GAP = /[\s\x1a]+|\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;
const IN_STRING = /["\r\n]|\\./g;
/** Well past the deepest value that definitions may hold. */
const GREATEST_DEPTH = 200;

const HINTS: [RegExp, string][] = [
  [/^['‘’“”„]/, '. Put strings and keys in straight double quotes'],
  [/^\/\*/, '. Close the comment with */'],
  [/^#/, '. Start a comment with //'],
];

class Reader {
  #offset = 0;
  readonly #path: PropertyKey[] = [];

  /** `onValue` is told where each value starts, or its key if it has one. */
  constructor(
    readonly text: string,
    readonly onValue?: (path: Path, offset: number) => void,
  ) {}

  whole(): unknown {
    const value = this.#value();
    return this.#peek() === undefined ? value : this.#expected('the end of the file');
  }

  #fail(problem: string, offset = this.#offset): never {
    throw new TextFault(problem, this.text, offset);
  }

  #expected(what: string): never {
    const [found] = /^\S{1,20}/.exec(this.text.slice(this.#offset, this.#offset + 20)) ?? [];
    const [, hint = ''] = HINTS.find(([start]) => start.test(found ?? '')) ?? [];
    return this.#fail(`expected ${what}, but found ${found ?? 'the end of the file'}${hint}`);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.#offset = pattern.lastIndex;
    return found;
  }

  /** The next character that counts. */
  #peek(): string | undefined {
    while (this.#match(GAP));
    return this.text[this.#offset];
  }

  #take(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#offset++;
    return isNext;
  }

  #value(keyOffset?: number): unknown {
    const first = this.#peek();
    this.onValue?.(this.#path, keyOffset ?? this.#offset);
    if (this.#path.length > GREATEST_DEPTH)
      this.#fail(`this is nested more than ${GREATEST_DEPTH} levels deep. Flatten it`);
    if (first === '{') return this.#object();
    if (first === '[') return this.#array();
    return first === '"' ? this.#string() : JSON.parse(this.#match(LITERAL) ?? this.#expected('a value'));
  }

  #valueAt(step: PropertyKey, keyOffset?: number): unknown {
    this.#path.push(step);
    const value = this.#value(keyOffset);
    this.#path.pop();
    return value;
  }

  #string(): string {
    const start = this.#offset++;
    let found: string | undefined;
    do found = this.#match(IN_STRING);
    while (found?.startsWith('\\'));
    if (found !== '"')
      this.#fail('this string does not end on its line. Close it, and write a line break as \\n', start);
    try {
      return JSON.parse(this.text.slice(start, this.#offset));
    } catch {
      return this.#fail(
        'this string has a bad escape or a control character. Write \\\\ for \\, and \\t for a tab',
        start,
      );
    }
  }

  #items(closer: string, readItem: () => void): void {
    this.#offset++;
    while (!this.#take(closer)) {
      readItem();
      if (!this.#take(',') && this.#peek() !== closer) this.#expected(`a comma or ${closer}`);
    }
  }

  #array(): unknown[] {
    const array: unknown[] = [];
    this.#items(']', () => array.push(this.#valueAt(array.length)));
    return array;
  }

  #object(): Members {
    const object: Members = {};
    const offsets = new Map<string, number>();
    this.#items('}', () => {
      const offset = this.#offset;
      const key = this.text[offset] === '"' ? this.#string() : this.#expected('a key in double quotes');
      const earlier = offsets.get(key);
      if (earlier !== undefined) {
        this.#fail(`the key "${key}" is already at ${positionIn(this.text, earlier)}. Merge the two`, offset);
      }
      offsets.set(key, offset);
      if (!this.#take(':')) this.#expected('a colon');
      defineField(object, key, this.#valueAt(key, offset));
    });
    return object;
  }
}

export const parse = (text: string): unknown => new Reader(text).whole();

/** Where the value at this path starts, or the nearest one that holds it. */
export function offsetOf(text: string, wanted: Path): number {
  let found = 0;
  new Reader(text, (path, offset) => {
    if (path.every((step, depth) => step === wanted[depth])) found = offset;
  }).whole();
  return found;
}
