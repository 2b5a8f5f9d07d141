import { readFileSync } from 'node:fs';

const ENCODING_BY_MARK: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

export const withoutMark = (text: string): string => (text.startsWith('\uFEFF') ? text.slice(1) : text);

/** A file's text as `tsc` reads it: UTF-8 or, with a byte-order mark, UTF-16. The mark is dropped. */
export function readText(path: string): string | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    // The mark of UTF-16 is not valid UTF-8.
    if (!text.startsWith('\uFFFD\uFFFD')) return withoutMark(text);
    const bytes = readFileSync(path);
    return new TextDecoder(ENCODING_BY_MARK[bytes.toString('hex', 0, 2)]).decode(bytes);
  } catch {
    return undefined;
  }
}
