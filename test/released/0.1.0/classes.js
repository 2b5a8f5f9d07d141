import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, intercept, unwrap, Wrapper, wrap } from 'wrapless';
class CountingSet extends (setWrapperClass ??= defineSetWrapper()) {
    added = 0;
    add(value) {
        this.added++;
        return super.add(value);
    }
    duplicates() {
        return this.added - unwrap(this).size;
    }
}
const counting = new CountingSet(new Set());
assert.equal(counting.add('a').add('a').duplicates(), 1);
assert.deepEqual([counting.has('a'), counting.size, [...counting]], [true, 1, ['a']]);
class Counter {
    #count;
    step = 1;
    constructor(start = 0) {
        this.#count = start;
    }
    bump() {
        return (this.#count += this.step);
    }
    twice() {
        this.bump();
        return this.bump();
    }
}
class Sequence {
}
const Ticker = defineNextAdapter({
    name: 'Ticker',
    create: Counter,
    isa: Sequence,
    forward: [],
    map: { next: 'bump' },
});
const ticker = new Ticker(10);
assert.deepEqual([ticker.next(), ticker instanceof Sequence, ticker instanceof Ticker], [11, true, true]);
assert.equal(Ticker.name, 'Ticker');
const Fast = defineNextAdapter2({ isa: 'source', forward: [], map: { next: 'twice' } });
assert.equal(new Fast(new Counter()) instanceof Counter, true);
const registry = new AdapterRegistry();
registry.define('fast', Fast);
assert.deepEqual([registry.has('fast'), registry.has('toString')], [true, false]);
assert.equal(registry.adapt('fast', new Counter()).next(), 2);
assert.throws(() => registry.define('fast', Fast), /fast/);
assert.throws(() => registry.adapt('slow', new Counter()), /slow/);
let current;
const lazy = delegateCounter(() => (current ??= new Counter()));
assert.equal(current === undefined, true, 'nothing is resolved before the first access');
assert.equal(lazy.bump(), 1);
current = new Counter(100);
assert.equal(lazy.bump(), 101);
const transparent = wrapCounter(new Counter(), { transparent: true });
assert.ok(transparent instanceof Counter);
assert.equal(transparent.twice(), 2, 'members outside T are forwarded too');
assert.deepEqual({ ...transparent }, { step: 1 });
const calls = [];
const counter = new Counter();
const first = intercept(counter, {
    before: (call) => {
        calls.push(`1 ${String(call.method)}`);
    },
});
counter.twice();
new Counter().twice();
assert.deepEqual(calls.splice(0), ['1 twice', '1 bump', '1 bump']);
assert.deepEqual([counter.constructor, Object.keys(counter)], [Counter, ['step']]);
const second = intercept(counter, {
    before: () => {
        calls.push('2');
    },
});
first.restore();
counter.bump();
second[Symbol.dispose]();
counter.bump();
assert.deepEqual(calls, ['2'], 'interceptions come off in any order');
assert.equal(Object.getPrototypeOf(counter), Counter.prototype);
var setWrapperClass;

function defineSetWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;

  const runHooks = (hooks, call, forward) => {
    const { before, around, after, error } = hooks;
    before?.(call);
    let result;
    try {
      result = around ? around(call, forward.bind(void 0, call)) : forward(call);
    } catch (cause) {
      error?.(call, cause);
      throw cause;
    }
    if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardAddCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.add(given[0]) : Reflect.apply(target.add, target, args ?? given);

  const forwardClearCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.clear() : Reflect.apply(target.clear, target, args ?? given);

  const forwardDeleteCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.delete(given[0]) : Reflect.apply(target.delete, target, args ?? given);

  const forwardEntriesCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.entries() : Reflect.apply(target.entries, target, args ?? given);

  const forwardForEachCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.forEach(given[0]) : !args && given.length === 2 ? target.forEach(given[0], given[1]) : Reflect.apply(target.forEach, target, args ?? given);

  const forwardHasCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.has(given[0]) : Reflect.apply(target.has, target, args ?? given);

  const forwardKeysCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.keys() : Reflect.apply(target.keys, target, args ?? given);

  const forwardValuesCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.values() : Reflect.apply(target.values, target, args ?? given);

  const forwardSymbolIteratorCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target[Symbol.iterator]() : Reflect.apply(target[Symbol.iterator], target, args ?? given);

  class SetWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return;
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
      const self = options.transparent ? _wrapless.makeTransparent(this, new.target, true) : this;
      if (options.bind) _wrapless.bindMethods(self, SetWrapper.prototype);
      options.onWrap?.(target, self);
      return self;
    }

