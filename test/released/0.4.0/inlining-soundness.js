import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
{
    const price = wrapObject({ get: () => 10 });
    assert.equal(price.get(), 22);
}
{
    const storage = new AsyncLocalStorage();
    const source = wrapObject2({ get: () => 10 }, storage);
    assert.deepEqual(source.get(), { data: 10 });
}
{
    const count = { calls: 0 };
    const source = wrapObject3({ get: () => 10 }, count);
    assert.deepEqual([source.get(), count.calls], [10, 1]);
}
{
    const kinds = [];
    wrapObject4({ get() { } }, kinds).get();
    assert.deepEqual(kinds, ['boolean']);
}
{
    const seen = [];
    wrapObject5({ get() { } }, seen).get();
    assert.deepEqual(seen, ['function', [true, true]]);
}
{
    const seen = [];
    const page = wrapObject6({ open() { } });
    page.open();
    globalThis.trackPage = (path) => void seen.push(path);
    page.open();
    assert.deepEqual(seen, ['open']);
}
{
    const started = new WeakMap();
    const seen = [];
    wrapObject7({ get() { } }, started, seen).get();
    assert.deepEqual(seen, [5]);
}
{
    const seen = new Set();
    const sql = (strings) => seen.add(strings);
    const both = wrapObject8({ a() { }, b() { } }, { before: () => sql `select 1` });
    both.a();
    both.b();
    assert.equal(seen.size, 1);
}
const log = [];
class Service {
    static label = 'Service';
    static instance = new Service();
    cache = wrapMap(new Map(), Service);
    constructor() {
        this.cache.set('a', 1);
    }
}
assert.deepEqual(log, ['Service.set']);
const format = (value) => `module ${value}`;
{
    const seen = [];
    const echo = wrapObject9({ get: (key) => key }, seen);
    echo.get('a');
    assert.deepEqual(seen, ['local get', 'format', 'module a']);
}
{
    const seen = [];
    const target = { user() { }, 'user.delete'() { } };
    const rpc = wrapObject10(target, seen);
    rpc.user();
    rpc['user.delete']();
    assert.deepEqual(seen, ['only user', 'except user.delete']);
}
{
    const seen = [];
    let name = 'get';
    [1].forEach(() => void (name = 'remove'));
    function key(given) {
        seen.push('evaluated');
        return given;
    }
    const target = { get() { }, remove() { } };
    wrapObject11(target, { methods: { [name]: { before: () => void seen.push('variable') } } }).remove();
    wrapObject12(target, { methods: { [key('get')]: { before: () => void seen.push('call') } } }).get();
    assert.deepEqual(seen, ['variable', 'evaluated', 'call']);
}
{
    const deep = (object) => new Proxy(object, {
        get(owner, key, receiver) {
            const value = Reflect.get(owner, key, receiver);
            return typeof value === 'object' && value && Object.isExtensible(value) ? deep(value) : value;
        },
    });
    const admin = { id: 1 };
    const users = wrapObject13({ remove: (_user) => 'removed' }, admin);
    assert.deepEqual([deep(users).remove(admin), Object.create(deep(users)).remove(admin), deep(users).remove({})], ['kept', 'kept', 'removed']);
}
async function loadThroughCache() {
    class Rows {
        async load(id) {
            return `row ${id}`;
        }
    }
    const cache = new Map();
    const seen = [];
    const rows = wrapRows(new Rows(), seen, cache);
    await rows.load('1');
    assert.deepEqual(seen, ['row 1']);
}
void loadThroughCache();
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get get() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                return ((pin.method ? applyTo(pin.method, target, args) : target.get(...args)) + 1) * 2;
            };
            return _wrapless.detach(this, "get", 0, make);
        }
        set get(value) {
            const target = this[TARGET];
            target.get = _wrapless.release(this, "get", target.get, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass2;
function wrapObject2(target, storage) {
    return new (objectWrapperClass2 ??= defineObjectWrapper2())(target, storage);
}
function defineObjectWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const STORAGE = _wrapless.slot("storage");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, storage) {
            this[TARGET] = checkObject(target);
            this[STORAGE] = storage;
        }
        get [PROBE]() {
            return probe;
        }
        get get() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const storage = self[PROBE] === probe ? self[STORAGE] : readRaw(self, STORAGE);
                const next = (given = void 0) => {
                    const args2 = given || args;
                    return {
                        data: pin.method ? applyTo(pin.method, target, args2) : target.get(...args2),
                    };
                };
                return swap(storage.run(1, next), target, self);
            };
            return _wrapless.detach(this, "get", 0, make);
        }
        set get(value) {
            const target = this[TARGET];
            target.get = _wrapless.release(this, "get", target.get, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass3;
function wrapObject3(target, count) {
    return new (objectWrapperClass3 ??= defineObjectWrapper3())(target, count);
}
function defineObjectWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const COUNT = _wrapless.slot("count");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, count) {
            this[TARGET] = checkObject(target);
            this[COUNT] = count;
        }
        get [PROBE]() {
            return probe;
        }
        get get() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const count = self[PROBE] === probe ? self[COUNT] : readRaw(self, COUNT);
                return swap((count.calls++, pin.method ? applyTo(pin.method, target, args) : target.get(...args)), target, self);
            };
            return _wrapless.detach(this, "get", 0, make);
        }
        set get(value) {
            const target = this[TARGET];
            target.get = _wrapless.release(this, "get", target.get, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass4;
function wrapObject4(target, kinds) {
    return new (objectWrapperClass4 ??= defineObjectWrapper4())(target, kinds);
}
function defineObjectWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const KINDS = _wrapless.slot("kinds");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, kinds) {
            this[TARGET] = checkObject(target);
            this[KINDS] = kinds;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const target = this[TARGET];
            const kinds = this[PROBE] === probe ? this[KINDS] : readRaw(this, KINDS);
            kinds.push("boolean");
            return swap(target.get(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass5;
function wrapObject5(target, seen) {
    return new (objectWrapperClass5 ??= defineObjectWrapper5())(target, seen);
}
function defineObjectWrapper5() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, seen) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const target = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            {
                const make = () => {
                    return value => value;
                };
                const [a, b, c] = [1, 2, 3];
                seen.push(typeof make(), [(a < b), c > a + 1]);
            }
            return swap(target.get(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass6;
function wrapObject6(target) {
    return new (objectWrapperClass6 ??= defineObjectWrapper6())(target);
}
function defineObjectWrapper6() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const target = this[TARGET];
            if (typeof trackPage === "function")
                trackPage("open");
            return swap(target.open(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass7;
function wrapObject7(target, started, seen) {
    return new (objectWrapperClass7 ??= defineObjectWrapper7())(target, started, seen);
}
function defineObjectWrapper7() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const STARTED = _wrapless.slot("started");
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const settle = (result, seen, started, call) => {
        return result.then(value => {
            seen.push(started.get(call));
            return value;
        });
    };
    class ObjectWrapper {
        constructor(target, started, seen) {
            this[TARGET] = checkObject(target);
            this[STARTED] = started;
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const target = this[TARGET];
            const started = this[PROBE] === probe ? this[STARTED] : readRaw(this, STARTED);
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            const call = { method: "get", path: "get", args, target };
            started.set(call, 5);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.get() : call.target.get(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, seen, started, call);
            else
                seen.push(started.get(call));
            return swap(result, target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass8;
function wrapObject8(target, options) {
    return new (objectWrapperClass8 ??= defineObjectWrapper8())(target, options);
}
function defineObjectWrapper8() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class ObjectWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        a(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "a");
            const target = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "a", path: "a", args, target };
            before(call);
            const passed = call.args;
            return swap(passed.length === 0 ? call.target.a() : call.target.a(...passed), target, this);
        }
        b(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "b");
            const target = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "b", path: "b", args, target };
            before(call);
            const passed = call.args;
            return swap(passed.length === 0 ? call.target.b() : call.target.b(...passed), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var mapWrapperClass;
function wrapMap(target, Service) {
    return new (mapWrapperClass ??= defineMapWrapper())(target, Service);
}
function defineMapWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const SERVICE = _wrapless.slot("Service");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class MapWrapper {
        constructor(target, Service) {
            this[TARGET] = checkObject(target);
            this[SERVICE] = Service;
        }
        get [PROBE]() {
            return probe;
        }
        clear(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "clear");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.clear`);
            return swap(map.clear(...args), map, this);
        }
        delete(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "delete");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.delete`);
            return map.delete(...args);
        }
        entries(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "entries");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.entries`);
            return swap(map.entries(...args), map, this);
        }
        forEach(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "forEach");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.forEach`);
            return swap(map.forEach(...args), map, this);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.get`);
            return map.get(...args);
        }
        has(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "has");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.has`);
            return map.has(...args);
        }
        keys(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "keys");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.keys`);
            return swap(map.keys(...args), map, this);
        }
        set(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "set");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.set`);
            return swap(map.set(...args), map, this);
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
        values(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "values");
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.values`);
            return swap(map.values(...args), map, this);
        }
        [Symbol.iterator](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, Symbol.iterator);
            const map = this[TARGET];
            const Service = this[PROBE] === probe ? this[SERVICE] : readRaw(this, SERVICE);
            log.push(`${Service.label}.${"[Symbol.iterator]"}`);
            return map[Symbol.iterator](...args);
        }
        get [Symbol.toStringTag]() {
            return this[TARGET][Symbol.toStringTag];
        }
        set [Symbol.toStringTag](value) {
            this[TARGET][Symbol.toStringTag] = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(MapWrapper, { delete: 1, forEach: 2, get: 1, has: 1, set: 2 }));
}
var objectWrapperClass9;
function wrapObject9(target, seen) {
    return new (objectWrapperClass9 ??= defineObjectWrapper9())(target, seen);
}
function defineObjectWrapper9() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const readRaw = _wrapless.readRaw;
    const applyTo = _wrapless.applyTo;
    const isPlainPromise = _wrapless.isPlainPromise;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const settle = (result, seen) => {
        return result.then(value => {
            seen.push(format(value));
            return value;
        });
    };
    class ObjectWrapper {
        constructor(target, seen) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        get get() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const seen = self[PROBE] === probe ? self[SEEN] : readRaw(self, SEEN);
                (() => {
                    function format(value) {
                        return `local ${value}`;
                    }
                    seen.push(format("get"), format.name.replace(/\d+$/, ""));
                })();
                let result = pin.method ? applyTo(pin.method, target, args) : target.get(...args);
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, seen);
                else
                    seen.push(format(result));
                return result;
            };
            return _wrapless.detach(this, "get", 1, make);
        }
        set get(value) {
            const target = this[TARGET];
            target.get = _wrapless.release(this, "get", target.get, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass10;
function wrapObject10(target, seen) {
    return new (objectWrapperClass10 ??= defineObjectWrapper10())(target, seen);
}
function defineObjectWrapper10() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, seen) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        user(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "user");
            const target = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            seen.push(`only user`);
            return swap(target.user(...args), target, this);
        }
        "user.delete"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "user.delete");
            const target = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            seen.push(`except user.delete`);
            return swap(target["user.delete"](...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass11;
function wrapObject11(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"], watch: _wrapless.watchOutcome });
    return _wrapless.openWrapper(objectWrapperClass11 ??= defineObjectWrapper11(), target, checked, false);
}
function defineObjectWrapper11() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundRemove = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class ObjectWrapper {
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const target = this[TARGET];
            if (this[HOOKS]?.follows?.get)
                return _wrapless.callMethod(this, target, "get", args, {});
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundGet(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.get() : call.target.get(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swap(result, target, this);
        }
        remove(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "remove");
            const target = this[TARGET];
            if (this[HOOKS]?.follows?.remove)
                return _wrapless.callMethod(this, target, "remove", args, {});
            const level = this[HOOKS];
            const call = { method: "remove", path: "remove", args, target };
            const hooks = level.methods?.remove ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundRemove(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swap(result, target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass12;
function wrapObject12(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"], watch: _wrapless.watchOutcome });
    return _wrapless.openWrapper(objectWrapperClass12 ??= defineObjectWrapper12(), target, checked, false);
}
function defineObjectWrapper12() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundRemove = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class ObjectWrapper {
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const target = this[TARGET];
            if (this[HOOKS]?.follows?.get)
                return _wrapless.callMethod(this, target, "get", args, {});
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundGet(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.get() : call.target.get(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swap(result, target, this);
        }
        remove(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "remove");
            const target = this[TARGET];
            if (this[HOOKS]?.follows?.remove)
                return _wrapless.callMethod(this, target, "remove", args, {});
            const level = this[HOOKS];
            const call = { method: "remove", path: "remove", args, target };
            const hooks = level.methods?.remove ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundRemove(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swap(result, target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var objectWrapperClass13;
function wrapObject13(target, admin) {
    return new (objectWrapperClass13 ??= defineObjectWrapper13())(target, admin);
}
function defineObjectWrapper13() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const readRaw = _wrapless.readRaw;
    const ADMIN = _wrapless.slot("admin");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, admin) {
            this[TARGET] = checkObject(target);
            this[ADMIN] = admin;
        }
        get [PROBE]() {
            return probe;
        }
        get remove() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "remove");
            const known = this[BOUND]?.remove;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const admin = self[PROBE] === probe ? self[ADMIN] : readRaw(self, ADMIN);
                const user = args[0];
                return user === admin ? "kept" : pin.method ? applyTo(pin.method, target, args) : target.remove(...args);
            };
            return _wrapless.detach(this, "remove", 1, make);
        }
        set remove(value) {
            const target = this[TARGET];
            target.remove = _wrapless.release(this, "remove", target.remove, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var rowsWrapperClass;
function wrapRows(target, seen, cache) {
    return new (rowsWrapperClass ??= defineRowsWrapper())(target, seen, cache);
}
function defineRowsWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const CACHE = _wrapless.slot("cache");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class RowsWrapper {
        constructor(target, seen, cache) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
            this[CACHE] = cache;
        }
        get [PROBE]() {
            return probe;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const rows = this[TARGET];
            const cache = this[PROBE] === probe ? this[CACHE] : readRaw(this, CACHE);
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            return swap((async () => {
                const row = await (cache.get(args[0]) ?? rows.load(...args));
                seen.push(row);
                return row;
            })(), rows, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(RowsWrapper, { load: 1 }));
}
