import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
const scores = new Map([['a', 1]]);
const view = adaptReadonlyMap(scores);
scores.set('b', 2);
assert.deepEqual([view.size, view.get('b'), [...view].length], [2, 2, 2]);
assert.equal('set' in view, false);
assert.deepEqual(Reflect.ownKeys(view), []);
assert.throws(() => _wrapless.unwrap(view), TypeError);
view.forEach((_value, _key, map) => assert.equal(map, view, 'the callback gets the adapter'));
class Sink {
    secret = 'hunter2';
    lines = [];
    threshold = 3;
    write(level, text, end = '') {
        this.lines.push(`${level} ${text}${end}`);
        return this;
    }
    drain() {
        return this.lines.splice(0).length;
    }
    async ready() {
        return this;
    }
}
const sink = new Sink();
const logger = adaptLogger(sink, {
    map: {
        info: { to: 'write', prepend: ['INFO'] },
        shout: { to: 'write', append: ['!'] },
        twice: (source, text) => {
            source.write('1', text).write('2', text);
        },
        flush: 'drain',
        level: 'threshold',
        pending: { get: (source) => source.lines.length },
    },
});
assert.notEqual(logger.info('a'), sink, 'a void method does not leak the source either');
logger.shout('WARN', 'b');
logger.twice('c');
assert.deepEqual(sink.lines, ['INFO a', 'WARN b!', '1 c', '2 c']);
assert.deepEqual([logger.pending, logger.flush(), logger.pending], [4, 4, 0]);
logger.level = 5;
assert.equal(logger.threshold, 5);
assert.equal(Reflect.set(logger, 'threshold', 9), false);
assert.deepEqual(JSON.parse(JSON.stringify(logger)), { level: 5, threshold: 5, pending: 0 });
assert.doesNotMatch(inspect(logger, { showHidden: true, depth: 9 }), /hunter2/);
const wrappedSink = wrapSink(sink);
void Promise.all([logger.ready(), wrappedSink.ready()]).then(([adapted, wrapped]) => {
    assert.equal(adapted, logger);
    assert.equal(wrapped, wrappedSink);
});
const pen = { colour: 'red' };
const bean = adaptObject(pen, { accessors: true });
bean.setColour('blue');
assert.deepEqual([bean.getColour(), pen.colour], ['blue', 'blue']);
function readOnly(values) {
    return adaptSet(values);
}
assert.deepEqual([readOnly(new Set([1])).has(1), 'add' in readOnly(new Set())], [true, false]);
var readonlyMapAdapterClass;
function adaptReadonlyMap(source) {
  return new (readonlyMapAdapterClass ??= defineReadonlyMapAdapter())(source);
}

function defineReadonlyMapAdapter() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;
  const guardArguments = _wrapless.guardArguments;
  const swapPromised = _wrapless.swapPromised;
  const sealIterator = _wrapless.sealIterator;

  class ReadonlyMapAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    entries() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("entries"); }
      return swap(arguments.length === 0 && "entries" in source ? source.entries() : applyMethod(source.entries, source, arguments, "entries"), source, this);
    }

    forEach(callbackfn, thisArg) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("forEach"); }
      return swapPromised(applyMethod(source.forEach, source, guardArguments(arguments, [0], source, this), "forEach"), source, this);
    }

    get(key) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("get"); }
      return arguments.length === 1 && "get" in source ? source.get(key) : applyMethod(source.get, source, arguments, "get");
    }

    has(key) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("has"); }
      return arguments.length === 1 && "has" in source ? source.has(key) : applyMethod(source.has, source, arguments, "has");
    }

    keys() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("keys"); }
      return swap(arguments.length === 0 && "keys" in source ? source.keys() : applyMethod(source.keys, source, arguments, "keys"), source, this);
    }

    get size() {
      return fieldsOf(this).#source.size;
    }

    values() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("values"); }
      return swap(arguments.length === 0 && "values" in source ? source.values() : applyMethod(source.values, source, arguments, "values"), source, this);
    }

    [Symbol.iterator]() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached(Symbol.iterator); }
      return sealIterator(arguments.length === 0 && Symbol.iterator in source ? source[Symbol.iterator]() : applyMethod(source[Symbol.iterator], source, arguments, Symbol.iterator), source, Symbol.iterator);
    }
  }

  return _wrapless.adapterClass(ReadonlyMapAdapter, _wrapless.keysOf({ size: 0 }));
}

