import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
const socket = { onmessage: (text) => `got ${text}` };
const original = socket.onmessage;
const wrapped = wrapSocket(socket, { around: (callMethod, next, nextArgs, nextTarget, nextPin) => next(nextArgs, nextTarget, nextPin) });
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
const keeping = wrapSum(new Sum(), { before: (call) => void kept.push(call) });
assert.deepEqual([keeping.add(1), keeping.add(1, 2), keeping.add(1, 2, 3), keeping.add.length], [11, 3, 6, 1]);
assert.deepEqual(kept.map((call) => call.args), [[1], [1, 2], [1, 2, 3]]);
const counts = [];
const reading = wrapSum2(new Sum(), {
    before: (callArgCount) => void counts.push(callArgCount),
    around: (callMethod2, next, nextArgs2, nextTarget2) => {
        next(nextArgs2, nextTarget2);
        return next(nextArgs2, nextTarget2);
    },
    methods: { add: { around: (callArg1, callArg0, next, nextArgs2, nextTarget2) => (callArg1 === 0 ? next([callArg0, 1, 1], nextTarget2) : next(nextArgs2, nextTarget2)) } },
});
assert.deepEqual([reading.add(1), reading.add(1, 0), reading.add(1, 2, 3, 4), counts], [11, 3, 10, [1, 2, 4]]);
assert.equal(reading.self(), reading);
const names = [];
wrapSum3(new Sum(), {
    before(callMethod3) {
        wrapSocket5(socket, { before: (callMethod4) => void names.push(`${callMethod3} ${callMethod4}`) }).onmessage('a');
    },
}).add(1);
assert.deepEqual(names, ['add onmessage'], 'a hook inside a hook reads its own call');
const options = { bind: true, transparent: true };
const late = wrapSum4(new Sum(), options);
const { add } = late;
assert.deepEqual([add(1), late instanceof Sum, { ...late }], [11, true, { total: 0 }]);
assert.equal(late.constructor, Sum);
class Doubled extends (sumWrapperClass5 ??= defineSumWrapper5()) {
    own = 1;
    constructor(sum) {
        super(sum, { transparent: true, bind: true, after: (callMethod5) => void names.push(callMethod5) });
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
    const watching = wrapObject(source, { after: (callMethod6, result) => void settled.push(result) });
    await watching.foreign();
    assert.equal(watching.decorated(), decorated);
    assert.deepEqual(settled, [1, decorated]);
}
void promises();
var socketWrapperClass;
function wrapSocket(target, options) {
  return new (socketWrapperClass ??= defineSocketWrapper(options))(target);
}

function defineSocketWrapper(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const around = options.around;

  const forwardOnmessageCall = (args, target, pin) =>
    args.length === 1 && !pin.method && "onmessage" in target ? target.onmessage(args[0]) : applyMethod(pin.method ?? target.onmessage, target, args, "onmessage");

  class SocketWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          return around("onmessage", forwardOnmessageCall, arguments, target, pin);
        }
      }).onmessage);
    }
    set onmessage(value) {
      const target = this[TARGET];
      target.onmessage = _wrapless.release(this, "onmessage", target.onmessage, value);
    }
  }

  return _wrapless.wrapperClass(SocketWrapper);
}

var socketWrapperClass2;
function wrapSocket2(target) {
  return new (socketWrapperClass2 ??= defineSocketWrapper2())(target);
}

