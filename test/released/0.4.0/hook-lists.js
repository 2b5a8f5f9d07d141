import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
const log = [];
const named = (name) => ({
    [_wrapless.CAPTURED]: { name },
    before: (call) => void log.push(`${name}>${call.path}`),
    after: () => void log.push(`${name}<`)
});
const bare = new Map([['p:ada', 3]]);
const scores = wrapMap(bare, [
    named('outer'),
    { only: ['get', 'has'], around: ({ args: [key] }, next) => next([`p:${String(key)}`]) },
    { except: ['get'], ...named('inner') },
    { bind: true },
]);
const { get, has } = scores;
assert.equal(get('ada'), 3);
assert.equal(has('ada'), true);
assert.deepEqual(log, ['outer>get', 'outer<', 'outer>has', 'inner>has', 'inner<', 'outer<']);
assert.equal(_wrapless.unwrap(scores), bare, 'one wrapper, however many sets');
var mapWrapperClass;
function wrapMap(target, options) {
    return new (mapWrapperClass ??= defineMapWrapper())(target, options);
}
function defineMapWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const readRaw = _wrapless.readRaw;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const NAME = _wrapless.slot("name");
    const LEVEL = _wrapless.slot("level");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const aroundClear = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.clear() : call.target.clear(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const settle2 = (result, name) => {
        return result.then(value => {
            log.push(`${name}<`);
            return value;
        });
    };
    const aroundDelete = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.delete(passed[0]) : call.target.delete(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEntries = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.entries() : call.target.entries(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundForEach = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.forEach(passed[0]) : passed.length === 2 ? call.target.forEach(passed[0], passed[1]) : call.target.forEach(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, call2, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call2.target.get(passed[0]) : call2.target.get(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundHas = (call, call2, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call2.target.has(passed[0]) : call2.target.has(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundKeys = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.keys() : call.target.keys(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSet = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 2 ? call.target.set(passed[0], passed[1]) : call.target.set(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundValues = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.values() : call.target.values(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSymbolIterator = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target[Symbol.iterator]() : call.target[Symbol.iterator](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class MapWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["transparent", "deep", "follow", "levels", "thenables"] });
            this[HOOKS] = checked;
            this[NAME] = options[0][_wrapless.CAPTURED].name;
            this[LEVEL] = _wrapless.takeHooks([options[2]]);
            checked.onWrap?.(target, this);
        }
        get [PROBE]() {
            return probe;
        }
        get clear() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "clear");
            const known = this[BOUND]?.clear;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "clear", path: "clear", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.clear ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundClear(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.clear() : call.target.clear(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "clear", 0, make);
        }
        set clear(value) {
            _wrapless.defineHidden(this, "clear", value);
        }
        get delete() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "delete");
            const known = this[BOUND]?.delete;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "delete", path: "delete", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.delete ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundDelete(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? call.target.delete(passed[0]) : call.target.delete(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return result2;
            };
            return _wrapless.detach(this, "delete", 1, make);
        }
        set delete(value) {
            _wrapless.defineHidden(this, "delete", value);
        }
        get entries() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "entries");
            const known = this[BOUND]?.entries;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "entries", path: "entries", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.entries ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundEntries(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.entries() : call.target.entries(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "entries", 0, make);
        }
        set entries(value) {
            _wrapless.defineHidden(this, "entries", value);
        }
        get forEach() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "forEach");
            const known = this[BOUND]?.forEach;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "forEach", path: "forEach", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.forEach ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundForEach(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? call.target.forEach(passed[0]) : passed.length === 2 ? call.target.forEach(passed[0], passed[1]) : call.target.forEach(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "forEach", 2, make);
        }
        set forEach(value) {
            _wrapless.defineHidden(this, "forEach", value);
        }
        get get() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "get", path: "get", args, target: map };
                log.push(`${name}>${call.path}`);
                const { args: [key] } = call;
                const given = [`p:${String(key)}`];
                const call2 = { ...call, args: given };
                const hooks = level.methods?.get ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call2);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundGet(call2, call, hooks);
                    else {
                        const passed = call2.args;
                        result = passed.length === 1 ? call.target.get(passed[0]) : call.target.get(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call2, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call2, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call2, result);
                }
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return result2;
            };
            return _wrapless.detach(this, "get", 1, make);
        }
        set get(value) {
            _wrapless.defineHidden(this, "get", value);
        }
        get has() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "has");
            const known = this[BOUND]?.has;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "has", path: "has", args, target: map };
                log.push(`${name}>${call.path}`);
                const { args: [key] } = call;
                const given = [`p:${String(key)}`];
                const call2 = { ...call, args: given };
                const hooks = level.methods?.has ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call2);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundHas(call2, call, hooks);
                    else {
                        const passed = call2.args;
                        result = passed.length === 1 ? call.target.has(passed[0]) : call.target.has(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call2, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call2, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call2, result);
                }
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return result2;
            };
            return _wrapless.detach(this, "has", 1, make);
        }
        set has(value) {
            _wrapless.defineHidden(this, "has", value);
        }
        get keys() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "keys");
            const known = this[BOUND]?.keys;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "keys", path: "keys", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.keys ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundKeys(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.keys() : call.target.keys(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "keys", 0, make);
        }
        set keys(value) {
            _wrapless.defineHidden(this, "keys", value);
        }
        get set() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "set");
            const known = this[BOUND]?.set;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "set", path: "set", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.set ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundSet(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 2 ? call.target.set(passed[0], passed[1]) : call.target.set(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "set", 2, make);
        }
        set set(value) {
            _wrapless.defineHidden(this, "set", value);
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
        get values() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "values");
            const known = this[BOUND]?.values;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: "values", path: "values", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.values ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundValues(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target.values() : call.target.values(...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return swap(result2, map, self);
            };
            return _wrapless.detach(this, "values", 0, make);
        }
        set values(value) {
            _wrapless.defineHidden(this, "values", value);
        }
        get [Symbol.iterator]() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, Symbol.iterator);
            const known = this[BOUND]?.[Symbol.iterator];
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const level = self[LEVEL];
                const name = self[PROBE] === probe ? self[NAME] : readRaw(self, NAME);
                const call = { method: Symbol.iterator, path: "[Symbol.iterator]", args, target: map };
                log.push(`${name}>${call.path}`);
                const hooks = level.methods?.[Symbol.iterator] ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundSymbolIterator(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? call.target[Symbol.iterator]() : call.target[Symbol.iterator](...passed);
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
                let result2 = result;
                if (typeof result2 === "object" && isPlainPromise(result2))
                    result2 = settle2(result2, name);
                else
                    log.push(`${name}<`);
                return result2;
            };
            return _wrapless.detach(this, Symbol.iterator, 0, make);
        }
        set [Symbol.iterator](value) {
            _wrapless.defineHidden(this, Symbol.iterator, value);
        }
        get [Symbol.toStringTag]() {
            return this[TARGET][Symbol.toStringTag];
        }
        set [Symbol.toStringTag](value) {
            this[TARGET][Symbol.toStringTag] = value;
        }
    }
    return _wrapless.wrapperClass(MapWrapper);
}
