import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
class Store {
    get() {
        return 'got';
    }
    drop() {
        return 'dropped';
    }
    async load() {
        return 'loaded';
    }
}
const deny = () => {
    throw new Error('denied');
};
const [yes, no] = [Math.random() < 2, Math.random() > 2];
{
    const open = ['get'];
    const guard = (except) => ({ except, before: deny });
    const stores = [
        wrapStore(new Store(), { except: open, before: deny }),
        wrapStore2(new Store(), { except: no ? ['get', 'drop'] : ['get'], before: deny }),
        wrapStore3(new Store(), { except: ['get', ...(no ? ['drop'] : [])], before: deny }),
        wrapStore4(new Store(), guard(['get'])),
    ];
    for (const store of stores) {
        assert.equal(store.get(), 'got');
        assert.throws(() => store.drop(), /denied/);
    }
}
{
    const NEVER = false;
    let runs = 0;
    const query = { then: (done) => done(++runs) };
    wrapObject({ query: () => query }, [NEVER && { settle: 'thenables' }, { after: () => void Math.random() }]).query();
    assert.equal(runs, 0);
    assert.equal(wrapStore5(new Store(), [NEVER && { transparent: true }, { before() { } }]) instanceof Store, false);
    const paths = [];
    const noting = { before: (call) => void paths.push(call.path) };
    for (const isShallow of [no, yes])
        instrumentObject({ store: new Store() }, [isShallow && { deep: false }, noting]).store.get();
    assert.deepEqual(paths, ['store.get']);
}
{
    const once = () => ({
        before() { },
        after() {
            this.before = deny;
        },
    });
    const set = once();
    wrapStore6(new Store(), set).get();
    assert.throws(() => wrapStore7(new Store(), set).get(), /denied/);
}
async function guardLoads() {
    const logging = { before() { } };
    const guarding = { before() { }, only: ['load'], aroundAsync: async () => deny() };
    const sets = [logging, guarding];
    const entry = { before() { }, aroundAsync: async () => deny() };
    await assert.rejects(wrapStore8(new Store(), yes ? guarding : logging).load(), /denied/);
    await assert.rejects(wrapStore9(new Store(), sets).load(), /denied/);
    await assert.rejects(wrapStore10(new Store(), { methods: { load: yes ? entry : logging } }).load(), /denied/);
}
void guardLoads();
var storeWrapperClass;
function wrapStore(target, options) {
    return new (storeWrapperClass ??= defineStoreWrapper())(target, options);
}
function defineStoreWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundDrop = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "drop", path: "drop", args, target: store };
            const hooks = level.methods?.drop ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundDrop(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target: store };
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
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "load", path: "load", args, target: store };
            const hooks = level.methods?.load ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundLoad(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass2;
function wrapStore2(target, options) {
    return new (storeWrapperClass2 ??= defineStoreWrapper2())(target, options);
}
function defineStoreWrapper2() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundDrop = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "drop", path: "drop", args, target: store };
            const hooks = level.methods?.drop ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundDrop(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target: store };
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
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "load", path: "load", args, target: store };
            const hooks = level.methods?.load ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundLoad(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass3;
function wrapStore3(target, options) {
    return new (storeWrapperClass3 ??= defineStoreWrapper3())(target, options);
}
function defineStoreWrapper3() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundDrop = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "drop", path: "drop", args, target: store };
            const hooks = level.methods?.drop ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundDrop(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target: store };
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
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "load", path: "load", args, target: store };
            const hooks = level.methods?.load ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundLoad(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass4;
function wrapStore4(target, options) {
    return new (storeWrapperClass4 ??= defineStoreWrapper4())(target, options);
}
function defineStoreWrapper4() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundDrop = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "drop", path: "drop", args, target: store };
            const hooks = level.methods?.drop ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundDrop(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "get", path: "get", args, target: store };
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
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const level = this[HOOKS];
            const call = { method: "load", path: "load", args, target: store };
            const hooks = level.methods?.load ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundLoad(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var objectWrapperClass;
function wrapObject(target, options) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target, options);
}
function defineObjectWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const inward = _wrapless.inward;
    const aroundQuery = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.query() : call.target.query(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class ObjectWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, {
                lacks: ["bind", "transparent", "deep", "follow", "levels"],
                watch: _wrapless.watchOutcome,
            });
            this[HOOKS] = checked;
            checked.onWrap?.(target, this);
        }
        get query() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "query");
            const known = this[BOUND]?.query;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const call = { method: "query", path: "query", args, target };
                const variant = level.sometimes ?? level;
                const hooks = variant.methods?.query ?? variant;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundQuery(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.query() : call.target.query(...passed);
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
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "query", 0, make);
        }
        set query(value) {
            const target = this[TARGET];
            target.query = _wrapless.release(this, "query", target.query, inward(this[HOOKS], value));
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var storeWrapperClass5;
function wrapStore5(target, options) {
    return new (storeWrapperClass5 ??= defineStoreWrapper5())(target, options);
}
function defineStoreWrapper5() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const runAround = _wrapless.runAround;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const LEVEL = _wrapless.slot("level");
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, {
                lacks: ["bind", "deep", "follow", "levels", "awaited", "eachItem", "thenables"],
            });
            this[HOOKS] = checked;
            this[LEVEL] = _wrapless.takeHooks([options[0]]);
            const self = checked.transparent ? _wrapless.makeTransparent(this, new.target) : this;
            checked.onWrap?.(target, self);
            return self;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            const level = this[LEVEL];
            const call = { method: "drop", path: "drop", args, target: store };
            const hooks = level.methods?.drop ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                const proceed = call2 => {
                    const passed = call2.args;
                    return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
                };
                result = hooks.around ? runAround(hooks, call, proceed) : proceed(call);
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
            return result;
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const store = this[TARGET];
            const level = this[LEVEL];
            const call = { method: "get", path: "get", args, target: store };
            const hooks = level.methods?.get ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                const proceed = call2 => {
                    const passed = call2.args;
                    return passed.length === 0 ? call.target.get() : call.target.get(...passed);
                };
                result = hooks.around ? runAround(hooks, call, proceed) : proceed(call);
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
            return result;
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const store = this[TARGET];
            const level = this[LEVEL];
            const call = { method: "load", path: "load", args, target: store };
            const variant = level.promising ?? level;
            const hooks = variant.methods?.load ?? variant;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                const proceed = call2 => {
                    const passed = call2.args;
                    return passed.length === 0 ? call.target.load() : call.target.load(...passed);
                };
                result = hooks.around ? runAround(hooks, call, proceed) : proceed(call);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var objectWrapperClass2;
