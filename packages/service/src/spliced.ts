import type { Compiled } from '@wrapless/compiler';
import type MagicString from 'magic-string';
import type { DecodedSourceMap, SourceMapSegment } from 'magic-string';
import { generatedLines, positionsIn } from './generated-lines.ts';
import { load } from './load.cts';
import type { SourceMap } from './result.ts';

/** The text of a file with our changes made. `sites` are those whose code is its last lines. */
export class Spliced {
  #text: string | undefined;

  constructor(
    readonly output: MagicString,
    readonly sites: Compiled['sites'],
  ) {}

  get original(): string {
    return this.output.original;
  }

  toString(): string {
    return (this.#text ??= this.output.toString());
  }

  decodedMap(hires: true | 'boundary'): DecodedSourceMap {
    const map = this.output.generateDecodedMap({ hires, source: 'source' });
    const positionAt = positionsIn(this.original);
    const generated = this.sites
      .filter(({ code }) => code)
      .flatMap((site) => [...generatedLines(site, positionAt), { origins: [] }])
      .map(({ origins }) => origins.map(([from, { line, column }]): SourceMapSegment => [from, 0, line, column]));
    const written = this.toString().split('\n').length - generated.length;
    const mappings = Array.from({ length: written }, (_, line) => map.mappings[line] ?? []);
    return { ...map, mappings: [...mappings, ...generated] };
  }

  /** The map to the text as it was given, which has the name `source`. */
  mapTo(source: string): SourceMap {
    const { names, mappings } = new (load('magic-string').SourceMap)(this.decodedMap('boundary'));
    return { version: 3, sources: [source], sourcesContent: [this.original], names, mappings };
  }
}
