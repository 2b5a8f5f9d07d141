import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { adapt, unwrap, wrap } from 'wrapless';
const scores = new Map([['a', 1]]);
const view = adaptReadonlyMap(scores);
scores.set('b', 2);
assert.deepEqual([view.size, view.get('b'), [...view].length], [2, 2, 2]);
assert.equal('set' in view, false);
assert.deepEqual(Reflect.ownKeys(view), []);
assert.throws(() => unwrap(view), TypeError);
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
  const swap = _wrapless.swap;
  const guardArguments = _wrapless.guardArguments;
  const swapPromised = _wrapless.swapPromised;
  const sealIterator = _wrapless.sealIterator;

  class ReadonlyMapAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    entries() {
      const source = this.#source;
      return swap(Reflect.apply(source.entries, source, arguments), source, this);
    }

    forEach(callbackfn, thisArg) {
      const source = this.#source;
      return swapPromised(Reflect.apply(source.forEach, source, guardArguments(arguments, [0], source, this)), source, this);
    }

    get(key) {
      const source = this.#source;
      return swap(Reflect.apply(source.get, source, arguments), source, this);
    }

    has(key) {
      const source = this.#source;
      return swap(Reflect.apply(source.has, source, arguments), source, this);
    }

    keys() {
      const source = this.#source;
      return swap(Reflect.apply(source.keys, source, arguments), source, this);
    }

    get size() {
      const source = this.#source;
      return swap(source.size, source, this);
    }

    values() {
      const source = this.#source;
      return swap(Reflect.apply(source.values, source, arguments), source, this);
    }

    [Symbol.iterator]() {
      const source = this.#source;
      return sealIterator(Reflect.apply(source[Symbol.iterator], source, arguments), source, Symbol.iterator);
    }
  }

  return _wrapless.adapterClass(ReadonlyMapAdapter, ["size"]);
}

var loggerAdapterClass;
function adaptLogger(source, options) {
  return new (loggerAdapterClass ??= defineLoggerAdapter())(source, options);
}

function defineLoggerAdapter() {
  const checkFunction = _wrapless.checkFunction;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class LoggerAdapter {
    #source;
    #pendingGet;
    #twiceRoute;

    constructor(source, options) {
      this.#source = checkObject(source, "source");
      this.#pendingGet = checkFunction(options.map.pending.get, "map.pending.get");
      this.#twiceRoute = checkFunction(options.map.twice, "map.twice");
    }

    flush() {
      const source = this.#source;
      return swap(Reflect.apply(source.drain, source, arguments), source, this);
    }

    info(text) {
      const source = this.#source;
      return swapPromised(arguments.length === 1 ? source.write("INFO", text) : source.write("INFO", ...arguments), source, this);
    }

    get level() {
      const source = this.#source;
      return swap(source.threshold, source, this);
    }
    set level(value) {
      this.#source.threshold = value;
    }

    get pending() {
      const source = this.#source;
      const route = this.#pendingGet;
      return swap(route(source), source, this);
    }

    ready() {
      const source = this.#source;
      return swapPromised(Reflect.apply(source.ready, source, arguments), source, this);
    }

    shout(level, text) {
      const source = this.#source;
      return swapPromised(arguments.length === 2 ? source.write(level, text, "!") : source.write(...arguments, "!"), source, this);
    }

    get threshold() {
      const source = this.#source;
      return swap(source.threshold, source, this);
    }

    twice(text) {
      const source = this.#source;
      const route = this.#twiceRoute;
      return swapPromised(arguments.length === 1 ? route(source, text) : route(source, ...arguments), source, this);
    }
  }

  return _wrapless.adapterClass(LoggerAdapter, ["level", "pending", "threshold"]);
}

var sinkWrapperClass;
function wrapSink(target) {
  return new (sinkWrapperClass ??= defineSinkWrapper())(target);
}

function defineSinkWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class SinkWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    drain() {
      const target = this[TARGET];
      return Reflect.apply(target.drain, target, arguments);
    }

    get lines() {
      const target = this[TARGET];
      return swap(target.lines, target, this);
    }
    set lines(value) {
      this[TARGET].lines = value;
    }

    ready() {
      const target = this[TARGET];
      return swapPromised(Reflect.apply(target.ready, target, arguments), target, this);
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

    write(level, text) {
      const target = this[TARGET];
      return swap(Reflect.apply(target.write, target, arguments), target, this);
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
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class ObjectAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    getColour() {
      const source = this.#source;
      return swap(source.colour, source, this);
    }

    setColour(colour) {
      const source = this.#source;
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
  const swap = _wrapless.swap;

  class SetAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    has(value) {
      const source = this.#source;
      return swap(Reflect.apply(source.has, source, arguments), source, this);
    }

    get size() {
      const source = this.#source;
      return swap(source.size, source, this);
    }
  }

  return _wrapless.adapterClass(SetAdapter, ["size"]);
};
