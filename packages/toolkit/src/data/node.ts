import { readFileSync } from 'node:fs';
import { pathOf } from '../node-path.ts';
import { faultPaths } from './errors.ts';
import { offsetOf, parse } from './file/parse.ts';
import { decode, positionIn, TextFault } from './file/text.ts';
import { fromData } from './from-data.ts';
import type { DataOptions, OutsideClasses } from './types.ts';

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const mend = 'A relative path starts at the working directory; a URL can start at the module';
    throw Object.assign(new Error(`wrapless: cannot read ${path} (${code}). ${mend}`, { cause }), { code });
  }
}

/**
 * Classes from a file of definitions, as `fromData` makes them. The file is JSON in UTF-8 or UTF-16, and may have a
 * byte-order mark, comments and trailing commas. An error names the file, the line and the column.
 *
 * A duplicate key in an object is an error. The classes are `any` unless you give their types.
 *
 * @example
 * const { Shop } = fromFile(new URL('./shop.json', import.meta.url));
 */
export function fromFile<Classes = Record<string, any>>(
  file: string | URL,
  options?: DataOptions<OutsideClasses>,
): Classes {
  const path = pathOf(file, 'file');
  const bytes = readBytes(path);
  let text = '';
  try {
    text = decode(bytes);
    return fromData(parse(text) as never, options) as Classes;
  } catch (error) {
    if (error instanceof TextFault) {
      throw new SyntaxError(`wrapless: ${path}:${positionIn(error.text, error.offset)}: ${error.message}`);
    }
    const at = faultPaths.get(error as Error);
    if (!at) throw error;
    const place = `${path}:${positionIn(text, offsetOf(text, at))}`;
    throw new TypeError(`wrapless: ${place}: ${(error as Error).message.replace('wrapless: ', '')}`);
  }
}
