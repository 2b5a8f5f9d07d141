import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
class Database {
    admin = { drop: () => 'dropped' };
    ping() {
        return 'pong';
    }
}
const deny = () => {
    throw new Error('denied');
};
const hidden = (hooks) => hooks;
const isStrict = Math.random() < 2;
const base = { before() { } };
const strict = { before() { }, methods: { admin: { drop: { before: deny } } } };
const refusal = /member admin must be written at the call|levels must be/;
assert.throws(() => wrapDatabase(new Database(), hidden({ only: ['admin'], before: deny })), refusal);
assert.throws(() => delegateDatabase(() => new Database(), hidden({ only: ['admin'], before: deny })), refusal);
assert.throws(() => wrapDatabase2(new Database(), isStrict ? strict : base), refusal);
assert.throws(() => wrapDatabase3(new Database(), hidden({ only: ['ping'], before: deny })).ping(), /denied/);
assert.throws(() => instrumentDatabase(new Database(), hidden({ only: ['admin'], before: deny })).admin.drop(), /denied/);
var databaseWrapperClass;
function wrapDatabase(target, options) {
  return new (databaseWrapperClass ??= defineDatabaseWrapper())(target, options);
}

function defineDatabaseWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;

  const aroundPing = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DatabaseWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.refuseMembers(_wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] }), ["admin"]);
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get admin() {
      const database = this[TARGET];
      return guardData(swap(database.admin, database, this), this, "admin", database);
    }
    set admin(value) {
      this[TARGET].admin = value;
    }

    ping(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "ping");
      const database = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "ping", path: "ping", args, target: database };
      const hooks = level.methods?.ping ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundPing(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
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
    }
  }

  return _wrapless.wrapperClass(DatabaseWrapper);
}

var databaseDelegateClass;
function delegateDatabase(resolve, options) {
  return new (databaseDelegateClass ??= defineDatabaseDelegate())(resolve, options);
}

function defineDatabaseDelegate() {
  const HOOKS = _wrapless.HOOKS;
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;

  const aroundPing = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DatabaseDelegate {
    constructor(resolve, options) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      const checked = _wrapless.refuseMembers(_wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] }), ["admin"]);
      this[HOOKS] = checked;
      this[RESOLVE] = _wrapless.announcing(resolve, checked.onWrap, this);
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get admin() {
      const database = checkResolved((0, this[RESOLVE])());
      return guardData(swap(database.admin, database, this), this, "admin", database);
    }
    set admin(value) {
      checkResolved((0, this[RESOLVE])()).admin = value;
    }

    ping(...args) {
      if (this == null || !(RESOLVE in this)) checkThis(this, "ping");
      const database = (0, this[RESOLVE])() ?? checkResolved();
      const level = this[HOOKS];
      const call = { method: "ping", path: "ping", args, target: database };
      const hooks = level.methods?.ping ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundPing(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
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
    }
  }

  return _wrapless.wrapperClass(DatabaseDelegate);
}

var databaseWrapperClass2;
function wrapDatabase2(target, options) {
  return new (databaseWrapperClass2 ??= defineDatabaseWrapper2())(target, options);
}

function defineDatabaseWrapper2() {
  const HOOKS = _wrapless.HOOKS;
  const hasJust = _wrapless.hasJust;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;
  const asItWas = _wrapless.asItWas;
  const SET = _wrapless.slot("set");
  const BEFORE = _wrapless.slot("before");

  class DatabaseWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasJust(options, { before: true })) {
        this[SET] = options;
        this[BEFORE] = options.before;
      } else this[HOOKS] = _wrapless.refuseMembers(_wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] }), ["admin"]);
      this[HOOKS]?.onWrap?.(target, this);
    }

    get admin() {
      const database = this[TARGET];
      return guardData(swap(database.admin, database, this), this, "admin", database);
    }
    set admin(value) {
      this[TARGET].admin = value;
    }

    ping(...args) {
      if (this == null || this[SET] === void 0) return _wrapless.callOwnTarget(this, "ping", args, {});
      const database = this[TARGET];
      const before = this[BEFORE];
      const set = this[SET];
      const call = { method: "ping", path: "ping", args, target: database };
      (set.before === before ? set : asItWas(set, before)).before(call);
      const passed = call.args;
      return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
    }
  }

  return _wrapless.wrapperClass(DatabaseWrapper);
}

var databaseWrapperClass3;
function wrapDatabase3(target, options) {
  return new (databaseWrapperClass3 ??= defineDatabaseWrapper3())(target, options);
}

function defineDatabaseWrapper3() {
  const HOOKS = _wrapless.HOOKS;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;

  const aroundPing = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DatabaseWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.refuseMembers(_wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] }), ["admin"]);
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    get admin() {
      const database = this[TARGET];
      return guardData(swap(database.admin, database, this), this, "admin", database);
    }
    set admin(value) {
      this[TARGET].admin = value;
    }

    ping(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "ping");
      const database = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "ping", path: "ping", args, target: database };
      const hooks = level.methods?.ping ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundPing(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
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
    }
  }

  return _wrapless.wrapperClass(DatabaseWrapper);
}

var databaseWrapperClass4;
function instrumentDatabase(target, options) {
  const checked = _wrapless.takeHooks(options, {
    lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  return _wrapless.openWrapper(databaseWrapperClass4 ??= defineDatabaseWrapper4(), target, checked, true);
}

function defineDatabaseWrapper4() {
  const BOUND = _wrapless.BOUND;
  const TARGET = _wrapless.TARGET;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const applyTo = _wrapless.applyTo;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const guardData = _wrapless.guardData;
  const inward = _wrapless.inward;
  const checkThis = _wrapless.checkThis;

  const aroundDrop = (call, pin, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, passed)
        : passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundPing = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
      get drop() {
        if (!this) return _wrapless.unbound(AdminWrapper.prototype, "drop");
        const known = this[BOUND]?.drop;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const admin = self[TARGET];
          const level = self[HOOKS];
          const path = self[PATH] + "drop";
          const call = { method: "drop", path, args, target: admin };
          const hooks = level.methods?.drop ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundDrop(call, pin, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, passed)
                : passed.length === 0 ? call.target.drop() : call.target.drop(...passed);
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
        return _wrapless.detach(this, "drop", 0, make);
      }
      set drop(value) {
        const admin = this[TARGET];
        admin.drop = _wrapless.release(this, "drop", admin.drop, value);
      }
    }

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  class DatabaseWrapper {
    get admin() {
      const database = this[TARGET];
      const value = database.admin;
      const known = this[BRANCHES].admin;
      if (known !== void 0 && known[TARGET] === value) return known;
      return guardData(readBranch(this, database, "admin", value, getAdminWrapper), this, "admin", database);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    ping(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "ping");
      const database = this[TARGET];
      const level = this[HOOKS];
      const path = this[PATH] + "ping";
      const call = { method: "ping", path, args, target: database };
      const hooks = level.methods?.ping ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundPing(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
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
    }
  }

  return _wrapless.wrapperClass(DatabaseWrapper);
};
