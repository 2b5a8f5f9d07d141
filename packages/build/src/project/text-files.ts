import { readFileSync } from 'node:fs';

/** A file's text as `tsc` reads it: UTF-8 or, with a byte-order mark, UTF-16. The mark is dropped. */
export function readText(path: string): string | undefined {
  try {
    const bytes = readFileSync(path);
    const encoding =
      bytes[0] === 0xff && bytes[1] === 0xfe
        ? 'utf-16le'
        : bytes[0] === 0xfe && bytes[1] === 0xff
          ? 'utf-16be'
          : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}
