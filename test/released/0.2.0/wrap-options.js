import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
const log = [];
const taken = () => log.splice(0);
const noting = { before: (call) => void log.push(call.path) };
const read = (body) => ('stream' in body ? body.stream() : body.text());
function unions() {
    let current = { text: () => 'text' };
    const delegated = delegateBody(() => current);
    assert.deepEqual([read(wrapBody(current, noting)), read(delegated), taken()], ['text', 'text', ['text']]);
    current = { stream: () => 'stream' };
    assert.equal(read(delegated), 'stream');
}
function faults() {
    class Half {
        open() {
            return 1;
        }
    }
    class Sub extends (doorWrapperClass ??= defineDoorWrapper()) {
    }
    const half = new Half();
    const doors = [
        wrapDoor(half),
        wrapDoor2(half, noting),
        wrapDoor3(half, { after() { } }),
        instrumentDoor(half, { around: (_call, next) => next() }),
        new Sub(half),
    ];
    for (const door of doors) {
        assert.throws(() => door.shut(1), /shut\(\) must be added to the target|door\.shut is not a function/);
        const { open } = door;
        assert.throws(() => open(), /open\(\) lost its this\. Pass bind: true/);
        assert.throws(() => ({ open }).open(), /open\(\) lost its this/);
    }
    taken();
}
class Real {
    sum(...terms) {
        return terms.reduce((sum, term) => sum + term, 0);
    }
    self() {
        return this;
    }
    async load() {
        return 1;
    }
}
async function busyMethods() {
    let results = 0;
    const counting = {
        around: ({ args }, next) => (args[0] === -1 ? next([10, 20]) : next()),
        after: () => void results++,
    };
    const hooked = wrapLarge(new Real(), counting);
    const plain = wrapLarge2(new Real());
    const { sum } = hooked;
    for (let round = 0; round < 300; round++) {
        for (const each of [hooked, plain]) {
            assert.deepEqual([each.sum(), each.sum(1), each.sum(1, 2), each.sum(1, 2, 3, 4)], [0, 1, 3, 10]);
            assert.equal(each.self(), each);
        }
        assert.deepEqual([hooked.sum(-1), await hooked.load()], [30, 1]);
    }
    assert.deepEqual([results, hooked.sum === sum, sum.name], [300 * 7, true, 'sum']);
    assert.throws(() => sum(), /sum\(\) lost its this/);
}
const stamp = Symbol('stamp');
class Api {
    users = { list: async () => ['ann'], count: () => 1, [stamp]: () => 2 };
    send = Object.assign((url) => url, { get: (url) => url });
    find() {
        return { then: (done, fail) => Promise.resolve(5).then(done, fail) };
    }
    same(...given) {
        return given.every((each) => each === this.users);
    }
}
const watched = (api) => instrumentApi(api, { after: (callPath, result) => void log.push(`${callPath} ${result}`) });
async function trees() {
    const bare = new Api();
    const api = watched(bare);
    assert.deepEqual([api.send('a'), api.send.get('b'), api.users[stamp](), await api.find()], ['a', 'b', 2, 5]);
    assert.deepEqual(taken(), ['send a', 'send.get b', 'users.[stamp] 2', 'find 5']);
    assert.equal(api.same(api.users, api.users), true);
    taken();
    let current = bare;
    const delegated = delegateApi(() => current, [{ deep: true }, noting]);
    assert.equal(_wrapless.unwrap(delegated.users), bare.users);
    current = new Api();
    assert.equal(_wrapless.unwrap(delegated.users), current.users);
    assert.deepEqual([delegated.users.count(), taken()], [1, ['users.count']]);
    const limited = wrapApi(bare, {
        only: ['users.list', 'find'],
        async aroundAsync(call, next) {
            await Promise.resolve();
            log.push(call.path);
            return next();
        },
    });
    assert.deepEqual([await limited.users.list(), limited.users.count(), taken()], [['ann'], 1, ['users.list']]);
    assert.equal(_wrapless.isWrapper(limited.send), false);
    assert.deepEqual([await limited.find(), taken()], [5, ['find']]);
}
function badOptions() {
    const make = (options) => () => wrapDoor4({ open: () => 1, shut: () => 2 }, options);
    assert.throws(make([{ transparent: true }, { transparent: false }]), /transparent must be the same in every set/);
    assert.throws(make({ only: 'open' }), /only must be an array/);
    assert.throws(make({ only: ['opne'], before() { } }), /each path in only must be that of a member, but got 'opne'/);
    assert.throws(make({ aroundAsync: 1 }), /aroundAsync must be a function/);
    assert.throws(make([() => { }]), /options must be an object of hooks/);
    assert.throws(make({ settle: 'await' }), /settle must be/);
}
async function main() {
    unions();
    faults();
    await busyMethods();
    await trees();
    badOptions();
}
void main();
var bodyDelegateClass;
function delegateBody(resolve) {
    return new (bodyDelegateClass ??= defineBodyDelegate())(resolve);
}
function defineBodyDelegate() {
    const RESOLVE = _wrapless.RESOLVE;
    const TARGET = _wrapless.TARGET;
    const checkResolved = _wrapless.checkResolved;
    const BOUND = _wrapless.BOUND;
    const applyMethod = _wrapless.applyMethod;
    const VARYING = _wrapless.VARYING;
    class BodyDelegate {
        constructor(resolve) {
            _wrapless.checkFunction(resolve, "delegate's first argument");
            const self = _wrapless.narrowedDelegate(this, this[_wrapless.VARYING]);
            this[RESOLVE] = resolve;
            return self;
        }
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        get [VARYING]() {
            return ["stream", "text"];
        }
        get stream() {
            if (!this)
                return _wrapless.unbound(BodyDelegate.prototype, "stream");
            const method = checkResolved((0, this[RESOLVE])()).stream;
            if (typeof method !== "function")
                return method;
            return this[BOUND]?.stream ?? _wrapless.bound(this, "stream", (self, pin) => ({
                stream() {
                    const target = checkResolved((0, self[RESOLVE])());
                    return arguments.length === 0 && !pin.method && "stream" in target ? target.stream() : applyMethod(pin.method ?? target.stream, target, arguments, "stream");
                }
            }).stream);
        }
        set stream(value) {
            const target = checkResolved((0, this[RESOLVE])());
            target.stream = _wrapless.release(this, "stream", target.stream, value);
        }
        get text() {
            if (!this)
                return _wrapless.unbound(BodyDelegate.prototype, "text");
            const method = checkResolved((0, this[RESOLVE])()).text;
            if (typeof method !== "function")
                return method;
            return this[BOUND]?.text ?? _wrapless.bound(this, "text", (self, pin) => ({
                text() {
                    const target = checkResolved((0, self[RESOLVE])());
                    return arguments.length === 0 && !pin.method && "text" in target ? target.text() : applyMethod(pin.method ?? target.text, target, arguments, "text");
                }
            }).text);
        }
        set text(value) {
            const target = checkResolved((0, this[RESOLVE])());
            target.text = _wrapless.release(this, "text", target.text, value);
        }
    }
    return _wrapless.wrapperClass(BodyDelegate);
}
var bodyWrapperClass;
function wrapBody(target, options) {
    return new (bodyWrapperClass ??= defineBodyWrapper())(target, options);
}
function defineBodyWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const VARYING = _wrapless.VARYING;
    class BodyWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
            const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
            checked.onWrap?.(target, self);
            return self;
        }
        get [VARYING]() {
            return ["stream", "text"];
        }
        get stream() {
            if (!this)
                return _wrapless.unbound(BodyWrapper.prototype, "stream");
            const method = this[TARGET].stream;
            if (typeof method !== "function")
                return method;
            return this[BOUND]?.stream ?? _wrapless.bound(this, "stream", (self, pin) => ({
                stream() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.stream ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "stream", path: "stream", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "stream" in target ? target.stream() : applyMethod(pin.method ?? target.stream, target, args, "stream"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "stream" in call.target ? call.target.stream() : applyMethod(pin.method ?? call.target.stream, call.target, call.args, "stream");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return result;
                }
            }).stream);
        }
        set stream(value) {
            const target = this[TARGET];
            target.stream = _wrapless.release(this, "stream", target.stream, value);
        }
        get text() {
            if (!this)
                return _wrapless.unbound(BodyWrapper.prototype, "text");
            const method = this[TARGET].text;
            if (typeof method !== "function")
                return method;
            return this[BOUND]?.text ?? _wrapless.bound(this, "text", (self, pin) => ({
                text() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.text ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "text", path: "text", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "text" in target ? target.text() : applyMethod(pin.method ?? target.text, target, args, "text"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "text" in call.target ? call.target.text() : applyMethod(pin.method ?? call.target.text, call.target, call.args, "text");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return result;
                }
            }).text);
        }
        set text(value) {
            const target = this[TARGET];
            target.text = _wrapless.release(this, "text", target.text, value);
        }
    }
    return _wrapless.wrapperClass(BodyWrapper);
}
var doorWrapperClass;
function defineDoorWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    const forwardOpenCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "open" in target ? target.open() : applyMethod(target.open, target, allInward(hooks, args), "open");
    };
    const hookOpenCall = (self, target, args) => {
        if (self[HOOKS]?.follows?.open)
            return _wrapless.callInTree(self, target, "open", listOf.apply(void 0, args), {});
        const level = self[HOOKS];
        const hooks = level.methods?.open ?? level;
        const call = { method: "open", path: "open", args, target };
        hooks.before?.(call);
        let result;
        try {
            result = hooks.around ? hooks.around(call, forwardOpenCall.bind(void 0, hooks, call)) : call.args.length === 0 && "open" in call.target ? call.target.open() : applyMethod(call.target.open, call.target, allInward(hooks, call.args), "open");
        }
        catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
        }
        if ((hooks.after || hooks.error) && isPending(hooks, result))
            result = settle(hooks, call, result);
        else
            hooks.after?.(call, result);
        return result;
    };
    const forwardShutCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 1 && "shut" in target ? target.shut(args[0]) : applyMethod(target.shut, target, allInward(hooks, args), "shut");
    };
    const hookShutCall = (self, target, args) => {
        if (self[HOOKS]?.follows?.shut)
            return _wrapless.callInTree(self, target, "shut", listOf.apply(void 0, args), {});
        const level = self[HOOKS];
        const hooks = level.methods?.shut ?? level;
        const call = { method: "shut", path: "shut", args, target };
        hooks.before?.(call);
        let result;
        try {
            result = hooks.around ? hooks.around(call, forwardShutCall.bind(void 0, hooks, call)) : call.args.length === 1 && "shut" in call.target ? call.target.shut(call.args[0]) : applyMethod(call.target.shut, call.target, allInward(hooks, call.args), "shut");
        }
        catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
        }
        if ((hooks.after || hooks.error) && isPending(hooks, result))
            result = settle(hooks, call, result);
        else
            hooks.after?.(call, result);
        return result;
    };
    class DoorWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (options === void 0)
                return this;
            return _wrapless.openWrapper(DoorWrapper, target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false, new.target);
        }
        open() {
            let target;
            try {
                "open" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("open");
            }
            if (this[HOOKS])
                return hookOpenCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
            return Reflect.apply(checkMethod(target.open, "open"), target, arguments);
        }
        shut(code) {
            let target;
            try {
                "shut" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("shut");
            }
            if (this[HOOKS])
                return hookShutCall(this, target, arguments.length === 1 ? [code] : listOf.apply(void 0, arguments));
            return Reflect.apply(checkMethod(target.shut, "shut"), target, arguments);
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
var doorWrapperClass2;
function wrapDoor(target) {
    return new (doorWrapperClass2 ??= defineDoorWrapper2())(target);
}
function defineDoorWrapper2() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class DoorWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        open() {
            let target;
            try {
                "open" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("open");
            }
            return Reflect.apply(checkMethod(target.open, "open"), target, arguments);
        }
        shut(code) {
            let target;
            try {
                "shut" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("shut");
            }
            return Reflect.apply(checkMethod(target.shut, "shut"), target, arguments);
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
var doorWrapperClass3;
function wrapDoor2(target, options) {
    return new (doorWrapperClass3 ??= defineDoorWrapper3())(target, options);
}
function defineDoorWrapper3() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const detached = _wrapless.detached;
    const forwardOpenCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "open" in target ? target.open() : applyMethod(target.open, target, args, "open");
    };
    const forwardShutCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 1 && "shut" in target ? target.shut(args[0]) : applyMethod(target.shut, target, args, "shut");
    };
    class DoorWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
            checked.onWrap?.(target, this);
        }
        open() {
            const target = (this ?? detached("open"))[TARGET] ?? detached("open");
            const level = this[HOOKS];
            const hooks = level.methods?.open ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "open", path: "open", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardOpenCall.bind(void 0, call)) : call.args.length === 0 && "open" in call.target ? call.target.open() : applyMethod(call.target.open, call.target, call.args, "open");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
        shut(code) {
            const target = (this ?? detached("shut"))[TARGET] ?? detached("shut");
            const level = this[HOOKS];
            const hooks = level.methods?.shut ?? level;
            const args = arguments.length === 1 ? [code] : listOf.apply(void 0, arguments);
            const call = { method: "shut", path: "shut", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardShutCall.bind(void 0, call)) : call.args.length === 1 && "shut" in call.target ? call.target.shut(call.args[0]) : applyMethod(call.target.shut, call.target, call.args, "shut");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
var doorWrapperClass4;
function wrapDoor3(target, options) {
    return new (doorWrapperClass4 ??= defineDoorWrapper4())(target, options);
}
function defineDoorWrapper4() {
    const AFTER = _wrapless.slot("after");
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPlainPromise = _wrapless.isPlainPromise;
    const detached = _wrapless.detached;
    const settle = (result, self) => result.then(value => {
        self[AFTER]();
        return value;
    });
    class DoorWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[AFTER] = options.after;
        }
        open() {
            const target = (this ?? detached("open"))[TARGET] ?? detached("open");
            let result;
            result = arguments.length === 0 && "open" in target ? target.open() : applyMethod(target.open, target, arguments, "open");
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, this);
            else
                this[AFTER]();
            return result;
        }
        shut(code) {
            const target = (this ?? detached("shut"))[TARGET] ?? detached("shut");
            let result;
            result = arguments.length === 1 && "shut" in target ? target.shut(code) : applyMethod(target.shut, target, arguments, "shut");
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, this);
            else
                this[AFTER]();
            return result;
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
var doorWrapperClass5;
function instrumentDoor(target, options) {
    return _wrapless.openWrapper((doorWrapperClass5 ??= defineDoorWrapper5()), target, _wrapless.readHooks(options, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}
function defineDoorWrapper5() {
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const PATH = _wrapless.PATH;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    const TARGET = _wrapless.TARGET;
    const forwardOpenCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "open" in target ? target.open() : applyMethod(target.open, target, allInward(hooks, args), "open");
    };
    const forwardShutCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 1 && "shut" in target ? target.shut(args[0]) : applyMethod(target.shut, target, allInward(hooks, args), "shut");
    };
    const getDoorWrapper = () => DoorWrapper;
    class DoorWrapper {
        open() {
            const target = (this ?? detached("open"))[TARGET] ?? detached("open");
            const level = this[HOOKS];
            const hooks = level.methods?.open ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "open", path: this[PATH] + "open", args, target };
            return hooks.around ? hooks.around(call, forwardOpenCall.bind(void 0, hooks, call)) : call.args.length === 0 && "open" in call.target ? call.target.open() : applyMethod(call.target.open, call.target, allInward(hooks, call.args), "open");
        }
        shut(code) {
            const target = (this ?? detached("shut"))[TARGET] ?? detached("shut");
            const level = this[HOOKS];
            const hooks = level.methods?.shut ?? level;
            const args = arguments.length === 1 ? [code] : listOf.apply(void 0, arguments);
            const call = { method: "shut", path: this[PATH] + "shut", args, target };
            return hooks.around ? hooks.around(call, forwardShutCall.bind(void 0, hooks, call)) : call.args.length === 1 && "shut" in call.target ? call.target.shut(call.args[0]) : applyMethod(call.target.shut, call.target, allInward(hooks, call.args), "shut");
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
var largeWrapperClass;
function wrapLarge(target, options) {
    return new (largeWrapperClass ??= defineLargeWrapper())(target, options);
}
function defineLargeWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const swap = _wrapless.swap;
    const detached = _wrapless.detached;
    const forwardAnyCall = ({ target, method: key, args: given }, others) => {
        const args = others ?? given;
        return applyMethod(target[key], target, args, key);
    };
    const makeMethod = key => ({
        method(...args) {
            const target = (this ?? detached(key))[TARGET] ?? detached(key);
            const level = this[HOOKS];
            const variant = level.promising ?? level;
            const hooks = variant.methods?.[key] ?? variant;
            const call = { method: key, path: key, args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardAnyCall.bind(void 0, call)) : applyMethod(call.target[key], call.target, call.args, key);
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return swap(result, target, this);
        }
    }).method;
    const makeMethod2 = key => ({
        method(...args) {
            const target = (this ?? detached(key))[TARGET] ?? detached(key);
            const level = this[HOOKS];
            const hooks = level.methods?.[key] ?? level;
            const call = { method: key, path: key, args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardAnyCall.bind(void 0, call)) : applyMethod(call.target[key], call.target, call.args, key);
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return swap(result, target, this);
        }
    }).method;
    const makeMethod3 = key => ({
        method(...args) {
            const target = (this ?? detached(key))[TARGET] ?? detached(key);
            const level = this[HOOKS];
            const hooks = level.methods?.[key] ?? level;
            const call = { method: key, path: key, args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardAnyCall.bind(void 0, call)) : applyMethod(call.target[key], call.target, call.args, key);
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
    }).method;
    class LargeWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
            this[HOOKS] = checked;
            checked.onWrap?.(target, this);
        }
        get m00() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m00");
            return this[BOUND]?.m00 ?? _wrapless.bound(this, "m00", (self, pin) => ({
                m00() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m00 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m00", path: "m00", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m00" in target ? target.m00() : applyMethod(pin.method ?? target.m00, target, args, "m00"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m00" in call.target ? call.target.m00() : applyMethod(pin.method ?? call.target.m00, call.target, call.args, "m00");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m00);
        }
        set m00(value) {
            const target = this[TARGET];
            target.m00 = _wrapless.release(this, "m00", target.m00, value);
        }
        get m01() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m01");
            return this[BOUND]?.m01 ?? _wrapless.bound(this, "m01", (self, pin) => ({
                m01() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m01 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m01", path: "m01", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m01" in target ? target.m01() : applyMethod(pin.method ?? target.m01, target, args, "m01"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m01" in call.target ? call.target.m01() : applyMethod(pin.method ?? call.target.m01, call.target, call.args, "m01");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m01);
        }
        set m01(value) {
            const target = this[TARGET];
            target.m01 = _wrapless.release(this, "m01", target.m01, value);
        }
        get m02() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m02");
            return this[BOUND]?.m02 ?? _wrapless.bound(this, "m02", (self, pin) => ({
                m02() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m02 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m02", path: "m02", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m02" in target ? target.m02() : applyMethod(pin.method ?? target.m02, target, args, "m02"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m02" in call.target ? call.target.m02() : applyMethod(pin.method ?? call.target.m02, call.target, call.args, "m02");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m02);
        }
        set m02(value) {
            const target = this[TARGET];
            target.m02 = _wrapless.release(this, "m02", target.m02, value);
        }
        get m03() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m03");
            return this[BOUND]?.m03 ?? _wrapless.bound(this, "m03", (self, pin) => ({
                m03() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m03 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m03", path: "m03", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m03" in target ? target.m03() : applyMethod(pin.method ?? target.m03, target, args, "m03"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m03" in call.target ? call.target.m03() : applyMethod(pin.method ?? call.target.m03, call.target, call.args, "m03");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m03);
        }
        set m03(value) {
            const target = this[TARGET];
            target.m03 = _wrapless.release(this, "m03", target.m03, value);
        }
        get m04() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m04");
            return this[BOUND]?.m04 ?? _wrapless.bound(this, "m04", (self, pin) => ({
                m04() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m04 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m04", path: "m04", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m04" in target ? target.m04() : applyMethod(pin.method ?? target.m04, target, args, "m04"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m04" in call.target ? call.target.m04() : applyMethod(pin.method ?? call.target.m04, call.target, call.args, "m04");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m04);
        }
        set m04(value) {
            const target = this[TARGET];
            target.m04 = _wrapless.release(this, "m04", target.m04, value);
        }
        get m05() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m05");
            return this[BOUND]?.m05 ?? _wrapless.bound(this, "m05", (self, pin) => ({
                m05() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m05 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m05", path: "m05", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m05" in target ? target.m05() : applyMethod(pin.method ?? target.m05, target, args, "m05"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m05" in call.target ? call.target.m05() : applyMethod(pin.method ?? call.target.m05, call.target, call.args, "m05");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m05);
        }
        set m05(value) {
            const target = this[TARGET];
            target.m05 = _wrapless.release(this, "m05", target.m05, value);
        }
        get m06() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m06");
            return this[BOUND]?.m06 ?? _wrapless.bound(this, "m06", (self, pin) => ({
                m06() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m06 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m06", path: "m06", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m06" in target ? target.m06() : applyMethod(pin.method ?? target.m06, target, args, "m06"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m06" in call.target ? call.target.m06() : applyMethod(pin.method ?? call.target.m06, call.target, call.args, "m06");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m06);
        }
        set m06(value) {
            const target = this[TARGET];
            target.m06 = _wrapless.release(this, "m06", target.m06, value);
        }
        get m07() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m07");
            return this[BOUND]?.m07 ?? _wrapless.bound(this, "m07", (self, pin) => ({
                m07() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m07 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m07", path: "m07", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m07" in target ? target.m07() : applyMethod(pin.method ?? target.m07, target, args, "m07"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m07" in call.target ? call.target.m07() : applyMethod(pin.method ?? call.target.m07, call.target, call.args, "m07");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m07);
        }
        set m07(value) {
            const target = this[TARGET];
            target.m07 = _wrapless.release(this, "m07", target.m07, value);
        }
        get m08() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m08");
            return this[BOUND]?.m08 ?? _wrapless.bound(this, "m08", (self, pin) => ({
                m08() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m08 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m08", path: "m08", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m08" in target ? target.m08() : applyMethod(pin.method ?? target.m08, target, args, "m08"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m08" in call.target ? call.target.m08() : applyMethod(pin.method ?? call.target.m08, call.target, call.args, "m08");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m08);
        }
        set m08(value) {
            const target = this[TARGET];
            target.m08 = _wrapless.release(this, "m08", target.m08, value);
        }
        get m09() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m09");
            return this[BOUND]?.m09 ?? _wrapless.bound(this, "m09", (self, pin) => ({
                m09() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m09 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m09", path: "m09", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m09" in target ? target.m09() : applyMethod(pin.method ?? target.m09, target, args, "m09"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m09" in call.target ? call.target.m09() : applyMethod(pin.method ?? call.target.m09, call.target, call.args, "m09");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m09);
        }
        set m09(value) {
            const target = this[TARGET];
            target.m09 = _wrapless.release(this, "m09", target.m09, value);
        }
        get m10() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m10");
            return this[BOUND]?.m10 ?? _wrapless.bound(this, "m10", (self, pin) => ({
                m10() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m10 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m10", path: "m10", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m10" in target ? target.m10() : applyMethod(pin.method ?? target.m10, target, args, "m10"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m10" in call.target ? call.target.m10() : applyMethod(pin.method ?? call.target.m10, call.target, call.args, "m10");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m10);
        }
        set m10(value) {
            const target = this[TARGET];
            target.m10 = _wrapless.release(this, "m10", target.m10, value);
        }
        get m11() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m11");
            return this[BOUND]?.m11 ?? _wrapless.bound(this, "m11", (self, pin) => ({
                m11() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m11 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m11", path: "m11", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m11" in target ? target.m11() : applyMethod(pin.method ?? target.m11, target, args, "m11"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m11" in call.target ? call.target.m11() : applyMethod(pin.method ?? call.target.m11, call.target, call.args, "m11");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m11);
        }
        set m11(value) {
            const target = this[TARGET];
            target.m11 = _wrapless.release(this, "m11", target.m11, value);
        }
        get m12() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m12");
            return this[BOUND]?.m12 ?? _wrapless.bound(this, "m12", (self, pin) => ({
                m12() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m12 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m12", path: "m12", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m12" in target ? target.m12() : applyMethod(pin.method ?? target.m12, target, args, "m12"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m12" in call.target ? call.target.m12() : applyMethod(pin.method ?? call.target.m12, call.target, call.args, "m12");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m12);
        }
        set m12(value) {
            const target = this[TARGET];
            target.m12 = _wrapless.release(this, "m12", target.m12, value);
        }
        get m13() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m13");
            return this[BOUND]?.m13 ?? _wrapless.bound(this, "m13", (self, pin) => ({
                m13() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m13 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m13", path: "m13", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m13" in target ? target.m13() : applyMethod(pin.method ?? target.m13, target, args, "m13"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m13" in call.target ? call.target.m13() : applyMethod(pin.method ?? call.target.m13, call.target, call.args, "m13");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m13);
        }
        set m13(value) {
            const target = this[TARGET];
            target.m13 = _wrapless.release(this, "m13", target.m13, value);
        }
        get m14() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m14");
            return this[BOUND]?.m14 ?? _wrapless.bound(this, "m14", (self, pin) => ({
                m14() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m14 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m14", path: "m14", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m14" in target ? target.m14() : applyMethod(pin.method ?? target.m14, target, args, "m14"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m14" in call.target ? call.target.m14() : applyMethod(pin.method ?? call.target.m14, call.target, call.args, "m14");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m14);
        }
        set m14(value) {
            const target = this[TARGET];
            target.m14 = _wrapless.release(this, "m14", target.m14, value);
        }
        get m15() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m15");
            return this[BOUND]?.m15 ?? _wrapless.bound(this, "m15", (self, pin) => ({
                m15() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m15 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m15", path: "m15", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m15" in target ? target.m15() : applyMethod(pin.method ?? target.m15, target, args, "m15"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m15" in call.target ? call.target.m15() : applyMethod(pin.method ?? call.target.m15, call.target, call.args, "m15");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m15);
        }
        set m15(value) {
            const target = this[TARGET];
            target.m15 = _wrapless.release(this, "m15", target.m15, value);
        }
        get m16() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m16");
            return this[BOUND]?.m16 ?? _wrapless.bound(this, "m16", (self, pin) => ({
                m16() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m16 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m16", path: "m16", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m16" in target ? target.m16() : applyMethod(pin.method ?? target.m16, target, args, "m16"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m16" in call.target ? call.target.m16() : applyMethod(pin.method ?? call.target.m16, call.target, call.args, "m16");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m16);
        }
        set m16(value) {
            const target = this[TARGET];
            target.m16 = _wrapless.release(this, "m16", target.m16, value);
        }
        get m17() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m17");
            return this[BOUND]?.m17 ?? _wrapless.bound(this, "m17", (self, pin) => ({
                m17() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m17 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m17", path: "m17", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m17" in target ? target.m17() : applyMethod(pin.method ?? target.m17, target, args, "m17"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m17" in call.target ? call.target.m17() : applyMethod(pin.method ?? call.target.m17, call.target, call.args, "m17");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m17);
        }
        set m17(value) {
            const target = this[TARGET];
            target.m17 = _wrapless.release(this, "m17", target.m17, value);
        }
        get m18() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m18");
            return this[BOUND]?.m18 ?? _wrapless.bound(this, "m18", (self, pin) => ({
                m18() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m18 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m18", path: "m18", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m18" in target ? target.m18() : applyMethod(pin.method ?? target.m18, target, args, "m18"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m18" in call.target ? call.target.m18() : applyMethod(pin.method ?? call.target.m18, call.target, call.args, "m18");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m18);
        }
        set m18(value) {
            const target = this[TARGET];
            target.m18 = _wrapless.release(this, "m18", target.m18, value);
        }
        get m19() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m19");
            return this[BOUND]?.m19 ?? _wrapless.bound(this, "m19", (self, pin) => ({
                m19() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m19 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m19", path: "m19", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m19" in target ? target.m19() : applyMethod(pin.method ?? target.m19, target, args, "m19"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m19" in call.target ? call.target.m19() : applyMethod(pin.method ?? call.target.m19, call.target, call.args, "m19");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m19);
        }
        set m19(value) {
            const target = this[TARGET];
            target.m19 = _wrapless.release(this, "m19", target.m19, value);
        }
        get m20() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m20");
            return this[BOUND]?.m20 ?? _wrapless.bound(this, "m20", (self, pin) => ({
                m20() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m20 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m20", path: "m20", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m20" in target ? target.m20() : applyMethod(pin.method ?? target.m20, target, args, "m20"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m20" in call.target ? call.target.m20() : applyMethod(pin.method ?? call.target.m20, call.target, call.args, "m20");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m20);
        }
        set m20(value) {
            const target = this[TARGET];
            target.m20 = _wrapless.release(this, "m20", target.m20, value);
        }
        get m21() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m21");
            return this[BOUND]?.m21 ?? _wrapless.bound(this, "m21", (self, pin) => ({
                m21() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m21 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m21", path: "m21", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m21" in target ? target.m21() : applyMethod(pin.method ?? target.m21, target, args, "m21"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m21" in call.target ? call.target.m21() : applyMethod(pin.method ?? call.target.m21, call.target, call.args, "m21");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m21);
        }
        set m21(value) {
            const target = this[TARGET];
            target.m21 = _wrapless.release(this, "m21", target.m21, value);
        }
        get m22() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m22");
            return this[BOUND]?.m22 ?? _wrapless.bound(this, "m22", (self, pin) => ({
                m22() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m22 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m22", path: "m22", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m22" in target ? target.m22() : applyMethod(pin.method ?? target.m22, target, args, "m22"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m22" in call.target ? call.target.m22() : applyMethod(pin.method ?? call.target.m22, call.target, call.args, "m22");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m22);
        }
        set m22(value) {
            const target = this[TARGET];
            target.m22 = _wrapless.release(this, "m22", target.m22, value);
        }
        get m23() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m23");
            return this[BOUND]?.m23 ?? _wrapless.bound(this, "m23", (self, pin) => ({
                m23() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m23 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m23", path: "m23", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m23" in target ? target.m23() : applyMethod(pin.method ?? target.m23, target, args, "m23"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m23" in call.target ? call.target.m23() : applyMethod(pin.method ?? call.target.m23, call.target, call.args, "m23");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m23);
        }
        set m23(value) {
            const target = this[TARGET];
            target.m23 = _wrapless.release(this, "m23", target.m23, value);
        }
        get m24() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m24");
            return this[BOUND]?.m24 ?? _wrapless.bound(this, "m24", (self, pin) => ({
                m24() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m24 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m24", path: "m24", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m24" in target ? target.m24() : applyMethod(pin.method ?? target.m24, target, args, "m24"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m24" in call.target ? call.target.m24() : applyMethod(pin.method ?? call.target.m24, call.target, call.args, "m24");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m24);
        }
        set m24(value) {
            const target = this[TARGET];
            target.m24 = _wrapless.release(this, "m24", target.m24, value);
        }
        get m25() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m25");
            return this[BOUND]?.m25 ?? _wrapless.bound(this, "m25", (self, pin) => ({
                m25() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m25 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m25", path: "m25", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m25" in target ? target.m25() : applyMethod(pin.method ?? target.m25, target, args, "m25"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m25" in call.target ? call.target.m25() : applyMethod(pin.method ?? call.target.m25, call.target, call.args, "m25");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m25);
        }
        set m25(value) {
            const target = this[TARGET];
            target.m25 = _wrapless.release(this, "m25", target.m25, value);
        }
        get m26() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m26");
            return this[BOUND]?.m26 ?? _wrapless.bound(this, "m26", (self, pin) => ({
                m26() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m26 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m26", path: "m26", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m26" in target ? target.m26() : applyMethod(pin.method ?? target.m26, target, args, "m26"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m26" in call.target ? call.target.m26() : applyMethod(pin.method ?? call.target.m26, call.target, call.args, "m26");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m26);
        }
        set m26(value) {
            const target = this[TARGET];
            target.m26 = _wrapless.release(this, "m26", target.m26, value);
        }
        get m27() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m27");
            return this[BOUND]?.m27 ?? _wrapless.bound(this, "m27", (self, pin) => ({
                m27() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m27 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m27", path: "m27", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m27" in target ? target.m27() : applyMethod(pin.method ?? target.m27, target, args, "m27"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m27" in call.target ? call.target.m27() : applyMethod(pin.method ?? call.target.m27, call.target, call.args, "m27");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m27);
        }
        set m27(value) {
            const target = this[TARGET];
            target.m27 = _wrapless.release(this, "m27", target.m27, value);
        }
        get m28() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m28");
            return this[BOUND]?.m28 ?? _wrapless.bound(this, "m28", (self, pin) => ({
                m28() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m28 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m28", path: "m28", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m28" in target ? target.m28() : applyMethod(pin.method ?? target.m28, target, args, "m28"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m28" in call.target ? call.target.m28() : applyMethod(pin.method ?? call.target.m28, call.target, call.args, "m28");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m28);
        }
        set m28(value) {
            const target = this[TARGET];
            target.m28 = _wrapless.release(this, "m28", target.m28, value);
        }
        get m29() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m29");
            return this[BOUND]?.m29 ?? _wrapless.bound(this, "m29", (self, pin) => ({
                m29() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m29 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m29", path: "m29", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m29" in target ? target.m29() : applyMethod(pin.method ?? target.m29, target, args, "m29"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m29" in call.target ? call.target.m29() : applyMethod(pin.method ?? call.target.m29, call.target, call.args, "m29");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m29);
        }
        set m29(value) {
            const target = this[TARGET];
            target.m29 = _wrapless.release(this, "m29", target.m29, value);
        }
        get m30() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m30");
            return this[BOUND]?.m30 ?? _wrapless.bound(this, "m30", (self, pin) => ({
                m30() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m30 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m30", path: "m30", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m30" in target ? target.m30() : applyMethod(pin.method ?? target.m30, target, args, "m30"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m30" in call.target ? call.target.m30() : applyMethod(pin.method ?? call.target.m30, call.target, call.args, "m30");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m30);
        }
        set m30(value) {
            const target = this[TARGET];
            target.m30 = _wrapless.release(this, "m30", target.m30, value);
        }
        get m31() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m31");
            return this[BOUND]?.m31 ?? _wrapless.bound(this, "m31", (self, pin) => ({
                m31() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m31 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m31", path: "m31", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m31" in target ? target.m31() : applyMethod(pin.method ?? target.m31, target, args, "m31"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m31" in call.target ? call.target.m31() : applyMethod(pin.method ?? call.target.m31, call.target, call.args, "m31");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m31);
        }
        set m31(value) {
            const target = this[TARGET];
            target.m31 = _wrapless.release(this, "m31", target.m31, value);
        }
        get m32() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m32");
            return this[BOUND]?.m32 ?? _wrapless.bound(this, "m32", (self, pin) => ({
                m32() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m32 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m32", path: "m32", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m32" in target ? target.m32() : applyMethod(pin.method ?? target.m32, target, args, "m32"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m32" in call.target ? call.target.m32() : applyMethod(pin.method ?? call.target.m32, call.target, call.args, "m32");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m32);
        }
        set m32(value) {
            const target = this[TARGET];
            target.m32 = _wrapless.release(this, "m32", target.m32, value);
        }
        get m33() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m33");
            return this[BOUND]?.m33 ?? _wrapless.bound(this, "m33", (self, pin) => ({
                m33() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m33 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m33", path: "m33", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m33" in target ? target.m33() : applyMethod(pin.method ?? target.m33, target, args, "m33"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m33" in call.target ? call.target.m33() : applyMethod(pin.method ?? call.target.m33, call.target, call.args, "m33");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m33);
        }
        set m33(value) {
            const target = this[TARGET];
            target.m33 = _wrapless.release(this, "m33", target.m33, value);
        }
        get m34() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m34");
            return this[BOUND]?.m34 ?? _wrapless.bound(this, "m34", (self, pin) => ({
                m34() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m34 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m34", path: "m34", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m34" in target ? target.m34() : applyMethod(pin.method ?? target.m34, target, args, "m34"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m34" in call.target ? call.target.m34() : applyMethod(pin.method ?? call.target.m34, call.target, call.args, "m34");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m34);
        }
        set m34(value) {
            const target = this[TARGET];
            target.m34 = _wrapless.release(this, "m34", target.m34, value);
        }
        get m35() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m35");
            return this[BOUND]?.m35 ?? _wrapless.bound(this, "m35", (self, pin) => ({
                m35() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m35 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m35", path: "m35", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m35" in target ? target.m35() : applyMethod(pin.method ?? target.m35, target, args, "m35"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m35" in call.target ? call.target.m35() : applyMethod(pin.method ?? call.target.m35, call.target, call.args, "m35");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m35);
        }
        set m35(value) {
            const target = this[TARGET];
            target.m35 = _wrapless.release(this, "m35", target.m35, value);
        }
        get m36() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m36");
            return this[BOUND]?.m36 ?? _wrapless.bound(this, "m36", (self, pin) => ({
                m36() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m36 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m36", path: "m36", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m36" in target ? target.m36() : applyMethod(pin.method ?? target.m36, target, args, "m36"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m36" in call.target ? call.target.m36() : applyMethod(pin.method ?? call.target.m36, call.target, call.args, "m36");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m36);
        }
        set m36(value) {
            const target = this[TARGET];
            target.m36 = _wrapless.release(this, "m36", target.m36, value);
        }
        get m37() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m37");
            return this[BOUND]?.m37 ?? _wrapless.bound(this, "m37", (self, pin) => ({
                m37() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m37 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m37", path: "m37", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m37" in target ? target.m37() : applyMethod(pin.method ?? target.m37, target, args, "m37"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m37" in call.target ? call.target.m37() : applyMethod(pin.method ?? call.target.m37, call.target, call.args, "m37");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m37);
        }
        set m37(value) {
            const target = this[TARGET];
            target.m37 = _wrapless.release(this, "m37", target.m37, value);
        }
        get m38() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m38");
            return this[BOUND]?.m38 ?? _wrapless.bound(this, "m38", (self, pin) => ({
                m38() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m38 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m38", path: "m38", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m38" in target ? target.m38() : applyMethod(pin.method ?? target.m38, target, args, "m38"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m38" in call.target ? call.target.m38() : applyMethod(pin.method ?? call.target.m38, call.target, call.args, "m38");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m38);
        }
        set m38(value) {
            const target = this[TARGET];
            target.m38 = _wrapless.release(this, "m38", target.m38, value);
        }
        get m39() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m39");
            return this[BOUND]?.m39 ?? _wrapless.bound(this, "m39", (self, pin) => ({
                m39() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.m39 ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "m39", path: "m39", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "m39" in target ? target.m39() : applyMethod(pin.method ?? target.m39, target, args, "m39"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "m39" in call.target ? call.target.m39() : applyMethod(pin.method ?? call.target.m39, call.target, call.args, "m39");
                    }
                    catch (cause) {
                        hooks.error?.(call, cause);
                        throw cause;
                    }
                    if ((hooks.after || hooks.error) && isPending(hooks, result))
                        result = settle(hooks, call, result);
                    else
                        hooks.after?.(call, result);
                    return swap(result, target, self);
                }
            }).m39);
        }
        set m39(value) {
            const target = this[TARGET];
            target.m39 = _wrapless.release(this, "m39", target.m39, value);
        }
    }
    _wrapless.defineMethods(LargeWrapper.prototype, makeMethod, {
        load: 0,
    });
    _wrapless.defineMethods(LargeWrapper.prototype, _wrapless.pooling(makeMethod2), {
        self: 0,
    });
    _wrapless.defineMethods(LargeWrapper.prototype, _wrapless.pooling(makeMethod3), {
        sum: 0,
    });
    return _wrapless.wrapperClass(LargeWrapper);
}
var largeWrapperClass2;
function wrapLarge2(target) {
    return new (largeWrapperClass2 ??= defineLargeWrapper2())(target);
}
function defineLargeWrapper2() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const checkMethod = _wrapless.checkMethod;
    const swap = _wrapless.swap;
    const detached = _wrapless.detached;
    class LargeWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        load() {
            let target;
            try {
                "load" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("load");
            }
            return swap(Reflect.apply(checkMethod(target.load, "load"), target, arguments), target, this);
        }
        self() {
            let target;
            try {
                "self" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("self");
            }
            return swap(Reflect.apply(checkMethod(target.self, "self"), target, arguments), target, this);
        }
        sum() {
            let target;
            try {
                "sum" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("sum");
            }
            return Reflect.apply(checkMethod(target.sum, "sum"), target, arguments);
        }
    }
    return _wrapless.wrapperClass(LargeWrapper);
}
var apiWrapperClass;
function instrumentApi(target, options) {
    return _wrapless.openWrapper((apiWrapperClass ??= defineApiWrapper(options)), target, _wrapless.readHooks({ ...options, after: (call, value) => options.after(call.path, value) }, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}
function defineApiWrapper(options) {
    const [stampKey] = symbolsOfApiWrapper();
    const BOUND = _wrapless.BOUND;
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const PATH = _wrapless.PATH;
    const after = options.after;
    const isPlainPromise = _wrapless.isPlainPromise;
    const isThenable = _wrapless.isThenable;
    const TARGET = _wrapless.TARGET;
    const SIGNATURE = _wrapless.SIGNATURE;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const detached = _wrapless.detached;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const settle = (result, path) => result.then(value => {
        after(path, value);
        return value;
    });
    const awaitResult = (result, self, call) => _wrapless.watchOutcome({ after: (call, value) => after(call.path, value), awaited: true, handedOut: self[HOOKS].handedOut }, call, result);
    const getApiWrapper = () => ApiWrapper;
    let sendWrapperClass;
    const getSendWrapper = () => {
        if (sendWrapperClass)
            return sendWrapperClass;
        class SendWrapper {
            get [SIGNATURE]() {
                return {};
            }
            get get() {
                if (!this)
                    return _wrapless.unbound(SendWrapper.prototype, "get");
                return this[BOUND]?.get ?? _wrapless.bound(this, "get", (self, pin) => ({
                    get(url) {
                        const target = self[TARGET];
                        let result;
                        result = arguments.length === 1 && !pin.method && "get" in target ? target.get(url) : applyMethod(pin.method ?? target.get, target, allInward(self[HOOKS], arguments), "get");
                        if (typeof result === "object" && isPlainPromise(result))
                            result = settle(result, self[PATH] + "get");
                        else if (isThenable(result))
                            result = awaitResult(result, self, { method: "get", path: self[PATH] + "get", args: listOf.apply(void 0, arguments), target: target });
                        else
                            after(self[PATH] + "get", result);
                        return result;
                    }
                }).get);
            }
            set get(value) {
                const target = this[TARGET];
                target.get = _wrapless.release(this, "get", target.get, value);
            }
        }
        return sendWrapperClass = _wrapless.wrapperClass(SendWrapper);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                return this[BOUND]?.count ?? _wrapless.bound(this, "count", (self, pin) => ({
                    count() {
                        const target = self[TARGET];
                        let result;
                        result = arguments.length === 0 && !pin.method && "count" in target ? target.count() : applyMethod(pin.method ?? target.count, target, allInward(self[HOOKS], arguments), "count");
                        if (typeof result === "object" && isPlainPromise(result))
                            result = settle(result, self[PATH] + "count");
                        else if (isThenable(result))
                            result = awaitResult(result, self, { method: "count", path: self[PATH] + "count", args: listOf.apply(void 0, arguments), target: target });
                        else
                            after(self[PATH] + "count", result);
                        return result;
                    }
                }).count);
            }
            set count(value) {
                const target = this[TARGET];
                target.count = _wrapless.release(this, "count", target.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                return this[BOUND]?.list ?? _wrapless.bound(this, "list", (self, pin) => ({
                    list() {
                        const target = self[TARGET];
                        let result;
                        result = arguments.length === 0 && !pin.method && "list" in target ? target.list() : applyMethod(pin.method ?? target.list, target, allInward(self[HOOKS], arguments), "list");
                        if (typeof result === "object" && isPlainPromise(result))
                            result = settle(result, self[PATH] + "list");
                        else if (isThenable(result))
                            result = awaitResult(result, self, { method: "list", path: self[PATH] + "list", args: listOf.apply(void 0, arguments), target: target });
                        else
                            after(self[PATH] + "list", result);
                        return swapInTree(result, target, self);
                    }
                }).list);
            }
            set list(value) {
                const target = this[TARGET];
                target.list = _wrapless.release(this, "list", target.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                return this[BOUND]?.[stampKey] ?? _wrapless.bound(this, stampKey, (self, pin) => ({
                    [stampKey]() {
                        const target = self[TARGET];
                        let result;
                        result = arguments.length === 0 && !pin.method && stampKey in target ? target[stampKey]() : applyMethod(pin.method ?? target[stampKey], target, allInward(self[HOOKS], arguments), stampKey);
                        if (typeof result === "object" && isPlainPromise(result))
                            result = settle(result, self[PATH] + nameOf(stampKey));
                        else if (isThenable(result))
                            result = awaitResult(result, self, { method: stampKey, path: self[PATH] + nameOf(stampKey), args: listOf.apply(void 0, arguments), target: target });
                        else
                            after(self[PATH] + nameOf(stampKey), result);
                        return result;
                    }
                })[stampKey]);
            }
            set [stampKey](value) {
                const target = this[TARGET];
                target[stampKey] = _wrapless.release(this, stampKey, target[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiWrapper {
        find() {
            const target = (this ?? detached("find"))[TARGET] ?? detached("find");
            let result;
            result = arguments.length === 0 && "find" in target ? target.find() : applyMethod(target.find, target, allInward(this[HOOKS], arguments), "find");
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, this[PATH] + "find");
            else if (isThenable(result))
                result = awaitResult(result, this, { method: "find", path: this[PATH] + "find", args: listOf.apply(void 0, arguments), target: target });
            else
                after(this[PATH] + "find", result);
            return swapInTree(result, target, this);
        }
        same() {
            const target = (this ?? detached("same"))[TARGET] ?? detached("same");
            let result;
            result = arguments.length === 0 && "same" in target ? target.same() : applyMethod(target.same, target, allInward(this[HOOKS], arguments), "same");
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, this[PATH] + "same");
            else if (isThenable(result))
                result = awaitResult(result, this, { method: "same", path: this[PATH] + "same", args: listOf.apply(void 0, arguments), target: target });
            else
                after(this[PATH] + "same", result);
            return result;
        }
        get send() {
            const target = this[TARGET];
            const value = target.send;
            const known = this[BRANCHES].send;
            return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "send", value, getSendWrapper);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const target = this[TARGET];
            const value = target.users;
            const known = this[BRANCHES].users;
            return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiWrapper);
}
function symbolsOfApiWrapper() {
    return [stamp];
}
var apiDelegateClass;
function delegateApi(resolve, options) {
    return _wrapless.openDelegate((apiDelegateClass ??= defineApiDelegate()), resolve, _wrapless.readHooks(options, { lacks: ["bind", "transparent"], watch: _wrapless.watchOutcome }), true);
}
function defineApiDelegate() {
    const [stampKey] = symbolsOfApiDelegate();
    const BOUND = _wrapless.BOUND;
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const PATH = _wrapless.PATH;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const TARGET = _wrapless.TARGET;
    const SIGNATURE = _wrapless.SIGNATURE;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const checkResolved = _wrapless.checkResolved;
    const RESOLVE = _wrapless.RESOLVE;
    const detached = _wrapless.detached;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const forwardFindCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "find" in target ? target.find() : applyMethod(target.find, target, allInward(hooks, args), "find");
    };
    const forwardSameCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "same" in target ? target.same() : applyMethod(target.same, target, allInward(hooks, args), "same");
    };
    const getApiDelegate = () => ApiDelegate;
    let sendWrapperClass;
    const getSendWrapper = () => {
        if (sendWrapperClass)
            return sendWrapperClass;
        class SendWrapper {
            get [SIGNATURE]() {
                return {};
            }
            get get() {
                if (!this)
                    return _wrapless.unbound(SendWrapper.prototype, "get");
                return this[BOUND]?.get ?? _wrapless.bound(this, "get", (self, pin) => ({
                    get(url) {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const hooks = level.methods?.get ?? level;
                        const args = arguments.length === 1 ? [url] : listOf.apply(void 0, arguments);
                        const call = { method: "get", path: self[PATH] + "get", args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "get" in target ? target.get(args[0]) : applyMethod(pin.method ?? target.get, target, allInward(hooks, args), "get"); }).bind(void 0, hooks, call)) : call.args.length === 1 && !pin.method && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(pin.method ?? call.target.get, call.target, allInward(hooks, call.args), "get");
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return result;
                    }
                }).get);
            }
            set get(value) {
                const target = this[TARGET];
                target.get = _wrapless.release(this, "get", target.get, value);
            }
        }
        return sendWrapperClass = _wrapless.wrapperClass(SendWrapper);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                return this[BOUND]?.count ?? _wrapless.bound(this, "count", (self, pin) => ({
                    count() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const hooks = level.methods?.count ?? level;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: "count", path: self[PATH] + "count", args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "count" in target ? target.count() : applyMethod(pin.method ?? target.count, target, allInward(hooks, args), "count"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "count" in call.target ? call.target.count() : applyMethod(pin.method ?? call.target.count, call.target, allInward(hooks, call.args), "count");
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return result;
                    }
                }).count);
            }
            set count(value) {
                const target = this[TARGET];
                target.count = _wrapless.release(this, "count", target.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                return this[BOUND]?.list ?? _wrapless.bound(this, "list", (self, pin) => ({
                    list() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const variant = level.promising ?? level;
                        const hooks = variant.methods?.list ?? variant;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: "list", path: self[PATH] + "list", args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "list" in target ? target.list() : applyMethod(pin.method ?? target.list, target, allInward(hooks, args), "list"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "list" in call.target ? call.target.list() : applyMethod(pin.method ?? call.target.list, call.target, allInward(hooks, call.args), "list");
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return swapInTree(result, target, self);
                    }
                }).list);
            }
            set list(value) {
                const target = this[TARGET];
                target.list = _wrapless.release(this, "list", target.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                return this[BOUND]?.[stampKey] ?? _wrapless.bound(this, stampKey, (self, pin) => ({
                    [stampKey]() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const hooks = level.methods?.[stampKey] ?? level;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: stampKey, path: self[PATH] + nameOf(stampKey), args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && stampKey in target ? target[stampKey]() : applyMethod(pin.method ?? target[stampKey], target, allInward(hooks, args), stampKey); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && stampKey in call.target ? call.target[stampKey]() : applyMethod(pin.method ?? call.target[stampKey], call.target, allInward(hooks, call.args), stampKey);
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return result;
                    }
                })[stampKey]);
            }
            set [stampKey](value) {
                const target = this[TARGET];
                target[stampKey] = _wrapless.release(this, stampKey, target[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiDelegate {
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        find() {
            const target = (this ?? detached("find"))[TARGET] ?? detached("find");
            const level = this[HOOKS];
            const variant = level.undeclared ?? level;
            const hooks = variant.methods?.find ?? variant;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "find", path: this[PATH] + "find", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardFindCall.bind(void 0, hooks, call)) : call.args.length === 0 && "find" in call.target ? call.target.find() : applyMethod(call.target.find, call.target, allInward(hooks, call.args), "find");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return swapInTree(result, target, this);
        }
        same() {
            const target = (this ?? detached("same"))[TARGET] ?? detached("same");
            const level = this[HOOKS];
            const hooks = level.methods?.same ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "same", path: this[PATH] + "same", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardSameCall.bind(void 0, hooks, call)) : call.args.length === 0 && "same" in call.target ? call.target.same() : applyMethod(call.target.same, call.target, allInward(hooks, call.args), "same");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
        get send() {
            const target = this[TARGET];
            const value = target.send;
            const known = this[BRANCHES].send;
            return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "send", value, getSendWrapper);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const target = this[TARGET];
            const value = target.users;
            const known = this[BRANCHES].users;
            return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiDelegate);
}
function symbolsOfApiDelegate() {
    return [stamp];
}
var apiWrapperClass2;
function wrapApi(target, options) {
    return _wrapless.openWrapper((apiWrapperClass2 ??= defineApiWrapper2()), target, _wrapless.readHooks(options, { lacks: ["bind", "transparent"] }), true);
}
function defineApiWrapper2() {
    const [stampKey] = symbolsOfApiWrapper2();
    const BOUND = _wrapless.BOUND;
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const PATH = _wrapless.PATH;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const TARGET = _wrapless.TARGET;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const detached = _wrapless.detached;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const forwardFindCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "find" in target ? target.find() : applyMethod(target.find, target, allInward(hooks, args), "find");
    };
    const forwardSameCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "same" in target ? target.same() : applyMethod(target.same, target, allInward(hooks, args), "same");
    };
    const getApiWrapper = () => ApiWrapper;
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                return this[BOUND]?.count ?? _wrapless.bound(this, "count", (self, pin) => ({
                    count() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const hooks = level.methods?.count ?? level;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: "count", path: self[PATH] + "count", args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "count" in target ? target.count() : applyMethod(pin.method ?? target.count, target, allInward(hooks, args), "count"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "count" in call.target ? call.target.count() : applyMethod(pin.method ?? call.target.count, call.target, allInward(hooks, call.args), "count");
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return result;
                    }
                }).count);
            }
            set count(value) {
                const target = this[TARGET];
                target.count = _wrapless.release(this, "count", target.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                return this[BOUND]?.list ?? _wrapless.bound(this, "list", (self, pin) => ({
                    list() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const variant = level.promising ?? level;
                        const hooks = variant.methods?.list ?? variant;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: "list", path: self[PATH] + "list", args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "list" in target ? target.list() : applyMethod(pin.method ?? target.list, target, allInward(hooks, args), "list"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "list" in call.target ? call.target.list() : applyMethod(pin.method ?? call.target.list, call.target, allInward(hooks, call.args), "list");
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return swapInTree(result, target, self);
                    }
                }).list);
            }
            set list(value) {
                const target = this[TARGET];
                target.list = _wrapless.release(this, "list", target.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                return this[BOUND]?.[stampKey] ?? _wrapless.bound(this, stampKey, (self, pin) => ({
                    [stampKey]() {
                        const target = self[TARGET];
                        const level = self[HOOKS];
                        const hooks = level.methods?.[stampKey] ?? level;
                        const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                        const call = { method: stampKey, path: self[PATH] + nameOf(stampKey), args, target };
                        hooks.before?.(call);
                        let result;
                        try {
                            result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && stampKey in target ? target[stampKey]() : applyMethod(pin.method ?? target[stampKey], target, allInward(hooks, args), stampKey); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && stampKey in call.target ? call.target[stampKey]() : applyMethod(pin.method ?? call.target[stampKey], call.target, allInward(hooks, call.args), stampKey);
                        }
                        catch (cause) {
                            hooks.error?.(call, cause);
                            throw cause;
                        }
                        if ((hooks.after || hooks.error) && isPending(hooks, result))
                            result = settle(hooks, call, result);
                        else
                            hooks.after?.(call, result);
                        return result;
                    }
                })[stampKey]);
            }
            set [stampKey](value) {
                const target = this[TARGET];
                target[stampKey] = _wrapless.release(this, stampKey, target[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiWrapper {
        find() {
            const target = (this ?? detached("find"))[TARGET] ?? detached("find");
            const level = this[HOOKS];
            const variant = level.undeclared ?? level;
            const hooks = variant.methods?.find ?? variant;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "find", path: this[PATH] + "find", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardFindCall.bind(void 0, hooks, call)) : call.args.length === 0 && "find" in call.target ? call.target.find() : applyMethod(call.target.find, call.target, allInward(hooks, call.args), "find");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return swapInTree(result, target, this);
        }
        same() {
            const target = (this ?? detached("same"))[TARGET] ?? detached("same");
            const level = this[HOOKS];
            const hooks = level.methods?.same ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "same", path: this[PATH] + "same", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardSameCall.bind(void 0, hooks, call)) : call.args.length === 0 && "same" in call.target ? call.target.same() : applyMethod(call.target.same, call.target, allInward(hooks, call.args), "same");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
        get send() {
            const target = this[TARGET];
            return swapInTree(target.send, target, this);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const target = this[TARGET];
            const value = target.users;
            const known = this[BRANCHES].users;
            return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiWrapper);
}
function symbolsOfApiWrapper2() {
    return [stamp];
}
var doorWrapperClass6;
function wrapDoor4(target, options) {
    return _wrapless.openWrapper((doorWrapperClass6 ??= defineDoorWrapper6()), target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false);
}
function defineDoorWrapper6() {
    const HOOKS = _wrapless.HOOKS;
    const listOf = (...items) => items;
    const allInward = _wrapless.allInward;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const detached = _wrapless.detached;
    const TARGET = _wrapless.TARGET;
    const forwardOpenCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "open" in target ? target.open() : applyMethod(target.open, target, allInward(hooks, args), "open");
    };
    const forwardShutCall = (hooks, { target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 1 && "shut" in target ? target.shut(args[0]) : applyMethod(target.shut, target, allInward(hooks, args), "shut");
    };
    class DoorWrapper {
        open() {
            const target = (this ?? detached("open"))[TARGET] ?? detached("open");
            if (this[HOOKS]?.follows?.open)
                return _wrapless.callInTree(this, target, "open", listOf.apply(void 0, arguments), {});
            const level = this[HOOKS];
            const hooks = level.methods?.open ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "open", path: "open", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardOpenCall.bind(void 0, hooks, call)) : call.args.length === 0 && "open" in call.target ? call.target.open() : applyMethod(call.target.open, call.target, allInward(hooks, call.args), "open");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
        shut(code) {
            const target = (this ?? detached("shut"))[TARGET] ?? detached("shut");
            if (this[HOOKS]?.follows?.shut)
                return _wrapless.callInTree(this, target, "shut", listOf.apply(void 0, arguments), {});
            const level = this[HOOKS];
            const hooks = level.methods?.shut ?? level;
            const args = arguments.length === 1 ? [code] : listOf.apply(void 0, arguments);
            const call = { method: "shut", path: "shut", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardShutCall.bind(void 0, hooks, call)) : call.args.length === 1 && "shut" in call.target ? call.target.shut(call.args[0]) : applyMethod(call.target.shut, call.target, allInward(hooks, call.args), "shut");
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
        }
    }
    return _wrapless.wrapperClass(DoorWrapper);
}
