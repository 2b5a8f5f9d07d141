import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
const log = [];
const named = (name) => ({
    before: (call) => void log.push(`${name}>${call.path}`),
    after: () => void log.push(`${name}<`),
});
const bare = new Map([['p:ada', 3]]);
const scores = wrapMap(bare, [
    named('outer'),
    { only: ['get', 'has'], around: ({ args: [key] }, next) => next([`p:${String(key)}`]) },
    { except: ['get'], ...named('inner') },
    { bind: true },
]);
const { get, has } = scores;
assert.equal(get('ada'), 3);
assert.equal(has('ada'), true);
assert.deepEqual(log, ['outer>get', 'outer<', 'outer>has', 'inner>has', 'inner<', 'outer<']);
assert.equal(_wrapless.unwrap(scores), bare, 'one wrapper, however many sets');
var mapWrapperClass;
function wrapMap(target, options) {
  return new (mapWrapperClass ??= defineMapWrapper())(target, options);
}

function defineMapWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;

  const forwardClearCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "clear" in target ? target.clear() : applyMethod(target.clear, target, args, "clear");
  };

  const forwardDeleteCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "delete" in target ? target.delete(args[0]) : applyMethod(target.delete, target, args, "delete");
  };

  const forwardEntriesCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "entries" in target ? target.entries() : applyMethod(target.entries, target, args, "entries");
  };

  const forwardForEachCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "forEach" in target ? target.forEach(args[0]) : args.length === 2 && "forEach" in target ? target.forEach(args[0], args[1]) : applyMethod(target.forEach, target, args, "forEach");
  };

  const forwardGetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "get" in target ? target.get(args[0]) : applyMethod(target.get, target, args, "get");
  };

  const forwardHasCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "has" in target ? target.has(args[0]) : applyMethod(target.has, target, args, "has");
  };

  const forwardKeysCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "keys" in target ? target.keys() : applyMethod(target.keys, target, args, "keys");
  };

  const forwardSetCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 2 && "set" in target ? target.set(args[0], args[1]) : applyMethod(target.set, target, args, "set");
  };

  const forwardValuesCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "values" in target ? target.values() : applyMethod(target.values, target, args, "values");
  };

  const forwardSymbolIteratorCall = ({ target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && Symbol.iterator in target ? target[Symbol.iterator]() : applyMethod(target[Symbol.iterator], target, args, Symbol.iterator);
  };

  class MapWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.readHooks(options, { lacks: ["transparent", "deep", "follow", "levels"] });
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get clear() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "clear");
      return this[BOUND]?.clear ?? _wrapless.bound(this, "clear", (self) => ({
        clear() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.clear ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "clear", path: "clear", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardClearCall.bind(void 0, call)) : call.args.length === 0 && "clear" in call.target ? call.target.clear() : applyMethod(call.target.clear, call.target, call.args, "clear");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).clear);
    }
    set clear(value) {
      _wrapless.defineHidden(this, "clear", value);
    }

    get delete() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "delete");
      return this[BOUND]?.delete ?? _wrapless.bound(this, "delete", (self) => ({
        delete(key) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.delete ?? level;
          const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
          const call = { method: "delete", path: "delete", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardDeleteCall.bind(void 0, call)) : call.args.length === 1 && "delete" in call.target ? call.target.delete(call.args[0]) : applyMethod(call.target.delete, call.target, call.args, "delete");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return result;
        }
      }).delete);
    }
    set delete(value) {
      _wrapless.defineHidden(this, "delete", value);
    }

    get entries() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "entries");
      return this[BOUND]?.entries ?? _wrapless.bound(this, "entries", (self) => ({
        entries() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.entries ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "entries", path: "entries", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardEntriesCall.bind(void 0, call)) : call.args.length === 0 && "entries" in call.target ? call.target.entries() : applyMethod(call.target.entries, call.target, call.args, "entries");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).entries);
    }
    set entries(value) {
      _wrapless.defineHidden(this, "entries", value);
    }

    get forEach() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "forEach");
      return this[BOUND]?.forEach ?? _wrapless.bound(this, "forEach", (self) => ({
        forEach(callbackfn, thisArg) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.forEach ?? level;
          const args = arguments.length === 1 ? [callbackfn] : arguments.length === 2 ? [callbackfn, thisArg] : listOf.apply(void 0, arguments);
          const call = { method: "forEach", path: "forEach", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardForEachCall.bind(void 0, call)) : call.args.length === 1 && "forEach" in call.target ? call.target.forEach(call.args[0]) : call.args.length === 2 && "forEach" in call.target ? call.target.forEach(call.args[0], call.args[1]) : applyMethod(call.target.forEach, call.target, call.args, "forEach");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).forEach);
    }
    set forEach(value) {
      _wrapless.defineHidden(this, "forEach", value);
    }

    get get() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "get");
      return this[BOUND]?.get ?? _wrapless.bound(this, "get", (self) => ({
        get(key) {
          const target = self[TARGET];
          const level = self[HOOKS];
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
      }).get);
    }
    set get(value) {
      _wrapless.defineHidden(this, "get", value);
    }

    get has() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "has");
      return this[BOUND]?.has ?? _wrapless.bound(this, "has", (self) => ({
        has(key) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.has ?? level;
          const args = arguments.length === 1 ? [key] : listOf.apply(void 0, arguments);
          const call = { method: "has", path: "has", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardHasCall.bind(void 0, call)) : call.args.length === 1 && "has" in call.target ? call.target.has(call.args[0]) : applyMethod(call.target.has, call.target, call.args, "has");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return result;
        }
      }).has);
    }
    set has(value) {
      _wrapless.defineHidden(this, "has", value);
    }

    get keys() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "keys");
      return this[BOUND]?.keys ?? _wrapless.bound(this, "keys", (self) => ({
        keys() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.keys ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "keys", path: "keys", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardKeysCall.bind(void 0, call)) : call.args.length === 0 && "keys" in call.target ? call.target.keys() : applyMethod(call.target.keys, call.target, call.args, "keys");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).keys);
    }
    set keys(value) {
      _wrapless.defineHidden(this, "keys", value);
    }

    get set() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "set");
      return this[BOUND]?.set ?? _wrapless.bound(this, "set", (self) => ({
        set(key, value) {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.set ?? level;
          const args = arguments.length === 2 ? [key, value] : listOf.apply(void 0, arguments);
          const call = { method: "set", path: "set", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardSetCall.bind(void 0, call)) : call.args.length === 2 && "set" in call.target ? call.target.set(call.args[0], call.args[1]) : applyMethod(call.target.set, call.target, call.args, "set");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).set);
    }
    set set(value) {
      _wrapless.defineHidden(this, "set", value);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    get values() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, "values");
      return this[BOUND]?.values ?? _wrapless.bound(this, "values", (self) => ({
        values() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.values ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: "values", path: "values", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardValuesCall.bind(void 0, call)) : call.args.length === 0 && "values" in call.target ? call.target.values() : applyMethod(call.target.values, call.target, call.args, "values");
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return swap(result, target, self);
        }
      }).values);
    }
    set values(value) {
      _wrapless.defineHidden(this, "values", value);
    }

    get [Symbol.iterator]() {
      if (!this) return _wrapless.unbound(MapWrapper.prototype, Symbol.iterator);
      return this[BOUND]?.[Symbol.iterator] ?? _wrapless.bound(this, Symbol.iterator, (self) => ({
        [Symbol.iterator]() {
          const target = self[TARGET];
          const level = self[HOOKS];
          const hooks = level.methods?.[Symbol.iterator] ?? level;
          const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
          const call = { method: Symbol.iterator, path: "[Symbol.iterator]", args, target };
          hooks.before?.(call);
          let result;
          try {
            result = hooks.around ? hooks.around(call, forwardSymbolIteratorCall.bind(void 0, call)) : call.args.length === 0 && Symbol.iterator in call.target ? call.target[Symbol.iterator]() : applyMethod(call.target[Symbol.iterator], call.target, call.args, Symbol.iterator);
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else hooks.after?.(call, result);
          return result;
        }
      })[Symbol.iterator]);
    }
    set [Symbol.iterator](value) {
      _wrapless.defineHidden(this, Symbol.iterator, value);
    }

    get [Symbol.toStringTag]() {
      return this[TARGET][Symbol.toStringTag];
    }
    set [Symbol.toStringTag](value) {
      this[TARGET][Symbol.toStringTag] = value;
    }
  }

  return _wrapless.wrapperClass(MapWrapper);
};
