// Runs the suite that abstract-level ships on a `MemoryLevel`, and prints TAP.
import { createRequire } from 'node:module';
import { MemoryLevel } from 'memory-level';
import { instrument } from 'wrapless';
import { counting, isBare } from './counting.js';

const require = createRequire(import.meta.url);
const tape = require('tape');

/** A test that throws would end the whole run. */
const test = (name: string, body: (t: any) => unknown): void =>
  tape(name, (t: any) => {
    try {
      return body(t);
    } catch (cause) {
      return t.end(cause);
    }
  });

require('abstract-level/test')({
  test,
  factory(options?: object) {
    const raw = new MemoryLevel(options);
    return isBare ? raw : instrument(raw, [counting, { operations: true }]);
  },
});
