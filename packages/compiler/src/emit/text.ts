// The few shapes of JavaScript that the emitter writes.

/** What a line has room for, since it stands in a class that stands in a function. */
export const WIDTH = 112;

/** A line that holds text from the user's file. Each origin is a column, and the offset there that it leads back to. */
export interface MappedLine {
  text: string;
  origins: [column: number, at: number][];
}

export type Lines = (string | MappedLine)[];

function indented(line: string | MappedLine): string | MappedLine {
  if (typeof line === 'string') return line && `  ${line}`;
  return { text: `  ${line.text}`, origins: line.origins.map(([column, at]) => [column + 2, at]) };
}

export const block = (head: string, body: Lines, tail = ''): Lines => [`${head} {`, ...body.map(indented), `}${tail}`];

/** Code as hosts take it. Each origin is an offset in it, and the offset in the user's file that it leads back to. */
export interface Code {
  code: string;
  origins: [offset: number, at: number][];
}

export function joinLines(lines: Lines): Code {
  const origins: Code['origins'] = [];
  let offset = 0;
  const texts = lines.map((line) => {
    const text = typeof line === 'string' ? line : line.text;
    if (typeof line !== 'string') for (const [column, at] of line.origins) origins.push([offset + column, at]);
    offset += text.length + 1;
    return text;
  });
  return { code: texts.join('\n'), origins };
}

/** Items with commas between them, on the line of `head` if they fit and otherwise on as few lines as they need. */
export function filled(head: string, items: string[], tail: string): Lines {
  const whole = `${head}{ ${items.join(', ')} }${tail}`;
  if (whole.length <= WIDTH) return [whole];
  const rows = [''];
  for (const item of items) {
    if (`${rows.at(-1)} ${item},`.length > WIDTH - 4) rows.push('');
    rows[rows.length - 1] += ` ${item},`;
  }
  return [`${head}{`, ...rows.flatMap((row) => (row ? ` ${row}` : [])), `}${tail}`];
}

/** Joins groups of lines, with an empty line between them. */
export function paragraphs(groups: Lines[]): Lines {
  const lines: Lines = [];
  for (const group of groups) {
    if (lines.length > 0 && group.length > 0) lines.push('');
    for (const line of group) lines.push(line);
  }
  return lines;
}

export const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

/** ASCII only, so that a name from the user's types can never be more than a name. */
export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function literal(value: string | number | boolean | null | undefined): string {
  if (typeof value === 'string') return JSON.stringify(value).replace(/[\u2028\u2029<]/g, escaped);
  if (value === undefined) return 'void 0';
  return value === Number.POSITIVE_INFINITY ? '1 / 0' : String(value);
}

export const property = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`);

/** The words of any text, run together as one capitalised name. */
export const pascalCase = (text: string): string =>
  (text.match(/[A-Za-z][A-Za-z\d]*/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');

export const camelCase = (text: string): string =>
  pascalCase(text).replace(/^[A-Z]+(?![a-z])|^./, (start) => start.toLowerCase());
