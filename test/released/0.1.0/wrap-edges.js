import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { delegate, isWrapper, unwrap, Wrapper, wrap } from 'wrapless';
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
class Doubled extends (sumWrapperClass5 ??= defineSumWrapper5()) {
    own = 1;
    constructor(sum) {
        super(sum, { transparent: true, bind: true, after: (call) => void names.push(call.method) });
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
assert.deepEqual([detached(1), names.at(-1), 'own' in unwrap(again)], [23, 'add', false]);
assert.deepEqual([Again, Doubled, Sum].map((Class) => again instanceof Class), [true, true, true]);
assert.equal(isWrapper({ ...wrapSum5(new Sum()) }), false);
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
    const watching = wrapObject(source, { after: (callMethod5, result) => void settled.push(result) });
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
  const around = options.around;

  const forwardOnmessageCall = (args, target, pin) =>
    !pin.method && args.length === 1 ? target.onmessage(args[0]) : Reflect.apply(pin.method ?? target.onmessage, target, args);

  class SocketWrapper {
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

  class SocketWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          return !pin.method && arguments.length === 1 ? target.onmessage(text) : Reflect.apply(pin.method ?? target.onmessage, target, arguments);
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

  const forwardOnmessageCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.onmessage(given[0]) : Reflect.apply(target.onmessage, target, args ?? given);

  class SocketWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          const hooks = self[HOOKS];
          const args = arguments.length === 1 ? [text] : [...arguments];
          return runHooks(hooks.methods?.onmessage ?? hooks, { method: "onmessage", args, target }, pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : forwardOnmessageCall);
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

  const forwardOnmessageCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.onmessage(given[0]) : Reflect.apply(target.onmessage, target, args ?? given);

  class SocketWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    get onmessage() {
      if (!this) return _wrapless.unbound(SocketWrapper.prototype, "onmessage");
      return this[BOUND]?.onmessage ?? _wrapless.bound(this, "onmessage", (self, pin) => ({
        onmessage(text) {
          const target = self[TARGET];
          const hooks = self[HOOKS];
          const args = arguments.length === 1 ? [text] : [...arguments];
          return runHooks(hooks.methods?.onmessage ?? hooks, { method: "onmessage", args, target }, pin.method ? (call, args) => Reflect.apply(pin.method, call.target, args ?? call.args) : forwardOnmessageCall);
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
  const swap = _wrapless.swap;

  const runHooks = (hooks, call, forward) => {
    const { before } = hooks;
    before?.(call);
    return forward(call);
  };

  const forwardAddCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.add(given[0]) : !args && given.length === 2 ? target.add(given[0], given[1]) : Reflect.apply(target.add, target, args ?? given);

  const forwardSelfCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.self() : Reflect.apply(target.self, target, args ?? given);

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[HOOKS] = { before: _wrapless.readHook(options, "before") };
    }

    add(a) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : [...arguments];
      return runHooks(hooks, { method: "add", args, target }, forwardAddCall);
    }

    self() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks, { method: "self", args, target }, forwardSelfCall), target, this);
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
  const aroundAdd = options.methods.add.around;
  const around = options.around;
  const before = options.before;
  const swap = _wrapless.swap;

  const forwardAddCall = (args, target) =>
    args.length === 1 ? target.add(args[0]) : args.length === 2 ? target.add(args[0], args[1]) : Reflect.apply(target.add, target, args);

  const hookAddCall = (args, target) => {
    return aroundAdd(args[1], args[0], forwardAddCall, args, target);
  };

  const forwardSelfCall = (args, target) =>
    args.length === 0 ? target.self() : Reflect.apply(target.self, target, args);

  class SumWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      const target = this[TARGET];
      before(arguments.length);
      return around("add", hookAddCall, arguments, target);
    }

    self() {
      const target = this[TARGET];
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
  const before = options.before;
  const swap = _wrapless.swap;

  class SumWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      const target = this[TARGET];
      before("add");
      return Reflect.apply(target.add, target, arguments);
    }

    self() {
      const target = this[TARGET];
      before("self");
      return swap(Reflect.apply(target.self, target, arguments), target, this);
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
          return !pin.method && arguments.length === 1 ? target.onmessage(text) : Reflect.apply(pin.method ?? target.onmessage, target, arguments);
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
  return new (sumWrapperClass4 ??= defineSumWrapper4())(target, options);
}

function defineSumWrapper4() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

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
    !args && given.length === 1 ? target.add(given[0]) : !args && given.length === 2 ? target.add(given[0], given[1]) : Reflect.apply(target.add, target, args ?? given);

  const forwardSelfCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.self() : Reflect.apply(target.self, target, args ?? given);

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
      const self = options.transparent ? _wrapless.makeTransparent(this, new.target) : this;
      if (options.bind) _wrapless.bindMethods(self, SumWrapper.prototype);
      options.onWrap?.(target, self);
      return self;
    }

    add(a) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : [...arguments];
      return runHooks(hooks.methods?.add ?? hooks, { method: "add", args, target }, forwardAddCall);
    }

