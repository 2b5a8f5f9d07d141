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
    class Sub extends (getDoorWrapper()) {
    }
    const half = new Half();
    const doors = [
        wrapDoor(half),
        wrapDoor2(half, noting),
        wrapDoor3(half),
        instrumentDoor(half, { around: (_call, next) => next() }),
        new Sub(half),
    ];
    for (const door of doors) {
        assert.throws(() => door.shut(1), /shut\(\) must be added to the target|\.shut is not a function/);
        assert.throws(() => Reflect.apply(door.open, null, []), /open\(\) lost its this/);
        const lazy = new Proxy({}, { get: (_, key) => Reflect.get(door, key) });
        assert.equal(lazy.open(), door.open(), 'a Proxy that only traps reads will do as `this`');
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
const watched = (api) => instrumentApi(api, { after: (call, result) => void log.push(`${call.path} ${result}`) });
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
    const applyTo = _wrapless.applyTo;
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
            const known = this[BOUND]?.stream;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = (0, self[RESOLVE])() ?? checkResolved();
                return pin.method ? applyTo(pin.method, body, args) : body.stream(...args);
            };
            return _wrapless.detach(this, "stream", 0, make);
        }
        set stream(value) {
            const body = checkResolved((0, this[RESOLVE])());
            body.stream = _wrapless.release(this, "stream", body.stream, value);
        }
        get text() {
            if (!this)
                return _wrapless.unbound(BodyDelegate.prototype, "text");
            const method = checkResolved((0, this[RESOLVE])()).text;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.text;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = (0, self[RESOLVE])() ?? checkResolved();
                return pin.method ? applyTo(pin.method, body, args) : body.text(...args);
            };
            return _wrapless.detach(this, "text", 0, make);
        }
        set text(value) {
            const body = checkResolved((0, this[RESOLVE])());
            body.text = _wrapless.release(this, "text", body.text, value);
        }
    }
    return _wrapless.wrapperClass(BodyDelegate);
}
var bodyWrapperClass;
function wrapBody(target) {
    return new (bodyWrapperClass ??= defineBodyWrapper())(target);
}
function defineBodyWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const VARYING = _wrapless.VARYING;
    class BodyWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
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
            const known = this[BOUND]?.stream;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = self[TARGET];
                log.push("stream");
                return pin.method ? applyTo(pin.method, body, args) : body.stream(...args);
            };
            return _wrapless.detach(this, "stream", 0, make);
        }
        set stream(value) {
            const body = this[TARGET];
            body.stream = _wrapless.release(this, "stream", body.stream, value);
        }
        get text() {
            if (!this)
                return _wrapless.unbound(BodyWrapper.prototype, "text");
            const method = this[TARGET].text;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.text;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = self[TARGET];
                log.push("text");
                return pin.method ? applyTo(pin.method, body, args) : body.text(...args);
            };
            return _wrapless.detach(this, "text", 0, make);
        }
        set text(value) {
            const body = this[TARGET];
            body.text = _wrapless.release(this, "text", body.text, value);
        }
    }
    return _wrapless.wrapperClass(BodyWrapper);
}
var doorWrapperClass;
function getDoorWrapper() {
    return doorWrapperClass ??= defineDoorWrapper();
}
function defineDoorWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class DoorWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (options !== void 0)
                _wrapless.refuseOptions();
        }
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            return door.open(...args);
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            return door.shut(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
var doorWrapperClass2;
function wrapDoor(target) {
    return new (doorWrapperClass2 ??= defineDoorWrapper2())(target);
}
function defineDoorWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class DoorWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            return door.open(...args);
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            return door.shut(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
var doorWrapperClass3;
function wrapDoor2(target) {
    return new (doorWrapperClass3 ??= defineDoorWrapper3())(target);
}
function defineDoorWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class DoorWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            log.push("open");
            return door.open(...args);
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            log.push("shut");
            return door.shut(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
var doorWrapperClass4;
function wrapDoor3(target) {
    return new (doorWrapperClass4 ??= defineDoorWrapper4())(target);
}
function defineDoorWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class DoorWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            return door.open(...args);
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            return door.shut(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
var doorWrapperClass5;
function instrumentDoor(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(doorWrapperClass5 ??= defineDoorWrapper5(), target, checked, true);
}
function defineDoorWrapper5() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class DoorWrapper {
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            return door.open(...args);
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            return door.shut(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
var largeWrapperClass;
function wrapLarge(target, options) {
    return new (largeWrapperClass ??= defineLargeWrapper())(target, options);
}
function defineLargeWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const AFTER = _wrapless.slot("after");
    const settle = (result, after, call) => {
        return result.then(value => {
            after(call, value);
            return value;
        });
    };
    class LargeWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[AFTER] = options.after;
        }
        load(...args2) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const large = this[TARGET];
            const after = this[AFTER];
            const call = { method: "load", path: "load", args: args2, target: large };
            const { args } = call;
            let result = args[0] === -1 ? (() => {
                const given = [10, 20];
                return given.length === 0 ? call.target.load() : call.target.load(...given);
            })() : (() => {
                const passed = call.args;
                return passed.length === 0 ? call.target.load() : call.target.load(...passed);
            })();
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, after, call);
            else
                after(call, result);
            return swap(result, large, this);
        }
        get m00() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m00");
            const known = this[BOUND]?.m00;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m00", path: "m00", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m00() : call.target.m00(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m00() : call.target.m00(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m00", 0, make);
        }
        set m00(value) {
            const large = this[TARGET];
            large.m00 = _wrapless.release(this, "m00", large.m00, value);
        }
        get m01() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m01");
            const known = this[BOUND]?.m01;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m01", path: "m01", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m01() : call.target.m01(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m01() : call.target.m01(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m01", 0, make);
        }
        set m01(value) {
            const large = this[TARGET];
            large.m01 = _wrapless.release(this, "m01", large.m01, value);
        }
        get m02() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m02");
            const known = this[BOUND]?.m02;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m02", path: "m02", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m02() : call.target.m02(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m02() : call.target.m02(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m02", 0, make);
        }
        set m02(value) {
            const large = this[TARGET];
            large.m02 = _wrapless.release(this, "m02", large.m02, value);
        }
        get m03() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m03");
            const known = this[BOUND]?.m03;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m03", path: "m03", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m03() : call.target.m03(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m03() : call.target.m03(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m03", 0, make);
        }
        set m03(value) {
            const large = this[TARGET];
            large.m03 = _wrapless.release(this, "m03", large.m03, value);
        }
        get m04() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m04");
            const known = this[BOUND]?.m04;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m04", path: "m04", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m04() : call.target.m04(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m04() : call.target.m04(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m04", 0, make);
        }
        set m04(value) {
            const large = this[TARGET];
            large.m04 = _wrapless.release(this, "m04", large.m04, value);
        }
        get m05() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m05");
            const known = this[BOUND]?.m05;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m05", path: "m05", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m05() : call.target.m05(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m05() : call.target.m05(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m05", 0, make);
        }
        set m05(value) {
            const large = this[TARGET];
            large.m05 = _wrapless.release(this, "m05", large.m05, value);
        }
        get m06() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m06");
            const known = this[BOUND]?.m06;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m06", path: "m06", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m06() : call.target.m06(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m06() : call.target.m06(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m06", 0, make);
        }
        set m06(value) {
            const large = this[TARGET];
            large.m06 = _wrapless.release(this, "m06", large.m06, value);
        }
        get m07() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m07");
            const known = this[BOUND]?.m07;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m07", path: "m07", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m07() : call.target.m07(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m07() : call.target.m07(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m07", 0, make);
        }
        set m07(value) {
            const large = this[TARGET];
            large.m07 = _wrapless.release(this, "m07", large.m07, value);
        }
        get m08() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m08");
            const known = this[BOUND]?.m08;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m08", path: "m08", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m08() : call.target.m08(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m08() : call.target.m08(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m08", 0, make);
        }
        set m08(value) {
            const large = this[TARGET];
            large.m08 = _wrapless.release(this, "m08", large.m08, value);
        }
        get m09() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m09");
            const known = this[BOUND]?.m09;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m09", path: "m09", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m09() : call.target.m09(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m09() : call.target.m09(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m09", 0, make);
        }
        set m09(value) {
            const large = this[TARGET];
            large.m09 = _wrapless.release(this, "m09", large.m09, value);
        }
        get m10() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m10");
            const known = this[BOUND]?.m10;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m10", path: "m10", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m10() : call.target.m10(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m10() : call.target.m10(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m10", 0, make);
        }
        set m10(value) {
            const large = this[TARGET];
            large.m10 = _wrapless.release(this, "m10", large.m10, value);
        }
        get m11() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m11");
            const known = this[BOUND]?.m11;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m11", path: "m11", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m11() : call.target.m11(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m11() : call.target.m11(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m11", 0, make);
        }
        set m11(value) {
            const large = this[TARGET];
            large.m11 = _wrapless.release(this, "m11", large.m11, value);
        }
        get m12() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m12");
            const known = this[BOUND]?.m12;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m12", path: "m12", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m12() : call.target.m12(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m12() : call.target.m12(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m12", 0, make);
        }
        set m12(value) {
            const large = this[TARGET];
            large.m12 = _wrapless.release(this, "m12", large.m12, value);
        }
        get m13() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m13");
            const known = this[BOUND]?.m13;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m13", path: "m13", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m13() : call.target.m13(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m13() : call.target.m13(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m13", 0, make);
        }
        set m13(value) {
            const large = this[TARGET];
            large.m13 = _wrapless.release(this, "m13", large.m13, value);
        }
        get m14() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m14");
            const known = this[BOUND]?.m14;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m14", path: "m14", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m14() : call.target.m14(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m14() : call.target.m14(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m14", 0, make);
        }
        set m14(value) {
            const large = this[TARGET];
            large.m14 = _wrapless.release(this, "m14", large.m14, value);
        }
        get m15() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m15");
            const known = this[BOUND]?.m15;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m15", path: "m15", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m15() : call.target.m15(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m15() : call.target.m15(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m15", 0, make);
        }
        set m15(value) {
            const large = this[TARGET];
            large.m15 = _wrapless.release(this, "m15", large.m15, value);
        }
        get m16() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m16");
            const known = this[BOUND]?.m16;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m16", path: "m16", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m16() : call.target.m16(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m16() : call.target.m16(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m16", 0, make);
        }
        set m16(value) {
            const large = this[TARGET];
            large.m16 = _wrapless.release(this, "m16", large.m16, value);
        }
        get m17() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m17");
            const known = this[BOUND]?.m17;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m17", path: "m17", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m17() : call.target.m17(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m17() : call.target.m17(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m17", 0, make);
        }
        set m17(value) {
            const large = this[TARGET];
            large.m17 = _wrapless.release(this, "m17", large.m17, value);
        }
        get m18() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m18");
            const known = this[BOUND]?.m18;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m18", path: "m18", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m18() : call.target.m18(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m18() : call.target.m18(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m18", 0, make);
        }
        set m18(value) {
            const large = this[TARGET];
            large.m18 = _wrapless.release(this, "m18", large.m18, value);
        }
        get m19() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m19");
            const known = this[BOUND]?.m19;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m19", path: "m19", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m19() : call.target.m19(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m19() : call.target.m19(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m19", 0, make);
        }
        set m19(value) {
            const large = this[TARGET];
            large.m19 = _wrapless.release(this, "m19", large.m19, value);
        }
        get m20() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m20");
            const known = this[BOUND]?.m20;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m20", path: "m20", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m20() : call.target.m20(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m20() : call.target.m20(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m20", 0, make);
        }
        set m20(value) {
            const large = this[TARGET];
            large.m20 = _wrapless.release(this, "m20", large.m20, value);
        }
        get m21() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m21");
            const known = this[BOUND]?.m21;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m21", path: "m21", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m21() : call.target.m21(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m21() : call.target.m21(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m21", 0, make);
        }
        set m21(value) {
            const large = this[TARGET];
            large.m21 = _wrapless.release(this, "m21", large.m21, value);
        }
        get m22() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m22");
            const known = this[BOUND]?.m22;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m22", path: "m22", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m22() : call.target.m22(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m22() : call.target.m22(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m22", 0, make);
        }
        set m22(value) {
            const large = this[TARGET];
            large.m22 = _wrapless.release(this, "m22", large.m22, value);
        }
        get m23() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m23");
            const known = this[BOUND]?.m23;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m23", path: "m23", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m23() : call.target.m23(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m23() : call.target.m23(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m23", 0, make);
        }
        set m23(value) {
            const large = this[TARGET];
            large.m23 = _wrapless.release(this, "m23", large.m23, value);
        }
        get m24() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m24");
            const known = this[BOUND]?.m24;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m24", path: "m24", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m24() : call.target.m24(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m24() : call.target.m24(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m24", 0, make);
        }
        set m24(value) {
            const large = this[TARGET];
            large.m24 = _wrapless.release(this, "m24", large.m24, value);
        }
        get m25() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m25");
            const known = this[BOUND]?.m25;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m25", path: "m25", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m25() : call.target.m25(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m25() : call.target.m25(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m25", 0, make);
        }
        set m25(value) {
            const large = this[TARGET];
            large.m25 = _wrapless.release(this, "m25", large.m25, value);
        }
        get m26() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m26");
            const known = this[BOUND]?.m26;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m26", path: "m26", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m26() : call.target.m26(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m26() : call.target.m26(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m26", 0, make);
        }
        set m26(value) {
            const large = this[TARGET];
            large.m26 = _wrapless.release(this, "m26", large.m26, value);
        }
        get m27() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m27");
            const known = this[BOUND]?.m27;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m27", path: "m27", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m27() : call.target.m27(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m27() : call.target.m27(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m27", 0, make);
        }
        set m27(value) {
            const large = this[TARGET];
            large.m27 = _wrapless.release(this, "m27", large.m27, value);
        }
        get m28() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m28");
            const known = this[BOUND]?.m28;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m28", path: "m28", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m28() : call.target.m28(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m28() : call.target.m28(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m28", 0, make);
        }
        set m28(value) {
            const large = this[TARGET];
            large.m28 = _wrapless.release(this, "m28", large.m28, value);
        }
        get m29() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m29");
            const known = this[BOUND]?.m29;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m29", path: "m29", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m29() : call.target.m29(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m29() : call.target.m29(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m29", 0, make);
        }
        set m29(value) {
            const large = this[TARGET];
            large.m29 = _wrapless.release(this, "m29", large.m29, value);
        }
        get m30() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m30");
            const known = this[BOUND]?.m30;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m30", path: "m30", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m30() : call.target.m30(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m30() : call.target.m30(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m30", 0, make);
        }
        set m30(value) {
            const large = this[TARGET];
            large.m30 = _wrapless.release(this, "m30", large.m30, value);
        }
        get m31() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m31");
            const known = this[BOUND]?.m31;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m31", path: "m31", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m31() : call.target.m31(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m31() : call.target.m31(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m31", 0, make);
        }
        set m31(value) {
            const large = this[TARGET];
            large.m31 = _wrapless.release(this, "m31", large.m31, value);
        }
        get m32() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m32");
            const known = this[BOUND]?.m32;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m32", path: "m32", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m32() : call.target.m32(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m32() : call.target.m32(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m32", 0, make);
        }
        set m32(value) {
            const large = this[TARGET];
            large.m32 = _wrapless.release(this, "m32", large.m32, value);
        }
        get m33() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m33");
            const known = this[BOUND]?.m33;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m33", path: "m33", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m33() : call.target.m33(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m33() : call.target.m33(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m33", 0, make);
        }
        set m33(value) {
            const large = this[TARGET];
            large.m33 = _wrapless.release(this, "m33", large.m33, value);
        }
        get m34() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m34");
            const known = this[BOUND]?.m34;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m34", path: "m34", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m34() : call.target.m34(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m34() : call.target.m34(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m34", 0, make);
        }
        set m34(value) {
            const large = this[TARGET];
            large.m34 = _wrapless.release(this, "m34", large.m34, value);
        }
        get m35() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m35");
            const known = this[BOUND]?.m35;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m35", path: "m35", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m35() : call.target.m35(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m35() : call.target.m35(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m35", 0, make);
        }
        set m35(value) {
            const large = this[TARGET];
            large.m35 = _wrapless.release(this, "m35", large.m35, value);
        }
        get m36() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m36");
            const known = this[BOUND]?.m36;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m36", path: "m36", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m36() : call.target.m36(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m36() : call.target.m36(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m36", 0, make);
        }
        set m36(value) {
            const large = this[TARGET];
            large.m36 = _wrapless.release(this, "m36", large.m36, value);
        }
        get m37() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m37");
            const known = this[BOUND]?.m37;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m37", path: "m37", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m37() : call.target.m37(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m37() : call.target.m37(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m37", 0, make);
        }
        set m37(value) {
            const large = this[TARGET];
            large.m37 = _wrapless.release(this, "m37", large.m37, value);
        }
        get m38() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m38");
            const known = this[BOUND]?.m38;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m38", path: "m38", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m38() : call.target.m38(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m38() : call.target.m38(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m38", 0, make);
        }
        set m38(value) {
            const large = this[TARGET];
            large.m38 = _wrapless.release(this, "m38", large.m38, value);
        }
        get m39() {
            if (!this)
                return _wrapless.unbound(LargeWrapper.prototype, "m39");
            const known = this[BOUND]?.m39;
            if (known)
                return known;
            const make = (self, pin) => (...args2) => {
                const large = self[TARGET];
                const after = self[AFTER];
                const call = { method: "m39", path: "m39", args: args2, target: large };
                const { args } = call;
                let result = args[0] === -1 ? (() => {
                    const given = [10, 20];
                    return pin.method ? applyTo(pin.method, call.target, given) : given.length === 0 ? call.target.m39() : call.target.m39(...given);
                })() : (() => {
                    const passed = call.args;
                    return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.m39() : call.target.m39(...passed);
                })();
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, after, call);
                else
                    after(call, result);
                return swap(result, large, self);
            };
            return _wrapless.detach(this, "m39", 0, make);
        }
        set m39(value) {
            const large = this[TARGET];
            large.m39 = _wrapless.release(this, "m39", large.m39, value);
        }
        self(...args2) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const large = this[TARGET];
            const after = this[AFTER];
            const call = { method: "self", path: "self", args: args2, target: large };
            const { args } = call;
            let result = args[0] === -1 ? (() => {
                const given = [10, 20];
                return given.length === 0 ? call.target.self() : call.target.self(...given);
            })() : (() => {
                const passed = call.args;
                return passed.length === 0 ? call.target.self() : call.target.self(...passed);
            })();
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, after, call);
            else
                after(call, result);
            return swap(result, large, this);
        }
        sum(...args2) {
            if (this == null || !(TARGET in this))
                checkThis(this, "sum");
            const large = this[TARGET];
            const after = this[AFTER];
            const call = { method: "sum", path: "sum", args: args2, target: large };
            const { args } = call;
            let result = args[0] === -1 ? (() => {
                const given = [10, 20];
                return given.length === 0 ? call.target.sum() : call.target.sum(...given);
            })() : (() => {
                const passed = call.args;
                return passed.length === 0 ? call.target.sum() : call.target.sum(...passed);
            })();
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, after, call);
            else
                after(call, result);
            return result;
        }
    }
    return _wrapless.wrapperClass(LargeWrapper);
}
var largeWrapperClass2;
function wrapLarge2(target) {
    return new (largeWrapperClass2 ??= defineLargeWrapper2())(target);
}
function defineLargeWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class LargeWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        load(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "load");
            const large = this[TARGET];
            return swap(large.load(...args), large, this);
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const large = this[TARGET];
            return swap(large.self(...args), large, this);
        }
        sum(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "sum");
            const large = this[TARGET];
            return large.sum(...args);
        }
    }
    return _wrapless.wrapperClass(LargeWrapper);
}
var apiWrapperClass;
function instrumentApi(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(apiWrapperClass ??= defineApiWrapper(), target, checked, true);
}
function defineApiWrapper() {
    const stampKey = stamp;
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const applyTo = _wrapless.applyTo;
    const isThenable = _wrapless.isThenable;
    const SIGNATURE = _wrapless.SIGNATURE;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const checkThis = _wrapless.checkThis;
    const allInward = _wrapless.allInward;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const settle = (path, level, method, args, send, result) => {
        return _wrapless.watchOutcome({
            after: (_, value) => {
                log.push(`${path} ${value}`);
            },
            awaited: true,
            handedOut: level.handedOut,
        }, { method, path, args, target: send }, result);
    };
    const settle2 = (path, level, method, args, users, result) => {
        return _wrapless.watchOutcome({
            after: (_, value) => {
                log.push(`${path} ${value}`);
            },
            awaited: true,
            handedOut: level.handedOut,
        }, { method, path, args, target: users }, result);
    };
    const settle3 = (path, level, args, users, result) => {
        return _wrapless.watchOutcome({
            after: (_, value) => {
                log.push(`${path} ${value}`);
            },
            awaited: true,
            handedOut: level.handedOut,
        }, { method: stampKey, path, args, target: users }, result);
    };
    const settle4 = (path, level, method, args, api, result) => {
        return _wrapless.watchOutcome({
            after: (_, value) => {
                log.push(`${path} ${value}`);
            },
            awaited: true,
            handedOut: level.handedOut,
        }, { method, path, args, target: api }, result);
    };
    let sendWrapperClass;
    const getSendWrapper = () => {
        if (sendWrapperClass)
            return sendWrapperClass;
        class SendWrapper {
            static get [PATH]() {
                return "send.";
            }
            get [SIGNATURE]() {
                return {};
            }
            get get() {
                if (!this)
                    return _wrapless.unbound(SendWrapper.prototype, "get");
                const known = this[BOUND]?.get;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const send = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[ON_FIRST_PATH] ? "send.get" : self[PATH] + "get";
                    let result = pin.method ? applyTo(pin.method, send, args) : send.get(...args);
                    if (isThenable(result))
                        result = settle(path, level, "get", args, send, result);
                    else
                        log.push(`${path} ${result}`);
                    return result;
                };
                return _wrapless.detach(this, "get", 1, make);
            }
            set get(value) {
                const send = this[TARGET];
                send.get = _wrapless.release(this, "get", send.get, value);
            }
        }
        return sendWrapperClass = _wrapless.wrapperClass(SendWrapper);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            static get [PATH]() {
                return "users.";
            }
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                const known = this[BOUND]?.count;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[ON_FIRST_PATH] ? "users.count" : self[PATH] + "count";
                    let result = pin.method ? applyTo(pin.method, users, args) : users.count(...args);
                    if (isThenable(result))
                        result = settle2(path, level, "count", args, users, result);
                    else
                        log.push(`${path} ${result}`);
                    return result;
                };
                return _wrapless.detach(this, "count", 0, make);
            }
            set count(value) {
                const users = this[TARGET];
                users.count = _wrapless.release(this, "count", users.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                const known = this[BOUND]?.list;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[ON_FIRST_PATH] ? "users.list" : self[PATH] + "list";
                    let result = pin.method ? applyTo(pin.method, users, args) : users.list(...args);
                    if (isThenable(result))
                        result = settle2(path, level, "list", args, users, result);
                    else
                        log.push(`${path} ${result}`);
                    return swapInTree(result, users, self);
                };
                return _wrapless.detach(this, "list", 0, make);
            }
            set list(value) {
                const users = this[TARGET];
                users.list = _wrapless.release(this, "list", users.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                const known = this[BOUND]?.[stampKey];
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + nameOf(stampKey);
                    let result = pin.method ? applyTo(pin.method, users, args) : users[stampKey](...args);
                    if (isThenable(result))
                        result = settle3(path, level, args, users, result);
                    else
                        log.push(`${path} ${result}`);
                    return result;
                };
                return _wrapless.detach(this, stampKey, 0, make);
            }
            set [stampKey](value) {
                const users = this[TARGET];
                users[stampKey] = _wrapless.release(this, stampKey, users[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiWrapper {
        find(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "find");
            const api = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "find" : this[PATH] + "find";
            let result = api.find(...args);
            if (isThenable(result))
                result = settle4(path, level, "find", args, api, result);
            else
                log.push(`${path} ${result}`);
            return swapInTree(result, api, this);
        }
        same(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "same");
            const api = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "same" : this[PATH] + "same";
            let result = args.length === 0 ? api.same() : api.same(...allInward(level, args));
            if (isThenable(result))
                result = settle4(path, level, "same", args, api, result);
            else
                log.push(`${path} ${result}`);
            return result;
        }
        get send() {
            const api = this[TARGET];
            const value = api.send;
            const known = this[BRANCHES].send;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, api, "send", value, getSendWrapper);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const api = this[TARGET];
            const value = api.users;
            const known = this[BRANCHES].users;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, api, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiWrapper);
}
var apiDelegateClass;
function delegateApi(resolve, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openDelegate(apiDelegateClass ??= defineApiDelegate(), resolve, checked, true);
}
function defineApiDelegate() {
    const stampKey = stamp;
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const applyTo = _wrapless.applyTo;
    const SIGNATURE = _wrapless.SIGNATURE;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const RESOLVE = _wrapless.RESOLVE;
    const checkResolved = _wrapless.checkResolved;
    const checkThis = _wrapless.checkThis;
    const allInward = _wrapless.allInward;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    let sendWrapperClass;
    const getSendWrapper = () => {
        if (sendWrapperClass)
            return sendWrapperClass;
        class SendWrapper {
            static get [PATH]() {
                return "send.";
            }
            get [SIGNATURE]() {
                return {};
            }
            get get() {
                if (!this)
                    return _wrapless.unbound(SendWrapper.prototype, "get");
                const known = this[BOUND]?.get;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const send = self[TARGET];
                    const path = self[ON_FIRST_PATH] ? "send.get" : self[PATH] + "get";
                    log.push(path);
                    return pin.method ? applyTo(pin.method, send, args) : send.get(...args);
                };
                return _wrapless.detach(this, "get", 1, make);
            }
            set get(value) {
                const send = this[TARGET];
                send.get = _wrapless.release(this, "get", send.get, value);
            }
        }
        return sendWrapperClass = _wrapless.wrapperClass(SendWrapper);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            static get [PATH]() {
                return "users.";
            }
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                const known = this[BOUND]?.count;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const path = self[ON_FIRST_PATH] ? "users.count" : self[PATH] + "count";
                    log.push(path);
                    return pin.method ? applyTo(pin.method, users, args) : users.count(...args);
                };
                return _wrapless.detach(this, "count", 0, make);
            }
            set count(value) {
                const users = this[TARGET];
                users.count = _wrapless.release(this, "count", users.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                const known = this[BOUND]?.list;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const path = self[ON_FIRST_PATH] ? "users.list" : self[PATH] + "list";
                    log.push(path);
                    return swapInTree(pin.method ? applyTo(pin.method, users, args) : users.list(...args), users, self);
                };
                return _wrapless.detach(this, "list", 0, make);
            }
            set list(value) {
                const users = this[TARGET];
                users.list = _wrapless.release(this, "list", users.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                const known = this[BOUND]?.[stampKey];
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const path = self[PATH] + nameOf(stampKey);
                    log.push(path);
                    return pin.method ? applyTo(pin.method, users, args) : users[stampKey](...args);
                };
                return _wrapless.detach(this, stampKey, 0, make);
            }
            set [stampKey](value) {
                const users = this[TARGET];
                users[stampKey] = _wrapless.release(this, stampKey, users[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiDelegate {
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        find(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "find");
            const api = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "find" : this[PATH] + "find";
            log.push(path);
            return swapInTree(api.find(...args), api, this);
        }
        same(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "same");
            const api = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "same" : this[PATH] + "same";
            log.push(path);
            return args.length === 0 ? api.same() : api.same(...allInward(level, args));
        }
        get send() {
            const api = this[TARGET];
            const value = api.send;
            const known = this[BRANCHES].send;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, api, "send", value, getSendWrapper);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const api = this[TARGET];
            const value = api.users;
            const known = this[BRANCHES].users;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, api, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiDelegate);
}
var apiWrapperClass2;
function wrapApi(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openWrapper(apiWrapperClass2 ??= defineApiWrapper2(), target, checked, true);
}
function defineApiWrapper2() {
    const stampKey = stamp;
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const nameOf = _wrapless.nameOf;
    const checkThis = _wrapless.checkThis;
    const allInward = _wrapless.allInward;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const aroundCount = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.count() : call.target.count(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundList = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.list() : call.target.list(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundStamp = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target[stampKey]() : call.target[stampKey](...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundFind = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.find() : call.target.find(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSame = (call, level, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.same() : call.target.same(...allInward(level, passed));
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            get count() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "count");
                const known = this[BOUND]?.count;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "count";
                    const call = { method: "count", path, args, target: users };
                    const hooks = level.methods?.count ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundCount(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.count() : call.target.count(...passed);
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
                };
                return _wrapless.detach(this, "count", 0, make);
            }
            set count(value) {
                const users = this[TARGET];
                users.count = _wrapless.release(this, "count", users.count, value);
            }
            get list() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, "list");
                const known = this[BOUND]?.list;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + "list";
                    const call = { method: "list", path, args, target: users };
                    const variant = level.promising ?? level;
                    const hooks = variant.methods?.list ?? variant;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundList(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target.list() : call.target.list(...passed);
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
                    return swapInTree(result, users, self);
                };
                return _wrapless.detach(this, "list", 0, make);
            }
            set list(value) {
                const users = this[TARGET];
                users.list = _wrapless.release(this, "list", users.list, inward(this[HOOKS], value));
            }
            get [stampKey]() {
                if (!this)
                    return _wrapless.unbound(UsersWrapper.prototype, stampKey);
                const known = this[BOUND]?.[stampKey];
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const users = self[TARGET];
                    const level = self[HOOKS];
                    const path = self[PATH] + nameOf(stampKey);
                    const call = { method: stampKey, path, args, target: users };
                    const hooks = level.methods?.[stampKey] ?? level;
                    if (hooks.before) {
                        const { set, hook } = hooks.before;
                        (set && set.before === hook ? set : hooks).before(call);
                    }
                    let result;
                    try {
                        if (hooks.around)
                            result = aroundStamp(call, pin, hooks);
                        else {
                            const passed = call.args;
                            result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 0 ? call.target[stampKey]() : call.target[stampKey](...passed);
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
                };
                return _wrapless.detach(this, stampKey, 0, make);
            }
            set [stampKey](value) {
                const users = this[TARGET];
                users[stampKey] = _wrapless.release(this, stampKey, users[stampKey], value);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
    };
    class ApiWrapper {
        find(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "find");
            const api = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "find";
            const call = { method: "find", path, args, target: api };
            const variant = level.sometimes ?? level;
            const hooks = variant.methods?.find ?? variant;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundFind(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.find() : call.target.find(...passed);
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
            return swapInTree(result, api, this);
        }
        same(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "same");
            const api = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "same";
            const call = { method: "same", path, args, target: api };
            const hooks = level.methods?.same ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundSame(call, level, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.same() : call.target.same(...allInward(level, passed));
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
        get send() {
            const api = this[TARGET];
            return swapInTree(api.send, api, this);
        }
        set send(value) {
            this[TARGET].send = inward(this[HOOKS], value);
        }
        get users() {
            const api = this[TARGET];
            const value = api.users;
            const known = this[BRANCHES].users;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, api, "users", value, getUsersWrapper);
        }
        set users(value) {
            this[TARGET].users = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ApiWrapper);
}
var doorWrapperClass6;
function wrapDoor4(target, options) {
    const checked = _wrapless.takeHooks(options, { watch: _wrapless.watchOutcome, operations: _wrapless.operations });
    return _wrapless.openWrapper(doorWrapperClass6 ??= defineDoorWrapper6(), target, checked, false);
}
function defineDoorWrapper6() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const aroundOpen = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.open() : call.target.open(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundShut = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.shut(passed[0]) : call.target.shut(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class DoorWrapper {
        open(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "open");
            const door = this[TARGET];
            if (this[HOOKS]?.follows?.open)
                return _wrapless.callMethod(this, door, "open", args, {});
            const level = this[HOOKS];
            const call = { method: "open", path: "open", args, target: door };
            const hooks = level.methods?.open ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundOpen(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.open() : call.target.open(...passed);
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
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const door = this[TARGET];
            if (this[HOOKS]?.follows?.shut)
                return _wrapless.callMethod(this, door, "shut", args, {});
            const level = this[HOOKS];
            const call = { method: "shut", path: "shut", args, target: door };
            const hooks = level.methods?.shut ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundShut(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.shut(passed[0]) : call.target.shut(...passed);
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
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(DoorWrapper, { shut: 1 }));
}
