import { readFileSync } from 'node:fs';

/** Reads JSON as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJson(file: string | URL): any {
  const bytes = readFileSync(file);
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away where there is no mark.
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new Error(`${file} is not JSON in UTF-8 or UTF-16: ${(cause as Error).message}`, { cause });
  }
}
