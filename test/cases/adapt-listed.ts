// Adapters that name their members work with or without the compiler.
import assert from 'node:assert/strict';
import { adapt, unwrap } from 'wrapless';

class Disk {
  size = 1;
  read(): string {
    return 'data';
  }
  erase(): string {
    return 'gone';
  }
  _seek(): number {
    return 0;
  }
}

const disk = new Disk();
const reader = adapt(disk, { forward: ['read', 'size'] });
assert.deepEqual([reader.read(), reader.size, 'erase' in reader], ['data', 1, false]);
assert.equal(Reflect.set(reader, 'size', 2), false);
// @ts-expect-error erase is not forwarded
void reader.erase;

interface Medium {
  read(): string;
  wipe(): string;
}
const medium = adapt<Medium, Disk>(disk, { forward: ['read'], map: { wipe: 'erase' }, expose: true });
assert.deepEqual([medium.read(), medium.wipe()], ['data', 'gone']);
assert.equal(unwrap(medium), disk);

const open = adapt<object>(disk, { forward: 'public' }) as Partial<Disk>;
assert.deepEqual([open.erase?.(), open._seek], ['gone', undefined]);
assert.equal((adapt<object>(disk, { forward: 'all' }) as Disk)._seek(), 0);
