import * as _wrapless2 from "wrapless/helpers";
const Reflect = 'mine';
const Symbol = 'mine too';
const _wrapless = 1;
const wrapSet = 2;
const defineSetWrapper = 3;
export const mine = [Reflect, Symbol, _wrapless, wrapSet, defineSetWrapper];
export const traced = (values) => wrapSet2(values);
export const sealed = (values) => adaptIterable(values);
var setWrapperClass;
function wrapSet2(target) {
    return new (setWrapperClass ??= defineSetWrapper2())(target);
}
function defineSetWrapper2() {
    const symbolIteratorKey = _wrapless2.globals().Symbol.iterator;
    const symbolToStringTagKey = _wrapless2.globals().Symbol.toStringTag;
    const checkObject = _wrapless2.checkObject;
    const TARGET = _wrapless2.TARGET;
    const checkThis = _wrapless2.checkThis;
    const swap = _wrapless2.swap;
    class SetWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        add(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "add");
            const set = this[TARGET];
            return swap(set.add(...args), set, this);
        }
        clear(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "clear");
            const set = this[TARGET];
            return swap(set.clear(...args), set, this);
        }
        delete(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "delete");
            const set = this[TARGET];
            return set.delete(...args);
        }
        entries(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "entries");
            const set = this[TARGET];
            return swap(set.entries(...args), set, this);
        }
        forEach(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "forEach");
            const set = this[TARGET];
            return swap(set.forEach(...args), set, this);
        }
        has(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "has");
            const set = this[TARGET];
            return set.has(...args);
        }
        keys(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "keys");
            const set = this[TARGET];
            return swap(set.keys(...args), set, this);
        }
        get size() {
            return this[TARGET].size;
        }
        set size(value) {
            this[TARGET].size = value;
        }
        values(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "values");
            const set = this[TARGET];
            return swap(set.values(...args), set, this);
        }
        [symbolIteratorKey](...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, symbolIteratorKey);
            const set = this[TARGET];
            return set[symbolIteratorKey](...args);
        }
        get [symbolToStringTagKey]() {
            return this[TARGET][symbolToStringTagKey];
        }
        set [symbolToStringTagKey](value) {
            this[TARGET][symbolToStringTagKey] = value;
        }
    }
    return _wrapless2.wrapperClass(_wrapless2.withLengths(SetWrapper, { add: 1, delete: 1, forEach: 2, has: 1 }));
}
var iterableAdapterClass;
function adaptIterable(source) {
    return new (iterableAdapterClass ??= defineIterableAdapter())(source);
}
function defineIterableAdapter() {
    const symbolIteratorKey = _wrapless2.globals().Symbol.iterator;
    const checkObject = _wrapless2.checkObject;
    const detached = _wrapless2.detached;
    const sealIterator = _wrapless2.sealIterator;
    const fieldsOf = _wrapless2.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class IterableAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless2.sealed(this, fieldsOf);
        }
        [symbolIteratorKey](...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached(symbolIteratorKey);
            }
            return sealIterator(source[symbolIteratorKey](...args), source, symbolIteratorKey);
        }
    }
    return _wrapless2.adapterClass(IterableAdapter, []);
}
