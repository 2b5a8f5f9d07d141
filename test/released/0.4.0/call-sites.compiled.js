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
    new (getOneWrapper())(target),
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
    wrapOdd3(odd),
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
    field = wrapOne11(target, this);
    constructor(name) {
        this.name = name;
    }
}
function viaFunction(name) {
    function note() {
        order.push(name);
    }
    return wrapOne12(target, note);
}
function viaArguments(_name) {
    return wrapOne13(target, { before: () => void order.push(arguments[0]) });
}
const viaParameter = (name, made = wrapOne14(target, name)) => made;
const looped = [];
for (const name of ['a', 'b'])
    looped.push(wrapOne15(target, name));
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
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass2;
function wrapOne2(target) {
    return new (oneWrapperClass2 ??= defineOneWrapper2())(target);
}
function defineOneWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
function importsToKeep() {
    return [decorate];
}
var oneWrapperClass3;
function wrapOne3(target) {
    return new (oneWrapperClass3 ??= defineOneWrapper3())(target);
}
function defineOneWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
function importsToKeep2() {
    return [kit];
}
var oneWrapperClass4;
function wrapOne4(target) {
    return new (oneWrapperClass4 ??= defineOneWrapper4())(target);
}
function defineOneWrapper4() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass5;
function getOneWrapper() {
    return oneWrapperClass5 ??= defineOneWrapper5();
}
function defineOneWrapper5() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass6;
function wrapOne5(target) {
    return new (oneWrapperClass6 ??= defineOneWrapper6())(target);
}
function defineOneWrapper6() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass7;
function wrapOne6(target) {
    return new (oneWrapperClass7 ??= defineOneWrapper7())(target);
}
function defineOneWrapper7() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass8;
function wrapOne7(target) {
    return new (oneWrapperClass8 ??= defineOneWrapper8())(target);
}
function defineOneWrapper8() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass9;
function wrapOne8(target) {
    return new (oneWrapperClass9 ??= defineOneWrapper9())(target);
}
function defineOneWrapper9() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass10;
function wrapOne9(target) {
    return new (oneWrapperClass10 ??= defineOneWrapper10())(target);
}
function defineOneWrapper10() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class OneWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass11;
function wrapOne10(target, options) {
    return new (oneWrapperClass11 ??= defineOneWrapper11())(target, options);
}
function defineOneWrapper11() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const isPlainPromise = _wrapless.isPlainPromise;
    const BEFORE = _wrapless.slot("before");
    const AFTER = _wrapless.slot("after");
    const settle = (result, after, call) => {
        return result.then(value => {
            after?.(call, value);
            return value;
        });
    };
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = _wrapless.readHook(options, "before");
            this[AFTER] = _wrapless.readHook(options, "after");
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const before = this[BEFORE];
            const after = this[AFTER];
            const call = { method: "one", path: "one", args, target: one };
            before?.(call);
            const passed = call.args;
            let result = passed.length === 0 ? call.target.one() : call.target.one(...passed);
            if (after && (typeof result === "object" && isPlainPromise(result)))
                result = settle(result, after, call);
            else
                after?.(call, result);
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
    const levelKey = _symbols.Keys.level;
    const tagKey = _symbols.tag;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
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
        [tagKey](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, tagKey);
            const tagged = this[TARGET];
            return tagged[tagKey](...args);
        }
    }
    return _wrapless.wrapperClass(TaggedWrapper);
}
var taggedAdapterClass;
function adaptTagged(source) {
    return new (taggedAdapterClass ??= defineTaggedAdapter())(source);
}
function defineTaggedAdapter() {
    const levelKey = _symbols.Keys.level;
    const tagKey = _symbols.tag;
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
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
        [tagKey](...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached(tagKey);
            }
            return source[tagKey](...args);
        }
    }
    return _wrapless.adapterClass(TaggedAdapter, _wrapless.keysOf({ [levelKey]: 0 }));
}
var recordWrapperClass;
function wrapRecord(target) {
    return new (recordWrapperClass ??= defineRecordWrapper())(target);
}
function defineRecordWrapper() {
    const localKey = local;
    const registeredKey = Symbol.for("registered");
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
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
        [registeredKey](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, registeredKey);
            const record = this[TARGET];
            return record[registeredKey](...args);
        }
    }
    return _wrapless.wrapperClass(RecordWrapper);
}
var oddWrapperClass;
function wrapOdd(target) {
    return new (oddWrapperClass ??= defineOddWrapper())(target);
}
function defineOddWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class OddWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        "0"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "0");
            const odd = this[TARGET];
            return odd["0"](...args);
        }
        __proto__(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "__proto__");
            const odd = this[TARGET];
            return odd.__proto__(...args);
        }
        ["constructor"](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "constructor");
            const odd = this[TARGET];
            return odd.constructor(...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const odd = this[TARGET];
            return odd.get(...args);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "it's \"quoted\" \\ \n */ </script> \u2028");
            const odd = this[TARGET];
            return odd["it's \"quoted\" \\ \n */ </script> \u2028"](...args);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            const known = this[BOUND]?.static;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const odd = self[TARGET];
                return pin.method ? applyTo(pin.method, odd, args) : odd.static(...args);
            };
            return _wrapless.detach(this, "static", 0, make);
        }
        set static(value) {
            const odd = this[TARGET];
            odd.static = _wrapless.release(this, "static", odd.static, value);
        }
        toString(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "toString");
            const odd = this[TARGET];
            return odd.toString(...args);
        }
        get "\u00FCn\u00EF code"() {
            return this[TARGET]["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            this[TARGET]["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(OddWrapper, { "0": 4 }));
}
var oddWrapperClass2;
function wrapOdd2(target) {
    return new (oddWrapperClass2 ??= defineOddWrapper2())(target);
}
function defineOddWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class OddWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        "0"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "0");
            const odd = this[TARGET];
            seen.push("0");
            return odd["0"](...args);
        }
        __proto__(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "__proto__");
            const odd = this[TARGET];
            seen.push("__proto__");
            return odd.__proto__(...args);
        }
        ["constructor"](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "constructor");
            const odd = this[TARGET];
            seen.push("constructor");
            return odd.constructor(...args);
        }
        get(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "get");
            const odd = this[TARGET];
            seen.push("get");
            return odd.get(...args);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "it's \"quoted\" \\ \n */ </script> \u2028");
            const odd = this[TARGET];
            seen.push("it's \"quoted\" \\ \n */ </script> \u2028");
            return odd["it's \"quoted\" \\ \n */ </script> \u2028"](...args);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            const known = this[BOUND]?.static;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const odd = self[TARGET];
                seen.push("static");
                return pin.method ? applyTo(pin.method, odd, args) : odd.static(...args);
            };
            return _wrapless.detach(this, "static", 0, make);
        }
        set static(value) {
            const odd = this[TARGET];
            odd.static = _wrapless.release(this, "static", odd.static, value);
        }
        toString(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "toString");
            const odd = this[TARGET];
            seen.push("toString");
            return odd.toString(...args);
        }
        get "\u00FCn\u00EF code"() {
            return this[TARGET]["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            this[TARGET]["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(OddWrapper, { "0": 4 }));
}
var oddWrapperClass3;
function wrapOdd3(target) {
    return new (oddWrapperClass3 ??= defineOddWrapper3())(target);
}
function defineOddWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    class OddWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get "0"() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "0");
            const known = this[BOUND]?.["0"];
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd["0"](...args);
            };
            return _wrapless.detach(this, "0", 4, make);
        }
        set "0"(value) {
            _wrapless.defineHidden(this, "0", value);
        }
        get __proto__() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "__proto__");
            const known = this[BOUND]?.__proto__;
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd.__proto__(...args);
            };
            return _wrapless.detach(this, "__proto__", 0, make);
        }
        set __proto__(value) {
            _wrapless.defineHidden(this, "__proto__", value);
        }
        get ["constructor"]() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "constructor");
            const known = this[BOUND]?.constructor;
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd.constructor(...args);
            };
            return _wrapless.detach(this, "constructor", 0, make);
        }
        set ["constructor"](value) {
            _wrapless.defineHidden(this, "constructor", value);
        }
        get get() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd.get(...args);
            };
            return _wrapless.detach(this, "get", 0, make);
        }
        set get(value) {
            _wrapless.defineHidden(this, "get", value);
        }
        get "it's \"quoted\" \\ \n */ </script> \u2028"() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "it's \"quoted\" \\ \n */ </script> \u2028");
            const known = this[BOUND]?.["it's \"quoted\" \\ \n */ </script> \u2028"];
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd["it's \"quoted\" \\ \n */ </script> \u2028"](...args);
            };
            return _wrapless.detach(this, "it's \"quoted\" \\ \n */ </script> \u2028", 0, make);
        }
        set "it's \"quoted\" \\ \n */ </script> \u2028"(value) {
            _wrapless.defineHidden(this, "it's \"quoted\" \\ \n */ </script> \u2028", value);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "static");
            const known = this[BOUND]?.static;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const odd = self[TARGET];
                return pin.method ? applyTo(pin.method, odd, args) : odd.static(...args);
            };
            return _wrapless.detach(this, "static", 0, make);
        }
        set static(value) {
            const odd = this[TARGET];
            odd.static = _wrapless.release(this, "static", odd.static, value);
        }
        get toString() {
            if (!this)
                return _wrapless.unbound(OddWrapper.prototype, "toString");
            const known = this[BOUND]?.toString;
            if (known)
                return known;
            const make = self => (...args) => {
                const odd = self[TARGET];
                return odd.toString(...args);
            };
            return _wrapless.detach(this, "toString", 0, make);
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
    const detached = _wrapless.detached;
    const applyTo = _wrapless.applyTo;
    const [staticKey] = _wrapless.keysOf({ static: 0 });
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class OddAdapter {
        #source;
        #bound;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        "0"(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("0");
            }
            return source["0"](...args);
        }
        __proto__(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("__proto__");
            }
            return source.__proto__(...args);
        }
        ["constructor"](...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("constructor");
            }
            return source.constructor(...args);
        }
        get(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("get");
            }
            return source.get(...args);
        }
        "it's \"quoted\" \\ \n */ </script> \u2028"(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("it's \"quoted\" \\ \n */ </script> \u2028");
            }
            return source["it's \"quoted\" \\ \n */ </script> \u2028"](...args);
        }
        get static() {
            if (!this)
                return _wrapless.unbound(OddAdapter.prototype, staticKey);
            const known = fieldsOf(this).#bound?.static;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const source = fieldsOf(self).#source;
                return pin.method ? applyTo(pin.method, source, args) : source.static(...args);
            };
            return _wrapless.detach(this, staticKey, 0, make, fieldsOf(this).#bound ??= _wrapless.table());
        }
        set static(value) {
            const source = fieldsOf(this).#source;
            source.static = _wrapless.release(this, staticKey, source.static, _wrapless.guard(value, source, this), fieldsOf(this).#bound ??= _wrapless.table());
        }
        toString(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("toString");
            }
            return source.toString(...args);
        }
        get "\u00FCn\u00EF code"() {
            return fieldsOf(this).#source["\u00FCn\u00EF code"];
        }
        set "\u00FCn\u00EF code"(value) {
            fieldsOf(this).#source["\u00FCn\u00EF code"] = value;
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(OddAdapter, { "0": 4 }), _wrapless.keysOf({ "\u00FCn\u00EF code": 0 }));
}
var shapeWrapperClass;
function wrapShape(target) {
    return new (shapeWrapperClass ??= defineShapeWrapper())(target);
}
function defineShapeWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const VARYING = _wrapless.VARYING;
    class ShapeWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
            return self;
        }
        get [VARYING]() {
            return ["radius", "side"];
        }
        area(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "area");
            const shape = this[TARGET];
            return shape.area(...args);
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
            const known = this[BOUND]?.side;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const shape = self[TARGET];
                return pin.method ? applyTo(pin.method, shape, args) : shape.side(...args);
            };
            return _wrapless.detach(this, "side", 0, make);
        }
        set side(value) {
            const shape = this[TARGET];
            shape.side = _wrapless.release(this, "side", shape.side, value);
        }
    }
    return _wrapless.wrapperClass(ShapeWrapper);
}
var moneyWrapperClass;
function wrapMoney(target) {
    return new (moneyWrapperClass ??= defineMoneyWrapper())(target);
}
function defineMoneyWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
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
        equals(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "equals");
            const money = this[TARGET];
            return money.equals(...args);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(MoneyWrapper, { equals: 1 }));
}
var moneyAdapterClass;
function adaptMoney(source) {
    return new (moneyAdapterClass ??= defineMoneyAdapter())(source);
}
function defineMoneyAdapter() {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class MoneyAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        equals(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("equals");
            }
            return source.equals(...args);
        }
    }
    return _wrapless.adapterClass(_wrapless.withLengths(MoneyAdapter, { equals: 1 }), []);
}
var secretiveWrapperClass;
function wrapSecretive(target, options) {
    return new (secretiveWrapperClass ??= defineSecretiveWrapper())(target, options);
}
function defineSecretiveWrapper() {
    const HOOKS = _wrapless.HOOKS;
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    class SecretiveWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
            this[HOOKS] = checked;
        }
    }
    return _wrapless.openWrapperClass(SecretiveWrapper);
}
var oneWrapperClass12;
function wrapOne11(target, owner) {
    return new (oneWrapperClass12 ??= defineOneWrapper12())(target, owner);
}
function defineOneWrapper12() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const OWNER = _wrapless.slot("owner");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class OneWrapper {
        constructor(target, owner) {
            this[TARGET] = checkObject(target);
            this[OWNER] = owner;
        }
        get [PROBE]() {
            return probe;
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const owner = this[PROBE] === probe ? this[OWNER] : readRaw(this, OWNER);
            order.push(owner.name);
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass13;
function wrapOne12(target, note) {
    return new (oneWrapperClass13 ??= defineOneWrapper13())(target, note);
}
function defineOneWrapper13() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NOTE = _wrapless.slot("note");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class OneWrapper {
        constructor(target, note) {
            this[TARGET] = checkObject(target);
            this[NOTE] = note;
        }
        get [PROBE]() {
            return probe;
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const note = this[PROBE] === probe ? this[NOTE] : readRaw(this, NOTE);
            note();
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass14;
function wrapOne13(target, options) {
    return new (oneWrapperClass14 ??= defineOneWrapper14())(target, options);
}
function defineOneWrapper14() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const BEFORE = _wrapless.slot("before");
    class OneWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "one", path: "one", args, target: one };
            before(call);
            const passed = call.args;
            return passed.length === 0 ? call.target.one() : call.target.one(...passed);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass15;
function wrapOne14(target, name) {
    return new (oneWrapperClass15 ??= defineOneWrapper15())(target, name);
}
function defineOneWrapper15() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NAME = _wrapless.slot("name");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class OneWrapper {
        constructor(target, name) {
            this[TARGET] = checkObject(target);
            this[NAME] = name;
        }
        get [PROBE]() {
            return probe;
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const name = this[PROBE] === probe ? this[NAME] : readRaw(this, NAME);
            order.push(name);
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
var oneWrapperClass16;
function wrapOne15(target, name) {
    return new (oneWrapperClass16 ??= defineOneWrapper16())(target, name);
}
function defineOneWrapper16() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const readRaw = _wrapless.readRaw;
    const NAME = _wrapless.slot("name");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class OneWrapper {
        constructor(target, name) {
            this[TARGET] = checkObject(target);
            this[NAME] = name;
        }
        get [PROBE]() {
            return probe;
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const one = this[TARGET];
            const name = this[PROBE] === probe ? this[NAME] : readRaw(this, NAME);
            order.push(...Object.values({ name }));
            return one.one(...args);
        }
    }
    return _wrapless.wrapperClass(OneWrapper);
}
