'use client';
import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import * as wrapless from 'wrapless';
import { adapt, isWrapper, wrap as renamed, unwrap, Wrapper, wrap } from 'wrapless';
import { decorate, kit } from './modules/barrel.js';
import './modules/cycle-a.js';
import { seenEarly } from './modules/cycle-b.js';
import { describeTagged, makeTagged } from './modules/make-tagged.js';
import { mine, sealed, traced } from './modules/shadowing.js';
import { Secretive } from './modules/tagged.js';
import * as _symbols from "./modules/tagged.js";
const target = { one: () => 1, extra: 2 };
const isCompiled = (value) => isWrapper(value) && value.one() === 1 && !('extra' in value);
for (const each of [
    wrapOne(target),
    wrapOne2(target),
    wrapOne3(target),
    wrapOne4(target),
    new (oneWrapperClass5 ??= defineOneWrapper5())(target),
]) {
    assert.ok(isCompiled(each));
}
assert.ok(isCompiled(unwrap(wrapOne5(wrapOne6(target)))), 'nested');
assert.equal(seenEarly, 1, 'called during an import cycle');
const byDefault = (value = wrapOne7(target)) => value;
class Holder {
    static made;
    static {
        Holder.made = wrapOne8(target);
    }
    field = wrapOne9(target);
}
assert.ok([byDefault(), Holder.made, new Holder().field].every(isCompiled));
assert.equal(Object.getPrototypeOf(byDefault()), Object.getPrototypeOf(byDefault()), 'one class for a call site');
function someoneElses(wrap) {
    return wrap(target);
}
assert.equal(someoneElses(() => 'left alone'), 'left alone');
const order = [];
const noting = (name, value) => {
    order.push(name);
    return value;
};
wrapOne10(noting('target', target), { before: noting('before', () => { }), after: noting('after', () => { }) });
assert.deepEqual(order, ['target', 'before', 'after']);
assert.deepEqual([[...traced(new Set([1]))], [...sealed(new Set([2]))], mine.length], [[1], [2], 5]);
assert.equal(describeTagged(wrapTagged(makeTagged())), 'tagged 3');
assert.equal(describeTagged(adaptTagged(makeTagged())), 'tagged 3');
export const local = Symbol('local');
const registered = Symbol.for('registered');
const keyed = wrapRecord({ [local]: 1, [registered]: () => 2 });
assert.deepEqual([keyed[local], keyed[registered]()], [1, 2]);
const odd = {
    constructor: () => 'constructor',
    ['__proto__']: () => 'proto',
    'it\'s "quoted" \\ \n */ </script> \u2028': () => 'quoted',
    'ünï code': 1,
    0: (a, b, c, d) => a + b + c + d,
    get: () => 'get',
    static: () => 'static',
    toString: () => 'odd',
};
const seen = [];
const hooks = { before: (call) => void seen.push(call.method) };
for (const each of [
    wrapOdd(odd),
    wrapOdd2(odd, hooks),
    wrapOdd3(odd, { bind: true, around: (callMethod, next, nextArgs, nextTarget, nextPin) => next(nextArgs, nextTarget, nextPin) }),
    adaptOdd(odd),
]) {
    assert.deepEqual([
        each.constructor(),
        each.__proto__(),
        each['it\'s "quoted" \\ \n */ </script> \u2028'](),
        each['ünï code'],
        each[0](1, 2, 3, 4),
        each.get(),
        each.static(),
        `${each}`,
    ], ['constructor', 'proto', 'quoted', 1, 10, 'get', 'static', 'odd']);
}
assert.deepEqual(seen.slice(0, 2), ['constructor', '__proto__']);
const circle = wrapShape({ area: () => 3, radius: 1 });
assert.deepEqual([circle.area(), Reflect.get(circle, 'radius'), Reflect.get(circle, 'side')], [3, 1, undefined]);
class Money {
    cents = 5;
    equals(other) {
        return this.cents === other.cents;
    }
}
assert.ok(new Money().equals(wrapMoney(new Money())), "the class's own code reads a private member");
assert.equal('cents' in adaptMoney(new Money()), false);
const secretive = wrapSecretive(new Secretive(), { before: (call) => void seen.push(call.method) });
assert.deepEqual([Secretive.open(secretive), String(seen.at(-1))], [7, 'Symbol(hidden)']);
class Named {
    name;
    field = wrapOne11(target, { before: () => void order.push(this.name) });
    constructor(name) {
        this.name = name;
    }
}
function viaFunction(name) {
    function note() {
        order.push(name);
    }
    return wrapOne12(target, { before: () => note() });
}
function viaArguments(_name) {
    return wrapOne13(target, { before: () => void order.push(arguments[0]) });
}
const viaParameter = (name, made = wrapOne14(target, { before: () => void order.push(name) })) => made;
const looped = [];
for (const name of ['a', 'b'])
    looped.push(wrapOne15(target, { before: () => void order.push(...Object.values({ name })) }));
