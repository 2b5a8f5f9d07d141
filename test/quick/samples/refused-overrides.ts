import assert from 'node:assert/strict';
import { unwrap, Wrapper } from 'wrapless';

abstract class Storage {
  abstract read(key: string): string;
  abstract size(): number;
}
class Disk extends Storage {
  label = 'disk';
  read(key: string) {
    return key;
  }
  size() {
    return 1;
  }
}

// A method of an abstract class.
interface AnyStorage extends Omit<Storage, never> {
  read(key: string): string;
}
class Loud extends Wrapper<AnyStorage> {
  override read(key: string) {
    return super.read(key).toUpperCase();
  }
}
const loud: Storage = new Loud(new Disk());
assert.deepEqual([loud.read('a'), loud.size()], ['A', 1]);

// A method of a Pick, and a field by an accessor.
interface Labelled extends Pick<Disk, 'read' | 'label'> {
  read(key: string): string;
  label: string;
}
class Quoted extends Wrapper<Labelled> {
  override read(key: string) {
    return `"${super.read(key)}"`;
  }
  override get label(): string {
    return `"${unwrap(this).label}"`;
  }
}
const quoted = new Quoted(new Disk());
assert.deepEqual([quoted.read('a'), quoted.label], ['"a"', '"disk"']);
