import * as _wrapless from "wrapless/helpers";
import * as _fallback from "wrapless";
import assert from 'node:assert/strict';
import { guarded, timed } from 'wrapless/hooks';
const ran = [];
function run(name) {
    ran.push(name);
    return name;
}
class Documents {
    async remove() {
        return run('remove');
    }
    load() {
        return Promise.resolve(run('load'));
    }
    cached() {
        return run('cached');
    }
    async *list() {
        yield run('list');
    }
    count() {
        return run('count');
    }
    memoised = Object.assign(async () => run('memoised'), { clear() { } });
    health() {
        return 'ok';
    }
}
const uses = [
    (each) => each.remove(),
    (each) => each.load(),
    (each) => each.cached(),
    (each) => each.list().next(),
    (each) => each.count(),
    (each) => each.memoised(),
];
async function denials() {
    const deny = () => {
        throw new Error('denied');
    };
    for (const check of [deny, async () => deny(), () => false, async () => false]) {
        const documents = wrapDocuments(new Documents(), [guarded(check, { except: ['health'] })]);
        for (const use of uses)
            await assert.rejects(async () => use(documents));
        assert.deepEqual([ran, documents.health()], [[], 'ok']);
    }
}
async function waiting() {
    const open = wrapDocuments2(new Documents(), [guarded(() => true)]);
    for (const use of uses)
        await use(open);
    assert.equal(ran.splice(0).length, uses.length);
    const waiting = wrapDocuments3(new Documents(), [guarded(async () => { })]);
    assert.deepEqual([await waiting.remove(), (await waiting.list().next()).value], ['remove', 'list']);
    assert.throws(() => waiting.count(), /count/);
    assert.deepEqual(ran.splice(0), ['remove', 'list']);
}
async function unknownTypes() {
    class Orders {
        async place() {
            return 'placed';
        }
    }
    const log = [];
    const register = (service) => wrapAtRunTime(service, [
        timed(({ path }, call) => log.push(`${call.target.constructor.name} ${path}`)),
        {
            aroundAsync: async (_call, next) => {
                log.push('begin');
                return next();
            },
        },
    ]);
    assert.equal(await register(new Orders()).place(), 'placed');
    assert.deepEqual(log, ['begin', 'Orders place']);
}
void denials().then(waiting).then(unknownTypes);
var documentsWrapperClass;
function wrapDocuments(target, options) {
  return new (documentsWrapperClass ??= defineDocumentsWrapper())(target, options);
}

function defineDocumentsWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;

  const aroundCached = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundCount = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.count() : call.target.count(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundHealth = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.health() : call.target.health(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundList = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.list() : call.target.list(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundLoad = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.load() : call.target.load(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundRemove = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DocumentsWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.refuseMembers(
        _wrapless.takeHooks(options, {
          lacks: [
            "bind", "transparent", "deep", "follow", "levels", "awaited", "eachItem",
          ],
        }),
        ["memoised"]
      );
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    cached(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "cached");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "cached", path: "cached", args, target: documents };
      const variant = level.sometimes ?? level;
      const hooks = variant.methods?.cached ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCached(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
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
      return swap(result, documents, this);
    }

    count(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "count");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "count", path: "count", args, target: documents };
      const hooks = level.methods?.count ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCount(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.count() : call.target.count(...passed);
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

    health(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "health");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "health", path: "health", args, target: documents };
      const hooks = level.methods?.health ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundHealth(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.health() : call.target.health(...passed);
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

    list(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "list");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "list", path: "list", args, target: documents };
      const variant = level.iterable ?? level;
      const hooks = variant.methods?.list ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundList(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.list() : call.target.list(...passed);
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
      return swap(result, documents, this);
    }

    load(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "load");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "load", path: "load", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.load ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundLoad(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
      return swap(result, documents, this);
    }

    get memoised() {
      const documents = this[TARGET];
      return guardData(swap(documents.memoised, documents, this), this, "memoised", documents, true);
    }
    set memoised(value) {
      this[TARGET].memoised = value;
    }

    remove(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "remove");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "remove", path: "remove", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.remove ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundRemove(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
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
      return swap(result, documents, this);
    }
  }

  return _wrapless.wrapperClass(DocumentsWrapper);
}

var documentsWrapperClass2;
function wrapDocuments2(target, options) {
  return new (documentsWrapperClass2 ??= defineDocumentsWrapper2())(target, options);
}

