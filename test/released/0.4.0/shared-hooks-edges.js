import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { timed } from 'wrapless/hooks';
import './modules/team/cycle-hooks.js';
import { early, notes } from './modules/team/cycle-user.js';
import noting from './modules/team/hooks.js';
import * as team from './modules/team/index.js';
import { auditing, counting, groups, limited, recorded, shouting, Team } from './modules/team/index.js';
const [Date, record, format] = ['a string', 'another', 'a third'];
const shelf = {
    take(name) {
        if (!name)
            throw new Error('no name');
        return name;
    },
    count: () => 3,
    fetch: async (name) => name,
};
const counted = wrapShelf(shelf, counting);
counted.count();
team.setPrefix('*');
counted.take('a');
const around = 'undefined number 0 a';
assert.deepEqual(recorded(), ['> count 1 7 undefined false', around, '* take 2 7 undefined false', around]);
assert.equal(team.calls, 2, Date + record + format);
const [two, one] = [2, 1].map((most) => wrapShelf2(shelf, [noting, team.noting, limited(most)]));
assert.deepEqual([two.count(), one.count(), two.count()], [3, 3, 3]);
assert.throws(() => one.count(), /over 1/);
assert.deepEqual(recorded(), ['failed: over 1', 'failed: over 1']);
wrapShelf3(shelf, [auditing, new Team('north').signing()]).take('abc');
assert.deepEqual(recorded(), ['signed by north', 'took abc: 3']);
const marked = wrapShelf4(shelf, { methods: { take: groups.marking } });
const others = delegateShelf(() => shelf, { ...groups.marking, except: ['take'] });
for (const each of [marked, others])
    void [each.take('a'), each.count()];
assert.deepEqual(recorded(), ['mark take', 'mark count']);
const timings = [];
wrapShelf5(shelf, [groups.marking, timed(({ path }) => timings.push(path))]).count();
instrumentObject({ shelf }, groups.marking).shelf.count();
wrapShelf6(shelf, [groups.marking, { transparent: true }]).count();
assert.deepEqual([recorded(), timings], [['mark count', 'mark shelf.count', 'mark count'], ['count']]);
assert.deepEqual([early.ping(), notes], ['pong', ['ping']]);
class Standard extends (getShelfWrapper()) {
    constructor() {
        super(shelf, team.standard);
    }
}
const makers = [() => new Standard(), () => instrumentShelf(shelf, team.standard)];
const countAll = () => makers.map((make) => make().count());
assert.deepEqual([countAll(), recorded()], [
    [3, 3],
    ['mark count', 'mark count'],
]);
team.standard.push({ around: () => 4 });
assert.deepEqual([countAll(), recorded()], [
    [4, 4],
    ['mark count', 'mark count'],
]);
team.standard.splice(0, 3, { ...groups.marking, before: undefined }, { around: () => 5 });
assert.deepEqual([countAll(), recorded()], [[5, 5], []]);
assert.throws(() => Object.assign(shouting, { aroundAsync: undefined }), TypeError);
assert.throws(() => shouting.only.push('take'), TypeError);
assert.throws(() => Object.assign(auditing.methods?.take ?? {}, { after: undefined }), TypeError);
void wrapShelf7(shelf, shouting)
    .fetch('a')
    .then((result) => assert.equal(result, 'a!'));
var shelfWrapperClass;
function wrapShelf(target, options) {
  return new (shelfWrapperClass ??= defineShelfWrapper())(target, options);
}

function defineShelfWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options, "DpsI5DzoFQV_")) this[SCOPE] = options[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} count ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new (_wrapless.globals().Date)(0).getTime()} ${scope.formatParts.join()}`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} fetch ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new (_wrapless.globals().Date)(0).getTime()} ${scope.formatParts.join()}`);
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} take ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new (_wrapless.globals().Date)(0).getTime()} ${scope.formatParts.join()}`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass2;
function wrapShelf2(target, options) {
  return new (shelfWrapperClass2 ??= defineShelfWrapper2())(target, options);
}

function defineShelfWrapper2() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const isPlainPromise = _wrapless.isPlainPromise;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const SCOPE2 = _wrapless.slot("scope");
  const SCOPE3 = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  const settle = (result, scope) => {
    return result.then(void 0, (cause) => {
      (0, scope.record)(`failed: ${cause.message}`);
      throw cause;
    });
  };

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options[0], "67lk4hGpat6T") &&
        hasStamp(options[1], "67lk4hGpat6T") &&
        hasStamp(options[2], "f5CzM8sTEcvq")) {
        this[SCOPE] = options[0][_wrapless.CAPTURED];
        this[SCOPE2] = options[1][_wrapless.CAPTURED];
        this[SCOPE3] = options[2][_wrapless.CAPTURED];
      } else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE3] : readRaw(this, SCOPE3);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const scope3 = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      let result;
      try {
        let result2;
        try {
          if (++scope.used > scope.most) throw new Error(`${scope.label} ${scope.most}`);
          result2 = shelf.count(...args);
        } catch (cause) {
          (0, scope2.record)(`failed: ${cause.message}`);
          throw cause;
        }
        if (typeof result2 === "object" && isPlainPromise(result2)) result2 = settle(result2, scope2);
        result = result2;
      } catch (cause) {
        (0, scope3.record)(`failed: ${cause.message}`);
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope3);
      return result;
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE3] : readRaw(this, SCOPE3);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const scope3 = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      let result;
      try {
        let result2;
        try {
          if (++scope.used > scope.most) throw new Error(`${scope.label} ${scope.most}`);
          result2 = shelf.fetch(...args);
        } catch (cause) {
          (0, scope2.record)(`failed: ${cause.message}`);
          throw cause;
        }
        if (typeof result2 === "object" && isPlainPromise(result2)) result2 = settle(result2, scope2);
        result = result2;
      } catch (cause) {
        (0, scope3.record)(`failed: ${cause.message}`);
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope3);
      return swap(result, shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE3] : readRaw(this, SCOPE3);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const scope3 = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      let result;
      try {
        let result2;
        try {
          if (++scope.used > scope.most) throw new Error(`${scope.label} ${scope.most}`);
          result2 = shelf.take(...args);
        } catch (cause) {
          (0, scope2.record)(`failed: ${cause.message}`);
          throw cause;
        }
        if (typeof result2 === "object" && isPlainPromise(result2)) result2 = settle(result2, scope2);
        result = result2;
      } catch (cause) {
        (0, scope3.record)(`failed: ${cause.message}`);
        throw cause;
      }
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope3);
      return result;
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass3;
function wrapShelf3(target, options) {
  return new (shelfWrapperClass3 ??= defineShelfWrapper3())(target, options);
}

function defineShelfWrapper3() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const isPlainPromise = _wrapless.isPlainPromise;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const SCOPE2 = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  const settle = (result, scope) => {
    return result.then((value) => {
      (0, scope.record)(`signed by ${scope.this.name}`);
      return value;
    });
  };

  const settle2 = (result, args, scope) => {
    return result.then((value) => {
      const name = args[0];
      (0, scope.record)(`took ${name}: ${value.length}`);
      return value;
    });
  };

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options[0], "r7Isgji7LsGq") && hasStamp(options[1], "W1W384p8OfVx")) {
        this[SCOPE] = options[0][_wrapless.CAPTURED];
        this[SCOPE2] = options[1][_wrapless.CAPTURED];
      } else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      let result = shelf.count(...args);
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope);
      else (0, scope.record)(`signed by ${scope.this.name}`);
      return result;
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      let result = shelf.fetch(...args);
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope);
      else (0, scope.record)(`signed by ${scope.this.name}`);
      return swap(result, shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const scope2 = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      let result = shelf.take(...args);
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, scope);
      else (0, scope.record)(`signed by ${scope.this.name}`);
      let result2 = result;
      if (typeof result2 === "object" && isPlainPromise(result2)) result2 = settle2(result2, args, scope2);
      else {
        const name = args[0];
        (0, scope2.record)(`took ${name}: ${result2.length}`);
      }
      return result2;
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass4;
function wrapShelf4(target, options) {
  return new (shelfWrapperClass4 ??= defineShelfWrapper4())(target, options);
}

function defineShelfWrapper4() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const readRaw = _wrapless.readRaw;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options.methods.take, "cFFp9C82qrcu"))
        this[SCOPE] = options.methods.take[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark take`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfDelegateClass;
function delegateShelf(resolve, options) {
  return new (shelfDelegateClass ??= defineShelfDelegate())(resolve, options);
}