order.length = 0;
for (const make of [(name) => new Named(name).field, viaFunction, viaArguments, viaParameter]) {
    looped.push(make('a'), make('b'));
}
for (const each of looped)
    each.one();
assert.equal(order.join(''), 'ababababab');
var oneWrapperClass;
function wrapOne(target) {
    return new (oneWrapperClass ??= defineOneWrapper())(target);
}
function defineOneWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass2;
function wrapOne2(target) {
    return new (oneWrapperClass2 ??= defineOneWrapper2())(target);
}
function defineOneWrapper2() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass3;
function wrapOne3(target) {
    return new (oneWrapperClass3 ??= defineOneWrapper3())(target);
}
function defineOneWrapper3() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass4;
function wrapOne4(target) {
    return new (oneWrapperClass4 ??= defineOneWrapper4())(target);
}
function defineOneWrapper4() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass5;
function defineOneWrapper5() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass6;
function wrapOne5(target) {
    return new (oneWrapperClass6 ??= defineOneWrapper6())(target);
}
function defineOneWrapper6() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass7;
function wrapOne6(target) {
    return new (oneWrapperClass7 ??= defineOneWrapper7())(target);
}
function defineOneWrapper7() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass8;
function wrapOne7(target) {
    return new (oneWrapperClass8 ??= defineOneWrapper8())(target);
}
function defineOneWrapper8() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass9;
function wrapOne8(target) {
    return new (oneWrapperClass9 ??= defineOneWrapper9())(target);
}
function defineOneWrapper9() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass10;
function wrapOne9(target) {
    return new (oneWrapperClass10 ??= defineOneWrapper10())(target);
}
function defineOneWrapper10() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            const target = this[TARGET];
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass11;
function wrapOne10(target, options) {
    return new (oneWrapperClass11 ??= defineOneWrapper11())(target, options);
}
function defineOneWrapper11() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const runHooks = (hooks, call, forward) => {
        const { before, after } = hooks;
        before?.(call);
        const result = forward(call);
        if ((after) && isPending(hooks, result))
            return settle(hooks, call, result);
        after?.(call, result);
        return result;
    };
    const forwardOneCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.one() : Reflect.apply(target.one, target, args ?? given);
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[HOOKS] = { before: _wrapless.readHook(options, "before"), after: _wrapless.readHook(options, "after") };
        }
        one() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks, { method: "one", args, target }, forwardOneCall);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var taggedWrapperClass;
