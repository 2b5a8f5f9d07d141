import type { Compiled, Edit, Import } from '@wrapless/compiler';
import { quoted } from '@wrapless/compiler';
import type MagicString from 'magic-string';
import { COVERAGE_HINT } from './coverage-hint.ts';
import { load } from './load.cts';
import { Spliced } from './spliced.ts';

export function importText({ name, from, isRequire, isJavaScript }: Import): string {
  if (!isRequire) return `import * as ${name} from ${quoted(from)}; `;
  return `${isJavaScript ? 'const' : 'import'} ${name} = require(${quoted(from)}); `;
}

/** What is taken out leaves its line breaks, so that the user's lines keep their numbers. */
const breaksOf = ({ original }: MagicString, start: number, end: number): string =>
  original.slice(start, end).replace(/[^\r\n]+/g, '');

/** The members share one line. They take the place of the statement's first character, and so lead back to it. */
function addMembers(output: MagicString, edit: Edit & { kind: 'members' }, isCovered: boolean): void {
  const { start, end, at, members, needsSemicolon, replaced } = edit;
  for (const each of replaced) output.update(each.start, each.end, `;${breaksOf(output, each.start, each.end)}`);
  const breaks = breaksOf(output, start, end);
  const hint = isCovered ? `/*${COVERAGE_HINT}*/ ` : '';
  const codes = members.map(({ code }) => hint + code.replace(/\n\s*/g, ' '));
  output.update(start, start + 1, `${needsSemicolon ? '; ' : ''}${codes.join(' ')} `);
  output.update(start + 1, end, at === start ? breaks : `;${breaks}`);
  if (at !== start) output.move(start, start + 1, at);
}

/** Makes the changes to the text of a file, which stays TypeScript. `isCovered` keeps forwarders out of coverage. */
export function splice(text: string, { edits, imports, code, sites, sources }: Compiled, isCovered = false): Spliced {
  const output: MagicString = new (load('magic-string').default)(text);
  const breaksIn = (start: number, end: number): string => breaksOf(output, start, end);
  for (const edit of edits) {
    if (edit.kind === 'expression') output.update(edit.start, edit.end, edit.code);
    else if (edit.kind === 'removeImport') output.update(edit.start, edit.end, `;${breaksIn(edit.start, edit.end)}`);
    else if (edit.kind === 'property') output.appendLeft(edit.start + 1, ` [${edit.key}]: ${edit.value},`);
    else if (edit.kind === 'members') addMembers(output, edit, isCovered);
    else if (edit.kind === 'removeBlock')
      output.update(edit.start, edit.open, breaksIn(edit.start, edit.open)).remove(edit.end - 1, edit.end);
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
