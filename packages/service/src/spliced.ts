import type { Compiled } from '@wrapless/compiler';
import type MagicString from 'magic-string';
import type { DecodedSourceMap, SourceMapSegment } from 'magic-string';
import { generatedLines, pathBeside, positionsAmong } from './generated-lines.ts';
import { load } from './load.cts';
import type { SourceMap } from './result.ts';

/** The text of a file with our changes made. `sites` are those whose code is its last lines. */
export class Spliced {
  #text: string | undefined;

  constructor(
    readonly output: MagicString,
    readonly sites: Compiled['sites'],
    readonly sources: Compiled['sources'],
  ) {}

  get original(): string {
    return this.output.original;
  }

  /** The texts that a map leads to: the file's own, and then those that hooks were copied from. */
  get texts(): string[] {
    return [this.original, ...this.sources.map(({ text }) => text)];
  }

  /** Their names, given that of the file. */
  pathsBeside(name: string): string[] {
    return [name, ...this.sources.map((source) => pathBeside(name, source))];
  }

  toString(): string {
    return (this.#text ??= this.output.toString());
  }

  decodedMap(hires: true | 'boundary'): DecodedSourceMap {
    const map = this.output.generateDecodedMap({ hires, source: 'source' });
    const positionAt = positionsAmong(this.original, this.sources);
    const generated = this.sites
      .filter(({ code }) => code)
      .flatMap((site) => [...generatedLines(site, positionAt), { origins: [] }])
      .map(({ origins }) =>
        origins.map(([from, { source = -1, line, column }]): SourceMapSegment => [from, source + 1, line, column]),
      );
    const written = this.toString().split('\n').length - generated.length;
    const mappings = Array.from({ length: written }, (_, line) => map.mappings[line] ?? []);
    return { ...map, sources: this.pathsBeside('source'), mappings: [...mappings, ...generated] };
  }

  /** The map to the text as it was given, which has the name `source`. */
  mapTo(source: string): SourceMap {
    const { names, mappings } = new (load('magic-string').SourceMap)(this.decodedMap('boundary'));
    return { version: 3, sources: this.pathsBeside(source), sourcesContent: this.texts, names, mappings };
  }
}