var loggerAdapterClass;
function adaptLogger(source, options) {
  return new (loggerAdapterClass ??= defineLoggerAdapter())(source, options);
}

function defineLoggerAdapter() {
  const checkFunction = _wrapless.checkFunction;
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const swap = _wrapless.swap;

  class LoggerAdapter {
    #source;
    #pendingGet;
    #twiceRoute;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      this.#pendingGet = checkFunction(options.map.pending.get, "map.pending.get");
      this.#twiceRoute = checkFunction(options.map.twice, "map.twice");
      return _wrapless.sealed(this, fieldsOf);
    }

    flush() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("flush"); }
      return arguments.length === 0 && "drain" in source ? source.drain() : applyMethod(source.drain, source, arguments, "drain");
    }

    info(text) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("info"); }
      return swapPromised(arguments.length === 1 && "write" in source ? source.write("INFO", text) : applyMethod(source.write, source, ["INFO", ...arguments], "write"), source, this);
    }

    get level() {
      return fieldsOf(this).#source.threshold;
    }
    set level(value) {
      fieldsOf(this).#source.threshold = value;
    }

    get pending() {
      const source = fieldsOf(this).#source;
      const route = fieldsOf(this).#pendingGet;
      return swap(route(source), source, this);
    }

    ready() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("ready"); }
      return swapPromised(arguments.length === 0 && "ready" in source ? source.ready() : applyMethod(source.ready, source, arguments, "ready"), source, this);
    }

    shout(level2, text) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("shout"); }
      return swapPromised(arguments.length === 2 && "write" in source ? source.write(level2, text, "!") : applyMethod(source.write, source, [...arguments, "!"], "write"), source, this);
    }

    get threshold() {
      return fieldsOf(this).#source.threshold;
    }

    twice(text) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("twice"); }
      const route = fieldsOf(this).#twiceRoute;
      return swapPromised(arguments.length === 1 ? route(source, text) : route(source, ...arguments), source, this);
    }
  }

  return _wrapless.adapterClass(LoggerAdapter, _wrapless.keysOf({ level: 0, pending: 0, threshold: 0 }));
}

var sinkWrapperClass;
function wrapSink(target) {
  return new (sinkWrapperClass ??= defineSinkWrapper())(target);
}

function defineSinkWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class SinkWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    drain() {
      let target;
      try { "drain" in (target = this[TARGET]); } catch { target ?? detached("drain"); }
      return Reflect.apply(checkMethod(target.drain, "drain"), target, arguments);
    }

    get lines() {
      const target = this[TARGET];
      return swap(target.lines, target, this);
    }
    set lines(value) {
      this[TARGET].lines = value;
    }

    ready() {
      let target;
      try { "ready" in (target = this[TARGET]); } catch { target ?? detached("ready"); }
      return swapPromised(Reflect.apply(checkMethod(target.ready, "ready"), target, arguments), target, this);
    }

    get secret() {
      return this[TARGET].secret;
    }
    set secret(value) {
      this[TARGET].secret = value;
    }

    get threshold() {
      return this[TARGET].threshold;
    }
    set threshold(value) {
      this[TARGET].threshold = value;
    }

    write(level2, text) {
      let target;
      try { "write" in (target = this[TARGET]); } catch { target ?? detached("write"); }
      return swap(Reflect.apply(checkMethod(target.write, "write"), target, arguments), target, this);
    }
  }

  return _wrapless.wrapperClass(SinkWrapper);
}

var objectAdapterClass;
function adaptObject(source) {
  return new (objectAdapterClass ??= defineObjectAdapter())(source);
}

function defineObjectAdapter() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;

  class ObjectAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    getColour() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("getColour"); }
      return swap(source.colour, source, this);
    }

    setColour(colour) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("setColour"); }
      return swapPromised(void (source.colour = colour), source, this);
    }
  }

  return _wrapless.adapterClass(ObjectAdapter, []);
}

var setAdapterClass;
function adaptSet(source) {
  return new (setAdapterClass ??= defineSetAdapter())(source);
}

function defineSetAdapter() {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;

  class SetAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    has(value) {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("has"); }
      return arguments.length === 1 && "has" in source ? source.has(value) : applyMethod(source.has, source, arguments, "has");
    }

    get size() {
      return fieldsOf(this).#source.size;
    }
  }

  return _wrapless.adapterClass(SetAdapter, _wrapless.keysOf({ size: 0 }));
};
