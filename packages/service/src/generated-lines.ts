import { posix } from 'node:path';
import type { SiteReport, Source } from '@wrapless/compiler';

/** A place in a file. Both count from 0. */
export interface Position {
  line: number;
  column: number;
  /** The index of one of the `sources`, where it is not in the file that is being compiled. */
  source?: number;
}

export interface GeneratedLine {
  text: string;
  /** Where it starts in the code of its site. */
  offset: number;
  /** From each of these columns on, it leads to that place in the user's file. The first is the start of the line. */
  origins: [column: number, place: Position][];
}

/** The name of a source in the style of `name`, which is a path or a URL of the file that holds the copies. */
export function pathBeside(name: string, { path }: Source): string {
  if (/^\w\w+:\/\//.test(name)) return new URL(path, name).href;
  return posix.join(posix.dirname(name.replaceAll('\\', '/')), path);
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

/** Finds positions in a file, and in those that its hooks were copied from. */
export function positionsAmong(
  text: string,
  sources: readonly Source[],
): (offset: number, source?: number) => Position {
  const [own, ...others] = [{ text }, ...sources].map((each) => positionsIn(each.text));
  return (offset, source) =>
    source === undefined ? (own?.(offset) as Position) : { ...(others[source]?.(offset) as Position), source };
}

/** The lines of a site's code. What was copied from a hook leads back to the hook, and all else to the call site. */
export function generatedLines(
  { code, origins: own, foreignOrigins, start }: SiteReport,
  positionAt: ReturnType<typeof positionsAmong>,
): GeneratedLine[] {
  const origins = [...own, ...foreignOrigins].sort(([a], [b]) => a - b);
  const site = positionAt(start);
  let [offset, next] = [0, 0];
  return code.split('\n').map((text) => {
    const line: GeneratedLine = { text, offset, origins: [] };
    offset += text.length + 1;
    for (let origin = origins[next]; origin && origin[0] < offset; origin = origins[++next])
      line.origins.push([origin[0] - line.offset, positionAt(origin[1], origin[2])]);
    const [first] = line.origins;
    // A tool that drops the places in other files, as Rollup does, is left with the call site.
    const startsLine = first && first[0] <= text.search(/\S/) && first[1].source === undefined;
    line.origins.unshift([0, startsLine ? first[1] : site]);
    return line;
  });
}
