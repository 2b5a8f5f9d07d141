import { adapt, adapter, combine } from 'wrapless';

interface Sink {
  lines: string[];
  write(level: string, text: string): this;
  each(visit: (line: string, sink: Sink) => void): void;
}

interface Log {
  info(text: string): void;
  each(visit: (line: string) => void): void;
  readonly count: number;
}

export const log = (sink: Sink) =>
  adapt<Log, Sink>(sink, {
    map: { info: { to: 'write', prepend: ['INFO'] }, count: { get: (source) => source.lines.length } },
  });

export const Tags = adapter<{ has(tag: string): boolean }, Set<string>>({ name: 'Tags', isa: 'source' });

export const both = (sink: Sink, tags: Set<string>) =>
  combine<{ lines: string[]; has(tag: string): boolean }>({ sink, tags });

export const table = (rows: Record<string, number>) => adapt<Readonly<Record<string, number>>>(rows);