function defineSocketWrapper2() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;

  class SocketWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          return arguments.length === 1 && !pin.method && "onmessage" in target ? target.onmessage(text) : applyMethod(pin.method ?? target.onmessage, target, arguments, "onmessage");
        }
      }).onmessage);
    }
    set onmessage(value) {
      const target = this[TARGET];
      target.onmessage = _wrapless.release(this, "onmessage", target.onmessage, value);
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
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;

  class SocketWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.onmessage ?? level;
          const args = arguments.length === 1 ? [text] : listOf.apply(void 0, arguments);
          const call = { method: "onmessage", path: "onmessage", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "onmessage" in target ? target.onmessage(args[0]) : applyMethod(pin.method ?? target.onmessage, target, args, "onmessage"); }).bind(void 0, call)) : call.args.length === 1 && !pin.method && "onmessage" in call.target ? call.target.onmessage(call.args[0]) : applyMethod(pin.method ?? call.target.onmessage, call.target, call.args, "onmessage");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return result;
        }
      }).onmessage);
    }
    set onmessage(value) {
      const target = this[TARGET];
      target.onmessage = _wrapless.release(this, "onmessage", target.onmessage, value);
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
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;

  class SocketWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.onmessage ?? level;
          const args = arguments.length === 1 ? [text] : listOf.apply(void 0, arguments);
          const call = { method: "onmessage", path: "onmessage", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, (({ target, args: given }, others) => { const args = others ?? given; return args.length === 1 && !pin.method && "onmessage" in target ? target.onmessage(args[0]) : applyMethod(pin.method ?? target.onmessage, target, args, "onmessage"); }).bind(void 0, call)) : call.args.length === 1 && !pin.method && "onmessage" in call.target ? call.target.onmessage(call.args[0]) : applyMethod(pin.method ?? call.target.onmessage, call.target, call.args, "onmessage");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return result;
        }
      }).onmessage);
    }
    set onmessage(value) {
      const target = this[TARGET];
      target.onmessage = _wrapless.release(this, "onmessage", target.onmessage, value);
    }
  }

  return _wrapless.wrapperClass(SocketWrapper);
}

var sumWrapperClass;
function wrapSum(target, options) {
  return new (sumWrapperClass ??= defineSumWrapper())(target, options);
}

function defineSumWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[HOOKS] = { before: _wrapless.readHook(options, "before") };
    }

    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : listOf.apply(void 0, arguments);
      const call = { method: "add", path: "add", args, target };
      hooks.before?.(call);
      return call.args.length === 1 && "add" in call.target ? call.target.add(call.args[0]) : call.args.length === 2 && "add" in call.target ? call.target.add(call.args[0], call.args[1]) : applyMethod(call.target.add, call.target, call.args, "add");
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "self", path: "self", args, target };
      hooks.before?.(call);
      return swap(call.args.length === 0 && "self" in call.target ? call.target.self() : applyMethod(call.target.self, call.target, call.args, "self"), target, this);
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

var sumWrapperClass2;
function wrapSum2(target, options) {
  return new (sumWrapperClass2 ??= defineSumWrapper2(options))(target);
}

function defineSumWrapper2(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const aroundAdd = options.methods.add.around;
  const around = options.around;
  const before = options.before;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  const forwardAddCall = (args, target) =>
    args.length === 1 && "add" in target ? target.add(args[0]) : args.length === 2 && "add" in target ? target.add(args[0], args[1]) : applyMethod(target.add, target, args, "add");

  const hookAddCall = (args, target) => {
    return aroundAdd(args[1], args[0], forwardAddCall, args, target);
  };

  const forwardSelfCall = (args, target) =>
    args.length === 0 && "self" in target ? target.self() : applyMethod(target.self, target, args, "self");

  class SumWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      before(arguments.length);
      return around("add", hookAddCall, arguments, target);
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      before(arguments.length);
      return swap(around("self", forwardSelfCall, arguments, target), target, this);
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

var sumWrapperClass3;
function wrapSum3(target, options) {
  return new (sumWrapperClass3 ??= defineSumWrapper3(options))(target);
}

function defineSumWrapper3(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const checkMethod = _wrapless.checkMethod;
  const before = options.before;
  const detached = _wrapless.detached;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;

  class SumWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      before("add");
      return Reflect.apply(checkMethod(target.add, "add"), target, arguments);
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      before("self");
      return swap(arguments.length === 0 && "self" in target ? target.self() : applyMethod(target.self, target, arguments, "self"), target, this);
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

var socketWrapperClass5;
function wrapSocket5(target, options) {
  return new (socketWrapperClass5 ??= defineSocketWrapper5())(target, options);
}

function defineSocketWrapper5() {
  const BEFORE = _wrapless.slot("before");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;

  class SocketWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[BEFORE] = options.before;
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          self[BEFORE]("onmessage");
          return arguments.length === 1 && !pin.method && "onmessage" in target ? target.onmessage(text) : applyMethod(pin.method ?? target.onmessage, target, arguments, "onmessage");
        }
      }).onmessage);
    }
    set onmessage(value) {
      const target = this[TARGET];
      target.onmessage = _wrapless.release(this, "onmessage", target.onmessage, value);
    }
  }

  return _wrapless.wrapperClass(SocketWrapper);
}

var sumWrapperClass4;
function wrapSum4(target, options) {
  return _wrapless.openWrapper((sumWrapperClass4 ??= defineSumWrapper4()), target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false);
}

