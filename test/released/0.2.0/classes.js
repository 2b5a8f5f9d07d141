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
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const inward = _wrapless.inward;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  const forwardAddCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "add" in target ? target.add(inward(hooks, args[0])) : applyMethod(target.add, target, allInward(hooks, args), "add");
  };

  const hookAddCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.add)
      return _wrapless.callInTree(self, target, "add", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.add ?? level;
    const call = { method: "add", path: "add", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardAddCall.bind(void 0, hooks, call)) : call.args.length === 1 && "add" in call.target ? call.target.add(inward(hooks, call.args[0])) : applyMethod(call.target.add, call.target, allInward(hooks, call.args), "add");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardClearCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "clear" in target ? target.clear() : applyMethod(target.clear, target, allInward(hooks, args), "clear");
  };

  const hookClearCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.clear)
      return _wrapless.callInTree(self, target, "clear", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.clear ?? level;
    const call = { method: "clear", path: "clear", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardClearCall.bind(void 0, hooks, call)) : call.args.length === 0 && "clear" in call.target ? call.target.clear() : applyMethod(call.target.clear, call.target, allInward(hooks, call.args), "clear");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardDeleteCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "delete" in target ? target.delete(inward(hooks, args[0])) : applyMethod(target.delete, target, allInward(hooks, args), "delete");
  };

  const hookDeleteCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.delete)
      return _wrapless.callInTree(self, target, "delete", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.delete ?? level;
    const call = { method: "delete", path: "delete", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardDeleteCall.bind(void 0, hooks, call)) : call.args.length === 1 && "delete" in call.target ? call.target.delete(inward(hooks, call.args[0])) : applyMethod(call.target.delete, call.target, allInward(hooks, call.args), "delete");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return result;
  };

  const forwardEntriesCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "entries" in target ? target.entries() : applyMethod(target.entries, target, allInward(hooks, args), "entries");
  };

  const hookEntriesCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.entries)
      return _wrapless.callInTree(self, target, "entries", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.entries ?? level;
    const call = { method: "entries", path: "entries", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardEntriesCall.bind(void 0, hooks, call)) : call.args.length === 0 && "entries" in call.target ? call.target.entries() : applyMethod(call.target.entries, call.target, allInward(hooks, call.args), "entries");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardForEachCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "forEach" in target ? target.forEach(inward(hooks, args[0])) : args.length === 2 && "forEach" in target ? target.forEach(inward(hooks, args[0]), inward(hooks, args[1])) : applyMethod(target.forEach, target, allInward(hooks, args), "forEach");
  };

  const hookForEachCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.forEach)
      return _wrapless.callInTree(self, target, "forEach", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.forEach ?? level;
    const call = { method: "forEach", path: "forEach", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardForEachCall.bind(void 0, hooks, call)) : call.args.length === 1 && "forEach" in call.target ? call.target.forEach(inward(hooks, call.args[0])) : call.args.length === 2 && "forEach" in call.target ? call.target.forEach(inward(hooks, call.args[0]), inward(hooks, call.args[1])) : applyMethod(call.target.forEach, call.target, allInward(hooks, call.args), "forEach");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardHasCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "has" in target ? target.has(inward(hooks, args[0])) : applyMethod(target.has, target, allInward(hooks, args), "has");
  };

  const hookHasCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.has)
      return _wrapless.callInTree(self, target, "has", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.has ?? level;
    const call = { method: "has", path: "has", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardHasCall.bind(void 0, hooks, call)) : call.args.length === 1 && "has" in call.target ? call.target.has(inward(hooks, call.args[0])) : applyMethod(call.target.has, call.target, allInward(hooks, call.args), "has");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return result;
  };

  const forwardKeysCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "keys" in target ? target.keys() : applyMethod(target.keys, target, allInward(hooks, args), "keys");
  };

  const hookKeysCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.keys)
      return _wrapless.callInTree(self, target, "keys", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.keys ?? level;
    const call = { method: "keys", path: "keys", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardKeysCall.bind(void 0, hooks, call)) : call.args.length === 0 && "keys" in call.target ? call.target.keys() : applyMethod(call.target.keys, call.target, allInward(hooks, call.args), "keys");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardValuesCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "values" in target ? target.values() : applyMethod(target.values, target, allInward(hooks, args), "values");
  };

  const hookValuesCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.values)
      return _wrapless.callInTree(self, target, "values", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.values ?? level;
    const call = { method: "values", path: "values", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardValuesCall.bind(void 0, hooks, call)) : call.args.length === 0 && "values" in call.target ? call.target.values() : applyMethod(call.target.values, call.target, allInward(hooks, call.args), "values");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  const forwardSymbolIteratorCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && Symbol.iterator in target ? target[Symbol.iterator]() : applyMethod(target[Symbol.iterator], target, allInward(hooks, args), Symbol.iterator);
  };

  const hookSymbolIteratorCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.[Symbol.iterator])
      return _wrapless.callInTree(self, target, Symbol.iterator, listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.[Symbol.iterator] ?? level;
    const call = { method: Symbol.iterator, path: "[Symbol.iterator]", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardSymbolIteratorCall.bind(void 0, hooks, call)) : call.args.length === 0 && Symbol.iterator in call.target ? call.target[Symbol.iterator]() : applyMethod(call.target[Symbol.iterator], call.target, allInward(hooks, call.args), Symbol.iterator);
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return result;
  };

  class SetWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return this;
      return _wrapless.openWrapper(SetWrapper, target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false, new.target);
    }

    add(value) {
      let target;
      try { "add" in (target = this[TARGET]); } catch { target ?? detached("add"); }
      if (this[HOOKS]) return hookAddCall(this, target, arguments.length === 1 ? [value] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.add, "add"), target, arguments), target, this);
    }

    clear() {
      let target;
      try { "clear" in (target = this[TARGET]); } catch { target ?? detached("clear"); }
      if (this[HOOKS]) return hookClearCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.clear, "clear"), target, arguments), target, this);
    }

    delete(value) {
      let target;
      try { "delete" in (target = this[TARGET]); } catch { target ?? detached("delete"); }
      if (this[HOOKS]) return hookDeleteCall(this, target, arguments.length === 1 ? [value] : listOf.apply(void 0, arguments));
      return Reflect.apply(checkMethod(target.delete, "delete"), target, arguments);
    }

    entries() {
      let target;
      try { "entries" in (target = this[TARGET]); } catch { target ?? detached("entries"); }
      if (this[HOOKS]) return hookEntriesCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.entries, "entries"), target, arguments), target, this);
    }

    forEach(callbackfn, thisArg) {
      let target;
      try { "forEach" in (target = this[TARGET]); } catch { target ?? detached("forEach"); }
      if (this[HOOKS]) return hookForEachCall(this, target, arguments.length === 1 ? [callbackfn] : arguments.length === 2 ? [callbackfn, thisArg] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.forEach, "forEach"), target, arguments), target, this);
    }

    has(value) {
      let target;
      try { "has" in (target = this[TARGET]); } catch { target ?? detached("has"); }
      if (this[HOOKS]) return hookHasCall(this, target, arguments.length === 1 ? [value] : listOf.apply(void 0, arguments));
      return Reflect.apply(checkMethod(target.has, "has"), target, arguments);
    }

    keys() {
      let target;
      try { "keys" in (target = this[TARGET]); } catch { target ?? detached("keys"); }
      if (this[HOOKS]) return hookKeysCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.keys, "keys"), target, arguments), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values() {
      let target;
      try { "values" in (target = this[TARGET]); } catch { target ?? detached("values"); }
      if (this[HOOKS]) return hookValuesCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.values, "values"), target, arguments), target, this);
    }

    [Symbol.iterator]() {
      let target;
      try { Symbol.iterator in (target = this[TARGET]); } catch { target ?? detached(Symbol.iterator); }
      if (this[HOOKS]) return hookSymbolIteratorCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return Reflect.apply(checkMethod(target[Symbol.iterator], Symbol.iterator), target, arguments);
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
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;

  class NextAdapter {
    #source;

    constructor(...args) {
      const source = new Source(...args);
      this.#source = source;
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    next() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("next"); }
      return arguments.length === 0 && "bump" in source ? source.bump() : applyMethod(source.bump, source, arguments, "bump");
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(NextAdapter, []), options?.name);
}

