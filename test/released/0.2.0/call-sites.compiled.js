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
const secretive = wrapSecretive(new Secretive(), { before: (callMethod2) => void seen.push(callMethod2) });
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass5;
function defineOneWrapper5() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one() {
            let target;
            try {
                "one" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("one");
            }
            return Reflect.apply(checkMethod(target.one, "one"), target, arguments);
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[HOOKS] = { before: _wrapless.readHook(options, "before"), after: _wrapless.readHook(options, "after") };
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "one", path: "one", args, target };
            hooks.before?.(call);
            let result = call.args.length === 0 && "one" in call.target ? call.target.one() : applyMethod(call.target.one, call.target, call.args, "one");
            if ((hooks.after) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else
                hooks.after?.(call, result);
            return result;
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class TaggedWrapper {
        [TARGET];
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
            let target;
            try {
                tagKey in (target = this[TARGET]);
            }
            catch {
                target ?? detached(tagKey);
            }
            return Reflect.apply(checkMethod(target[tagKey], tagKey), target, arguments);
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
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() { return this.#a; }
    });
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class TaggedAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        get [levelKey]() {
            return fieldsOf(this).#source[levelKey];
        }
        set [levelKey](value) {
            fieldsOf(this).#source[levelKey] = value;
        }
        [tagKey]() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached(tagKey);
            }
            return arguments.length === 0 && tagKey in source ? source[tagKey]() : applyMethod(source[tagKey], source, arguments, tagKey);
        }
    }
    return _wrapless.adapterClass(TaggedAdapter, _wrapless.keysOf({ [levelKey]: 0 }));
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class RecordWrapper {
        [TARGET];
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
            let target;
            try {
                registeredKey in (target = this[TARGET]);
            }
            catch {
                target ?? detached(registeredKey);
            }
            return Reflect.apply(checkMethod(target[registeredKey], registeredKey), target, arguments);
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    const BOUND = _wrapless.BOUND;
    const applyMethod = _wrapless.applyMethod;
    class OddWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        "0"(target2, args2, Reflect_, self2) {
            let target;
            try {
                "0" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("0");
            }
            return Reflect.apply(checkMethod(target["0"], "0"), target, arguments);
        }
        __proto__() {
            let target;
            try {
                "__proto__" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("__proto__");
            }
            return Reflect.apply(checkMethod(target.__proto__, "__proto__"), target, arguments);
        }
        ["constructor"]() {
            let target;
            try {
                "constructor" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("constructor");
            }
            return Reflect.apply(checkMethod(target.constructor, "constructor"), target, arguments);
        }
        get() {
            let target;
            try {
                "get" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("get");
            }
            return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            let target;
            try {
                "it's \"quoted\" \\ \n */ </script> \u2028" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("it's \"quoted\" \\ \n */ </script> \u2028");
            }
            return Reflect.apply(checkMethod(target["it's \"quoted\" \\ \n */ </script> \u2028"], "it's \"quoted\" \\ \n */ </script> \u2028"), target, arguments);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            return this[BOUND]?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const target = self[TARGET];
                    return arguments.length === 0 && !pin.method && "static" in target ? target.static() : applyMethod(pin.method ?? target.static, target, arguments, "static");
                }
            }).static);
        }
        set static(value) {
            const target = this[TARGET];
            target.static = _wrapless.release(this, "static", target.static, value);
        }
        toString() {
            let target;
            try {
                "toString" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("toString");
            }
            return Reflect.apply(checkMethod(target.toString, "toString"), target, arguments);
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const isPending = _wrapless.isPending;
    const settle = _wrapless.settle;
    const detached = _wrapless.detached;
    const BOUND = _wrapless.BOUND;
    const forwardCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 4 && "0" in target ? target["0"](args[0], args[1], args[2], args[3]) : applyMethod(target["0"], target, args, "0");
    };
    const forwardProtoCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "__proto__" in target ? target.__proto__() : applyMethod(target.__proto__, target, args, "__proto__");
    };
    const forwardConstructorCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "constructor" in target ? target.constructor() : applyMethod(target.constructor, target, args, "constructor");
    };
    const forwardGetCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "get" in target ? target.get() : applyMethod(target.get, target, args, "get");
    };
    const forwardItSQuotedScriptCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "it's \"quoted\" \\ \n */ </script> \u2028" in target ? target["it's \"quoted\" \\ \n */ </script> \u2028"]() : applyMethod(target["it's \"quoted\" \\ \n */ </script> \u2028"], target, args, "it's \"quoted\" \\ \n */ </script> \u2028");
    };
    const forwardToStringCall = ({ target, args: given }, others) => {
        const args = others ?? given;
        return args.length === 0 && "toString" in target ? target.toString() : applyMethod(target.toString, target, args, "toString");
    };
    class OddWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
            checked.onWrap?.(target, this);
        }
        "0"(target2, args2, Reflect_, self2) {
            const target = (this ?? detached("0"))[TARGET] ?? detached("0");
            const level = this[HOOKS];
            const hooks = level.methods?.["0"] ?? level;
            const args = arguments.length === 4 ? [target2, args2, Reflect_, self2] : listOf.apply(void 0, arguments);
            const call = { method: "0", path: "0", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardCall.bind(void 0, call)) : call.args.length === 4 && "0" in call.target ? call.target["0"](call.args[0], call.args[1], call.args[2], call.args[3]) : applyMethod(call.target["0"], call.target, call.args, "0");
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
        __proto__() {
            const target = (this ?? detached("__proto__"))[TARGET] ?? detached("__proto__");
            const level = this[HOOKS];
            const hooks = level.methods?.__proto__ ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "__proto__", path: "__proto__", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardProtoCall.bind(void 0, call)) : call.args.length === 0 && "__proto__" in call.target ? call.target.__proto__() : applyMethod(call.target.__proto__, call.target, call.args, "__proto__");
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
        ["constructor"]() {
            const target = (this ?? detached("constructor"))[TARGET] ?? detached("constructor");
            const level = this[HOOKS];
            const hooks = level.methods?.constructor ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "constructor", path: "constructor", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardConstructorCall.bind(void 0, call)) : call.args.length === 0 && "constructor" in call.target ? call.target.constructor() : applyMethod(call.target.constructor, call.target, call.args, "constructor");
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
        get() {
            const target = (this ?? detached("get"))[TARGET] ?? detached("get");
            const level = this[HOOKS];
            const hooks = level.methods?.get ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "get", path: "get", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, call)) : call.args.length === 0 && "get" in call.target ? call.target.get() : applyMethod(call.target.get, call.target, call.args, "get");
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
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            const target = (this ?? detached("it's \"quoted\" \\ \n */ </script> \u2028"))[TARGET] ?? detached("it's \"quoted\" \\ \n */ </script> \u2028");
            const level = this[HOOKS];
            const hooks = level.methods?.["it's \"quoted\" \\ \n */ </script> \u2028"] ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "it's \"quoted\" \\ \n */ </script> \u2028", path: "it's \"quoted\" \\ \n */ </script> \u2028", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardItSQuotedScriptCall.bind(void 0, call)) : call.args.length === 0 && "it's \"quoted\" \\ \n */ </script> \u2028" in call.target ? call.target["it's \"quoted\" \\ \n */ </script> \u2028"]() : applyMethod(call.target["it's \"quoted\" \\ \n */ </script> \u2028"], call.target, call.args, "it's \"quoted\" \\ \n */ </script> \u2028");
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
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            return this[BOUND]?.static ?? _wrapless.bound(this, "static", (self, pin) => ({
                static() {
                    const target = self[TARGET];
                    const level = self[HOOKS];
                    const hooks = level.methods?.static ?? level;
                    const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
                    const call = { method: "static", path: "static", args, target };
                    hooks.before?.(call);
                    let result;
                    try {
                        result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "static" in target ? target.static() : applyMethod(pin.method ?? target.static, target, args, "static"); }).bind(void 0, call)) : call.args.length === 0 && !pin.method && "static" in call.target ? call.target.static() : applyMethod(pin.method ?? call.target.static, call.target, call.args, "static");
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
            }).static);
        }
        set static(value) {
            const target = this[TARGET];
            target.static = _wrapless.release(this, "static", target.static, value);
        }
        toString() {
            const target = (this ?? detached("toString"))[TARGET] ?? detached("toString");
            const level = this[HOOKS];
            const hooks = level.methods?.toString ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "toString", path: "toString", args, target };
            hooks.before?.(call);
            let result;
            try {
                result = hooks.around ? hooks.around(call, forwardToStringCall.bind(void 0, call)) : call.args.length === 0 && "toString" in call.target ? call.target.toString() : applyMethod(call.target.toString, call.target, call.args, "toString");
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const around = options.around;
    const forwardCall = (args, target, pin) => args.length === 4 && "0" in target ? target["0"](args[0], args[1], args[2], args[3]) : applyMethod(target["0"], target, args, "0");
    const forwardProtoCall = (args, target, pin) => args.length === 0 && "__proto__" in target ? target.__proto__() : applyMethod(target.__proto__, target, args, "__proto__");
    const forwardConstructorCall = (args, target, pin) => args.length === 0 && "constructor" in target ? target.constructor() : applyMethod(target.constructor, target, args, "constructor");
    const forwardGetCall = (args, target, pin) => args.length === 0 && "get" in target ? target.get() : applyMethod(target.get, target, args, "get");
    const forwardItSQuotedScriptCall = (args, target, pin) => args.length === 0 && "it's \"quoted\" \\ \n */ </script> \u2028" in target ? target["it's \"quoted\" \\ \n */ </script> \u2028"]() : applyMethod(target["it's \"quoted\" \\ \n */ </script> \u2028"], target, args, "it's \"quoted\" \\ \n */ </script> \u2028");
    const forwardStaticCall = (args, target, pin) => args.length === 0 && !pin.method && "static" in target ? target.static() : applyMethod(pin.method ?? target.static, target, args, "static");
    const forwardToStringCall = (args, target, pin) => args.length === 0 && "toString" in target ? target.toString() : applyMethod(target.toString, target, args, "toString");
    class OddWrapper {
        [TARGET];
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
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() { return this.#a; }
    });
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    const [staticKey] = _wrapless.keysOf({ static: 0 });
    class OddAdapter {
        #source;
        #bound;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        "0"(target2, args2, Reflect_, self2) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("0");
            }
            return arguments.length === 4 && "0" in source ? source["0"](target2, args2, Reflect_, self2) : applyMethod(source["0"], source, arguments, "0");
        }
        __proto__() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("__proto__");
            }
            return arguments.length === 0 && "__proto__" in source ? source.__proto__() : applyMethod(source.__proto__, source, arguments, "__proto__");
        }
        ["constructor"]() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("constructor");
            }
            return arguments.length === 0 && "constructor" in source ? source.constructor() : applyMethod(source.constructor, source, arguments, "constructor");
        }
        get() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("get");
            }
            return arguments.length === 0 && "get" in source ? source.get() : applyMethod(source.get, source, arguments, "get");
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("it's \"quoted\" \\ \n */ </script> \u2028");
            }
            return arguments.length === 0 && "it's \"quoted\" \\ \n */ </script> \u2028" in source ? source["it's \"quoted\" \\ \n */ </script> \u2028"]() : applyMethod(source["it's \"quoted\" \\ \n */ </script> \u2028"], source, arguments, "it's \"quoted\" \\ \n */ </script> \u2028");
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddAdapter.prototype, staticKey);
            return fieldsOf(this).#bound?.static ?? _wrapless.bound(this, staticKey, (self, pin) => ({
                static() {
                    const source = fieldsOf(self).#source;
                    return arguments.length === 0 && !pin.method && "static" in source ? source.static() : applyMethod(pin.method ?? source.static, source, arguments, "static");
                }
            }).static, fieldsOf(this).#bound ??= _wrapless.table());
        }
        set static(value) {
            const source = fieldsOf(this).#source;
            source.static = _wrapless.release(this, staticKey, source.static, _wrapless.guard(value, source, this), fieldsOf(this).#bound ??= _wrapless.table());
        }
        toString() {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("toString");
            }
            return arguments.length === 0 && "toString" in source ? source.toString() : applyMethod(source.toString, source, arguments, "toString");
        }
        get "\u00FCn\u00EF code"() {
            return fieldsOf(this).#source["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            fieldsOf(this).#source["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.adapterClass(OddAdapter, _wrapless.keysOf({ "\u00FCn\u00EF code": 0 }));
}
var shapeWrapperClass;
function wrapShape(target, options) {
    return new (shapeWrapperClass ??= defineShapeWrapper())(target, options);
}
function defineShapeWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    const BOUND = _wrapless.BOUND;
    const applyMethod = _wrapless.applyMethod;
    const VARYING = _wrapless.VARYING;
    class ShapeWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
            return self;
        }
        get [VARYING]() {
            return ["radius", "side"];
        }
        area() {
            let target;
            try {
                "area" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("area");
            }
            return Reflect.apply(checkMethod(target.area, "area"), target, arguments);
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
                    return arguments.length === 0 && !pin.method && "side" in target ? target.side() : applyMethod(pin.method ?? target.side, target, arguments, "side");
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
    const checkMethod = _wrapless.checkMethod;
    const detached = _wrapless.detached;
    class MoneyWrapper {
        [TARGET];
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
            let target;
            try {
                "equals" in (target = this[TARGET]);
            }
            catch {
                target ?? detached("equals");
            }
            return Reflect.apply(checkMethod(target.equals, "equals"), target, arguments);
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
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() { return this.#a; }
    });
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class MoneyAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        equals(other) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("equals");
            }
            return arguments.length === 1 && "equals" in source ? source.equals(other) : applyMethod(source.equals, source, arguments, "equals");
        }
    }
    return _wrapless.adapterClass(MoneyAdapter, []);
}
var secretiveWrapperClass;
function wrapSecretive(target, options) {
    return new (secretiveWrapperClass ??= defineSecretiveWrapper(options))(target, options);
}
function defineSecretiveWrapper(options) {
    const HOOKS = _wrapless.HOOKS;
    const TARGET = _wrapless.TARGET;
    const checkObject = _wrapless.checkObject;
    class SecretiveWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.readHooks({ ...options, before: (call, value) => options.before(call.method) }, {});
            this[HOOKS] = checked;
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            this[BEFORE]();
            return arguments.length === 0 && "one" in target ? target.one() : applyMethod(target.one, target, arguments, "one");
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            this[BEFORE]();
            return arguments.length === 0 && "one" in target ? target.one() : applyMethod(target.one, target, arguments, "one");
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[HOOKS] = { before: _wrapless.readHook(options, "before") };
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            const hooks = this[HOOKS];
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "one", path: "one", args, target };
            hooks.before?.(call);
            return call.args.length === 0 && "one" in call.target ? call.target.one() : applyMethod(call.target.one, call.target, call.args, "one");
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            this[BEFORE]();
            return arguments.length === 0 && "one" in target ? target.one() : applyMethod(target.one, target, arguments, "one");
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
    const listOf = (...items) => items;
    const applyMethod = _wrapless.applyMethod;
    const detached = _wrapless.detached;
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one() {
            const target = (this ?? detached("one"))[TARGET] ?? detached("one");
            this[BEFORE]();
            return arguments.length === 0 && "one" in target ? target.one() : applyMethod(target.one, target, arguments, "one");
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
