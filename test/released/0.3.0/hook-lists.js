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
    const NAME = _wrapless.slot("name");
    const LEVEL = _wrapless.slot("level");
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const aroundClear = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 0 ? map.clear() : map.clear(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const settle2 = (result, name) => {
        return result.then(value => {
            log.push(`${name}<`);
            return value;
        });
    };
    const aroundDelete = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 1 ? map.delete(given[0]) : map.delete(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundEntries = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 0 ? map.entries() : map.entries(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundForEach = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 1 ? map.forEach(given[0]) : given.length === 2 ? map.forEach(given[0], given[1]) : map.forEach(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundGet = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 1 ? map.get(given[0]) : map.get(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundHas = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 1 ? map.has(given[0]) : map.has(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundKeys = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 0 ? map.keys() : map.keys(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSet = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 2 ? map.set(given[0], given[1]) : map.set(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundValues = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 0 ? map.values() : map.values(...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSymbolIterator = (call, map, hooks) => {
        const next = (given = call.args) => given.length === 0 ? map[Symbol.iterator]() : map[Symbol.iterator](...given);
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class MapWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks(options, { lacks: ["transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
            this[NAME] = options[0][_wrapless.CAPTURED].name;
            this[LEVEL] = _wrapless.readHooks([options[2]]);
            checked.onWrap?.(target, this);
        }
        get clear() {
            if (!this)
                return _wrapless.unbound(MapWrapper.prototype, "clear");
            const known = this[BOUND]?.clear;
            if (known)
                return known;
            const make = self => (...args) => {
                const map = self[TARGET];
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>clear`);
                const hooks = level.methods?.clear ?? level;
                const call = { method: "clear", path: "clear", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundClear(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? map.clear() : map.clear(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>delete`);
                const hooks = level.methods?.delete ?? level;
                const call = { method: "delete", path: "delete", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundDelete(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? map.delete(passed[0]) : map.delete(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>entries`);
                const hooks = level.methods?.entries ?? level;
                const call = { method: "entries", path: "entries", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundEntries(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? map.entries() : map.entries(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>forEach`);
                const hooks = level.methods?.forEach ?? level;
                const call = { method: "forEach", path: "forEach", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundForEach(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? map.forEach(passed[0]) : passed.length === 2 ? map.forEach(passed[0], passed[1]) : map.forEach(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>get`);
                const key = args[0];
                const given = [`p:${String(key)}`];
                const hooks = level.methods?.get ?? level;
                const call = { method: "get", path: "get", args: given, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundGet(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? map.get(passed[0]) : map.get(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>has`);
                const key = args[0];
                const given = [`p:${String(key)}`];
                const hooks = level.methods?.has ?? level;
                const call = { method: "has", path: "has", args: given, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundHas(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? map.has(passed[0]) : map.has(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>keys`);
                const hooks = level.methods?.keys ?? level;
                const call = { method: "keys", path: "keys", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundKeys(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? map.keys() : map.keys(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>set`);
                const hooks = level.methods?.set ?? level;
                const call = { method: "set", path: "set", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundSet(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 2 ? map.set(passed[0], passed[1]) : map.set(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>values`);
                const hooks = level.methods?.values ?? level;
                const call = { method: "values", path: "values", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundValues(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? map.values() : map.values(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
                const name = self[NAME];
                const level = self[LEVEL];
                log.push(`${name}>${"[Symbol.iterator]"}`);
                const hooks = level.methods?.[Symbol.iterator] ?? level;
                const call = { method: Symbol.iterator, path: "[Symbol.iterator]", args, target: map };
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around) {
                        result = aroundSymbolIterator(call, map, hooks);
                    }
                    else {
                        const passed = call.args;
                        result = passed.length === 0 ? map[Symbol.iterator]() : map[Symbol.iterator](...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result)) {
                    result = settle(hooks, call, result);
                }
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
