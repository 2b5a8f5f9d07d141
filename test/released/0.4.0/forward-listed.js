import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { adapt, forward } from 'wrapless';
class Basket {
    items;
    has(...args) {
        return this.items.has(...args);
    }
    put(...args) {
        return this.items.add(...args);
    }
    get size() {
        return this.items.size;
    }
}
class AnyCase extends Basket {
    has(item) {
        return super.has(item.toLowerCase());
    }
}
const basket = Object.assign(new AnyCase(), { items: new Set() });
basket.put('tea');
assert.deepEqual([basket.has('TEA'), basket.size, 'clear' in basket], [true, 1, false]);
export class Mistakes extends Basket {
    static never() {
        forward(Basket, (self) => self.items, { only: ['put'] });
        forward(Basket, (self) => self.items, { map: { size: 'clear' } });
    }
}
class Counter {
    #count = 7;
    idle = null;
    alias = this.flush;
    assigned;
    marked = function () {
        return this.#count;
    };
    constructor() {
        this.assigned = this.flush;
    }
    flush() {
        return this.#count;
    }
    close() {
        return this.#count;
    }
}
Counter.prototype.patched = Counter.prototype.flush;
class Log {
    counter = new Counter();
    get close() {
        const target = this.counter;
        const value = target.close;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set close(value) {
        this.counter.close = value;
    }
    get flush() {
        const target = this.counter;
        const value = target.flush;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set flush(value) {
        this.counter.flush = value;
    }
    get idle() {
        const target = this.counter;
        const value = target.idle;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set idle(value) {
        this.counter.idle = value;
    }
    get alias() {
        const target = this.counter;
        const value = target.alias;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set alias(value) {
        this.counter.alias = value;
    }
    get assigned() {
        const target = this.counter;
        const value = target.assigned;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set assigned(value) {
        this.counter.assigned = value;
    }
    get marked() {
        const target = this.counter;
        const value = target.marked;
        return typeof value === "function" ? new Proxy(value, { apply: (callee, self_, args) => Reflect.apply(callee, target, args) }) : value;
    }
    set marked(value) {
        this.counter.marked = value;
    }
    get patched() {
        const target = this.counter;
        const value = target.patched;
        return typeof value === "function" ? value.bind(target) : value;
    }
    set patched(value) {
        this.counter.patched = value;
    }
}
const log = new Log();
assert.deepEqual([log.flush?.(), log.close?.(), log.idle], [7, 7, null]);
assert.deepEqual([log.alias(), log.assigned(), log.patched(), log.marked()], [7, 7, 7, 7]);
const late = { forward: ['flush', 'close'], plain: true };
const views = [
    adaptReadonly(new Counter(), { forward: ['flush', 'close'], plain: true }),
    adaptReadonly2(new Counter(), { forward: ['flush', 'close'], plain: true }),
    adapt(new Counter(), late, listReadonly()),
];
for (const view of views) {
    const { flush } = view;
    assert.deepEqual([flush(), view.flush === flush, Object.keys(view)], [7, true, ['flush', 'close']]);
}
assert.equal(adaptReadonly3(new Counter(), { forward: ['flush'] }).flush(), 7);
var readonlyAdapterClass;
function adaptReadonly(source) {
  return _wrapless.plain(new (readonlyAdapterClass ??= defineReadonlyAdapter())(source));
}

function defineReadonlyAdapter() {
  const checkObject = _wrapless.checkObject;
  const bindData = _wrapless.bindData;
  const swapPromisedData = _wrapless.swapPromisedData;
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

    get flush() {
      const source = fieldsOf(this).#source;
      return swapPromisedData(bindData(source.flush, source, this), source, this);
    }

    get close() {
      const source = fieldsOf(this).#source;
      return swapPromisedData(bindData(source.close, source, this), source, this);
    }
  }

  return _wrapless.adapterClass(ReadonlyAdapter, _wrapless.keysOf({ flush: 0, close: 0 }));
}

var readonlyAdapterClass2;
function adaptReadonly2(source) {
  return _wrapless.plain(new (readonlyAdapterClass2 ??= defineReadonlyAdapter2())(source));
}

function defineReadonlyAdapter2() {
  const checkObject = _wrapless.checkObject;
  const bindData = _wrapless.bindData;
  const unguard = _wrapless.unguard;
  const swap = _wrapless.swap;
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

    get flush() {
      const source = fieldsOf(this).#source;
      return swap(unguard(bindData(source.flush, source, this)), source, this);
    }

    get close() {
      const source = fieldsOf(this).#source;
      return swap(unguard(bindData(source.close, source, this)), source, this);
    }
  }

  return _wrapless.adapterClass(ReadonlyAdapter, _wrapless.keysOf({ flush: 0, close: 0 }));
}

var readonlyListing;
function listReadonly() {
  return readonlyListing ??= {
    members: [
      {
        key: _wrapless.keysOf({ close: 0 })[0], writable: false, callbacks: [0], mayBeMethod: true,
      },
      {
        key: _wrapless.keysOf({ flush: 0 })[0], writable: false, callbacks: [0], mayBeMethod: true,
      },
    ],
  };
}

var readonlyAdapterClass3;
function adaptReadonly3(source) {
  return new (readonlyAdapterClass3 ??= defineReadonlyAdapter3())(source);
}

function defineReadonlyAdapter3() {
  const checkObject = _wrapless.checkObject;
  const bindData = _wrapless.bindData;
  const swapPromisedData = _wrapless.swapPromisedData;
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

    get flush() {
      const source = fieldsOf(this).#source;
      return swapPromisedData(bindData(source.flush, source, this), source, this);
    }
  }

  return _wrapless.adapterClass(ReadonlyAdapter, _wrapless.keysOf({ flush: 0 }));
};
