export const audit = Symbol('audit');
export const LEVEL = 'info';
export const QUEUE_NAMES = ['push', 'length'];
export class Sink {
    lines = [];
    write(level, text, end = '') {
        return this.lines.push(`${level} ${text}${end}`);
    }
    [audit]() {
        return this.lines.length;
    }
}
export const shared = new Sink();
export const sinkOf = (holder) => holder.sink;
