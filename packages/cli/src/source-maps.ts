import type { EncodedSourceMap } from '@jridgewell/remapping';
import { load, type Spliced } from '@wrapless/service';

const DATA_URL = 'data:application/json;base64,';
const INLINE_MAP = new RegExp(`(?<=^//# sourceMappingURL=)${DATA_URL}([\\w+/=]+)(?=\\s*$(?![^]))`, 'm');

export const dataUrlOf = (map: object): string => DATA_URL + Buffer.from(JSON.stringify(map)).toString('base64');

/** Turns a map that leads to spliced text into one that leads to the user's own. A file that hooks were copied from is added to its paths. */
export function mapThrough(spliced: Spliced, map: EncodedSourceMap): EncodedSourceMap {
  const remapping: typeof import('@jridgewell/remapping').default = load('@jridgewell/remapping');
  const edits = spliced.decodedMap(true);
  const sources = spliced.pathsBeside(map.sources[0] ?? '');
  const traced = remapping(
    [{ ...map, sourceRoot: '' }, { ...edits, sources, sourcesContent: spliced.texts, version: 3 } as never],
    () => null,
  );
  return {
    ...map,
    names: traced.names,
    mappings: traced.mappings as string,
    ...(sources.length > 1 && { sources: traced.sources }),
    ...(map.sourcesContent && { sourcesContent: traced.sourcesContent ?? [] }),
  };
}

/** The same for an emitted file, which may be a map, hold one, or have none. */
export function mapOutputThrough(spliced: Spliced, path: string, text: string): string {
  if (path.endsWith('.map')) return JSON.stringify(mapThrough(spliced, JSON.parse(text)));
  return text.replace(INLINE_MAP, (_, encoded: string) =>
    dataUrlOf(mapThrough(spliced, JSON.parse(Buffer.from(encoded, 'base64').toString()))),
  );
}