function instrumentObject(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass2 ??= defineObjectWrapper2(), target, checked, true);
}
function defineObjectWrapper2() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const guardData = _wrapless.guardData;
    const inward = _wrapless.inward;
    const aroundDrop = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let storeWrapperClass;
    const getStoreWrapper = () => {
        if (storeWrapperClass)
            return storeWrapperClass;
        class StoreWrapper {
            drop(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "drop");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "drop";
                const call = { method: "drop", path, args, target: store };
                const hooks = level.methods?.drop ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundDrop(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
                return result;
            }
            get(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "get");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "get";
                const call = { method: "get", path, args, target: store };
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
                return result;
            }
            load(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "load");
                const store = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "load";
                const call = { method: "load", path, args, target: store };
                const variant = level.promising ?? level;
                const hooks = variant.methods?.load ?? variant;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundLoad(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
                return swapInTree(result, store, this);
            }
        }
        return storeWrapperClass = _wrapless.wrapperClass(StoreWrapper);
    };
    class ObjectWrapper {
        get store() {
            const target = this[TARGET];
            const value = target.store;
            const known = this[BRANCHES].store;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return guardData(readBranch(this, target, "store", value, getStoreWrapper), this, "store", target);
        }
        set store(value) {
            this[TARGET].store = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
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
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const SET = _wrapless.slot("set");
    const BEFORE = _wrapless.slot("before");
    const AFTER = _wrapless.slot("after");
    const settle = (result, set, after, call) => {
        return result.then(value => {
            (set.after === after ? set : asItWas(set, after)).after(call, value);
            return value;
        });
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (hasJust(options, { before: true, after: true })) {
                this[SET] = options;
                this[BEFORE] = options.before;
                this[AFTER] = options.after;
            }
            else
                this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
            this[HOOKS]?.onWrap?.(target, this);
        }
        drop(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "drop", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "drop", path: "drop", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return result;
        }
        get(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "get", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "get", path: "get", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.get() : call.target.get(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return result;
        }
        load(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "load", args, { promising: true });
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "load", path: "load", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass7;
function wrapStore7(target, options) {
    return new (storeWrapperClass7 ??= defineStoreWrapper7())(target, options);
}
function defineStoreWrapper7() {
    const HOOKS = _wrapless.HOOKS;
    const hasJust = _wrapless.hasJust;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const asItWas = _wrapless.asItWas;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const SET = _wrapless.slot("set");
    const BEFORE = _wrapless.slot("before");
    const AFTER = _wrapless.slot("after");
    const settle = (result, set, after, call) => {
        return result.then(value => {
            (set.after === after ? set : asItWas(set, after)).after(call, value);
            return value;
        });
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (hasJust(options, { before: true, after: true })) {
                this[SET] = options;
                this[BEFORE] = options.before;
                this[AFTER] = options.after;
            }
            else
                this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
            this[HOOKS]?.onWrap?.(target, this);
        }
        drop(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "drop", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "drop", path: "drop", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return result;
        }
        get(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "get", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "get", path: "get", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.get() : call.target.get(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return result;
        }
        load(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "load", args, { promising: true });
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const after = this[AFTER];
            const call = { method: "load", path: "load", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, set, after, call);
            else
                (set.after === after ? set : asItWas(set, after)).after(call, result);
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass8;
function wrapStore8(target, options) {
    return new (storeWrapperClass8 ??= defineStoreWrapper8())(target, options);
}
function defineStoreWrapper8() {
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
        drop(...args) {
            if (this == null || this[SET] === void 0)
                return _wrapless.callOwnTarget(this, "drop", args, {});
            const store = this[TARGET];
            const before = this[BEFORE];
            const set = this[SET];
            const call = { method: "drop", path: "drop", args, target: store };
            (set.before === before ? set : asItWas(set, before)).before(call);
            const passed = call.args;
            return passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
            return passed.length === 0 ? call.target.get() : call.target.get(...passed);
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
            return swap(passed.length === 0 ? call.target.load() : call.target.load(...passed), store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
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
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            return store.drop(...args);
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
            return swap((async () => {
                return deny();
            })(), store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
var storeWrapperClass10;
function wrapStore10(target, options) {
    return new (storeWrapperClass10 ??= defineStoreWrapper10())(target, options);
}
function defineStoreWrapper10() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundLoad = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.load() : call.target.load(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class StoreWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
            this[HOOKS] = checked;
        }
        drop(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "drop");
            const store = this[TARGET];
            return store.drop(...args);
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
            const level = this[HOOKS];
            const call = { method: "load", path: "load", args, target: store };
            const variant = level.promising ?? level;
            const hooks = variant.methods?.load ?? variant;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundLoad(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
            return swap(result, store, this);
        }
    }
    return _wrapless.wrapperClass(StoreWrapper);
}