    add(value) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.add, target, arguments), target, this);
      const args = arguments.length === 1 ? [value] : [...arguments];
      return swap(runHooks(hooks.methods?.add ?? hooks, { method: "add", args, target }, forwardAddCall), target, this);
    }

    clear() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.clear, target, arguments), target, this);
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.clear ?? hooks, { method: "clear", args, target }, forwardClearCall), target, this);
    }

    delete(value) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return Reflect.apply(target.delete, target, arguments);
      const args = arguments.length === 1 ? [value] : [...arguments];
      return runHooks(hooks.methods?.delete ?? hooks, { method: "delete", args, target }, forwardDeleteCall);
    }

    entries() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.entries, target, arguments), target, this);
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.entries ?? hooks, { method: "entries", args, target }, forwardEntriesCall), target, this);
    }

    forEach(callbackfn, thisArg) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.forEach, target, arguments), target, this);
      const args = arguments.length === 1 ? [callbackfn] : arguments.length === 2 ? [callbackfn, thisArg] : [...arguments];
      return swap(runHooks(hooks.methods?.forEach ?? hooks, { method: "forEach", args, target }, forwardForEachCall), target, this);
    }

    has(value) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return Reflect.apply(target.has, target, arguments);
      const args = arguments.length === 1 ? [value] : [...arguments];
      return runHooks(hooks.methods?.has ?? hooks, { method: "has", args, target }, forwardHasCall);
    }

    keys() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.keys, target, arguments), target, this);
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.keys ?? hooks, { method: "keys", args, target }, forwardKeysCall), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return swap(Reflect.apply(target.values, target, arguments), target, this);
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.values ?? hooks, { method: "values", args, target }, forwardValuesCall), target, this);
    }

    [Symbol.iterator]() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return Reflect.apply(target[Symbol.iterator], target, arguments);
      const args = arguments.length === 0 ? [] : [...arguments];
      return runHooks(hooks.methods?.[Symbol.iterator] ?? hooks, { method: Symbol.iterator, args, target }, forwardSymbolIteratorCall);
    }

    get [Symbol.toStringTag]() {
      return this[TARGET][Symbol.toStringTag];
    }
    set [Symbol.toStringTag](value) {
      this[TARGET][Symbol.toStringTag] = value;
    }
  }

  return _wrapless.wrapperClass(SetWrapper);
}

function defineNextAdapter(options) {
  const Source = _wrapless.checkFunction(options.create, "create");
  const swap = _wrapless.swap;

  class NextAdapter {
    #source;

    constructor(...args) {
      const source = new Source(...args);
      this.#source = source;
      _wrapless.passFor(this, new.target, options.isa, source);
    }

    next() {
      const source = this.#source;
      return swap(Reflect.apply(source.bump, source, arguments), source, this);
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(NextAdapter, []), options?.name);
}

function defineNextAdapter2(options) {
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;

  class NextAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
    }

    next() {
      const source = this.#source;
      return swap(Reflect.apply(source.twice, source, arguments), source, this);
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(NextAdapter, []), options?.name);
}

var counterDelegateClass;
function delegateCounter(resolve) {
  return new (counterDelegateClass ??= defineCounterDelegate())(resolve);
}

function defineCounterDelegate() {
  const RESOLVE = _wrapless.slot("resolve");
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;

  class CounterDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    bump() {
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return Reflect.apply(target.bump, target, arguments);
    }

    get step() {
      return checkResolved((0, this[RESOLVE])()).step;
    }
    set step(value) {
      checkResolved((0, this[RESOLVE])()).step = value;
    }

    twice() {
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return Reflect.apply(target.twice, target, arguments);
    }
  }

  return _wrapless.wrapperClass(CounterDelegate);
}

var counterWrapperClass;
function wrapCounter(target, options) {
  return new (counterWrapperClass ??= defineCounterWrapper())(target, options);
}

function defineCounterWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;

  class CounterWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const self = _wrapless.makeTransparent(this, new.target);
      return self;
    }

    bump() {
      const target = this[TARGET];
      return Reflect.apply(target.bump, target, arguments);
    }
  }

  return _wrapless.wrapperClass(CounterWrapper);
};
