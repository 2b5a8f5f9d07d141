import type { Compiled, Import } from '@wrapless/compiler';
import { literal } from '@wrapless/compiler';
import type MagicString from 'magic-string';
import { load } from './load.cts';
import { Spliced } from './spliced.ts';

export function importText({ name, from, isRequire, isJavaScript }: Import): string {
  if (!isRequire) return `import * as ${name} from ${literal(from)}; `;
  return `${isJavaScript ? 'const' : 'import'} ${name} = require(${literal(from)}); `;
}

/** Makes the changes to the text of a file, which stays TypeScript. */
export function splice(text: string, { edits, imports, code, sites }: Compiled): Spliced {
  const output: MagicString = new (load('magic-string').default)(text);
  for (const edit of edits) {
    if (edit.kind === 'expression') output.update(edit.start, edit.end, edit.code);
    else if (edit.kind === 'removeImport')
      output.update(edit.start, edit.end, `;${text.slice(edit.start, edit.end).replace(/[^\r\n]+/g, '')}`);
    else if (edit.kind === 'arguments') output.appendLeft(edit.at, (edit.isFirst ? '' : ', ') + edit.codes.join(', '));
    else output.update(edit.start, edit.end, edit.isBare ? `(${edit.names.join(', ')})` : edit.names.join(', '));
  }
  // On the line of the statement that follows, so that the user's lines keep their numbers.
  for (const each of imports) output.appendLeft(each.at, importText(each));
  return new Spliced(code ? output.append(`\n${code}\n`) : output, code ? sites : []);
}