function defineSumWrapper4() {
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const inward = _wrapless.inward;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;

  const forwardAddCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "add" in target ? target.add(args[0]) : args.length === 2 && "add" in target ? target.add(args[0], inward(hooks, args[1])) : applyMethod(target.add, target, allInward(hooks, args), "add");
  };

  const forwardSelfCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "self" in target ? target.self() : applyMethod(target.self, target, allInward(hooks, args), "self");
  };

  class SumWrapper {
    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      if (this[HOOKS]?.follows?.add)
        return _wrapless.callInTree(this, target, "add", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.add ?? level;
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : listOf.apply(void 0, arguments);
      const call = { method: "add", path: "add", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardAddCall.bind(void 0, hooks, call)) : call.args.length === 1 && "add" in call.target ? call.target.add(call.args[0]) : call.args.length === 2 && "add" in call.target ? call.target.add(call.args[0], inward(hooks, call.args[1])) : applyMethod(call.target.add, call.target, allInward(hooks, call.args), "add");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      if (this[HOOKS]?.follows?.self)
        return _wrapless.callInTree(this, target, "self", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.self ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "self", path: "self", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardSelfCall.bind(void 0, hooks, call)) : call.args.length === 0 && "self" in call.target ? call.target.self() : applyMethod(call.target.self, call.target, allInward(hooks, call.args), "self");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swap(result, target, this);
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

function defineSumWrapper5() {
  const AFTER = _wrapless.slot("after");
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const checkMethod = _wrapless.checkMethod;
  const isPlainPromise = _wrapless.isPlainPromise;
  const detached = _wrapless.detached;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;

  const settle = (result, self, method) => result.then(
    (value) => {
      self[AFTER](method);
      return value;
    },
  );

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks({ ...options, after: (call, value) => options.after(call.method) }, { lacks: ["deep", "follow", "levels"] });
      this[AFTER] = options.after;
      this[HOOKS] = checked;
      const self = _wrapless.makeTransparent(this, new.target, true);
      if (checked.bind) _wrapless.bindMethods(self, SumWrapper.prototype);
      return self;
    }

    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      let result;
      result = Reflect.apply(checkMethod(target.add, "add"), target, arguments);
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, this, "add");
      else this[AFTER]("add");
      return result;
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      let result;
      result = arguments.length === 0 && "self" in target ? target.self() : applyMethod(target.self, target, arguments, "self");
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, this, "self");
      else this[AFTER]("self");
      return swap(result, target, this);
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

var sumWrapperClass6;
function wrapSum5(target) {
  return new (sumWrapperClass6 ??= defineSumWrapper6())(target);
}

function defineSumWrapper6() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class SumWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      let target;
      try { "add" in (target = this[TARGET]); } catch { target ?? detached("add"); }
      return Reflect.apply(checkMethod(target.add, "add"), target, arguments);
    }

    self() {
      let target;
      try { "self" in (target = this[TARGET]); } catch { target ?? detached("self"); }
      return swap(Reflect.apply(checkMethod(target.self, "self"), target, arguments), target, this);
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

var sumDelegateClass;
function delegateSum(resolve) {
  return new (sumDelegateClass ??= defineSumDelegate())(resolve);
}

function defineSumDelegate() {
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class SumDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    add(a) {
      const target = ((this ?? detached("add"))[RESOLVE] ?? detached("add"))() ?? checkResolved();
      return Reflect.apply(checkMethod(target.add, "add"), target, arguments);
    }

    self() {
      const target = ((this ?? detached("self"))[RESOLVE] ?? detached("self"))() ?? checkResolved();
      return swap(Reflect.apply(checkMethod(target.self, "self"), target, arguments), target, this);
    }

    get total() {
      return checkResolved((0, this[RESOLVE])()).total;
    }
    set total(value) {
      checkResolved((0, this[RESOLVE])()).total = value;
    }
  }

  return _wrapless.wrapperClass(SumDelegate);
}

var sumDelegateClass2;
function delegateSum2(resolve, options) {
  return new (sumDelegateClass2 ??= defineSumDelegate2())(resolve, options);
}

