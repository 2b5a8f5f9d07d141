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
  const listOf = (...items) => items;
  const applyMethod = _wrapless2.applyMethod;
  const before = options.before;
  const swap = _wrapless2.swap;
  const detached = _wrapless2.detached;

  class SetWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(value) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      before();
      return swap(arguments.length === 1 && "add" in target ? target.add(value) : applyMethod(target.add, target, arguments, "add"), target, this);
    }

    clear() {
      const target = (this ?? detached("clear"))[TARGET] ?? detached("clear");
      before();
      return swap(arguments.length === 0 && "clear" in target ? target.clear() : applyMethod(target.clear, target, arguments, "clear"), target, this);
    }

    delete(value) {
      const target = (this ?? detached("delete"))[TARGET] ?? detached("delete");
      before();
      return arguments.length === 1 && "delete" in target ? target.delete(value) : applyMethod(target.delete, target, arguments, "delete");
    }

    entries() {
      const target = (this ?? detached("entries"))[TARGET] ?? detached("entries");
      before();
      return swap(arguments.length === 0 && "entries" in target ? target.entries() : applyMethod(target.entries, target, arguments, "entries"), target, this);
    }

    forEach(callbackfn, thisArg) {
      const target = (this ?? detached("forEach"))[TARGET] ?? detached("forEach");
      before();
      return swap(arguments.length === 1 && "forEach" in target ? target.forEach(callbackfn) : arguments.length === 2 && "forEach" in target ? target.forEach(callbackfn, thisArg) : applyMethod(target.forEach, target, arguments, "forEach"), target, this);
    }

    has(value) {
      const target = (this ?? detached("has"))[TARGET] ?? detached("has");
      before();
      return arguments.length === 1 && "has" in target ? target.has(value) : applyMethod(target.has, target, arguments, "has");
    }

    keys() {
      const target = (this ?? detached("keys"))[TARGET] ?? detached("keys");
      before();
      return swap(arguments.length === 0 && "keys" in target ? target.keys() : applyMethod(target.keys, target, arguments, "keys"), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values() {
      const target = (this ?? detached("values"))[TARGET] ?? detached("values");
      before();
      return swap(arguments.length === 0 && "values" in target ? target.values() : applyMethod(target.values, target, arguments, "values"), target, this);
    }

    [symbolIteratorKey]() {
      const target = (this ?? detached(symbolIteratorKey))[TARGET] ?? detached(symbolIteratorKey);
      before();
      return arguments.length === 0 && symbolIteratorKey in target ? target[symbolIteratorKey]() : applyMethod(target[symbolIteratorKey], target, arguments, symbolIteratorKey);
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
  const fieldsOf = _wrapless2.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless2.applyMethod;
  const sealIterator = _wrapless2.sealIterator;
  const detached = _wrapless2.detached;

  class IterableAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless2.sealed(this, fieldsOf);
    }

    [symbolIteratorKey]() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached(symbolIteratorKey); }
      return sealIterator(arguments.length === 0 && symbolIteratorKey in source ? source[symbolIteratorKey]() : applyMethod(source[symbolIteratorKey], source, arguments, symbolIteratorKey), source, symbolIteratorKey);
    }
  }

  return _wrapless2.adapterClass(IterableAdapter, []);
}

function symbolsOfIterableAdapter() {
  return [_wrapless2.globals().Symbol.iterator];
};
