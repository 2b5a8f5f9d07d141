import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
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
    before: (call) => log.push(call.method === 'put' ? `put ${call.args[1].toFixed(1)}` : `> ${_wrapless.qualifiedName(call)}`),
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  const forwardFailCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "fail" in target ? target.fail() : applyMethod(target.fail, target, args, "fail");
  };

  const forwardGetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");
  };

  const forwardLoadCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "load" in target ? target.load(args[0]) : applyMethod(target.load, target, args, "load");
  };

  const forwardPutCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 2 && "put" in target ? target.put(args[0], args[1]) : applyMethod(target.put, target, args, "put");
  };

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
    }

    fail() {
      const target = (this ?? detached("fail"))[TARGET] ?? detached("fail");
      const level = this[HOOKS];
      const hooks = level.methods?.fail ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "fail", path: "fail", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardFailCall.bind(void 0, call)) : call.args.length === 0 && "fail" in call.target ? call.target.fail() : applyMethod(call.target.fail, call.target, call.args, "fail");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      const level = this[HOOKS];
      const hooks = level.methods?.get ?? level;
      const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
      const call = { method: "get", path: "get", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, call)) : call.args.length === 1 && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(call.target.get, call.target, call.args, "get");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    load(key) {
      const target = (this ?? detached("load"))[TARGET] ?? detached("load");
      const level = this[HOOKS];
      const hooks = level.methods?.load ?? level;
      const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
      const call = { method: "load", path: "load", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardLoadCall.bind(void 0, call)) : call.args.length === 1 && "load" in call.target ? call.target.load(call.args[0]) : applyMethod(call.target.load, call.target, call.args, "load");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swap(result, target, this);
    }

    put(_key, value) {
      const target = (this ?? detached("put"))[TARGET] ?? detached("put");
      const level = this[HOOKS];
      const hooks = level.methods?.put ?? level;
      const args = arguments.length === 2 ? [_key, value] : listOf.apply(void 0, arguments);
      const call = { method: "put", path: "put", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardPutCall.bind(void 0, call)) : call.args.length === 2 && "put" in call.target ? call.target.put(call.args[0], call.args[1]) : applyMethod(call.target.put, call.target, call.args, "put");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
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

var readerWrapperClass;
function wrapReader(target, options) {
  return new (readerWrapperClass ??= defineReaderWrapper())(target, options);
}

function defineReaderWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;

  const forwardGetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");
  };

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      const level = this[HOOKS];
      const hooks = level.methods?.get ?? level;
      const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
      const call = { method: "get", path: "get", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, call)) : call.args.length === 1 && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(call.target.get, call.target, call.args, "get");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;

  const forwardGetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");
  };

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      const level = this[HOOKS];
      const hooks = level.methods?.get ?? level;
      const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
      const call = { method: "get", path: "get", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, call)) : call.args.length === 1 && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(call.target.get, call.target, call.args, "get");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;

  class ReaderWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[BEFORE] = options.before;
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      this[BEFORE]();
      return arguments.length === 1 && "get" in target ? target.get(key) : applyMethod(target.get, target, arguments, "get");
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const before = options.before;
  const error = options.error;
  const isPlainPromise = _wrapless.isPlainPromise;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  const settle = (result) => result.then(
    void 0,
    (cause) => {
      error();
      throw cause;
    },
  );

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    fail() {
      const target = (this ?? detached("fail"))[TARGET] ?? detached("fail");
      let result;
      before();
      try {
        result = arguments.length === 0 && "fail" in target ? target.fail() : applyMethod(target.fail, target, arguments, "fail");
      } catch (cause) {
        error();
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result);
      return result;
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      let result;
      before();
      try {
        result = arguments.length === 1 && "get" in target ? target.get(key) : applyMethod(target.get, target, arguments, "get");
      } catch (cause) {
        error();
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result);
      return result;
    }

    load(key) {
      const target = (this ?? detached("load"))[TARGET] ?? detached("load");
      let result;
      before();
      try {
        result = arguments.length === 1 && "load" in target ? target.load(key) : applyMethod(target.load, target, arguments, "load");
      } catch (cause) {
        error();
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result);
      return swap(result, target, this);
    }

    put(_key, value) {
      const target = (this ?? detached("put"))[TARGET] ?? detached("put");
      let result;
      before();
      try {
        result = arguments.length === 2 && "put" in target ? target.put(_key, value) : applyMethod(target.put, target, arguments, "put");
      } catch (cause) {
        error();
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result);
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
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options.onWrap?.(target, this);
    }

    fail() {
      let target;
      try { "fail" in (target = this[TARGET]); } catch { target ?? detached("fail"); }
      return Reflect.apply(checkMethod(target.fail, "fail"), target, arguments);
    }

    get(key) {
      let target;
      try { "get" in (target = this[TARGET]); } catch { target ?? detached("get"); }
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }

    load(key) {
      let target;
      try { "load" in (target = this[TARGET]); } catch { target ?? detached("load"); }
      return swap(Reflect.apply(checkMethod(target.load, "load"), target, arguments), target, this);
    }

    put(_key, value) {
      let target;
      try { "put" in (target = this[TARGET]); } catch { target ?? detached("put"); }
      return Reflect.apply(checkMethod(target.put, "put"), target, arguments);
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;

  const forwardFetchCall = (args, target) =>
    args.length === 1 && "fetch" in target ? target.fetch(args[0]) : applyMethod(target.fetch, target, args, "fetch");

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[AROUND] = options.around;
    }

    fetch(id) {
      const target = (this ?? detached("fetch"))[TARGET] ?? detached("fetch");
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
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
          let result;
          result = arguments.length === 0 && !pin.method && "query" in target ? target.query() : applyMethod(pin.method ?? target.query, target, arguments, "query");
          if (typeof result === "object" && isPlainPromise(result)) result = settle(result, self);
          else self[AFTER]();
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
          let result;
          result = arguments.length === 0 && !pin.method && "request" in target ? target.request() : applyMethod(pin.method ?? target.request, target, arguments, "request");
          if (typeof result === "object" && isPlainPromise(result)) result = settle(result, self);
          else self[AFTER]();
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
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
    }

    get query() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "query");
      return this[BOUND]?.query ?? _wrapless.bound(this, "query", (self, pin) => ({
        query() {
          const target = self[TARGET];
          const hooks = self[HOOKS];
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "query", path: "query", args, target };
          let result = call.args.length === 0 && !pin.method && "query" in call.target ? call.target.query() : applyMethod(pin.method ?? call.target.query, call.target, call.args, "query");
          if ((hooks.after) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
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
          const hooks = self[HOOKS];
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "request", path: "request", args, target };
          let result = call.args.length === 0 && !pin.method && "request" in call.target ? call.target.request() : applyMethod(pin.method ?? call.target.request, call.target, call.args, "request");
          if ((hooks.after) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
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
};