function defineDocumentsWrapper2() {
  const HOOKS = _wrapless.HOOKS;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;

  const aroundCached = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundCount = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.count() : call.target.count(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundHealth = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.health() : call.target.health(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundList = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.list() : call.target.list(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundLoad = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.load() : call.target.load(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundRemove = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DocumentsWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.refuseMembers(
        _wrapless.takeHooks(options, {
          lacks: [
            "bind", "transparent", "deep", "follow", "levels", "awaited", "eachItem",
          ],
        }),
        ["memoised"]
      );
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    cached(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "cached");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "cached", path: "cached", args, target: documents };
      const variant = level.sometimes ?? level;
      const hooks = variant.methods?.cached ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCached(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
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
      return swap(result, documents, this);
    }

    count(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "count");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "count", path: "count", args, target: documents };
      const hooks = level.methods?.count ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCount(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.count() : call.target.count(...passed);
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

    health(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "health");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "health", path: "health", args, target: documents };
      const hooks = level.methods?.health ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundHealth(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.health() : call.target.health(...passed);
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

    list(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "list");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "list", path: "list", args, target: documents };
      const variant = level.iterable ?? level;
      const hooks = variant.methods?.list ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundList(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.list() : call.target.list(...passed);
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
      return swap(result, documents, this);
    }

    load(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "load");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "load", path: "load", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.load ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundLoad(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
      return swap(result, documents, this);
    }

    get memoised() {
      const documents = this[TARGET];
      return guardData(swap(documents.memoised, documents, this), this, "memoised", documents, true);
    }
    set memoised(value) {
      this[TARGET].memoised = value;
    }

    remove(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "remove");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "remove", path: "remove", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.remove ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundRemove(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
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
      return swap(result, documents, this);
    }
  }

  return _wrapless.wrapperClass(DocumentsWrapper);
}

var documentsWrapperClass3;
function wrapDocuments3(target, options) {
  return new (documentsWrapperClass3 ??= defineDocumentsWrapper3())(target, options);
}

function defineDocumentsWrapper3() {
  const HOOKS = _wrapless.HOOKS;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swap = _wrapless.swap;
  const guardData = _wrapless.guardData;

  const aroundCached = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundCount = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.count() : call.target.count(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundHealth = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.health() : call.target.health(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundList = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.list() : call.target.list(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundLoad = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.load() : call.target.load(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundRemove = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class DocumentsWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.refuseMembers(
        _wrapless.takeHooks(options, {
          lacks: [
            "bind", "transparent", "deep", "follow", "levels", "awaited", "eachItem",
          ],
        }),
        ["memoised"]
      );
      this[HOOKS] = checked;
      checked.onWrap?.(target, this);
    }

    cached(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "cached");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "cached", path: "cached", args, target: documents };
      const variant = level.sometimes ?? level;
      const hooks = variant.methods?.cached ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCached(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.cached() : call.target.cached(...passed);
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
      return swap(result, documents, this);
    }

    count(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "count");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "count", path: "count", args, target: documents };
      const hooks = level.methods?.count ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundCount(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.count() : call.target.count(...passed);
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

    health(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "health");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "health", path: "health", args, target: documents };
      const hooks = level.methods?.health ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundHealth(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.health() : call.target.health(...passed);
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

    list(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "list");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "list", path: "list", args, target: documents };
      const variant = level.iterable ?? level;
      const hooks = variant.methods?.list ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundList(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.list() : call.target.list(...passed);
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
      return swap(result, documents, this);
    }

    load(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "load");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "load", path: "load", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.load ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundLoad(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.load() : call.target.load(...passed);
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
      return swap(result, documents, this);
    }

    get memoised() {
      const documents = this[TARGET];
      return guardData(swap(documents.memoised, documents, this), this, "memoised", documents, true);
    }
    set memoised(value) {
      this[TARGET].memoised = value;
    }

    remove(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "remove");
      const documents = this[TARGET];
      const level = this[HOOKS];
      const call = { method: "remove", path: "remove", args, target: documents };
      const variant = level.promising ?? level;
      const hooks = variant.methods?.remove ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundRemove(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.remove() : call.target.remove(...passed);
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
      return swap(result, documents, this);
    }
  }

  return _wrapless.wrapperClass(DocumentsWrapper);
}

function wrapAtRunTime(target, options) {
  return _fallback._wrapAtRunTime(target, options);
};
