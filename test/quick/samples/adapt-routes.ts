import assert from 'node:assert/strict';
import { adapt } from 'wrapless';

class Sink {
  lines: string[] = [];
  write(level: string, text: string) {
    this.lines.push(`${level} ${text}`);
  }
  drain() {
    return this.lines.splice(0);
  }
}

interface Logger {
  info(text: string): void;
  flush(): string[];
  readonly pending: number;
}

const log = adapt<Logger, Sink>(new Sink(), {
  map: {
    info: { to: 'write', prepend: ['INFO'] },
    flush: 'drain',
    pending: { get: (sink) => sink.lines.length },
  },
});

log.info('ready');
assert.equal(JSON.stringify(log), '{"pending":1}');
assert.deepEqual([log.flush(), 'write' in log], [['INFO ready'], false]);
