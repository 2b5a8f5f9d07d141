import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { sep } from 'node:path';
import * as counting from './modules/counting.js';
const store = () => ({
    get: (key) => key.length,
    put(..._given) {
        return _given.length;
    },
    load: async (key) => key.length,
});
{
    const seen = [];
    const [key, args, target, result] = ['outer key', 'outer args', 'outer target', 'outer result'];
    wrapStore(store(), seen, key, args, target, result).get('ab');
    assert.deepEqual(seen, ['outer key', 'outer args', 'outer target', 'outer result', 'ab', 2]);
}
{
    let [limit, calls] = [1, 0];
    const w = wrapStore2(store(), {
        before() {
            if (++calls > limit)
                throw new Error('over');
        },
    });
    w.get('a');
    assert.throws(() => w.get('a'), /over/);
    limit = 9;
    w.get('a');
    assert.equal(calls, 3);
}
{
    const w = wrapStore3(store(), {
        before(call) {
            if (call.method === 'put')
                later.push(w.get('abc'));
        },
    });
    const later = [];
    w.put('a');
    assert.deepEqual(later, [3]);
}
{
    const seen = [];
    const all = [];
    for (let i = 0; i < 3; i++)
        all.push(wrapStore4(store(), {
            before() {
                if (i === 1)
                    return;
                seen.push(i);
            },
        }));
    assert.deepEqual(all.map((w) => w.get('ab')), [2, 2, 2]);
    assert.deepEqual(seen, [0, 2]);
}
{
    const counting = (report) => {
        let count = 0;
        return { before: () => report(++count) };
    };
    const seen = [];
    const make = () => wrapStore5(store(), counting((count) => seen.push(count)));
    const [a, b] = [make(), make()];
    for (const each of [a, a, b])
        each.get('');
    assert.deepEqual(seen, [1, 2, 1]);
}
{
    const seen = [];
    const hooks = { before: () => void seen.push('before') };
    hooks.after = () => void seen.push('after');
    wrapStore6(store(), hooks).get('');
    assert.deepEqual(seen, ['before', 'after']);
}
{
    const traps = [];
    const asked = new Proxy(store(), { has: (target, key) => traps.push(String(key)) > 0 && key in target });
    const wrappers = [wrapStore7(asked), wrapStore8(asked)];
    traps.length = 0;
    assert.deepEqual([wrappers.map((each) => each.get('ab')), traps], [[2, 2], []]);
}
counting.job.run();
assert.deepEqual([counting.calls, counting.renamed], [4, 1]);
assert.deepEqual(counting.last, { step: 2, sep, same: true, isNote: true, kind: 1 });
async function promises() {
    {
        const w = wrapStore9(store());
        assert.deepEqual([w.put('a'), w.put('a', undefined), await w.load('abc')], [12, 22, 3]);
    }
    {
        const seen = [];
        const w = wrapStore10(store(), seen);
        assert.throws(() => w.get(''), /after/);
        await assert.rejects(w.load(''), /after/);
        assert.deepEqual(seen, []);
    }
}
void promises();
var storeWrapperClass;
function wrapStore(target, seen, key, args, target2, result) {
    return new (storeWrapperClass ??= defineStoreWrapper())(target, seen, key, args, target2, result);
}
function defineStoreWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const KEY = _wrapless.slot("key");
    const ARGS = _wrapless.slot("args");
    const TARGET2 = _wrapless.slot("target");
    const RESULT = _wrapless.slot("result");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const settle = (result, seen, key, args, target, result2, args2) => {
        return result.then(value => {
            seen.push(key, args, target, result2, args2[0], value);
            return value;
        });
    };
    class StoreWrapper {
        constructor(target, seen, key, args, target2, result) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
            this[KEY] = key;
            this[ARGS] = args;
            this[TARGET2] = target2;
            this[RESULT] = result;
        }
        get [PROBE]() {
            return probe;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            const key = this[PROBE] === probe ? this[KEY] : readRaw(this, KEY);
            const args2 = this[PROBE] === probe ? this[ARGS] : readRaw(this, ARGS);
            const target = this[PROBE] === probe ? this[TARGET2] : readRaw(this, TARGET2);
            const result = this[PROBE] === probe ? this[RESULT] : readRaw(this, RESULT);
            let result2 = store.get(...args);
            if (typeof result2 === "object" && isPlainPromise(result2))
                result2 = settle(result2, seen, key, args2, target, result, args);
            else
                seen.push(key, args2, target, result, args[0], result2);
            return result2;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            const key = this[PROBE] === probe ? this[KEY] : readRaw(this, KEY);
            const args2 = this[PROBE] === probe ? this[ARGS] : readRaw(this, ARGS);
            const target = this[PROBE] === probe ? this[TARGET2] : readRaw(this, TARGET2);
            const result = this[PROBE] === probe ? this[RESULT] : readRaw(this, RESULT);
            let result2 = store.load(...args);
            if (typeof result2 === "object" && isPlainPromise(result2))
                result2 = settle(result2, seen, key, args2, target, result, args);
            else
                seen.push(key, args2, target, result, args[0], result2);
            return swap(result2, store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            const key = this[PROBE] === probe ? this[KEY] : readRaw(this, KEY);
            const args2 = this[PROBE] === probe ? this[ARGS] : readRaw(this, ARGS);
            const target = this[PROBE] === probe ? this[TARGET2] : readRaw(this, TARGET2);
            const result = this[PROBE] === probe ? this[RESULT] : readRaw(this, RESULT);
            let result2 = store.put(...args);
            if (typeof result2 === "object" && isPlainPromise(result2))
                result2 = settle(result2, seen, key, args2, target, result, args);
            else
                seen.push(key, args2, target, result, args[0], result2);
            return result2;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass2;
function wrapStore2(target, options) {
    return new (storeWrapperClass2 ??= defineStoreWrapper2())(target, options);
}
function defineStoreWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "get", path: "get", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "load", path: "load", args, target: store };
            before(call);
            const passed = call.args;
            return swap(passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "put", path: "put", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.put(passed[0]) : passed.length === 2 ? call.target.put(passed[0], passed[1]) : call.target.put(...passed);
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
    const BEFORE = _wrapless.slot("before");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "get", path: "get", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "load", path: "load", args, target: store };
            before(call);
            const passed = call.args;
            return swap(passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "put", path: "put", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.put(passed[0]) : passed.length === 2 ? call.target.put(passed[0], passed[1]) : call.target.put(...passed);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass4;
function wrapStore4(target, options) {
    return new (storeWrapperClass4 ??= defineStoreWrapper4())(target, options);
}
function defineStoreWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "get", path: "get", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "load", path: "load", args, target: store };
            before(call);
            const passed = call.args;
            return swap(passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "put", path: "put", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.put(passed[0]) : passed.length === 2 ? call.target.put(passed[0], passed[1]) : call.target.put(...passed);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass5;
function wrapStore5(target, options) {
    return new (storeWrapperClass5 ??= defineStoreWrapper5())(target, options);
}
function defineStoreWrapper5() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "get", path: "get", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "load", path: "load", args, target: store };
            before(call);
            const passed = call.args;
            return swap(passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "put", path: "put", args, target: store };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.put(passed[0]) : passed.length === 2 ? call.target.put(passed[0], passed[1]) : call.target.put(...passed);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass6;
function wrapStore6(target, options) {
    return new (storeWrapperClass6 ??= defineStoreWrapper6())(target, options);
}
function defineStoreWrapper6() {
    const HOOKS = _wrapless.HOOKS;
    const hasJust = _wrapless.hasJust;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const asItWas = _wrapless.asItWas;
    const swap = _wrapless.swap;
    const SET = _wrapless.slot("set");
    const BEFORE = _wrapless.slot("before");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (hasJust(options, { before: true })) {
                this[SET] = options;
                this[BEFORE] = options.before;
            }
            else
                this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
            this[HOOKS]?.onWrap?.(target, this);
        }
        get(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "get", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const call = { method: "get", path: "get", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
        }
        load(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "load", args, { promising: true });
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const call = { method: "load", path: "load", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            return swap(passed.length === 1 ? call.target.load(passed[0]) : call.target.load(...passed), store, this);
        }
        put(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "put", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const call = { method: "put", path: "put", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.put(passed[0]) : passed.length === 2 ? call.target.put(passed[0], passed[1]) : call.target.put(...passed);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass7;
function wrapStore7(target) {
    return new (storeWrapperClass7 ??= defineStoreWrapper7())(target);
}
function defineStoreWrapper7() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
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
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass8;
function wrapStore8(target) {
    return new (storeWrapperClass8 ??= defineStoreWrapper8())(target);
}
function defineStoreWrapper8() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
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
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass9;
function wrapStore9(target) {
    return new (storeWrapperClass9 ??= defineStoreWrapper9())(target);
}
function defineStoreWrapper9() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class StoreWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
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
            return swap(Promise.resolve().then(() => store.load(...args)), store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            return store.put(...args) * 10 + store.put("k", 1);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
var storeWrapperClass10;
function wrapStore10(target, seen) {
    return new (storeWrapperClass10 ??= defineStoreWrapper10())(target, seen);
}
function defineStoreWrapper10() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const settle = (result, seen) => {
        return result.then(value => {
            throw new Error("after");
        }, cause => {
            seen.push("error");
            throw cause;
        });
    };
    class StoreWrapper {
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
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            let result;
            try {
                result = store.get(...args);
            }
            catch (cause) {
                seen.push("error");
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, seen);
            else
                throw new Error("after");
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            let result;
            try {
                result = store.load(...args);
            }
            catch (cause) {
                seen.push("error");
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, seen);
            else
                throw new Error("after");
            return swap(result, store, this);
        }
        put(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "put");
            const store = this[TARGET];
            const seen = this[PROBE] === probe ? this[SEEN] : readRaw(this, SEEN);
            let result;
            try {
                result = store.put(...args);
            }
            catch (cause) {
                seen.push("error");
                throw cause;
            }
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, seen);
            else
                throw new Error("after");
            return result;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(StoreWrapper, { get: 1, load: 1, put: 2 }));
}
