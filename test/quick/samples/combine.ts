import assert from 'node:assert/strict';
import { combine } from 'wrapless';

interface Duplex {
  read(): string;
  write(text: string): number;
  close(): string;
}

const reader = { read: () => 'in', close: () => 'reader' };
const writer = { write: (text: string) => text.length, close: () => 'writer' };
const duplex = combine<Duplex>({ reader, writer }, { from: { close: 'writer' } });
assert.deepEqual([duplex.read(), duplex.close()], ['in', 'writer']);