function wrapTagged(target) {
    return new (taggedWrapperClass ??= defineTaggedWrapper())(target);
}
function defineTaggedWrapper() {
    const [levelKey, tagKey] = symbolsOfTaggedWrapper();
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class TaggedWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get [levelKey]() {
            return this[TARGET][levelKey];
        }
        set [levelKey](value) {
            this[TARGET][levelKey] = value;
        }
        [tagKey]() {
            const target = this[TARGET];
            return Reflect.apply(target[tagKey], target, arguments);
        }
    }
    return _wrapless.wrapperClass(TaggedWrapper);
}
function symbolsOfTaggedWrapper() {
    return [_symbols.Keys.level, _symbols.tag];
}
var taggedAdapterClass;
function adaptTagged(source) {
    return new (taggedAdapterClass ??= defineTaggedAdapter())(source);
}
function defineTaggedAdapter() {
    const [levelKey, tagKey] = symbolsOfTaggedAdapter();
    const checkObject = _wrapless.checkObject;
    const swap = _wrapless.swap;
    class TaggedAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
        }
        get [levelKey]() {
            const source = this.#source;
            return swap(source[levelKey], source, this);
        }
        set [levelKey](value) {
            this.#source[levelKey] = value;
        }
        [tagKey]() {
            const source = this.#source;
            return swap(Reflect.apply(source[tagKey], source, arguments), source, this);
        }
    }
    return _wrapless.adapterClass(TaggedAdapter, [levelKey]);
}
function symbolsOfTaggedAdapter() {
    return [_symbols.Keys.level, _symbols.tag];
}
var recordWrapperClass;
function wrapRecord(target) {
    return new (recordWrapperClass ??= defineRecordWrapper())(target);
}
function defineRecordWrapper() {
    const [localKey, registeredKey] = symbolsOfRecordWrapper();
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class RecordWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get [localKey]() {
            return this[TARGET][localKey];
        }
        set [localKey](value) {
            this[TARGET][localKey] = value;
        }
        [registeredKey]() {
            const target = this[TARGET];
            return Reflect.apply(target[registeredKey], target, arguments);
        }
    }
    return _wrapless.wrapperClass(RecordWrapper);
}
function symbolsOfRecordWrapper() {
    return [local, Symbol.for("registered")];
}
var oddWrapperClass;
function wrapOdd(target) {
    return new (oddWrapperClass ??= defineOddWrapper())(target);
}
function defineOddWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    class OddWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        "0"(target2, args2, Reflect_, self2) {
            const target = this[TARGET];
            return Reflect.apply(target["0"], target, arguments);
        }
        __proto__() {
            const target = this[TARGET];
            return Reflect.apply(target.__proto__, target, arguments);
        }
        ["constructor"]() {
            const target = this[TARGET];
            return Reflect.apply(target.constructor, target, arguments);
        }
        get() {
            const target = this[TARGET];
            return Reflect.apply(target.get, target, arguments);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            const target = this[TARGET];
            return Reflect.apply(target["it's \"quoted\" \\ \n */ </script> \u2028"], target, arguments);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            return this[BOUND]?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const target = self[TARGET];
                    return !pin.method && arguments.length === 0 ? target.static() : Reflect.apply(pin.method ?? target.static, target, arguments);
                }
            }).static);
        }
        set static(value) {
            const target = this[TARGET];
            target.static = _wrapless.release(this, "static", target.static, value);
        }
        toString() {
            const target = this[TARGET];
            return Reflect.apply(target.toString, target, arguments);
        }
        get "\u00FCn\u00EF code"() {
            return this[TARGET]["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            this[TARGET]["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.wrapperClass(OddWrapper);
}
var oddWrapperClass2;
function wrapOdd2(target, options) {
    return new (oddWrapperClass2 ??= defineOddWrapper2())(target, options);
}
function defineOddWrapper2() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const BOUND = _wrapless.BOUND;
    const runHooks = (hooks, call, forward) => {
        const { before, around, after, error } = hooks;
        before?.(call);
        let result;
        try {
            result = around ? around(call, forward.bind(void 0, call)) : forward(call);
        }
        catch (cause) {
            error?.(call, cause);
            throw cause;
        }
        if ((after || error) && isPending(hooks, result))
            return settle(hooks, call, result);
        after?.(call, result);
        return result;
    };
    const forwardCall = ({ target, args: given }, args) => !args && given.length === 4 ? target["0"](given[0], given[1], given[2], given[3]) : Reflect.apply(target["0"], target, args ?? given);
    const forwardProtoCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.__proto__() : Reflect.apply(target.__proto__, target, args ?? given);
    const forwardConstructorCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.constructor() : Reflect.apply(target.constructor, target, args ?? given);
    const forwardGetCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.get() : Reflect.apply(target.get, target, args ?? given);
    const forwardItSQuotedScriptCall = ({ target, args: given }, args) => !args && given.length === 0 ? target["it's \"quoted\" \\ \n */ </script> \u2028"]() : Reflect.apply(target["it's \"quoted\" \\ \n */ </script> \u2028"], target, args ?? given);
    const forwardStaticCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.static() : Reflect.apply(target.static, target, args ?? given);
    const forwardToStringCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.toString() : Reflect.apply(target.toString, target, args ?? given);
    class OddWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
            this[HOOKS] = options;
            options.onWrap?.(target, this);
        }
        "0"(target2, args2, Reflect_, self2) {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 4 ? [target2, args2, Reflect_, self2] : [...arguments];
            return runHooks(hooks.methods?.["0"] ?? hooks, { method: "0", args, target }, forwardCall);
        }
        __proto__() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks.methods?.__proto__ ?? hooks, { method: "__proto__", args, target }, forwardProtoCall);
        }
        ["constructor"]() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks.methods?.constructor ?? hooks, { method: "constructor", args, target }, forwardConstructorCall);
        }
        get() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks.methods?.["it's \"quoted\" \\ \n */ </script> \u2028"] ?? hooks, { method: "it's \"quoted\" \\ \n */ </script> \u2028", args, target }, forwardItSQuotedScriptCall);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            return this[BOUND]?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const target = self[TARGET];
                    const hooks = self[HOOKS];
                    const args = arguments.length === 0 ? [] : [...arguments];
                    return runHooks(hooks.methods?.static ?? hooks, { method: "static", args, target }, pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : forwardStaticCall);
                }
            }).static);
        }
        set static(value) {
            const target = this[TARGET];
            target.static = _wrapless.release(this, "static", target.static, value);
        }
        toString() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks.methods?.toString ?? hooks, { method: "toString", args, target }, forwardToStringCall);
        }
        get "\u00FCn\u00EF code"() {
            return this[TARGET]["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            this[TARGET]["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.wrapperClass(OddWrapper);
}
var oddWrapperClass3;
function wrapOdd3(target, options) {
    return new (oddWrapperClass3 ??= defineOddWrapper3(options))(target);
}
function defineOddWrapper3(options) {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    const around = options.around;
    const forwardCall = (args, target, pin) => args.length === 4 ? target["0"](args[0], args[1], args[2], args[3]) : Reflect.apply(target["0"], target, args);
    const forwardProtoCall = (args, target, pin) => args.length === 0 ? target.__proto__() : Reflect.apply(target.__proto__, target, args);
    const forwardConstructorCall = (args, target, pin) => args.length === 0 ? target.constructor() : Reflect.apply(target.constructor, target, args);
    const forwardGetCall = (args, target, pin) => args.length === 0 ? target.get() : Reflect.apply(target.get, target, args);
    const forwardItSQuotedScriptCall = (args, target, pin) => args.length === 0 ? target["it's \"quoted\" \\ \n */ </script> \u2028"]() : Reflect.apply(target["it's \"quoted\" \\ \n */ </script> \u2028"], target, args);
    const forwardStaticCall = (args, target, pin) => !pin.method && args.length === 0 ? target.static() : Reflect.apply(pin.method ?? target.static, target, args);
    const forwardToStringCall = (args, target, pin) => args.length === 0 ? target.toString() : Reflect.apply(target.toString, target, args);
    class OddWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get "0"() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "0");
            return this[BOUND]?.["0"] ?? _wrapless.bound(this, "0", self => ({
                "0"(target2, args2, Reflect_, self2) {
                    const target = self[TARGET];
                    return around("0", forwardCall, arguments, target, void 0);
                }
            })["0"]);
        }
        set "0"(value) {
            _wrapless.defineHidden(this, "0", value);
        }
        get __proto__() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "__proto__");
            return this[BOUND]?.__proto__ ?? _wrapless.bound(this, "__proto__", self => ({
                __proto__() {
                    const target = self[TARGET];
                    return around("__proto__", forwardProtoCall, arguments, target, void 0);
                }
            }).__proto__);
        }
        set __proto__(value) {
            _wrapless.defineHidden(this, "__proto__", value);
        }
        get ["constructor"]() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "constructor");
            return this[BOUND]?.constructor ?? _wrapless.bound(this, "constructor", self => ({
                ["constructor"]() {
                    const target = self[TARGET];
                    return around("constructor", forwardConstructorCall, arguments, target, void 0);
                }
            }).constructor);
        }
        set ["constructor"](value) {
            _wrapless.defineHidden(this, "constructor", value);
        }
        get get() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "get");
            return this[BOUND]?.get ?? _wrapless.bound(this, "get", self => ({
                get() {
                    const target = self[TARGET];
                    return around("get", forwardGetCall, arguments, target, void 0);
                }
            }).get);
        }
        set get(value) {
            _wrapless.defineHidden(this, "get", value);
        }
        get "it's \"quoted\" \\ \n */ </script> \u2028"() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "it's \"quoted\" \\ \n */ </script> \u2028");
            return this[BOUND]?.["it's \"quoted\" \\ \n */ </script> \u2028"] ?? _wrapless.bound(this, "it's \"quoted\" \\ \n */ </script> \u2028", self => ({
                "it's \"quoted\" \\ \n */ </script> \u2028"() {
                    const target = self[TARGET];
                    return around("it's \"quoted\" \\ \n */ </script> \u2028", forwardItSQuotedScriptCall, arguments, target, void 0);
                }
            })["it's \"quoted\" \\ \n */ </script> \u2028"]);
        }
        set "it's \"quoted\" \\ \n */ </script> \u2028"(value) {
            _wrapless.defineHidden(this, "it's \"quoted\" \\ \n */ </script> \u2028", value);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            return this[BOUND]?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const target = self[TARGET];
                    return around("static", forwardStaticCall, arguments, target, pin);
                }
            }).static);
        }
        set static(value) {
            const target = this[TARGET];
            target.static = _wrapless.release(this, "static", target.static, value);
        }
        get toString() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "toString");
            return this[BOUND]?.toString ?? _wrapless.bound(this, "toString", self => ({
                toString() {
                    const target = self[TARGET];
                    return around("toString", forwardToStringCall, arguments, target, void 0);
                }
            }).toString);
        }
        set toString(value) {
            _wrapless.defineHidden(this, "toString", value);
        }
        get "\u00FCn\u00EF code"() {
            return this[TARGET]["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            this[TARGET]["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.wrapperClass(OddWrapper);
}
var oddAdapterClass;
function adaptOdd(source) {
    return new (oddAdapterClass ??= defineOddAdapter())(source);
}
function defineOddAdapter() {
    const checkObject = _wrapless.checkObject;
    const swap = _wrapless.swap;
    class OddAdapter {
        #source;
        #bound;
        constructor(source) {
            this.#source = checkObject(source, "source");
        }
        "0"(target2, args2, Reflect_, self2) {
            const source = this.#source;
            return swap(Reflect.apply(source["0"], source, arguments), source, this);
        }
        __proto__() {
            const source = this.#source;
            return swap(Reflect.apply(source.__proto__, source, arguments), source, this);
        }
        ["constructor"]() {
            const source = this.#source;
            return swap(Reflect.apply(source.constructor, source, arguments), source, this);
        }
        get() {
            const source = this.#source;
            return swap(Reflect.apply(source.get, source, arguments), source, this);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            const source = this.#source;
            return swap(Reflect.apply(source["it's \"quoted\" \\ \n */ </script> \u2028"], source, arguments), source, this);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddAdapter.prototype, "static");
            return this.#bound?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const source = self.#source;
                    return swap(!pin.method && arguments.length === 0 ? source.static() : Reflect.apply(pin.method ?? source.static, source, arguments), source, self);
                }
            }).static, this.#bound ??= _wrapless.table());
        }
        set static(value) {
            const source = this.#source;
            source.static = _wrapless.release(this, "static", source.static, _wrapless.guard(value, source, this), this.#bound ??= _wrapless.table());
        }
        toString() {
            const source = this.#source;
            return swap(Reflect.apply(source.toString, source, arguments), source, this);
        }
        get "\u00FCn\u00EF code"() {
            const source = this.#source;
            return swap(source["\u00FCn\u00EF code"], source, this);
        }
        set "\u00FCn\u00EF code"(value) {
            this.#source["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.adapterClass(OddAdapter, ["\u00FCn\u00EF code"]);
}
var shapeWrapperClass;
function wrapShape(target) {
    return new (shapeWrapperClass ??= defineShapeWrapper())(target);
}
function defineShapeWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const BOUND = _wrapless.BOUND;
    class ShapeWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        area() {
            const target = this[TARGET];
            return Reflect.apply(target.area, target, arguments);
        }
        get radius() {
            return this[TARGET].radius;
        }
        set radius(value) {
            this[TARGET].radius = value;
        }
        get side() {
            if (!this)
                return _wrapless.unbound(ShapeWrapper.prototype, "side");
            const method = this[TARGET].side;
            if (typeof method !== "function")
                return method;
            return this[BOUND]?.side ?? _wrapless.bound(this, "side", (self, pin) => ({
                side() {
                    const target = self[TARGET];
                    return !pin.method && arguments.length === 0 ? target.side() : Reflect.apply(pin.method ?? target.side, target, arguments);
                }
            }).side);
        }
        set side(value) {
            const target = this[TARGET];
            target.side = _wrapless.release(this, "side", target.side, value);
        }
    }
    return _wrapless.wrapperClass(ShapeWrapper);
}
var moneyWrapperClass;
function wrapMoney(target) {
    return new (moneyWrapperClass ??= defineMoneyWrapper())(target);
}
function defineMoneyWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class MoneyWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get cents() {
            return this[TARGET].cents;
        }
        set cents(value) {
            this[TARGET].cents = value;
        }
        equals(other) {
            const target = this[TARGET];
            return Reflect.apply(target.equals, target, arguments);
        }
    }
    return _wrapless.wrapperClass(MoneyWrapper);
}
var moneyAdapterClass;
function adaptMoney(source) {
    return new (moneyAdapterClass ??= defineMoneyAdapter())(source);
}
function defineMoneyAdapter() {
    const checkObject = _wrapless.checkObject;
    const swap = _wrapless.swap;
    class MoneyAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
        }
        equals(other) {
            const source = this.#source;
            return swap(Reflect.apply(source.equals, source, arguments), source, this);
        }
    }
    return _wrapless.adapterClass(MoneyAdapter, []);
}
var secretiveWrapperClass;
function wrapSecretive(target, options) {
    return new (secretiveWrapperClass ??= defineSecretiveWrapper())(target, options);
}
function defineSecretiveWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class SecretiveWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[HOOKS] = { before: _wrapless.readHook(options, "before") };
        }
    }
    return _wrapless.openWrapperClass(SecretiveWrapper);
}
var oneWrapperClass12;
function wrapOne11(target, options) {
    return new (oneWrapperClass12 ??= defineOneWrapper12())(target, options);
}
function defineOneWrapper12() {
    const BEFORE = _wrapless.slot("before");
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = this[TARGET];
            this[BEFORE]();
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass13;
function wrapOne12(target, options) {
    return new (oneWrapperClass13 ??= defineOneWrapper13())(target, options);
}
function defineOneWrapper13() {
    const BEFORE = _wrapless.slot("before");
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = this[TARGET];
            this[BEFORE]();
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass14;
function wrapOne13(target, options) {
    return new (oneWrapperClass14 ??= defineOneWrapper14())(target, options);
}
function defineOneWrapper14() {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const runHooks = (hooks, call, forward) => {
        const { before } = hooks;
        before?.(call);
        return forward(call);
    };
    const forwardOneCall = ({ target, args: given }, args) => !args && given.length === 0 ? target.one() : Reflect.apply(target.one, target, args ?? given);
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[HOOKS] = { before: _wrapless.readHook(options, "before") };
        }
        one() {
            const target = this[TARGET];
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : [...arguments];
            return runHooks(hooks, { method: "one", args, target }, forwardOneCall);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass15;
function wrapOne14(target, options) {
    return new (oneWrapperClass15 ??= defineOneWrapper15())(target, options);
}
function defineOneWrapper15() {
    const BEFORE = _wrapless.slot("before");
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = this[TARGET];
            this[BEFORE]();
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass16;
function wrapOne15(target, options) {
    return new (oneWrapperClass16 ??= defineOneWrapper16())(target, options);
}
function defineOneWrapper16() {
    const BEFORE = _wrapless.slot("before");
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = this[TARGET];
            this[BEFORE]();
            return Reflect.apply(target.one, target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
