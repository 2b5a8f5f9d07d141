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
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const guardArguments = _wrapless.guardArguments;
  const swapPromised = _wrapless.swapPromised;
  const sealIterator = _wrapless.sealIterator;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class ReadonlyMapAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    entries(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("entries");
      }
      return swap(source.entries(...args), source, this);
    }

    forEach(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("forEach");
      }
      return swapPromised(source.forEach(...guardArguments(args, [0], source, this)), source, this);
    }

    get(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("get");
      }
      return source.get(...args);
    }

    has(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("has");
      }
      return source.has(...args);
    }

    keys(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("keys");
      }
      return swap(source.keys(...args), source, this);
    }

    get size() {
      return fieldsOf(this).#source.size;
    }

    values(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("values");
      }
      return swap(source.values(...args), source, this);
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

  return _wrapless.adapterClass(_wrapless.withLengths(ReadonlyMapAdapter, { forEach: 2, get: 1, has: 1 }), _wrapless.keysOf({ size: 0 }));
}

var loggerAdapterClass;
function adaptLogger(source, options) {
  return new (loggerAdapterClass ??= defineLoggerAdapter())(source, options);
}

function defineLoggerAdapter() {
  const checkObject = _wrapless.checkObject;
  const checkFunction = _wrapless.checkFunction;
  const detached = _wrapless.detached;
  const swapPromised = _wrapless.swapPromised;
  const swap = _wrapless.swap;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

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

    flush(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("flush");
      }
      return source.drain(...args);
    }

    info(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("info");
      }
      return swapPromised(source.write("INFO", ...args), source, this);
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

    ready(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("ready");
      }
      return swapPromised(source.ready(...args), source, this);
    }

    shout(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("shout");
      }
      return swapPromised(source.write(...args, "!"), source, this);
    }

    get threshold() {
      return fieldsOf(this).#source.threshold;
    }

    twice(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("twice");
      }
      const route = fieldsOf(this).#twiceRoute;
      return swapPromised(route(source, ...args), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(LoggerAdapter, { info: 1, shout: 2, twice: 1 }), _wrapless.keysOf({ level: 0, pending: 0, threshold: 0 }));
}

var sinkWrapperClass;
function wrapSink(target) {
  return new (sinkWrapperClass ??= defineSinkWrapper())(target);
}

function defineSinkWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;

  class SinkWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    drain(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "drain");
      const sink = this[TARGET];
      return sink.drain(...args);
    }

    get lines() {
      const sink = this[TARGET];
      return swap(sink.lines, sink, this);
    }
    set lines(value) {
      this[TARGET].lines = value;
    }

    ready(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "ready");
      const sink = this[TARGET];
      return swapPromised(sink.ready(...args), sink, this);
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

    write(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "write");
      const sink = this[TARGET];
      return swap(sink.write(...args), sink, this);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(SinkWrapper, { write: 2 }));
}

var objectAdapterClass;
function adaptObject(source) {
  return new (objectAdapterClass ??= defineObjectAdapter())(source);
}

function defineObjectAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const swapPromised = _wrapless.swapPromised;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class ObjectAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    getColour(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("getColour");
      }
      return swap(source.colour, source, this);
    }

    setColour(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("setColour");
      }
      return swapPromised(void (source.colour = args[0]), source, this);
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(ObjectAdapter, { setColour: 1 }), []);
}

var setAdapterClass;
function adaptSet(source) {
  return new (setAdapterClass ??= defineSetAdapter())(source);
}

function defineSetAdapter() {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class SetAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    has(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("has");
      }
      return source.has(...args);
    }

    get size() {
      return fieldsOf(this).#source.size;
    }
  }

  return _wrapless.adapterClass(_wrapless.withLengths(SetAdapter, { has: 1 }), _wrapless.keysOf({ size: 0 }));
};
