import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { adapt, adapter, combine, wrap } from 'wrapless';
const emitter = new EventEmitter();
const events = adaptEventEmitter(emitter);
const receivers = [];
function listener() {
    receivers.push(this);
}
assert.equal(events.on('tick', listener), events);
emitter.emit('tick');
events.off('tick', listener);
assert.deepEqual([receivers.length, receivers[0] === events, emitter.listenerCount('tick')], [1, true, 0]);
const handlers = new Map();
const registry = adaptMap(handlers);
registry.set('a', listener);
assert.deepEqual([handlers.get('a'), registry.get('a')], [listener, listener], 'a stored function is not guarded');
function* count() {
    yield 1;
    yield 2;
}
const generator = count();
const iterable = adaptIterable(generator);
assert.notEqual(iterable[Symbol.iterator](), generator);
assert.deepEqual([[...iterable], [...wrapIterable(count())]], [
    [1, 2],
    [1, 2],
]);
class Port {
    onclose = null;
    ready = Promise.resolve(this);
    close() {
        this.onclose?.(this);
    }
}
const port = adaptPort(new Port());
const onclose = (closed) => void receivers.push(closed);
port.onclose = onclose;
port.close();
assert.deepEqual([receivers.at(-1) === port, port.onclose === onclose], [true, true]);
assert.equal(port.ready, port.ready);
void port.ready.then((value) => assert.equal(value, port));
const masked = adaptMap2(new Map(), { isa: 'source' });
assert.deepEqual([masked instanceof Map, 'set' in masked], [true, false]);
class Sink {
    lines = [];
    write(level, text) {
        this.lines.push(`${level} ${text}`);
        return this;
    }
}
const levelled = (level, sink) => adaptObject(sink, { bind: true, map: { log: { to: 'write', prepend: [level] } } });
const sink = new Sink();
const [{ log: info }, { log: warn }] = [levelled('INFO', sink), levelled('WARN', sink)];
info('a');
warn('b');
assert.deepEqual(sink.lines, ['INFO a', 'WARN b'], 'each evaluation keeps its own arguments');
const Logger = defineLogAdapter({
    map: { log: (source, text) => source.write('-', text), count: { get: (source) => source.lines.length } },
});
class Loud extends Logger {
    log(text) {
        return super.log(text.toUpperCase());
    }
}
const loud = new Loud(sink);
assert.deepEqual([loud.log('c') === loud, sink.lines.at(-1), loud.count], [true, '- C', 3]);
const hidden = {
    map: { log: { to: 'write', prepend: ['?'] }, count: { get: (source) => source.lines.length } },
};
const listed = adapt(sink, hidden, listLog());
assert.deepEqual([listed.log('d') === listed, listed.count, 'write' in listed, JSON.stringify(listed)], [true, 4, false, '{"count":4}']);
const numbers = [3, 1];
const view = adapt(numbers, void 0, listNumber());
numbers.push(2);
assert.deepEqual([view[2], view.length, [...view], view.map((n) => n * 2), JSON.stringify(view)], [2, 3, [3, 1, 2], [6, 2, 4], '[3,1,2]']);
assert.deepEqual([Reflect.set(view, 0, 9), Reflect.set(view, 'length', 0), Reflect.get(view, 'push'), numbers], [false, false, undefined, [3, 1, 2]]);
view.forEach((_value, _index, all) => assert.equal(all, view));
const table = adapt({ a: 1 }, void 0, listRecord());
assert.deepEqual([{ ...table }, Reflect.set(table, 'b', 2), Reflect.deleteProperty(table, 'a')], [{ a: 1 }, false, false]);
const fetcher = adapt(Object.assign((url) => url, { get: () => 'got', secret: 1 }), void 0, listObject());
assert.deepEqual([fetcher('/a'), fetcher.get(), Reflect.get(fetcher, 'secret')], ['/a', 'got', undefined]);
const parts = { a: { one: () => 1 }, b: { two: () => 2 } };
const both = combine(parts, void 0, listObject2());
assert.deepEqual([both.one(), both.two()], [1, 2]);
assert.throws(() => combine(parts, void 0, listObject3()), /three/);
var eventEmitterAdapterClass;
function adaptEventEmitter(source) {
  return new (eventEmitterAdapterClass ??= defineEventEmitterAdapter())(source);
}

function defineEventEmitterAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const guardArguments = _wrapless.guardArguments;
  const swap = _wrapless.swap;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class EventEmitterAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    off(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("off");
      }
      return swap(source.off(...guardArguments(args, [1], source, this)), source, this);
    }

    on(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("on");
      }
      return swap(source.on(...guardArguments(args, [1], source, this)), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(EventEmitterAdapter, { off: 2, on: 2 }), []);
}

var mapAdapterClass;
function adaptMap(source) {
  return new (mapAdapterClass ??= defineMapAdapter())(source);
}

function defineMapAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class MapAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    get(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("get");
      }
      return swap(source.get(...args), source, this);
    }

    set(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("set");
      }
      return swap(source.set(...args), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(MapAdapter, { get: 1, set: 2 }), []);
}

var iterableAdapterClass;
function adaptIterable(source) {
  return new (iterableAdapterClass ??= defineIterableAdapter())(source);
}

function defineIterableAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const sealIterator = _wrapless.sealIterator;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class IterableAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    [Symbol.iterator](...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached(Symbol.iterator);
      }
      return sealIterator(source[Symbol.iterator](...args), source, Symbol.iterator);
    }
  }

  return _wrapless.adapterClass(IterableAdapter, []);
}

var iterableWrapperClass;
function wrapIterable(target) {
  return new (iterableWrapperClass ??= defineIterableWrapper())(target);
}

function defineIterableWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;

  class IterableWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    [Symbol.iterator](...args) {
      if (this == null || !(TARGET in this)) checkThis(this, Symbol.iterator);
      const iterable = this[TARGET];
      return iterable[Symbol.iterator](...args);
    }
  }

  return _wrapless.wrapperClass(IterableWrapper);
}

var portAdapterClass;
function adaptPort(source) {
  return new (portAdapterClass ??= definePortAdapter())(source);
}

function definePortAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const bindData = _wrapless.bindData;
  const unguard = _wrapless.unguard;
  const swap = _wrapless.swap;
  const swapPromisedData = _wrapless.swapPromisedData;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class PortAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    close(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("close");
      }
      return swapPromised(source.close(...args), source, this);
    }

    get onclose() {
      const source = fieldsOf(this).#source;
      return swap(unguard(bindData(source.onclose, source, this)), source, this);
    }
    set onclose(value) {
      const source = fieldsOf(this).#source;
      source.onclose = _wrapless.guard(value, source, this);
    }

    get ready() {
      const source = fieldsOf(this).#source;
      return swapPromisedData(source.ready, source, this);
    }
    set ready(value) {
      fieldsOf(this).#source.ready = value;
    }
  }

  return _wrapless.adapterClass(PortAdapter, _wrapless.keysOf({ onclose: 0, ready: 0 }));
}

var mapAdapterClass2;
function adaptMap2(source, options) {
  return new (mapAdapterClass2 ??= defineMapAdapter2())(source, options);
}

function defineMapAdapter2() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class MapAdapter {
    #source;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    get(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("get");
      }
      return swap(source.get(...args), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(MapAdapter, { get: 1 }), []);
}

var objectAdapterClass;
function adaptObject(source, options) {
  return new (objectAdapterClass ??= defineObjectAdapter())(source, options);
}

