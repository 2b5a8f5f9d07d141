import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { qualifiedName, wrap } from 'wrapless';
class Reader {
    get(key) {
        return key.toUpperCase();
    }
}
class Store extends Reader {
    size = 0;
    put(_key, value) {
        return (this.size += value);
    }
    fail() {
        throw new RangeError('no');
    }
    async load(key) {
        if (!key)
            throw new RangeError('empty');
        return key;
    }
}
const log = [];
const drain = () => log.splice(0);
const store = wrapStore(new Store(), {
    before: (call) => log.push(call.method === 'put' ? `put ${call.args[1].toFixed(1)}` : `> ${qualifiedName(call)}`),
    after: (_call, result) => log.push(`< ${result}`),
    error: (_call, error) => log.push(`! ${error.message}`),
    methods: {
        get: {
            before: ({ args: [key] }) => log.push(`get ${key}`),
            around: ({ args: [key] }, next) => `${next([key.trim()])}!`,
            after: (_call, result) => log.push(`got ${result.length}`),
        },
    },
});
assert.equal(store.get(' a '), 'A!');
assert.deepEqual(drain(), ['> Reader.get', 'get  a ', 'got 2', '< A!']);
assert.equal(store.put('a', 2), 2);
assert.equal(store.size, 2);
assert.deepEqual(drain(), ['put 2.0', '< 2'], 'reading a property runs no hook');
assert.throws(() => store.fail(), RangeError);
assert.deepEqual(drain(), ['> Store.fail', '! no']);
const named = (name) => ({
    around: (_call, next) => {
        log.push(name);
        return next();
    },
});
wrapReader(wrapReader2(new Reader(), named('inner')), named('outer')).get('a');
assert.deepEqual(drain(), ['outer', 'inner']);
const readers = ['x', 'y'].map((name) => wrapReader3(new Reader(), { before: () => log.push(name) }));
for (const reader of readers)
    reader.get('a');
assert.deepEqual(drain(), ['x', 'y']);
const guarded = new Store();
const denied = wrapStore2(guarded, {
    before() {
        throw new Error('denied');
    },
    error: () => log.push('error'),
});
assert.throws(() => denied.put('a', 1), /denied/);
assert.deepEqual([guarded.size, drain()], [0, []]);
wrapStore3(guarded, { onWrap: (target, wrapper) => log.push(`${target === guarded} ${wrapper === guarded}`) });
assert.deepEqual(drain(), ['true false']);
class Reply extends Promise {
    status() {
        return 200;
    }
}
async function promises() {
    const pending = store.load('k');
    assert.deepEqual(drain(), ['> Store.load']);
    assert.equal(await pending, 'k');
    await assert.rejects(store.load(''), RangeError);
    assert.deepEqual(drain(), ['< k', '> Store.load', '! empty']);
    let failures = 2;
    const flaky = {
        async fetch(id) {
            if (failures-- > 0)
                throw new Error('busy');
            return id;
        },
    };
    const retrying = wrapObject(flaky, {
        async around(callMethod, next, nextArgs, nextTarget) {
            for (let left = 2;; left--) {
                try {
                    return await next(nextArgs, nextTarget);
                }
                catch (error) {
                    if (left === 0)
                        throw error;
                }
            }
        },
    });
    assert.equal(await retrying.fetch(7), 7);
    let started = 0;
    const query = {
        then(done) {
            done(++started);
        },
    };
    const reply = new Reply((resolve) => resolve(1));
    const client = { query: () => query, request: () => reply };
    const traced = wrapObject2(client, { after: () => log.push('after') });
    assert.equal(traced.query(), query);
    assert.equal(traced.request(), reply);
    assert.deepEqual(drain(), ['after', 'after']);
    await new Promise((resolve) => setTimeout(resolve));
    assert.equal(started, 0, 'a lazy thenable is not started');
    const settling = wrapObject3(client, { settle: 'thenables', after: (_call, result) => log.push(`= ${result}`) });
    assert.equal(settling.request(), reply);
    await new Promise((resolve) => setTimeout(resolve));
    assert.deepEqual(drain(), ['= 1']);
}
void promises();
var storeWrapperClass;
function wrapStore(target, options) {
  return new (storeWrapperClass ??= defineStoreWrapper())(target, options);
}

function defineStoreWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

  const runHooks = (hooks, call, forward) => {
    const { before, around, after, error } = hooks;
    before?.(call);
    let result;
    try {
      result = around ? around(call, forward.bind(void 0, call)) : forward(call);
    } catch (cause) {
      error?.(call, cause);
      throw cause;
    }
    if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardFailCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.fail() : Reflect.apply(target.fail, target, args ?? given);

  const forwardGetCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(target.get, target, args ?? given);

  const forwardLoadCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.load(given[0]) : Reflect.apply(target.load, target, args ?? given);

  const forwardPutCall = ({ target, args: given }, args) =>
    !args && given.length === 2 ? target.put(given[0], given[1]) : Reflect.apply(target.put, target, args ?? given);

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
    }

    fail() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : [...arguments];
      return runHooks(hooks.methods?.fail ?? hooks, { method: "fail", args, target }, forwardFailCall);
    }

    get(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
    }

    load(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return swap(runHooks(hooks.methods?.load ?? hooks, { method: "load", args, target }, forwardLoadCall), target, this);
    }

    put(_key, value) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 2 ? [_key, value] : [...arguments];
      return runHooks(hooks.methods?.put ?? hooks, { method: "put", args, target }, forwardPutCall);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var readerWrapperClass;
function wrapReader(target, options) {
  return new (readerWrapperClass ??= defineReaderWrapper())(target, options);
}

function defineReaderWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;

  const runHooks = (hooks, call, forward) => {
    const { before, around, after, error } = hooks;
    before?.(call);
    let result;
    try {
      result = around ? around(call, forward.bind(void 0, call)) : forward(call);
    } catch (cause) {
      error?.(call, cause);
      throw cause;
    }
    if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardGetCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(target.get, target, args ?? given);

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    get(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
    }
  }

  return _wrapless.wrapperClass(ReaderWrapper);
}

var readerWrapperClass2;
function wrapReader2(target, options) {
  return new (readerWrapperClass2 ??= defineReaderWrapper2())(target, options);
}

function defineReaderWrapper2() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;

  const runHooks = (hooks, call, forward) => {
    const { before, around, after, error } = hooks;
    before?.(call);
    let result;
    try {
      result = around ? around(call, forward.bind(void 0, call)) : forward(call);
    } catch (cause) {
      error?.(call, cause);
      throw cause;
    }
    if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardGetCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(target.get, target, args ?? given);

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    get(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
    }
  }

  return _wrapless.wrapperClass(ReaderWrapper);
}

var readerWrapperClass3;
function wrapReader3(target, options) {
  return new (readerWrapperClass3 ??= defineReaderWrapper3())(target, options);
}

function defineReaderWrapper3() {
  const BEFORE = _wrapless.slot("before");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[BEFORE] = options.before;
    }

    get(key) {
      const target = this[TARGET];
      this[BEFORE]();
      return Reflect.apply(target.get, target, arguments);
    }
  }

  return _wrapless.wrapperClass(ReaderWrapper);
}

var storeWrapperClass2;
function wrapStore2(target, options) {
  return new (storeWrapperClass2 ??= defineStoreWrapper2(options))(target);
}

