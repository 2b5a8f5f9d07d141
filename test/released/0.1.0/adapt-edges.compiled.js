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
assert.deepEqual([receivers.at(-1) === port, port.onclose === onclose, port.ready === port.ready], [true, true, true]);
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
  const guardArguments = _wrapless.guardArguments;
  const swap = _wrapless.swap;

  class EventEmitterAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    off(eventName, listener) {
      const source = this.#source;
      return swap(Reflect.apply(source.off, source, guardArguments(arguments, [1], source, this)), source, this);
    }

    on(eventName, listener) {
      const source = this.#source;
      return swap(Reflect.apply(source.on, source, guardArguments(arguments, [1], source, this)), source, this);
    }
  }

  return _wrapless.adapterClass(EventEmitterAdapter, []);
}

var mapAdapterClass;
function adaptMap(source) {
  return new (mapAdapterClass ??= defineMapAdapter())(source);
}

function defineMapAdapter() {
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  class MapAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    get(key) {
      const source = this.#source;
      return swap(Reflect.apply(source.get, source, arguments), source, this);
    }

    set(key, value) {
      const source = this.#source;
      return swap(Reflect.apply(source.set, source, arguments), source, this);
    }
  }

  return _wrapless.adapterClass(MapAdapter, []);
}

var iterableAdapterClass;
function adaptIterable(source) {
  return new (iterableAdapterClass ??= defineIterableAdapter())(source);
}

function defineIterableAdapter() {
  const checkObject = _wrapless.checkObject;
  const sealIterator = _wrapless.sealIterator;

  class IterableAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    [Symbol.iterator]() {
      const source = this.#source;
      return sealIterator(Reflect.apply(source[Symbol.iterator], source, arguments), source, Symbol.iterator);
    }
  }

  return _wrapless.adapterClass(IterableAdapter, []);
}

var iterableWrapperClass;
function wrapIterable(target) {
  return new (iterableWrapperClass ??= defineIterableWrapper())(target);
}

function defineIterableWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;

  class IterableWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    [Symbol.iterator]() {
      const target = this[TARGET];
      return Reflect.apply(target[Symbol.iterator], target, arguments);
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
  const swapPromised = _wrapless.swapPromised;
  const unguard = _wrapless.unguard;
  const swap = _wrapless.swap;
  const swapPromisedData = _wrapless.swapPromisedData;

  class PortAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    close() {
      const source = this.#source;
      return swapPromised(Reflect.apply(source.close, source, arguments), source, this);
    }

    get onclose() {
      const source = this.#source;
      return swap(unguard(source.onclose), source, this);
    }
    set onclose(value) {
      const source = this.#source;
      source.onclose = _wrapless.guard(value, source, this);
    }

    get ready() {
      const source = this.#source;
      return swapPromisedData(source.ready, source, this);
    }
    set ready(value) {
      this.#source.ready = value;
    }
  }

  return _wrapless.adapterClass(PortAdapter, ["onclose", "ready"]);
}

var mapAdapterClass2;
function adaptMap2(source, options) {
  return new (mapAdapterClass2 ??= defineMapAdapter2())(source, options);
}

function defineMapAdapter2() {
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  class MapAdapter {
    #source;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
    }

    get(key) {
      const source = this.#source;
      return swap(Reflect.apply(source.get, source, arguments), source, this);
    }
  }

  return _wrapless.adapterClass(MapAdapter, []);
}

var objectAdapterClass;
function adaptObject(source, options) {
  return new (objectAdapterClass ??= defineObjectAdapter())(source, options);
}

