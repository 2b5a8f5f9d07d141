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
const store = wrapStore(new Store());
assert.equal(store.get(' a '), 'A!');
assert.deepEqual(drain(), ['> Reader.get', 'get  a ', 'got 2', '< A!']);
assert.equal(store.put('a', 2), 2);
assert.equal(store.size, 2);
assert.deepEqual(drain(), ['put 2.0', '< 2'], 'reading a property runs no hook');
assert.throws(() => store.fail(), RangeError);
assert.deepEqual(drain(), ['> Store.fail', '! no']);
const named = (name) => ({
    [_wrapless.CAPTURED]: { name },
    around: (_call, next) => {
        log.push(name);
        return next();
    }
});
wrapReader(wrapReader2(new Reader(), named('inner')), named('outer')).get('a');
assert.deepEqual(drain(), ['outer', 'inner']);
const readers = ['x', 'y'].map((name) => wrapReader3(new Reader(), name));
for (const reader of readers)
    reader.get('a');
assert.deepEqual(drain(), ['x', 'y']);
const guarded = new Store();
const denied = wrapStore2(guarded);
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
    const retrying = wrapObject(flaky);
    assert.equal(await retrying.fetch(7), 7);
    let started = 0;
    const query = {
        then(done) {
            done(++started);
        },
    };
    const reply = new Reply((resolve) => resolve(1));
    const client = { query: () => query, request: () => reply };
    const traced = wrapObject2(client);
    assert.equal(traced.query(), query);
    assert.equal(traced.request(), reply);
    assert.deepEqual(drain(), ['after', 'after']);
    await new Promise((resolve) => setTimeout(resolve));
    assert.equal(started, 0, 'a lazy thenable is not started');
    const settling = wrapObject3(client);
    assert.equal(settling.request(), reply);
    await new Promise((resolve) => setTimeout(resolve));
    assert.deepEqual(drain(), ['= 1']);
}
void promises();
var storeWrapperClass;
function wrapStore(target) {
    return new (storeWrapperClass ??= defineStoreWrapper())(target);
}
function defineStoreWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const settle = result => {
        return result.then(value => {
            log.push(`< ${value}`);
            return value;
        }, cause => {
            log.push(`! ${cause.message}`);
            throw cause;
        });
    };
    const settle2 = result => {
        return result.then(value => {
            log.push(`got ${value.length}`);
            return value;
        });
    };
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        fail(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "fail");
            const store = this[TARGET];
            const call = { method: "fail", path: "fail", args, target: store };
            log.push(call.method === "put" ? `put ${call.args[1].toFixed(1)}` : `> ${_wrapless.qualifiedName(call)}`);
            let result;
            try {
                const passed = call.args;
                result = passed.length === 0 ? call.target.fail() : call.target.fail(...passed);
            }
            catch (cause) {
                log.push(`! ${cause.message}`);
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result);
            else
                log.push(`< ${result}`);
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const call = { method: "get", path: "get", args, target: store };
            log.push(call.method === "put" ? `put ${call.args[1].toFixed(1)}` : `> ${_wrapless.qualifiedName(call)}`);
            let result;
            try {
                const { args: [key] } = call;
                log.push(`get ${key}`);
                const { args: [key2] } = call;
                let result2 = `${(() => {
                    const given = [key2.trim()];
                    return given.length === 1 ? call.target.get(given[0]) : call.target.get(...given);
                })()}!`;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2);
                else
                    log.push(`got ${result2.length}`);
                result = result2;
            }
            catch (cause) {
                log.push(`! ${cause.message}`);
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result);
            else
                log.push(`< ${result}`);
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const call = { method: "load", path: "load", args, target: store };
            log.push(call.method === "put" ? `put ${call.args[1].toFixed(1)}` : `> ${_wrapless.qualifiedName(call)}`);
            let result;
            try {
                const passed = call.args;
                result = passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed);
            }
            catch (cause) {
                log.push(`! ${cause.message}`);
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result);
            else
                log.push(`< ${result}`);
            return swap(result, store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            log.push(`put ${args[1].toFixed(1)}`);
            let result;
            try {
                result = store.put(...args);
            }
            catch (cause) {
                log.push(`! ${cause.message}`);
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result);
            else
                log.push(`< ${result}`);
            return result;
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var readerWrapperClass;
function wrapReader(target, options) {
    return new (readerWrapperClass ??= defineReaderWrapper())(target, options);
}
function defineReaderWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NAME = _wrapless.slot("name");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ReaderWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[NAME] = options[_wrapless.CAPTURED].name;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const reader = this[TARGET];
            const name = this[PROBE] === probe ? this[NAME] : readRaw(this, NAME);
            log.push(name);
            return reader.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ReaderWrapper, { get: 1 }));
}
var readerWrapperClass2;
function wrapReader2(target, options) {
    return new (readerWrapperClass2 ??= defineReaderWrapper2())(target, options);
}
function defineReaderWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NAME = _wrapless.slot("name");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ReaderWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[NAME] = options[_wrapless.CAPTURED].name;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const reader = this[TARGET];
            const name = this[PROBE] === probe ? this[NAME] : readRaw(this, NAME);
            log.push(name);
            return reader.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ReaderWrapper, { get: 1 }));
}
var readerWrapperClass3;
function wrapReader3(target, name) {
    return new (readerWrapperClass3 ??= defineReaderWrapper3())(target, name);
}
function defineReaderWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NAME = _wrapless.slot("name");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ReaderWrapper {
        constructor(target, name) {
            this[TARGET] = checkObject(target);
            this[NAME] = name;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const reader = this[TARGET];
            const name = this[PROBE] === probe ? this[NAME] : readRaw(this, NAME);
            log.push(name);
            return reader.get(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ReaderWrapper, { get: 1 }));
}
var storeWrapperClass2;
function wrapStore2(target) {
    return new (storeWrapperClass2 ??= defineStoreWrapper2())(target);
}
function defineStoreWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        fail(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "fail");
            const store = this[TARGET];
            throw new Error("denied");
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            throw new Error("denied");
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            throw new Error("denied");
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            throw new Error("denied");
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass3;
function wrapStore3(target, options) {
    return new (storeWrapperClass3 ??= defineStoreWrapper3())(target, options);
}
function defineStoreWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            options.onWrap?.(target, this);
        }
        fail(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "fail");
            const store = this[TARGET];
            return store.fail(...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            return store.get(...args);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            return swap(store.load(...args), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            return store.put(...args);
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        fetch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "fetch");
            const target = this[TARGET];
            return swap((async () => {
                for (let left = 2;; left--) {
                    try {
                        return await target.fetch(...args);
                    }
                    catch (error) {
                        if (left === 0)
                            throw error;
                    }
                }
            })(), target, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ObjectWrapper, { fetch: 1 }));
}
var objectWrapperClass2;
function wrapObject2(target) {
    return new (objectWrapperClass2 ??= defineObjectWrapper2())(target);
}
function defineObjectWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const settle = result => {
        return result.then(value => {
            log.push("after");
            return value;
        });
    };
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get query() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "query");
            const known = this[BOUND]?.query;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                let result = pin.method ? applyTo(pin.method, target, args) : target.query(...args);
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result);
                else
                    log.push("after");
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "query", 0, make);
        }
        set query(value) {
            const target = this[TARGET];
            target.query = _wrapless.release(this, "query", target.query, value);
        }
        get request() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "request");
            const known = this[BOUND]?.request;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                let result = pin.method ? applyTo(pin.method, target, args) : target.request(...args);
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result);
                else
                    log.push("after");
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "request", 0, make);
        }
        set request(value) {
            const target = this[TARGET];
            target.request = _wrapless.release(this, "request", target.request, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass3;
function wrapObject3(target) {
    return new (objectWrapperClass3 ??= defineObjectWrapper3())(target);
}
function defineObjectWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const isThenable = _wrapless.isThenable;
    const swap = _wrapless.swap;
    const settle = (method, args, target, result) => {
        return _wrapless.settle({
            after: (_, value) => {
                log.push(`= ${value}`);
            },
        }, { method, path: method, args, target }, result);
    };
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get query() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "query");
            const known = this[BOUND]?.query;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                let result = pin.method ? applyTo(pin.method, target, args) : target.query(...args);
                if (isThenable(result))
                    result = settle("query", args, target, result);
                else
                    log.push(`= ${result}`);
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "query", 0, make);
        }
        set query(value) {
            const target = this[TARGET];
            target.query = _wrapless.release(this, "query", target.query, value);
        }
        get request() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "request");
            const known = this[BOUND]?.request;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                let result = pin.method ? applyTo(pin.method, target, args) : target.request(...args);
                if (isThenable(result))
                    result = settle("request", args, target, result);
                else
                    log.push(`= ${result}`);
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "request", 0, make);
        }
        set request(value) {
            const target = this[TARGET];
            target.request = _wrapless.release(this, "request", target.request, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