function defineObjectAdapter() {
  const checkObject = _wrapless.checkObject;
  const copyList = _wrapless.copyList;
  const swapPromised = _wrapless.swapPromised;
  const [logKey] = _wrapless.keysOf({ log: 0 });
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class ObjectAdapter {
    #source;
    #logPrepend;
    #bound;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      this.#logPrepend = copyList(options.map.log.prepend, "map.log.prepend");
      return _wrapless.sealed(this, fieldsOf);
    }

    get log() {
      if (!this) return _wrapless.unbound(ObjectAdapter.prototype, logKey);
      const known = fieldsOf(this).#bound?.log;
      if (known) return known;
      const make = (self) => (...args) => {
        const source = fieldsOf(self).#source;
        return swapPromised(source.write(...fieldsOf(self).#logPrepend, ...args), source, self);
      };
      return _wrapless.detach(this, logKey, 1, make, fieldsOf(this).#bound ??= _wrapless.table());
    }
    set log(value) {
      _wrapless.defineHidden(this, logKey, value);
    }
  }

  return _wrapless.adapterClass(ObjectAdapter, []);
}

function defineLogAdapter(options) {
  const checkObject = _wrapless.checkObject;
  const checkFunction = _wrapless.checkFunction;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class LogAdapter {
    #source;
    #countGet;
    #logRoute;

    constructor(source) {
      this.#source = checkObject(source, "source");
      this.#countGet = checkFunction(options.map.count.get, "map.count.get");
      this.#logRoute = checkFunction(options.map.log, "map.log");
      return _wrapless.sealed(this, fieldsOf);
    }

    get count() {
      const source = fieldsOf(this).#source;
      const route = fieldsOf(this).#countGet;
      return swap(route(source), source, this);
    }

    log(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("log");
      }
      const route = fieldsOf(this).#logRoute;
      return swapPromised(route(source, ...args), source, this);
    }
  }

  const Class = _wrapless.adapterClass(_wrapless.withLengths(LogAdapter, { log: 1 }), _wrapless.keysOf({ count: 0 }));
  return _wrapless.nameClass(Class, options?.name);
}

var logListing;
function listLog() {
  return logListing ??= {
    members: [
      { key: _wrapless.keysOf({ count: 0 })[0], writable: false },
      { key: _wrapless.keysOf({ log: 0 })[0], length: 1, promised: true },
    ],
  };
}

var numberListing;
function listNumber() {
  return numberListing ??= {
    members: [
      { key: _wrapless.keysOf({ at: 0 })[0], length: 1 },
      { key: _wrapless.keysOf({ concat: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ entries: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ every: 0 })[0], length: 2, callbacks: [0] },
      { key: _wrapless.keysOf({ filter: 0 })[0], length: 2, callbacks: [0] },
      {
        key: _wrapless.keysOf({ find: 0 })[0], length: 2, callbacks: [0], promised: true,
      },
      { key: _wrapless.keysOf({ findIndex: 0 })[0], length: 2, callbacks: [0] },
      {
        key: _wrapless.keysOf({ findLast: 0 })[0], length: 2, callbacks: [0], promised: true,
      },
      {
        key: _wrapless.keysOf({ findLastIndex: 0 })[0], length: 2, callbacks: [0],
      },
      { key: _wrapless.keysOf({ flat: 0 })[0], length: 1 },
      { key: _wrapless.keysOf({ flatMap: 0 })[0], length: 2, callbacks: [0] },
      {
        key: _wrapless.keysOf({ forEach: 0 })[0], length: 2, callbacks: [0], promised: true,
      },
      { key: _wrapless.keysOf({ includes: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ indexOf: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ join: 0 })[0], length: 1 },
      { key: _wrapless.keysOf({ keys: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ lastIndexOf: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ length: 0 })[0], writable: false },
      { key: _wrapless.keysOf({ map: 0 })[0], length: 2, callbacks: [0] },
      { key: _wrapless.keysOf({ reduce: 0 })[0], length: 2, callbacks: [0] },
      {
        key: _wrapless.keysOf({ reduceRight: 0 })[0], length: 2, callbacks: [0],
      },
      { key: _wrapless.keysOf({ slice: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ some: 0 })[0], length: 2, callbacks: [0] },
      { key: _wrapless.keysOf({ toLocaleString: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ toReversed: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ toSorted: 0 })[0], length: 1, callbacks: [0] },
      { key: _wrapless.keysOf({ toSpliced: 0 })[0], length: 2 },
      { key: _wrapless.keysOf({ toString: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ values: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ with: 0 })[0], length: 2 }, { key: Symbol.iterator, length: 0 },
      { key: Symbol.unscopables, writable: false },
    ],
    indexes: [[/^-?\d+(\.\d+)?$/, false]],
  };
}

var recordListing;
function listRecord() {
  return recordListing ??= { members: [], indexes: [[/^[^]*$/, false]] };
}

var objectListing;
function listObject() {
  return objectListing ??= {
    members: [{ key: _wrapless.keysOf({ get: 0 })[0], length: 0 }], call: [], lacksThen: true,
  };
}

var objectListing2;
function listObject2() {
  return objectListing2 ??= {
    members: [
      { key: _wrapless.keysOf({ one: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ two: 0 })[0], length: 0 },
    ],
  };
}

var objectListing3;
function listObject3() {
  return objectListing3 ??= { members: [{ key: _wrapless.keysOf({ three: 0 })[0], length: 0 }] };
};
