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
  const BOUND = _wrapless.BOUND;
  const swap = _wrapless.swap;

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get(key) {
      const target = this?.[TARGET] ?? _wrapless.detached("get");
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }

    get onChange() {
      if (!this) return _wrapless.unbound(StoreWrapper.prototype, "onChange");
      const method = this[TARGET].onChange;
      if (typeof method !== "function") return method;
      return this[BOUND]?.onChange ?? _wrapless.bound(this, "onChange", (self, pin) => ({
        onChange(key) {
          const target = self[TARGET];
          return swap(!pin.method && arguments.length === 1 ? target.onChange(key) : Reflect.apply(pin.method ?? checkMethod(target.onChange, "onChange"), target, arguments), target, self);
        }
      }).onChange);
    }
    set onChange(value) {
      const target = this[TARGET];
      target.onChange = _wrapless.release(this, "onChange", target.onChange, value);
    }

    set(key, value) {
      const target = this?.[TARGET] ?? _wrapless.detached("set");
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
  const checkMethod = _wrapless.checkMethod;
  const aroundGet = options.methods.get.around;
  const afterGet = options.methods.get.after;
  const isPlainPromise = _wrapless.isPlainPromise;
  const before = options.before;
  const swap = _wrapless.swap;

  const forwardGetCall = (args, target) =>
    args.length === 1 ? target.get(args[0]) : Reflect.apply(checkMethod(target.get, "get"), target, args);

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
      const target = this?.[TARGET] ?? _wrapless.detached("get");
      let result;
      before("get");
      result = aroundGet(key, forwardGetCall, arguments, target);
      if (isPlainPromise(result)) result = settleGet(result, "get");
      else afterGet("get", result);
      return result;
    }

    set(key, value) {
      const target = this?.[TARGET] ?? _wrapless.detached("set");
      before("set");
      return swap(Reflect.apply(checkMethod(target.set, "set"), target, arguments), target, this);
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
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const checkMethod = _wrapless.checkMethod;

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

  const forwardGetCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(checkMethod(target.get, "get"), target, args ?? given);

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get(key) {
      const target = this?.[TARGET] ?? _wrapless.detached("get");
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", path: "get", args, target }, forwardGetCall);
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

  class StoreDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get(key) {
      const target = (this?.[RESOLVE] ?? _wrapless.detached("get"))() ?? checkResolved();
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
  const checkMethod = _wrapless.checkMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const allInward = _wrapless.allInward;
  const inward = _wrapless.inward;

  const runHooks = (hooks, call, forward) => {
    const { before, around, after, error } = hooks;
    before?.(call);
    let result;
    try {
      result = around ? around(call, forward.bind(void 0, hooks, call)) : forward(hooks, call);
    } catch (cause) {
      error?.(call, cause);
      throw cause;
    }
    if ((after || error) && isPending(hooks, result)) return settle(hooks, call, result);
    after?.(call, result);
    return result;
  };

  const forwardGetCall = (hooks, { target, args: given }, args) =>
    !args && given.length === 1 ? target.get(inward(hooks, given[0])) : Reflect.apply(checkMethod(target.get, "get"), target, allInward(hooks, args ?? given));

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return this;
      return _wrapless.openWrapper(StoreWrapper, target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false, new.target);
    }

    get(key) {
      const target = this?.[TARGET] ?? _wrapless.detached("get");
      if (this[HOOKS]?.follows?.get)
        return _wrapless.callInTree(this, target, "get", [...arguments], {});
      const hooks = this[HOOKS];
      if (!hooks) return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", path: "get", args, target }, forwardGetCall);
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}