function defineShelfDelegate() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const RESOLVE = _wrapless.RESOLVE;
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const readRaw = _wrapless.readRaw;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfDelegate {
    constructor(resolve, options) {
      _wrapless.checkFunction(resolve, "delegate's first argument");
      if (hasStamp(options, "cFFp9C82qrcu", { except: ["take"] })) this[SCOPE] = options[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[RESOLVE] = _wrapless.announcing(resolve, this[HOOKS]?.onWrap, this);
    }

    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = (0, this[RESOLVE])() ?? checkResolved();
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark count`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = (0, this[RESOLVE])() ?? checkResolved();
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark fetch`);
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = (0, this[RESOLVE])() ?? checkResolved();
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfDelegate, { fetch: 1, take: 1 }));
}

var shelfWrapperClass5;
function wrapShelf5(target, options) {
  return new (shelfWrapperClass5 ??= defineShelfWrapper5())(target, options);
}

function defineShelfWrapper5() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const LEVEL = _wrapless.slot("level");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  const aroundCount = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.count() : call.target.count(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundFetch = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.fetch(passed[0])
        : call.target.fetch(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundTake = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.take(passed[0])
        : call.target.take(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.takeHooks(options, {
        lacks: [
          "bind", "transparent", "deep", "follow", "levels", "awaited", "thenables",
        ],
      });
      this[HOOKS] = checked;
      if (hasStamp(options[0], "cFFp9C82qrcu")) {
        this[SCOPE] = options[0][_wrapless.CAPTURED];
        this[LEVEL] = _wrapless.takeHooks([options[1]]);
      } else this[SCOPE] = void 0;
      checked.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const level = this[LEVEL];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const call = { method: "count", path: "count", args, target: shelf };
      (0, scope.record)(`mark ${call.path}`);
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

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const level = this[LEVEL];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const call = { method: "fetch", path: "fetch", args, target: shelf };
      (0, scope.record)(`mark ${call.path}`);
      const variant = level.promising ?? level;
      const hooks = variant.methods?.fetch ?? variant;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundFetch(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 1
            ? call.target.fetch(passed[0])
            : call.target.fetch(...passed);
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
      return swap(result, shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const level = this[LEVEL];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const call = { method: "take", path: "take", args, target: shelf };
      (0, scope.record)(`mark ${call.path}`);
      const hooks = level.methods?.take ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundTake(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 1
            ? call.target.take(passed[0])
            : call.target.take(...passed);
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

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var objectWrapperClass;
function instrumentObject(target, options) {
  const checked = _wrapless.takeHooks(options, {
    lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  if (_wrapless.hasStamp(options, "cFFp9C82qrcu"))
    checked.stored = { scope_0: options[_wrapless.CAPTURED] };
  return _wrapless.openWrapper(objectWrapperClass ??= defineObjectWrapper(), target, checked, true);
}

function defineObjectWrapper() {
  const STORED = _wrapless.STORED;
  const TARGET = _wrapless.TARGET;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
  const swapInTree = _wrapless.swapInTree;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const guardData = _wrapless.guardData;
  const inward = _wrapless.inward;

  let shelfWrapperClass;
  const getShelfWrapper = () => {
    if (shelfWrapperClass) return shelfWrapperClass;

    class ShelfWrapper {
      static get [PATH]() {
        return "shelf.";
      }

      count(...args) {
        if (this == null || this[STORED] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
        const shelf = this[TARGET];
        const path = this[ON_FIRST_PATH] ? "shelf.count" : this[PATH] + "count";
        const scope = this[STORED].scope_0;
        (0, scope.record)(`mark ${path}`);
        return shelf.count(...args);
      }

      fetch(...args) {
        if (this == null || this[STORED] === void 0)
          return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
        const shelf = this[TARGET];
        const path = this[ON_FIRST_PATH] ? "shelf.fetch" : this[PATH] + "fetch";
        const scope = this[STORED].scope_0;
        (0, scope.record)(`mark ${path}`);
        return swapInTree(shelf.fetch(...args), shelf, this);
      }

      take(...args) {
        if (this == null || this[STORED] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
        const shelf = this[TARGET];
        const path = this[ON_FIRST_PATH] ? "shelf.take" : this[PATH] + "take";
        const scope = this[STORED].scope_0;
        (0, scope.record)(`mark ${path}`);
        return shelf.take(...args);
      }
    }

    return shelfWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
  };

  class ObjectWrapper {
    get shelf() {
      const target = this[TARGET];
      const value = target.shelf;
      const known = this[BRANCHES].shelf;
      if (known !== void 0 && known[TARGET] === value) return known;
      return guardData(readBranch(this, target, "shelf", value, getShelfWrapper), this, "shelf", target);
    }
    set shelf(value) {
      this[TARGET].shelf = inward(this[HOOKS], value);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
}

var shelfWrapperClass6;
function wrapShelf6(target, options) {
  return new (shelfWrapperClass6 ??= defineShelfWrapper6())(target, options);
}

function defineShelfWrapper6() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const checked = _wrapless.takeHooks(options, { lacks: ["bind", "deep", "follow", "levels", "awaited", "eachItem"] });
      this[HOOKS] = checked;
      if (hasStamp(options[0], "cFFp9C82qrcu")) this[SCOPE] = options[0][_wrapless.CAPTURED];
      else this[SCOPE] = void 0;
      const self = _wrapless.makeTransparent(this, new.target);
      checked.onWrap?.(target, self);
      return self;
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark count`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark fetch`);
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      (0, scope.record)(`mark take`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass7;
function getShelfWrapper() {
  return shelfWrapperClass7 ??= defineShelfWrapper7();
}

function defineShelfWrapper7() {
  const HOOKS = _wrapless.HOOKS;
  const hasLength = _wrapless.hasLength;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const SCOPE2 = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasLength(options, 2) &&
        hasStamp(options[0], "cFFp9C82qrcu") &&
        hasStamp(options[1], "f5CzM8sTEcvq")) {
        this[SCOPE] = options[0][_wrapless.CAPTURED];
        this[SCOPE2] = options[1][_wrapless.CAPTURED];
      } else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      (0, scope.record)(`mark count`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      (0, scope.record)(`mark fetch`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      (0, scope.record)(`mark take`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass8;
function instrumentShelf(target, options) {
  const checked = _wrapless.takeHooks(options, {
    lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS,
  });
  if (_wrapless.hasLength(options, 2) &&
    _wrapless.hasStamp(options[0], "cFFp9C82qrcu") &&
    _wrapless.hasStamp(options[1], "f5CzM8sTEcvq"))
    checked.stored = {
      scope_0: options[0][_wrapless.CAPTURED], scope_1: options[1][_wrapless.CAPTURED],
    };
  return _wrapless.openWrapper(shelfWrapperClass8 ??= defineShelfWrapper8(), target, checked, true);
}

function defineShelfWrapper8() {
  const STORED = _wrapless.STORED;
  const TARGET = _wrapless.TARGET;
  const PATH = _wrapless.PATH;
  const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
  const swapInTree = _wrapless.swapInTree;

  class ShelfWrapper {
    count(...args) {
      if (this == null || this[STORED] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      const path = this[ON_FIRST_PATH] ? "count" : this[PATH] + "count";
      const scope = this[STORED].scope_0;
      const scope2 = this[STORED].scope_1;
      (0, scope.record)(`mark ${path}`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[STORED] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const path = this[ON_FIRST_PATH] ? "fetch" : this[PATH] + "fetch";
      const scope = this[STORED].scope_0;
      const scope2 = this[STORED].scope_1;
      (0, scope.record)(`mark ${path}`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return swapInTree(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[STORED] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const path = this[ON_FIRST_PATH] ? "take" : this[PATH] + "take";
      const scope = this[STORED].scope_0;
      const scope2 = this[STORED].scope_1;
      (0, scope.record)(`mark ${path}`);
      if (++scope2.used > scope2.most) throw new Error(`${scope2.label} ${scope2.most}`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
}

var shelfWrapperClass9;
function wrapShelf7(target, options) {
  return new (shelfWrapperClass9 ??= defineShelfWrapper9())(target, options);
}

function defineShelfWrapper9() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options, "jVr24-Oq6rNL")) this[SCOPE] = options[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels", "awaited"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    count(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "count", args, {});
      const shelf = this[TARGET];
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      return swap(
        (async () => {
          return `${await shelf.fetch(...args)}!`;
        })(),
        shelf,
        this
      );
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
};