function defineStoreWrapper2(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const before = options.before;
  const error = options.error;
  const isPlainPromise = _wrapless.isPlainPromise;
  const swap = _wrapless.swap;

  const settle = (result) => result.then(
    void 0,
    (cause) => {
      error();
      throw cause;
    },
  );

  class StoreWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    fail() {
      const target = this[TARGET];
      before();
      let result;
      try {
        result = Reflect.apply(target.fail, target, arguments);
      } catch (cause) {
        error();
        throw cause;
      }
      if (isPlainPromise(result)) return settle(result);
      return result;
    }

    get(key) {
      const target = this[TARGET];
      before();
      let result;
      try {
        result = Reflect.apply(target.get, target, arguments);
      } catch (cause) {
        error();
        throw cause;
      }
      if (isPlainPromise(result)) return settle(result);
      return result;
    }

    load(key) {
      const target = this[TARGET];
      before();
      let result;
      try {
        result = Reflect.apply(target.load, target, arguments);
      } catch (cause) {
        error();
        throw cause;
      }
      if (isPlainPromise(result)) return swap(settle(result), target, this);
      return swap(result, target, this);
    }

    put(_key, value) {
      const target = this[TARGET];
      before();
      let result;
      try {
        result = Reflect.apply(target.put, target, arguments);
      } catch (cause) {
        error();
        throw cause;
      }
      if (isPlainPromise(result)) return settle(result);
      return result;
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var storeWrapperClass3;
function wrapStore3(target, options) {
  return new (storeWrapperClass3 ??= defineStoreWrapper3())(target, options);
}

function defineStoreWrapper3() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options.onWrap?.(target, this);
    }

    fail() {
      const target = this[TARGET];
      return Reflect.apply(target.fail, target, arguments);
    }

    get(key) {
      const target = this[TARGET];
      return Reflect.apply(target.get, target, arguments);
    }

    load(key) {
      const target = this[TARGET];
      return swap(Reflect.apply(target.load, target, arguments), target, this);
    }

    put(_key, value) {
      const target = this[TARGET];
      return Reflect.apply(target.put, target, arguments);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var objectWrapperClass;
function wrapObject(target, options) {
  return new (objectWrapperClass ??= defineObjectWrapper())(target, options);
}

function defineObjectWrapper() {
  const AROUND = _wrapless.slot("around");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  const forwardFetchCall = (args, target) =>
    args.length === 1 ? target.fetch(args[0]) : Reflect.apply(target.fetch, target, args);

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[AROUND] = options.around;
    }

    fetch(id) {
      const target = this[TARGET];
      return swap(this[AROUND]("fetch", forwardFetchCall, arguments, target), target, this);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
}

var objectWrapperClass2;
function wrapObject2(target, options) {
  return new (objectWrapperClass2 ??= defineObjectWrapper2())(target, options);
}

function defineObjectWrapper2() {
  const AFTER = _wrapless.slot("after");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const isPlainPromise = _wrapless.isPlainPromise;
  const swap = _wrapless.swap;

  const settle = (result, self) => result.then(
    (value) => {
      self[AFTER]();
      return value;
    },
  );

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[AFTER] = options.after;
    }

    get query() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "query");
      return this[BOUND]?.query ?? _wrapless.bound(this, "query", (self, pin) => ({
        query() {
          const target = self[TARGET];
          const result = !pin.method && arguments.length === 0 ? target.query() : Reflect.apply(pin.method ?? target.query, target, arguments);
          if (isPlainPromise(result)) return swap(settle(result, self), target, self);
          self[AFTER]();
          return swap(result, target, self);
        }
      }).query);
    }
    set query(value) {
      const target = this[TARGET];
      target.query = _wrapless.release(this, "query", target.query, value);
    }

    get request() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "request");
      return this[BOUND]?.request ?? _wrapless.bound(this, "request", (self, pin) => ({
        request() {
          const target = self[TARGET];
          const result = !pin.method && arguments.length === 0 ? target.request() : Reflect.apply(pin.method ?? target.request, target, arguments);
          if (isPlainPromise(result)) return swap(settle(result, self), target, self);
          self[AFTER]();
          return swap(result, target, self);
        }
      }).request);
    }
    set request(value) {
      const target = this[TARGET];
      target.request = _wrapless.release(this, "request", target.request, value);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
}

var objectWrapperClass3;
function wrapObject3(target, options) {
  return new (objectWrapperClass3 ??= defineObjectWrapper3())(target, options);
}

function defineObjectWrapper3() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

  const runHooks = (hooks, call, forward) => {
    const { after } = hooks;
    const result = forward(call);
    if ((after) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardQueryCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.query() : Reflect.apply(target.query, target, args ?? given);

  const forwardRequestCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.request() : Reflect.apply(target.request, target, args ?? given);

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
    }

    get query() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "query");
      return this[BOUND]?.query ?? _wrapless.bound(this, "query", (self, pin) => ({
        query() {
          const target = self[TARGET];
          const hooks = self[HOOKS];
          const args = arguments.length === 0 ? [] : [...arguments];
          return swap(runHooks(hooks, { method: "query", args, target }, pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : forwardQueryCall), target, self);
        }
      }).query);
    }
    set query(value) {
      const target = this[TARGET];
      target.query = _wrapless.release(this, "query", target.query, value);
    }

    get request() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "request");
      return this[BOUND]?.request ?? _wrapless.bound(this, "request", (self, pin) => ({
        request() {
          const target = self[TARGET];
          const hooks = self[HOOKS];
          const args = arguments.length === 0 ? [] : [...arguments];
          return swap(runHooks(hooks, { method: "request", args, target }, pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : forwardRequestCall), target, self);
        }
      }).request);
    }
    set request(value) {
      const target = this[TARGET];
      target.request = _wrapless.release(this, "request", target.request, value);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
