import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
const socket = { onmessage: (text) => `got ${text}` };
const original = socket.onmessage;
const wrapped = wrapSocket(socket);
const previous = wrapped.onmessage;
wrapped.onmessage = (text) => `${previous(text)}!`;
assert.equal(socket.onmessage('a'), 'got a!', 'chaining a handler does not recurse');
wrapped.onmessage = previous;
assert.equal(socket.onmessage, original, 'putting it back restores the target');
assert.equal(Object.freeze(wrapSocket2(socket)).onmessage('b'), 'got b');
class Tally {
    calls = 0;
    before() {
        this.calls++;
    }
}
const tally = new Tally();
wrapSocket3(socket, tally).onmessage('a');
assert.equal(tally.calls, 1, 'a hook runs on its own object');
const changing = { before: () => void tally.calls++ };
const once = wrapSocket4(socket, changing);
changing.before = () => assert.fail('options are read once');
once.onmessage('a');
assert.equal(tally.calls, 2);
class Sum {
    total = 0;
    add(a, b = 10, ...more) {
        return [a, b, ...more].reduce((x, y) => x + y);
    }
    self() {
        return this;
    }
}
const kept = [];
const keeping = wrapSum(new Sum());
assert.deepEqual([keeping.add(1), keeping.add(1, 2), keeping.add(1, 2, 3), keeping.add.length], [11, 3, 6, 1]);
assert.deepEqual(kept.map((call) => call.args), [[1], [1, 2], [1, 2, 3]]);
const counts = [];
const reading = wrapSum2(new Sum());
assert.deepEqual([reading.add(1), reading.add(1, 0), reading.add(1, 2, 3, 4), counts], [11, 3, 10, [1, 2, 4]]);
assert.equal(reading.self(), reading);
const names = [];
wrapSum3(new Sum(), {
    before(call) {
        wrapSocket5(socket, call).onmessage('a');
    },
}).add(1);
assert.deepEqual(names, ['add onmessage'], 'a hook inside a hook reads its own call');
const options = { bind: true, transparent: true };
const late = wrapSum4(new Sum(), options);
const { add } = late;
assert.deepEqual([add(1), late instanceof Sum, { ...late }], [11, true, { total: 0 }]);
assert.equal(late.constructor, Sum);
class Doubled extends (getSumWrapper()) {
    own = 1;
    constructor(sum) {
        super(sum, { transparent: true, bind: true, after: (call) => void names.push(call.method) });
    }
    add(a) {
        return super.add(a) * 2;
    }
}
class Again extends Doubled {
    add(a) {
        return super.add(a) + this.own;
    }
}
const again = new Again(new Sum());
const detached = again.add;
assert.deepEqual([detached(1), names.at(-1), 'own' in _wrapless.unwrap(again)], [23, 'add', false]);
assert.deepEqual([Again, Doubled, Sum].map((Class) => again instanceof Class), [true, true, true]);
assert.equal(_wrapless.isWrapper({ ...wrapSum5(new Sum()) }), false);
let resolved = 0;
const live = delegateSum(() => {
    resolved++;
    return new Sum();
});
assert.deepEqual([live.add(1), resolved, live.total, resolved], [11, 1, 0, 2], 'one resolution for each access');
assert.equal(live.self(), live);
const announced = [];
const only = new Sum();
const lazy = delegateSum2(() => only, { onWrap: (target) => void announced.push(target) });
assert.deepEqual([announced.length, lazy.add(1), lazy.add(2), announced], [0, 11, 12, [only]]);
for (const [bad, message] of [
    [{ before: 1 }, /before/],
    [{ befor() { } }, /befor/],
    [{ settle: 'never' }, /settle/],
    [{ methods: { add: { after: 1 } } }, /methods\.add\.after/],
    [null, /options/],
]) {
    assert.throws(() => wrapSum6(new Sum(), bad), (error) => error.name === 'TypeError' && message.test(error.message));
}
async function promises() {
    const settled = [];
    const decorated = Object.assign(Promise.resolve(2), { cancel() { } });
    const source = { foreign: () => runInNewContext('Promise.resolve(1)'), decorated: () => decorated };
    const watching = wrapObject(source, settled);
    await watching.foreign();
    assert.equal(watching.decorated(), decorated);
    assert.deepEqual(settled, [1, decorated]);
}
void promises();
var socketWrapperClass;
function wrapSocket(target) {
    return new (socketWrapperClass ??= defineSocketWrapper())(target);
}
function defineSocketWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class SocketWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get onmessage() {
            if (!this)
                return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
            const known = this[BOUND]?.onmessage;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const socket = self[TARGET];
                return pin.method ? applyTo(pin.method, socket, args) : socket.onmessage(...args);
            };
            return _wrapless.detach(this, "onmessage", 1, make);
        }
        set onmessage(value) {
            const socket = this[TARGET];
            socket.onmessage = _wrapless.release(this, "onmessage", socket.onmessage, value);
        }
    }
    return _wrapless.wrapperClass(SocketWrapper);
}
var socketWrapperClass2;
function wrapSocket2(target) {
    return new (socketWrapperClass2 ??= defineSocketWrapper2())(target);
}
function defineSocketWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class SocketWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get onmessage() {
            if (!this)
                return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
            const known = this[BOUND]?.onmessage;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const socket = self[TARGET];
                return pin.method ? applyTo(pin.method, socket, args) : socket.onmessage(...args);
            };
            return _wrapless.detach(this, "onmessage", 1, make);
        }
        set onmessage(value) {
            const socket = this[TARGET];
            socket.onmessage = _wrapless.release(this, "onmessage", socket.onmessage, value);
        }
    }
    return _wrapless.wrapperClass(SocketWrapper);
}
var socketWrapperClass3;
function wrapSocket3(target, options) {
    return new (socketWrapperClass3 ??= defineSocketWrapper3())(target, options);
}
function defineSocketWrapper3() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const aroundOnmessage = (call, pin, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 1 ? call.target.onmessage(passed[0]) : call.target.onmessage(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class SocketWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
            checked.onWrap?.(target, this);
        }
        get onmessage() {
            if (!this)
                return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
            const known = this[BOUND]?.onmessage;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const socket = self[TARGET];
                const level = self[HOOKS];
                const call = { method: "onmessage", path: "onmessage", args, target: socket };
                const hooks = level.methods?.onmessage ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundOnmessage(call, pin, hooks);
                    else {
                        const passed = call.args;
                        result = pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 1 ? call.target.onmessage(passed[0]) : call.target.onmessage(...passed);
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
            return _wrapless.detach(this, "onmessage", 1, make);
        }
        set onmessage(value) {
            const socket = this[TARGET];
            socket.onmessage = _wrapless.release(this, "onmessage", socket.onmessage, value);
        }
    }
    return _wrapless.wrapperClass(SocketWrapper);
}
var socketWrapperClass4;
function wrapSocket4(target, options) {
    return new (socketWrapperClass4 ??= defineSocketWrapper4())(target, options);
}
function defineSocketWrapper4() {
    const HOOKS = _wrapless.HOOKS;
    const hasJust = _wrapless.hasJust;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const asItWas = _wrapless.asItWas;
    const applyTo = _wrapless.applyTo;
    const SET = _wrapless.slot("set");
    const BEFORE = _wrapless.slot("before");
    class SocketWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (hasJust(options, { before: true })) {
                this[SET] = options;
                this[BEFORE] = options.before;
            }
            else
                this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS]?.onWrap?.(target, this);
        }
        get onmessage() {
            if (!this)
                return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
            const known = this[BOUND]?.onmessage;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                if (self[SET] === void 0)
                    return _wrapless.callOwnTarget(self, "onmessage", args, {}, pin.method);
                const socket = self[TARGET];
                const before = self[BEFORE];
                const set = self[SET];
                const call = { method: "onmessage", path: "onmessage", args, target: socket };
                (set.before === before ? set : asItWas(set, before)).before(call);
                const passed = call.args;
                return pin.method ? applyTo(pin.method, call.target, passed) : passed.length === 1 ? call.target.onmessage(passed[0]) : call.target.onmessage(...passed);
            };
            return _wrapless.detach(this, "onmessage", 1, make);
        }
        set onmessage(value) {
            const socket = this[TARGET];
            socket.onmessage = _wrapless.release(this, "onmessage", socket.onmessage, value);
        }
    }
    return _wrapless.wrapperClass(SocketWrapper);
}
var sumWrapperClass;
function wrapSum(target) {
    return new (sumWrapperClass ??= defineSumWrapper())(target);
}
function defineSumWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class SumWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            const call = { method: "add", path: "add", args, target: sum };
            kept.push(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.add(passed[0]) : passed.length === 2 ? call.target.add(passed[0], passed[1]) : call.target.add(...passed);
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            const call = { method: "self", path: "self", args, target: sum };
            kept.push(call);
            const passed = call.args;
            return swap(passed.length === 0 ? call.target.self() : call.target.self(...passed), sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var sumWrapperClass2;
function wrapSum2(target) {
    return new (sumWrapperClass2 ??= defineSumWrapper2())(target);
}
function defineSumWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class SumWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            counts.push(args.length);
            const next = (given = void 0) => {
                const args2 = given || args;
                return args2[1] === 0 ? (() => {
                    const arg = args2[0];
                    return sum.add(arg, 1, 1);
                })() : sum.add(...args2);
            };
            next();
            return next();
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            counts.push(args.length);
            sum.self(...args);
            return swap(sum.self(...args), sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var sumWrapperClass3;
function wrapSum3(target, options) {
    return new (sumWrapperClass3 ??= defineSumWrapper3())(target, options);
}
function defineSumWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class SumWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "add", path: "add", args, target: sum };
            before(call);
            const passed = call.args;
            return passed.length === 1 ? call.target.add(passed[0]) : passed.length === 2 ? call.target.add(passed[0], passed[1]) : call.target.add(...passed);
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "self", path: "self", args, target: sum };
            before(call);
            const passed = call.args;
            return swap(passed.length === 0 ? call.target.self() : call.target.self(...passed), sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var socketWrapperClass5;
function wrapSocket5(target, call) {
    return new (socketWrapperClass5 ??= defineSocketWrapper5())(target, call);
}
function defineSocketWrapper5() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const readRaw = _wrapless.readRaw;
    const applyTo = _wrapless.applyTo;
    const CALL = _wrapless.slot("call");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class SocketWrapper {
        constructor(target, call) {
            this[TARGET] = checkObject(target);
            this[CALL] = call;
        }
        get [PROBE]() {
            return probe;
        }
        get onmessage() {
            if (!this)
                return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
            const known = this[BOUND]?.onmessage;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const socket = self[TARGET];
                const call = self[PROBE] === probe ? self[CALL] : readRaw(self, CALL);
                names.push(`${call.method} onmessage`);
                return pin.method ? applyTo(pin.method, socket, args) : socket.onmessage(...args);
            };
            return _wrapless.detach(this, "onmessage", 1, make);
        }
        set onmessage(value) {
            const socket = this[TARGET];
            socket.onmessage = _wrapless.release(this, "onmessage", socket.onmessage, value);
        }
    }
    return _wrapless.wrapperClass(SocketWrapper);
}
var sumWrapperClass4;
function wrapSum4(target) {
    return new (sumWrapperClass4 ??= defineSumWrapper4())(target);
}
function defineSumWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const swap = _wrapless.swap;
    class SumWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.makeTransparent(this, new.target);
            return self;
        }
        get add() {
            if (!this)
                return _wrapless.unbound(SumWrapper.prototype, "add");
            const known = this[BOUND]?.add;
            if (known)
                return known;
            const make = self => (...args) => {
                const sum = self[TARGET];
                return sum.add(...args);
            };
            return _wrapless.detach(this, "add", 1, make);
        }
        set add(value) {
            _wrapless.defineHidden(this, "add", value);
        }
        get self() {
            if (!this)
                return _wrapless.unbound(SumWrapper.prototype, "self");
            const known = this[BOUND]?.self;
            if (known)
                return known;
            const make = self => (...args) => {
                const sum = self[TARGET];
                return swap(sum.self(...args), sum, self);
            };
            return _wrapless.detach(this, "self", 0, make);
        }
        set self(value) {
            _wrapless.defineHidden(this, "self", value);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(SumWrapper);
}
var sumWrapperClass5;
function getSumWrapper() {
    return sumWrapperClass5 ??= defineSumWrapper5();
}
function defineSumWrapper5() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const settle = (result, method) => {
        return result.then(value => {
            names.push(method);
            return value;
        });
    };
    class SumWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["deep", "follow", "levels"] });
            this[HOOKS] = checked;
            const self = _wrapless.makeTransparent(this, new.target, true);
            if (checked.bind)
                _wrapless.bindMethods(self, SumWrapper.prototype);
            return self;
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            let result = sum.add(...args);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, "add");
            else
                names.push("add");
            return result;
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            let result = sum.self(...args);
            if (typeof result === "object" && isPlainPromise(result))
                result = settle(result, "self");
            else
                names.push("self");
            return swap(result, sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var sumWrapperClass6;
function wrapSum5(target) {
    return new (sumWrapperClass6 ??= defineSumWrapper6())(target);
}
function defineSumWrapper6() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class SumWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            return sum.add(...args);
        }
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            return swap(sum.self(...args), sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var sumDelegateClass;
function delegateSum(resolve) {
    return new (sumDelegateClass ??= defineSumDelegate())(resolve);
}
function defineSumDelegate() {
    const RESOLVE = _wrapless.RESOLVE;
    const TARGET = _wrapless.TARGET;
    const checkResolved = _wrapless.checkResolved;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class SumDelegate {
        constructor(resolve) {
            _wrapless.checkFunction(resolve, "delegate's first argument");
            this[RESOLVE] = resolve;
        }
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        add(...args) {
            if (this == null || !(RESOLVE in this))
                checkThis(this, "add");
            const sum = (0, this[RESOLVE])() ?? checkResolved();
            return sum.add(...args);
        }
        self(...args) {
            if (this == null || !(RESOLVE in this))
                checkThis(this, "self");
            const sum = (0, this[RESOLVE])() ?? checkResolved();
            return swap(sum.self(...args), sum, this);
        }
        get total() {
            return checkResolved((0, this[RESOLVE])()).total;
        }
        set total(value) {
            checkResolved((0, this[RESOLVE])()).total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumDelegate, { add: 1 }));
}
var sumDelegateClass2;
function delegateSum2(resolve, options) {
    return new (sumDelegateClass2 ??= defineSumDelegate2())(resolve, options);
}
function defineSumDelegate2() {
    const RESOLVE = _wrapless.RESOLVE;
    const TARGET = _wrapless.TARGET;
    const checkResolved = _wrapless.checkResolved;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class SumDelegate {
        constructor(resolve, options) {
            _wrapless.checkFunction(resolve, "delegate's first argument");
            this[RESOLVE] = _wrapless.announcing(resolve, options.onWrap, this);
        }
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        add(...args) {
            if (this == null || !(RESOLVE in this))
                checkThis(this, "add");
            const sum = (0, this[RESOLVE])() ?? checkResolved();
            return sum.add(...args);
        }
        self(...args) {
            if (this == null || !(RESOLVE in this))
                checkThis(this, "self");
            const sum = (0, this[RESOLVE])() ?? checkResolved();
            return swap(sum.self(...args), sum, this);
        }
        get total() {
            return checkResolved((0, this[RESOLVE])()).total;
        }
        set total(value) {
            checkResolved((0, this[RESOLVE])()).total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumDelegate, { add: 1 }));
}
var sumWrapperClass7;
function wrapSum6(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"], watch: _wrapless.watchOutcome });
    return _wrapless.openWrapper(sumWrapperClass7 ??= defineSumWrapper7(), target, checked, false);
}
function defineSumWrapper7() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const allInward = _wrapless.allInward;
    const inward = _wrapless.inward;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const swap = _wrapless.swap;
    const aroundAdd = (call, level, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.add(passed[0]) : passed.length === 2 ? call.target.add(passed[0], inward(level, passed[1])) : call.target.add(...allInward(level, passed));
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundSelf = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.self() : call.target.self(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    class SumWrapper {
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const sum = this[TARGET];
            if (this[HOOKS]?.follows?.add)
                return _wrapless.callMethod(this, sum, "add", args, {});
            const level = this[HOOKS];
            const call = { method: "add", path: "add", args, target: sum };
            const hooks = level.methods?.add ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundAdd(call, level, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.add(passed[0]) : passed.length === 2 ? call.target.add(passed[0], inward(level, passed[1])) : call.target.add(...allInward(level, passed));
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
        self(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "self");
            const sum = this[TARGET];
            if (this[HOOKS]?.follows?.self)
                return _wrapless.callMethod(this, sum, "self", args, {});
            const level = this[HOOKS];
            const call = { method: "self", path: "self", args, target: sum };
            const hooks = level.methods?.self ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundSelf(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.self() : call.target.self(...passed);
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
            return swap(result, sum, this);
        }
        get total() {
            return this[TARGET].total;
        }
        set total(value) {
            this[TARGET].total = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(SumWrapper, { add: 1 }));
}
var objectWrapperClass;
function wrapObject(target, settled) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target, settled);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const readRaw = _wrapless.readRaw;
    const isPlainPromise = _wrapless.isPlainPromise;
    const swap = _wrapless.swap;
    const SETTLED = _wrapless.slot("settled");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    const settle = (result, settled) => {
        return result.then(value => {
            settled.push(value);
            return value;
        });
    };
    class ObjectWrapper {
        constructor(target, settled) {
            this[TARGET] = checkObject(target);
            this[SETTLED] = settled;
        }
        get [PROBE]() {
            return probe;
        }
        get decorated() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "decorated");
            const known = this[BOUND]?.decorated;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const settled = self[PROBE] === probe ? self[SETTLED] : readRaw(self, SETTLED);
                let result = pin.method ? applyTo(pin.method, target, args) : target.decorated(...args);
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, settled);
                else
                    settled.push(result);
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "decorated", 0, make);
        }
        set decorated(value) {
            const target = this[TARGET];
            target.decorated = _wrapless.release(this, "decorated", target.decorated, value);
        }
        get foreign() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "foreign");
            const known = this[BOUND]?.foreign;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const settled = self[PROBE] === probe ? self[SETTLED] : readRaw(self, SETTLED);
                let result = pin.method ? applyTo(pin.method, target, args) : target.foreign(...args);
                if (typeof result === "object" && isPlainPromise(result))
                    result = settle(result, settled);
                else
                    settled.push(result);
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "foreign", 0, make);
        }
        set foreign(value) {
            const target = this[TARGET];
            target.foreign = _wrapless.release(this, "foreign", target.foreign, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
