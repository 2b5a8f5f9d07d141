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
  const BOUND = _wrapless.BOUND;
  const swap = _wrapless.swap;

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get(key) {
      const target = this[TARGET];
      return Reflect.apply(target.get, target, arguments);
    }

    get onChange() {
      if (!this) return _wrapless.unbound(StoreWrapper.prototype, "onChange");
      const method = this[TARGET].onChange;
      if (typeof method !== "function") return method;
      return this[BOUND]?.onChange ?? _wrapless.bound(this, "onChange", (self, pin) => ({
        onChange(key) {
          const target = self[TARGET];
          return swap(!pin.method && arguments.length === 1 ? target.onChange(key) : Reflect.apply(pin.method ?? target.onChange, target, arguments), target, self);
        }
      }).onChange);
    }
    set onChange(value) {
      const target = this[TARGET];
      target.onChange = _wrapless.release(this, "onChange", target.onChange, value);
    }

    set(key, value) {
      const target = this[TARGET];
      return swap(Reflect.apply(target.set, target, arguments), target, this);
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
  const aroundGet = options.methods.get.around;
  const afterGet = options.methods.get.after;
  const isPlainPromise = _wrapless.isPlainPromise;
  const before = options.before;
  const swap = _wrapless.swap;

  const forwardGetCall = (args, target) =>
    args.length === 1 ? target.get(args[0]) : Reflect.apply(target.get, target, args);

  const settleGet = (result, method) => result.then(
    (value) => {
      afterGet(method, value);
      return value;
    },
  );

  const hookGetCall = (args, target) => {
    const result = aroundGet(args[0], forwardGetCall, args, target);
    if (isPlainPromise(result)) return settleGet(result, "get");
    afterGet("get", result);
    return result;
  };

  class StoreWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get(key) {
      const target = this[TARGET];
      before("get");
      return hookGetCall(arguments, target);
    }

    set(key, value) {
      const target = this[TARGET];
      before("set");
      return swap(Reflect.apply(target.set, target, arguments), target, this);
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
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(target.get, target, args ?? given);

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      options = _wrapless.readOptions(options, _wrapless.BEHAVIOUR_NAMES);
      this[HOOKS] = options;
      options.onWrap?.(target, this);
    }

    get(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}

var storeDelegateClass;
function delegateStore(resolve) {
  return new (storeDelegateClass ??= defineStoreDelegate())(resolve);
}

function defineStoreDelegate() {
  const RESOLVE = _wrapless.slot("resolve");
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;

  class StoreDelegate {
    constructor(resolve) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      this[RESOLVE] = resolve;
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get(key) {
      const target = (0, this[RESOLVE])() ?? checkResolved();
      return Reflect.apply(target.get, target, arguments);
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
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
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

  const forwardGetCall = ({ target, args: given }, args) =>
    !args && given.length === 1 ? target.get(given[0]) : Reflect.apply(target.get, target, args ?? given);

  class StoreWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return;
      options = _wrapless.readOptions(options);
      this[HOOKS] = options;
      const self = options.transparent ? _wrapless.makeTransparent(this, new.target, true) : this;
      if (options.bind) _wrapless.bindMethods(self, StoreWrapper.prototype);
      options.onWrap?.(target, self);
      return self;
    }

    get(key) {
      const target = this[TARGET];
      const hooks = this[HOOKS];
      if (!hooks) return Reflect.apply(target.get, target, arguments);
      const args = arguments.length === 1 ? [key] : [...arguments];
      return runHooks(hooks.methods?.get ?? hooks, { method: "get", args, target }, forwardGetCall);
    }
  }

  return _wrapless.wrapperClass(StoreWrapper);
}