function defineSumDelegate2() {
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  class SumDelegate {
    constructor(resolve, options) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = _wrapless.announcing(resolve, options.onWrap, this);
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    add(a) {
      const target = ((this ?? detached("add"))[RESOLVE] ?? detached("add"))() ?? checkResolved();
      return Reflect.apply(checkMethod(target.add, "add"), target, arguments);
    }

    self() {
      const target = ((this ?? detached("self"))[RESOLVE] ?? detached("self"))() ?? checkResolved();
      return swap(Reflect.apply(checkMethod(target.self, "self"), target, arguments), target, this);
    }

    get total() {
      return checkResolved((0, this[RESOLVE])()).total;
    }
    set total(value) {
      checkResolved((0, this[RESOLVE])()).total = value;
    }
  }

  return _wrapless.wrapperClass(SumDelegate);
}

var sumWrapperClass7;
function wrapSum6(target, options) {
  return _wrapless.openWrapper((sumWrapperClass7 ??= defineSumWrapper7()), target, _wrapless.readHooks(options, { lacks: ["bind", "transparent"], watch: _wrapless.watchOutcome }), false);
}

function defineSumWrapper7() {
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const inward = _wrapless.inward;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;

  const forwardAddCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "add" in target ? target.add(args[0]) : args.length === 2 && "add" in target ? target.add(args[0], inward(hooks, args[1])) : applyMethod(target.add, target, allInward(hooks, args), "add");
  };

  const forwardSelfCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "self" in target ? target.self() : applyMethod(target.self, target, allInward(hooks, args), "self");
  };

  class SumWrapper {
    add(a) {
      const target = (this ?? detached("add"))[TARGET] ?? detached("add");
      if (this[HOOKS]?.follows?.add)
        return _wrapless.callInTree(this, target, "add", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.add ?? level;
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : listOf.apply(void 0, arguments);
      const call = { method: "add", path: "add", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardAddCall.bind(void 0, hooks, call)) : call.args.length === 1 && "add" in call.target ? call.target.add(call.args[0]) : call.args.length === 2 && "add" in call.target ? call.target.add(call.args[0], inward(hooks, call.args[1])) : applyMethod(call.target.add, call.target, allInward(hooks, call.args), "add");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    self() {
      const target = (this ?? detached("self"))[TARGET] ?? detached("self");
      if (this[HOOKS]?.follows?.self)
        return _wrapless.callInTree(this, target, "self", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.self ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "self", path: "self", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardSelfCall.bind(void 0, hooks, call)) : call.args.length === 0 && "self" in call.target ? call.target.self() : applyMethod(call.target.self, call.target, allInward(hooks, call.args), "self");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swap(result, target, this);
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

var objectWrapperClass;
function wrapObject(target, options) {
  return new (objectWrapperClass ??= defineObjectWrapper())(target, options);
}

function defineObjectWrapper() {
  const AFTER = _wrapless.slot("after");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPlainPromise = _wrapless.isPlainPromise;
  const swap = _wrapless.swap;

  const settle = (result, self, method) => result.then(
    (value) => {
      self[AFTER](method, value);
      return value;
    },
  );

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[AFTER] = options.after;
    }

    get decorated() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "decorated");
      return this[BOUND]?.decorated ?? _wrapless.bound(this, "decorated", (self, pin) => ({
        decorated() {
          const target = self[TARGET];
          let result;
          result = arguments.length === 0 && !pin.method && "decorated" in target ? target.decorated() : applyMethod(pin.method ?? target.decorated, target, arguments, "decorated");
          if (typeof result === "object" && isPlainPromise(result)) result = settle(result, self, "decorated");
          else self[AFTER]("decorated", result);
          return swap(result, target, self);
        }
      }).decorated);
    }
    set decorated(value) {
      const target = this[TARGET];
      target.decorated = _wrapless.release(this, "decorated", target.decorated, value);
    }

    get foreign() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "foreign");
      return this[BOUND]?.foreign ?? _wrapless.bound(this, "foreign", (self, pin) => ({
        foreign() {
          const target = self[TARGET];
          let result;
          result = arguments.length === 0 && !pin.method && "foreign" in target ? target.foreign() : applyMethod(pin.method ?? target.foreign, target, arguments, "foreign");
          if (typeof result === "object" && isPlainPromise(result)) result = settle(result, self, "foreign");
          else self[AFTER]("foreign", result);
          return swap(result, target, self);
        }
      }).foreign);
    }
    set foreign(value) {
      const target = this[TARGET];
      target.foreign = _wrapless.release(this, "foreign", target.foreign, value);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
