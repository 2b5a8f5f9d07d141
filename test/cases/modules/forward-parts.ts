export const audit = Symbol('audit');
export const LEVEL = 'info';
export const QUEUE_NAMES = ['push', 'length'] as const;

export class Sink {
  readonly lines: string[] = [];
  write(level: string, text: string, end = '') {
    return this.lines.push(`${level} ${text}${end}`);
  }
  [audit]() {
    return this.lines.length;
  }
}

export const shared = new Sink();
export const sinkOf = (holder: { sink: Sink }) => holder.sink;
