import * as _wrapless2 from "wrapless/helpers";
const Reflect = 'mine';
const Symbol = 'mine too';
const _wrapless = 1;
const wrapSet = 2;
const defineSetWrapper = 3;
export const mine = [Reflect, Symbol, _wrapless, wrapSet, defineSetWrapper];
export const traced = (values) => wrapSet2(values, { before() { } });
export const sealed = (values) => adaptIterable(values);
var setWrapperClass;
function wrapSet2(target, options) {
  return new (setWrapperClass ??= defineSetWrapper2(options))(target);
}

function defineSetWrapper2(options) {
  const Reflect = _wrapless2.globals().Reflect;
  const [symbolIteratorKey, symbolToStringTagKey] = symbolsOfSetWrapper();
  const TARGET = _wrapless2.TARGET;
  const checkObject = _wrapless2.checkObject;
  const before = options.before;
  const swap = _wrapless2.swap;

  class SetWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(value) {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.add, target, arguments), target, this);
    }

    clear() {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.clear, target, arguments), target, this);
    }

    delete(value) {
      const target = this[TARGET];
      before();
      return Reflect.apply(target.delete, target, arguments);
    }

    entries() {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.entries, target, arguments), target, this);
    }

    forEach(callbackfn, thisArg) {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.forEach, target, arguments), target, this);
    }

    has(value) {
      const target = this[TARGET];
      before();
      return Reflect.apply(target.has, target, arguments);
    }

    keys() {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.keys, target, arguments), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values() {
      const target = this[TARGET];
      before();
      return swap(Reflect.apply(target.values, target, arguments), target, this);
    }

    [symbolIteratorKey]() {
      const target = this[TARGET];
      before();
      return Reflect.apply(target[symbolIteratorKey], target, arguments);
    }

    get [symbolToStringTagKey]() {
      return this[TARGET][symbolToStringTagKey];
    }
    set [symbolToStringTagKey](value) {
      this[TARGET][symbolToStringTagKey] = value;
    }
  }

  return _wrapless2.wrapperClass(SetWrapper);
}

function symbolsOfSetWrapper() {
  return [_wrapless2.globals().Symbol.iterator, _wrapless2.globals().Symbol.toStringTag];
}

var iterableAdapterClass;
function adaptIterable(source) {
  return new (iterableAdapterClass ??= defineIterableAdapter())(source);
}

function defineIterableAdapter() {
  const Reflect = _wrapless2.globals().Reflect;
  const [symbolIteratorKey] = symbolsOfIterableAdapter();
  const checkObject = _wrapless2.checkObject;
  const sealIterator = _wrapless2.sealIterator;

  class IterableAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
    }

    [symbolIteratorKey]() {
      const source = this.#source;
      return sealIterator(Reflect.apply(source[symbolIteratorKey], source, arguments), source, symbolIteratorKey);
    }
  }

  return _wrapless2.adapterClass(IterableAdapter, []);
}

function symbolsOfIterableAdapter() {
  return [_wrapless2.globals().Symbol.iterator];
};
