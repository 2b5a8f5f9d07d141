import * as _wrapless from "wrapless/helpers"; ;

interface Store {
  size: number;
  get(key: string): string | undefined;
  set(key: string, value: string): this;
  onChange?: (key: string) => void;
}

export const plain = (store: Store) => wrapStore<Store>(store);

export const inline = (store: Store) =>
  wrapStore2<Pick<Store, 'get' | 'set'>>(store, {
    before: (callMethod) => console.log(callMethod),
    methods: {
      get: {
        around: (key, next, nextArgs, nextTarget) => next([key.trim()], nextTarget),
        after: (callMethod, value) => console.log(value),
      },
    },
  });

export const general = (store: Store, hooks: Hooks) => wrapStore3<Pick<Store, 'get'>>(store, hooks);

export const live = (current: () => Store) => delegateStore<Pick<Store, 'get' | 'size'>>(current);

export class Shouting extends (storeWrapperClass4 ??= defineStoreWrapper4())<Pick<Store, 'get'>> {
  override get(key: string) {
    return super.get(key)?.toUpperCase();
  }
}

var storeWrapperClass;
function wrapStore(target) {
  return new (storeWrapperClass ??= defineStoreWrapper())(target);
}

function defineStoreWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get(key) {
      let target;
      try { "get" in (target = this[TARGET]); } catch { target ?? detached("get"); }
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }

    get onChange() {
      if (!this) return _wrapless.unbound(StoreWrapper.prototype, "onChange");
      const method = this[TARGET].onChange;
      if (typeof method !== "function") return method;
      return this[BOUND]?.onChange ?? _wrapless.bound(this, "onChange", (self, pin) => ({
        onChange(key) {
          const target = self[TARGET];
          return swap(arguments.length === 1 && !pin.method && "onChange" in target ? target.onChange(key) : applyMethod(pin.method ?? target.onChange, target, arguments, "onChange"), target, self);
        }
      }).onChange);
    }
    set onChange(value) {
      const target = this[TARGET];
      target.onChange = _wrapless.release(this, "onChange", target.onChange, value);
    }

    set(key, value) {
      let target;
      try { "set" in (target = this[TARGET]); } catch { target ?? detached("set"); }
      return swap(Reflect.apply(checkMethod(target.set, "set"), target, arguments), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var storeWrapperClass2;
function wrapStore2(target, options) {
  return new (storeWrapperClass2 ??= defineStoreWrapper2(options))(target);
}

function defineStoreWrapper2(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const aroundGet = options.methods.get.around;
  const afterGet = options.methods.get.after;
  const isPlainPromise = _wrapless.isPlainPromise;
  const before = options.before;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;

  const forwardGetCall = (args, target) =>
    args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");

  const settleGet = (result, method) => result.then(
    (value) => {
      afterGet(method, value);
      return value;
    },
  );

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      let result;
      before("get");
      result = aroundGet(key, forwardGetCall, arguments, target);
      if (typeof result === "object" && isPlainPromise(result)) result = settleGet(result, "get");
      else afterGet("get", result);
      return result;
    }

    set(key, value) {
      const target = (this ?? detached("set"))[TARGET] ?? detached("set");
      before("set");
      return swap(arguments.length === 2 && "set" in target ? target.set(key, value) : applyMethod(target.set, target, arguments, "set"), target, this);
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var storeWrapperClass3;
function wrapStore3(target, options) {
  return new (storeWrapperClass3 ??= defineStoreWrapper3())(target, options);
}

function defineStoreWrapper3() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;

  const forwardGetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");
  };

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get(key) {
      const target = (this ?? detached("get"))[TARGET] ?? detached("get");
      const level = this[HOOKS];
      const hooks = level.methods?.get ?? level;
      const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
      const call = { method: "get", path: "get", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, call)) : call.args.length === 1 && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(call.target.get, call.target, call.args, "get");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var storeDelegateClass;
function delegateStore(resolve) {
  return new (storeDelegateClass ??= defineStoreDelegate())(resolve);
}

function defineStoreDelegate() {
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class StoreDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get(key) {
      const target = ((this ?? detached("get"))[RESOLVE] ?? detached("get"))() ?? checkResolved();
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }

    get size() {
      return checkResolved((0, this[RESOLVE])()).size;
    }
    set size(value) {
      checkResolved((0, this[RESOLVE])()).size = value;
    }
  }

  return _wrapless.wrapperClass(StoreDelegate);
}

var storeWrapperClass4;

function defineStoreWrapper4() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  const forwardGetCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, allInward(hooks, args), "get");
  };

  const hookGetCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.get)
      return _wrapless.callInTree(self, target, "get", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.get ?? level;
    const call = { method: "get", path: "get", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardGetCall.bind(void 0, hooks, call)) : call.args.length === 1 && "get" in call.target ? call.target.get(call.args[0]) : applyMethod(call.target.get, call.target, allInward(hooks, call.args), "get");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return result;
  };

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return this;
      return _wrapless.openWrapper(StoreWrapper, target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false, new.target);
    }

    get(key) {
      let target;
      try { "get" in (target = this[TARGET]); } catch { target ?? detached("get"); }
      if (this[HOOKS]) return hookGetCall(this, target, arguments.length === 1 ? [key] : listOf.apply(void 0, arguments));
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}
