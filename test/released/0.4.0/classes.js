import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, intercept, unwrap, Wrapper, wrap } from 'wrapless';
class CountingSet extends (getSetWrapper()) {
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
function getSetWrapper() {
  return setWrapperClass ??= defineSetWrapper();
}

function defineSetWrapper() {
  const checkObject = _wrapless.checkObject;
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
      return passed.length === 1
        ? call.target.add(inward(level, passed[0]))
        : call.target.add(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookAdd = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.add) return _wrapless.callMethod(self, set, "add", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.add ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundAdd(call, level, hooks);
      else {
        const passed = call.args;
        result = passed.length === 1
          ? call.target.add(inward(level, passed[0]))
          : call.target.add(...allInward(level, passed));
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundClear = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.clear() : call.target.clear(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookClear = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.clear) return _wrapless.callMethod(self, set, "clear", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.clear ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundClear(call, hooks);
      else {
        const passed = call.args;
        result = passed.length === 0 ? call.target.clear() : call.target.clear(...passed);
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundDelete = (call, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.delete(inward(level, passed[0]))
        : call.target.delete(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookDelete = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.delete) return _wrapless.callMethod(self, set, "delete", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.delete ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundDelete(call, level, hooks);
      else {
        const passed = call.args;
        result = passed.length === 1
          ? call.target.delete(inward(level, passed[0]))
          : call.target.delete(...allInward(level, passed));
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return result;
  };

  const aroundEntries = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0
        ? call.target.entries()
        : call.target.entries(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookEntries = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.entries) return _wrapless.callMethod(self, set, "entries", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.entries ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundEntries(call, hooks);
      else {
        const passed = call.args;
        result = passed.length === 0
          ? call.target.entries()
          : call.target.entries(...passed);
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundForEach = (call, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.forEach(inward(level, passed[0]))
        : passed.length === 2
          ? call.target.forEach(inward(level, passed[0]), inward(level, passed[1]))
          : call.target.forEach(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookForEach = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.forEach) return _wrapless.callMethod(self, set, "forEach", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.forEach ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundForEach(call, level, hooks);
      else {
        const passed = call.args;
        result = passed.length === 1
          ? call.target.forEach(inward(level, passed[0]))
          : passed.length === 2
            ? call.target.forEach(inward(level, passed[0]), inward(level, passed[1]))
            : call.target.forEach(...allInward(level, passed));
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundHas = (call, level, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.has(inward(level, passed[0]))
        : call.target.has(...allInward(level, passed));
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookHas = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.has) return _wrapless.callMethod(self, set, "has", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.has ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundHas(call, level, hooks);
      else {
        const passed = call.args;
        result = passed.length === 1
          ? call.target.has(inward(level, passed[0]))
          : call.target.has(...allInward(level, passed));
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return result;
  };

  const aroundKeys = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.keys() : call.target.keys(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookKeys = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.keys) return _wrapless.callMethod(self, set, "keys", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.keys ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundKeys(call, hooks);
      else {
        const passed = call.args;
        result = passed.length === 0 ? call.target.keys() : call.target.keys(...passed);
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundValues = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.values() : call.target.values(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookValues = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.values) return _wrapless.callMethod(self, set, "values", args, {});
    const level = self[HOOKS];
    const call = { method, path: method, args, target: set };
    const hooks = level.methods?.values ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundValues(call, hooks);
      else {
        const passed = call.args;
        result = passed.length === 0 ? call.target.values() : call.target.values(...passed);
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return swap(result, set, self);
  };

  const aroundSymbolIterator = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0
        ? call.target[Symbol.iterator]()
        : call.target[Symbol.iterator](...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const hookSymbolIterator = (self, set, args, method) => {
    if (self[HOOKS]?.follows?.[Symbol.iterator])
      return _wrapless.callMethod(self, set, Symbol.iterator, args, {});
    const level = self[HOOKS];
    const call = { method: Symbol.iterator, path: method, args, target: set };
    const hooks = level.methods?.[Symbol.iterator] ?? level;
    if (hooks.before) {
      const { set, hook } = hooks.before;
      (set && set.before === hook ? set : hooks).before(call);
    }
    let result;
    try {
      if (hooks.around) result = aroundSymbolIterator(call, hooks);
      else {
        const passed = call.args;
        result = passed.length === 0
          ? call.target[Symbol.iterator]()
          : call.target[Symbol.iterator](...passed);
      }
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else if (hooks.after) {
      const { set, hook } = hooks.after;
      (set && set.after === hook ? set : hooks).after(call, result);
    }
    return result;
  };

  class SetWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return this;
      const checked = _wrapless.takeHooks(options, { watch: _wrapless.watchOutcome, operations: _wrapless.operations });
      return _wrapless.openWrapper(SetWrapper, target, checked, false, new.target);
    }

    add(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "add");
      const set = this[TARGET];
      if (this[HOOKS]) return hookAdd(this, set, args, "add");
      return swap(set.add(...args), set, this);
    }

    clear(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "clear");
      const set = this[TARGET];
      if (this[HOOKS]) return hookClear(this, set, args, "clear");
      return swap(set.clear(...args), set, this);
    }

    delete(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "delete");
      const set = this[TARGET];
      if (this[HOOKS]) return hookDelete(this, set, args, "delete");
      return set.delete(...args);
    }

    entries(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "entries");
      const set = this[TARGET];
      if (this[HOOKS]) return hookEntries(this, set, args, "entries");
      return swap(set.entries(...args), set, this);
    }

    forEach(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "forEach");
      const set = this[TARGET];
      if (this[HOOKS]) return hookForEach(this, set, args, "forEach");
      return swap(set.forEach(...args), set, this);
    }

    has(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "has");
      const set = this[TARGET];
      if (this[HOOKS]) return hookHas(this, set, args, "has");
      return set.has(...args);
    }

    keys(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "keys");
      const set = this[TARGET];
      if (this[HOOKS]) return hookKeys(this, set, args, "keys");
      return swap(set.keys(...args), set, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "values");
      const set = this[TARGET];
      if (this[HOOKS]) return hookValues(this, set, args, "values");
      return swap(set.values(...args), set, this);
    }

    [Symbol.iterator](...args) {
      if (this == null || !(TARGET in this)) checkThis(this, Symbol.iterator);
      const set = this[TARGET];
      if (this[HOOKS]) return hookSymbolIterator(this, set, args, "[Symbol.iterator]");
      return set[Symbol.iterator](...args);
    }

    get [Symbol.toStringTag]() {
      return this[TARGET][Symbol.toStringTag];
    }
    set [Symbol.toStringTag](value) {
      this[TARGET][Symbol.toStringTag] = value;
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(SetWrapper, { add: 1, delete: 1, forEach: 2, has: 1 }));
}

function defineNextAdapter(options) {
  const detached = _wrapless.detached;
  const Source = _wrapless.checkFunction(options.create, "create");
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class NextAdapter {
    #source;

    constructor(...args) {
      const source = new Source(...args);
      this.#source = source;
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    next(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("next");
      }
      return source.bump(...args);
    }
  }

  const Class = _wrapless.adapterClass(NextAdapter, []);
  return _wrapless.nameClass(Class, options?.name);
}

function defineNextAdapter2(options) {
  const checkObject = _wrapless.checkObject;
  const detached = _wrapless.detached;
  const fieldsOf = _wrapless.privacy(class {
    #a;

    a() {
      return this.#a;
    }
  });

  class NextAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    next(...args) {
      let source;
      try {
        source = fieldsOf(this).#source;
      } catch {
        detached("next");
      }
      return source.twice(...args);
    }
  }

  const Class = _wrapless.adapterClass(NextAdapter, []);
  return _wrapless.nameClass(Class, options?.name);
}

var counterDelegateClass;
function delegateCounter(resolve) {
  return new (counterDelegateClass ??= defineCounterDelegate())(resolve);
}

function defineCounterDelegate() {
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const checkThis = _wrapless.checkThis;

  class CounterDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    bump(...args) {
      if (this == null || !(RESOLVE in this)) checkThis(this, "bump");
      const counter = (0, this[RESOLVE])() ?? checkResolved();
      return counter.bump(...args);
    }

    get step() {
      return checkResolved((0, this[RESOLVE])()).step;
    }
    set step(value) {
      checkResolved((0, this[RESOLVE])()).step = value;
    }

    twice(...args) {
      if (this == null || !(RESOLVE in this)) checkThis(this, "twice");
      const counter = (0, this[RESOLVE])() ?? checkResolved();
      return counter.twice(...args);
    }
  }

  return _wrapless.wrapperClass(CounterDelegate);
}

var counterWrapperClass;
function wrapCounter(target) {
  return new (counterWrapperClass ??= defineCounterWrapper())(target);
}

function defineCounterWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;

  class CounterWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
      const self = _wrapless.makeTransparent(this, new.target);
      return self;
    }

    bump(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "bump");
      const counter = this[TARGET];
      return counter.bump(...args);
    }
  }

  return _wrapless.wrapperClass(CounterWrapper);
};
