import type { Compiled, Import } from '@wrapless/compiler';
import { quoted } from '@wrapless/compiler';
import type MagicString from 'magic-string';
import { load } from './load.cts';
import { Spliced } from './spliced.ts';

export function importText({ name, from, isRequire, isJavaScript }: Import): string {
  if (!isRequire) return `import * as ${name} from ${quoted(from)}; `;
  return `${isJavaScript ? 'const' : 'import'} ${name} = require(${quoted(from)}); `;
}

/** Makes the changes to the text of a file, which stays TypeScript. */
export function splice(text: string, { edits, imports, code, sites, sources }: Compiled): Spliced {
  const output: MagicString = new (load('magic-string').default)(text);
  // What is taken out leaves its line breaks, so that the user's lines keep their numbers.
  const breaksIn = (start: number, end: number): string => text.slice(start, end).replace(/[^\r\n]+/g, '');
  for (const edit of edits) {
    if (edit.kind === 'expression') output.update(edit.start, edit.end, edit.code);
    else if (edit.kind === 'removeImport') output.update(edit.start, edit.end, `;${breaksIn(edit.start, edit.end)}`);
    else if (edit.kind === 'property') output.appendLeft(edit.start + 1, ` [${edit.key}]: ${edit.value},`);
    else {
      const codes = edit.codes.map((code, index) => (edit.count + index > 0 ? `, ${code}` : code)).join('');
      if (edit.at === edit.until) output.appendLeft(edit.at, codes);
      else output.update(edit.at, edit.until, codes + breaksIn(edit.at, edit.until));
    }
  }
  // For the same reason, on the line of the statement that follows.
  for (const each of imports) output.appendLeft(each.at, importText(each));
  return new Spliced(code ? output.append(`\n${code}\n`) : output, code ? sites : [], sources);
}
