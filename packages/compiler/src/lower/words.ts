// The names that generated code asks for, made from the user's types and keys.

/** The words of any text, run together as one capitalised name. */
export const pascalCase = (text: string): string =>
  (text.match(/[A-Za-z][A-Za-z\d]*/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');

export const camelCase = (text: string): string =>
  pascalCase(text).replace(/^[A-Z]+(?![a-z])|^./, (start) => start.toLowerCase());

export const upperCase = (text: string): string =>
  camelCase(text)
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
    .toUpperCase();

/** `Store` for `Store<K>`, `Pick<Store, 'get'>` or `typeof store`. */
export function stemOf(typeName: string): string {
  const [, name = ''] =
    /^(?:(?:Pick|Omit|Partial|Required|Readonly)<|typeof |readonly |[\w$]+\.)*([\w$]*)/.exec(typeName) ?? [];
  return pascalCase(name) || 'Object';
}
