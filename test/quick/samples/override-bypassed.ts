import assert from 'node:assert/strict';
import { Wrapper } from 'wrapless';

class Files {
  written: string[] = [];
  write(path: string): void {
    this.written.push(path);
  }
  touch(path: string): void {
    this.write(path);
  }
}
class Disk extends Files {}

class ReadOnly extends Wrapper<Disk> {
  override write(): void {
    throw new Error('read-only');
  }
}

const disk = new ReadOnly(new Disk());
assert.throws(() => disk.write(), /read-only/);
disk.touch('a.txt');
assert.deepEqual(disk.written, ['a.txt']);
