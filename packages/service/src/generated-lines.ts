import type { SiteReport } from '@wrapless/compiler';

/** A place in a file. Both count from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface GeneratedLine {
  text: string;
  /** Where it starts in the code of its site. */
  offset: number;
  /** From each of these columns on, it leads to that place in the user's file. The first is the start of the line. */
  origins: [column: number, place: Position][];
}

/** Finds the position of many offsets in one text. */
export function positionsIn(text: string): (offset: number) => Position {
  const ends = [...text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((each) => each.index + each[0].length);
  const starts = [text.startsWith('\uFEFF') ? 1 : 0, ...ends];
  return (offset) => {
    let [line, last] = [0, starts.length - 1];
    while (line < last) {
      const middle = (line + last + 1) >> 1;
      if ((starts[middle] as number) <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, column: offset - (starts[line] as number) };
  };
}

/** The lines of a site's code. What was copied from a hook leads back to the hook, and all else to the call site. */
export function generatedLines(
  { code, origins, start }: SiteReport,
  positionAt: (offset: number) => Position,
): GeneratedLine[] {
  const site = positionAt(start);
  let [offset, next] = [0, 0];
  return code.split('\n').map((text) => {
    const line: GeneratedLine = { text, offset, origins: [] };
    offset += text.length + 1;
    for (let origin = origins[next]; origin && origin[0] < offset; origin = origins[++next])
      line.origins.push([origin[0] - line.offset, positionAt(origin[1])]);
    const [first] = line.origins;
    line.origins.unshift([0, first && first[0] <= text.search(/\S/) ? first[1] : site]);
    return line;
  });
}
