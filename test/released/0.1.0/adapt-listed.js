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
  const swap = _wrapless.swap;

  class ReadonlyAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    read() {
      const source = this.#source;
      return swap(Reflect.apply(source.read, source, arguments), source, this);
    }

    get size() {
      const source = this.#source;
      return swap(source.size, source, this);
    }
  }

  return _wrapless.adapterClass(ReadonlyAdapter, ["size"]);
}

var mediumAdapterClass;
function adaptMedium(source) {
  return new (mediumAdapterClass ??= defineMediumAdapter())(source);
}

function defineMediumAdapter() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;

  class MediumAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    get [TARGET]() {
      return this.#source;
    }

    read() {
      const source = this.#source;
      return swap(Reflect.apply(source.read, source, arguments), source, this);
    }

    wipe() {
      const source = this.#source;
      return swap(Reflect.apply(source.erase, source, arguments), source, this);
    }
  }

  return _wrapless.adapterClass(MediumAdapter, [], true);
};