function defineObjectAdapter() {
  const copyList = _wrapless.copyList;
  const checkObject = _wrapless.checkObject;
  const swapPromised = _wrapless.swapPromised;

  class ObjectAdapter {
    #source;
    #logPrepend;
    #bound;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      this.#logPrepend = copyList(options.map.log.prepend, "map.log.prepend");
    }

    get log() {
      if (!this) return _wrapless.unbound(ObjectAdapter.prototype, "log");
      return this.#bound?.log ?? _wrapless.bound(this, "log", (self) => ({
        log(text) {
          const source = self.#source;
          return swapPromised(arguments.length === 1 ? source.write(...self.#logPrepend, text) : source.write(...self.#logPrepend, ...arguments), source, self);
        }
      }).log, this.#bound ??= _wrapless.table());
    }
    set log(value) {
      _wrapless.defineHidden(this, "log", value);
    }
  }

  return _wrapless.adapterClass(ObjectAdapter, []);
}

function defineLogAdapter(options) {
  const checkFunction = _wrapless.checkFunction;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class LogAdapter {
    #source;
    #countGet;
    #logRoute;

    constructor(source) {
      this.#source = checkObject(source, "source");
      this.#countGet = checkFunction(options.map.count.get, "map.count.get");
      this.#logRoute = checkFunction(options.map.log, "map.log");
    }

    get count() {
      const source = this.#source;
      const route = this.#countGet;
      return swap(route(source), source, this);
    }

    log(text) {
      const source = this.#source;
      const route = this.#logRoute;
      return swapPromised(arguments.length === 1 ? route(source, text) : route(source, ...arguments), source, this);
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(LogAdapter, ["count"]), options?.name);
}

var logListing;
function listLog() {
  return logListing ??= {
    members: [
      { key: "count", writable: false },
      { key: "log", length: 1, promised: true },
    ],
  };
}

var numberListing;
function listNumber() {
  return numberListing ??= {
    members: [
      { key: "at", length: 1 },
      { key: "concat", length: 0 },
      { key: "entries", length: 0 },
      { key: "every", length: 2, callbacks: [0] },
      { key: "filter", length: 2, callbacks: [0] },
      { key: "find", length: 2, callbacks: [0], promised: true },
      { key: "findIndex", length: 2, callbacks: [0] },
      { key: "findLast", length: 2, callbacks: [0], promised: true },
      { key: "findLastIndex", length: 2, callbacks: [0] },
      { key: "flat", length: 1 },
      { key: "flatMap", length: 2, callbacks: [0] },
      { key: "forEach", length: 2, callbacks: [0], promised: true },
      { key: "includes", length: 2 },
      { key: "indexOf", length: 2 },
      { key: "join", length: 1 },
      { key: "keys", length: 0 },
      { key: "lastIndexOf", length: 2 },
      { key: "length", writable: false },
      { key: "map", length: 2, callbacks: [0] },
      { key: "reduce", length: 2, callbacks: [0] },
      { key: "reduceRight", length: 2, callbacks: [0] },
      { key: "slice", length: 2 },
      { key: "some", length: 2, callbacks: [0] },
      { key: "toLocaleString", length: 2 },
      { key: "toReversed", length: 0 },
      { key: "toSorted", length: 1, callbacks: [0] },
      { key: "toSpliced", length: 2 },
      { key: "toString", length: 0 },
      { key: "values", length: 0 },
      { key: "with", length: 2 },
      { key: Symbol.iterator, length: 0 },
      { key: Symbol.unscopables, writable: false },
    ],
    indexes: [[/^-?\d+(\.\d+)?$/, false]],
  };
}

var recordListing;
function listRecord() {
  return recordListing ??= {
    members: [
    ],
    indexes: [[/^[^]*$/, false]],
  };
}

var objectListing;
function listObject() {
  return objectListing ??= {
    members: [
      { key: "get", length: 0 },
    ],
    call: [],
  };
}

var objectListing2;
function listObject2() {
  return objectListing2 ??= {
    members: [
      { key: "one", length: 0 },
      { key: "two", length: 0 },
    ],
  };
}

var objectListing3;
function listObject3() {
  return objectListing3 ??= {
    members: [
      { key: "three", length: 0 },
    ],
  };
};
