/** A fault at one place in a file's text. */
export class TextFault extends Error {
  constructor(
    problem: string,
    readonly text: string,
    readonly offset: number,
  ) {
    super(problem);
  }
}

/** `line:column`, both from 1. */
export function positionIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r*\n|\r/);
  return `${lines.length}:${(lines.at(-1) ?? '').length + 1}`;
}

/** The text starts with an ASCII character, so zero bytes give the encoding away where there is no mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Where decoding first failed: at the first replacement character that the file does not spell out. */
function firstDamage(bytes: Uint8Array, text: string): number {
  const again = new TextEncoder().encode(text);
  const at = again.findIndex((byte, index) => byte !== bytes[index]);
  return Math.max(new TextDecoder('utf-8', { ignoreBOM: true }).decode(again.subarray(0, at + 1)).length - 1, 0);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page could only be guessed at. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new TextFault('the file is UTF-32, or no text at all. Save it as UTF-8', '', 0);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const offset = encoding === 'utf-8' ? firstDamage(bytes, text) : text.indexOf('\ufffd');
    throw new TextFault('this character is not UTF-8 or UTF-16. Save the file as UTF-8', text, offset);
  }
}