    self() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.self ?? hooks, { method: "self", args, target }, forwardSelfCall), target, this);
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
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

  const runHooks = (hooks, call, forward) => {
    const { after } = hooks;
    const result = forward(call);
    if ((after) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardAddCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.add(given[0]) : !args && given.length === 2 ? target.add(given[0], given[1]) : Reflect.apply(target.add, target, args ?? given);

  const forwardSelfCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.self() : Reflect.apply(target.self, target, args ?? given);

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
      const self = _wrapless.makeTransparent(this, new.target, true);
      if (options.bind) _wrapless.bindMethods(self, SumWrapper.prototype);
      return self;
    }

    add(a) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : [...arguments];
      return runHooks(hooks, { method: "add", args, target }, forwardAddCall);
    }

    self() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks, { method: "self", args, target }, forwardSelfCall), target, this);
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
  const swap = _wrapless.swap;

  class SumWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    add(a) {
      const target = this[TARGET];
      return Reflect.apply(target.add, target, arguments);
    }

    self() {
      const target = this[TARGET];
      return swap(Reflect.apply(target.self, target, arguments), target, this);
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
  const RESOLVE = _wrapless.slot("resolve");
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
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
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return Reflect.apply(target.add, target, arguments);
    }

    self() {
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return swap(Reflect.apply(target.self, target, arguments), target, this);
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
  const RESOLVE = _wrapless.slot("resolve");
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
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
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return Reflect.apply(target.add, target, arguments);
    }

    self() {
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return swap(Reflect.apply(target.self, target, arguments), target, this);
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
  return new (sumWrapperClass7 ??= defineSumWrapper7())(target, options);
}

function defineSumWrapper7() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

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
    !args && given.length === 1 ? target.add(given[0]) : !args && given.length === 2 ? target.add(given[0], given[1]) : Reflect.apply(target.add, target, args ?? given);

  const forwardSelfCall = ({ target, args: given }, args) =>
    !args && given.length === 0 ? target.self() : Reflect.apply(target.self, target, args ?? given);

  class SumWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    add(a) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [a] : arguments.length === 2 ? [a, arguments[1]] : [...arguments];
      return runHooks(hooks.methods?.add ?? hooks, { method: "add", args, target }, forwardAddCall);
    }

    self() {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 0 ? [] : [...arguments];
      return swap(runHooks(hooks.methods?.self ?? hooks, { method: "self", args, target }, forwardSelfCall), target, this);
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
          const result = !pin.method && arguments.length === 0 ? target.decorated() : Reflect.apply(pin.method ?? target.decorated, target, arguments);
          if (isPlainPromise(result)) return swap(settle(result, self, "decorated"), target, self);
          self[AFTER]("decorated", result);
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
          const result = !pin.method && arguments.length === 0 ? target.foreign() : Reflect.apply(pin.method ?? target.foreign, target, arguments);
          if (isPlainPromise(result)) return swap(settle(result, self, "foreign"), target, self);
          self[AFTER]("foreign", result);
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
