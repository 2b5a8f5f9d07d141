// The few shapes of JavaScript that the emitter writes.

export type Lines = string[];

const indent = (lines: Lines): Lines => lines.map((line) => line && `  ${line}`);

export const block = (head: string, body: Lines, tail = ''): Lines => [`${head} {`, ...indent(body), `}${tail}`];

/** Puts the value of `call` in `result`. If there is an `onError`, it sees a throw as `cause` first. */
export const attempt = (call: string, onError: string | undefined): Lines =>
  onError
    ? ['let result;', 'try {', `  result = ${call};`, ...block('} catch (cause)', [`${onError};`, 'throw cause;'])]
    : [`let result = ${call};`];

/** Joins groups of lines, with an empty line between them. */
export const paragraphs = (groups: Lines[]): Lines =>
  groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ['', ...group] : group));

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
