import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { adapt, unwrap } from 'wrapless';
class Disk {
    size = 1;
    read() {
        return 'data';
    }
    erase() {
        return 'gone';
    }
    _seek() {
        return 0;
    }
}
const disk = new Disk();
const reader = adaptReadonly(disk, { forward: ['read', 'size'] });
assert.deepEqual([reader.read(), reader.size, 'erase' in reader], ['data', 1, false]);
assert.equal(Reflect.set(reader, 'size', 2), false);
void reader.erase;
const medium = adaptMedium(disk, { forward: ['read'], map: { wipe: 'erase' }, expose: true });
assert.deepEqual([medium.read(), medium.wipe()], ['data', 'gone']);
assert.equal(unwrap(medium), disk);
const open = adapt(disk, { forward: 'public' });
assert.deepEqual([open.erase?.(), open._seek], ['gone', undefined]);
assert.equal(adapt(disk, { forward: 'all' })._seek(), 0);
var readonlyAdapterClass;
function adaptReadonly(source) {
  return new (readonlyAdapterClass ??= defineReadonlyAdapter())(source);
}

function defineReadonlyAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class ReadonlyAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    read(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("read");
      }
      return source.read(...args);
    }

    get size() {
      return fieldsOf(this).#source.size;
    }
  }

  return _wrapless.adapterClass(ReadonlyAdapter, _wrapless.keysOf({ size: 0 }));
}

var mediumAdapterClass;
function adaptMedium(source) {
  return new (mediumAdapterClass ??= defineMediumAdapter())(source);
}

function defineMediumAdapter() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const detached = _wrapless.detached;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class MediumAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    get [TARGET]() {
      return fieldsOf(this).#source;
    }

    read(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("read");
      }
      return source.read(...args);
    }

    wipe(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("wipe");
      }
      return source.erase(...args);
    }
  }

  return _wrapless.adapterClass(MediumAdapter, [], true);
};