function defineNextAdapter2(options) {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;

  class NextAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      _wrapless.passFor(this, new.target, options.isa, source);
      return _wrapless.sealed(this, fieldsOf);
    }

    next() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("next"); }
      return arguments.length === 0 && "twice" in source ? source.twice() : applyMethod(source.twice, source, arguments, "twice");
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(NextAdapter, []), options?.name);
}

var counterDelegateClass;
function delegateCounter(resolve) {
  return new (counterDelegateClass ??= defineCounterDelegate())(resolve);
}

function defineCounterDelegate() {
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class CounterDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    bump() {
      const target = ((this ?? detached("bump"))[RESOLVE] ?? detached("bump"))() ?? checkResolved();
      return Reflect.apply(checkMethod(target.bump, "bump"), target, arguments);
    }

    get step() {
      return checkResolved((0, this[RESOLVE])()).step;
    }
    set step(value) {
      checkResolved((0, this[RESOLVE])()).step = value;
    }

    twice() {
      const target = ((this ?? detached("twice"))[RESOLVE] ?? detached("twice"))() ?? checkResolved();
      return Reflect.apply(checkMethod(target.twice, "twice"), target, arguments);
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
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class CounterWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const self = _wrapless.makeTransparent(this, new.target);
      return self;
    }

    bump() {
      let target;
      try { "bump" in (target = this[TARGET]); } catch { target ?? detached("bump"); }
      return Reflect.apply(checkMethod(target.bump, "bump"), target, arguments);
    }
  }

  return _wrapless.wrapperClass(CounterWrapper);
};
