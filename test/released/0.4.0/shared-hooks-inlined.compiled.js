import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { counting, groups, limited } from './modules/team/index.js';
const shelf = { take: (name) => name, count: () => 3, fetch: async (name) => name };
const wrapper = wrapShelf(shelf, [counting, groups.marking, { ...limited(1), only: ['take'] }]);
assert.equal(wrapper.count(), 3);
assert.ok(!(Symbol.for('wrapless.hooks') in wrapper));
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
  const SCOPE2 = _wrapless.slot("scope");
  const SCOPE3 = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ShelfWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options[0], "DpsI5DzoFQV_") &&
        hasStamp(options[1], "cFFp9C82qrcu") &&
        hasStamp(options[2], "f5CzM8sTEcvq", { only: ["take"] })) {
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
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} count ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new Date(0).getTime()} ${scope.formatParts.join()}`);
      (0, scope2.record)(`mark count`);
      return shelf.count(...args);
    }

    fetch(...args) {
      if (this == null || this[SCOPE] === void 0)
        return _wrapless.callOwnTarget(this, "fetch", args, { promising: true });
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} fetch ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new Date(0).getTime()} ${scope.formatParts.join()}`);
      (0, scope2.record)(`mark fetch`);
      return swap(shelf.fetch(...args), shelf, this);
    }

    take(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "take", args, {});
      const shelf = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      const scope3 = this[PROBE] === probe ? this[SCOPE3] : readRaw(this, SCOPE3);
      const target = shelf;
      scope.calls++;
      const seen = { calls: scope.calls };
      (0, scope.record)(`${scope.formatPrefix} take ${seen.calls} ${scope.LevelDebug} ${(0, scope.receiver)()} ${(0, scope.isWrapper)(target)}`);
      scope.journal.record(`${scope.typeofMissingGlobal} ${typeof scope.processPid} ${new Date(0).getTime()} ${scope.formatParts.join()}`);
      (0, scope2.record)(`mark take`);
      if (++scope3.used > scope3.most) throw new Error(`${scope3.label} ${scope3.most}`);
      return shelf.take(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ShelfWrapper, { fetch: 1, take: 1 }));
};
