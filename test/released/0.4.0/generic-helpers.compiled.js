import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { adapt, wrap } from 'wrapless';
const log = [];
function guarded(target, label, shape) {
    return wrap(target, {
        shape,
        async aroundAsync(call, next) {
            await Promise.resolve();
            log.push(`${label} ${call.path}`);
            return next();
        },
    });
}
const audited = (target, shape) => guarded(target, 'audit', shape);
const only = (source, shape) => adapt(source, { shape });
const files = { remove: (name) => Promise.resolve(void log.push(`removed ${name}`)), count: () => 2, key: 'k' };
async function main() {
    const safe = audited(files, shapeOfFiles());
    assert.equal(safe.count(), 2);
    await safe.remove('a');
    assert.deepEqual(log, ['audit remove', 'removed a']);
    assert.equal('key' in safe, false);
    assert.deepEqual([only(files, shapeOfFiles()).count(), 'key' in only(files, shapeOfFiles())], [2, false]);
}
void main();
var filesWrapperClass;
var filesShape;
function shapeOfFiles() {
  return filesShape ??= {
    wrapper: () => filesWrapperClass ??= defineFilesWrapper(), listing: listFiles, guardsData: true,
  };
}

function defineFilesWrapper() {
  const TARGET = _wrapless.TARGET;
  const RESOLVE = _wrapless.RESOLVE;
  const checkResolved = _wrapless.checkResolved;
  const checkThis = _wrapless.checkThis;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swapInTree = _wrapless.swapInTree;

  const aroundCount = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.count() : call.target.count(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  const aroundRemove = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 1
        ? call.target.remove(passed[0])
        : call.target.remove(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class FilesWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    count(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "count");
      const files = this[TARGET];
      if (this[HOOKS]?.follows?.count) return _wrapless.callMethod(this, files, "count", args, {});
      const level = this[HOOKS];
      const path = this[PATH] + "count";
      const call = { method: "count", path, args, target: files };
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

    remove(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "remove");
      const files = this[TARGET];
      if (this[HOOKS]?.follows?.remove)
        return _wrapless.callMethod(this, files, "remove", args, { promising: true });
      const level = this[HOOKS];
      const path = this[PATH] + "remove";
      const call = { method: "remove", path, args, target: files };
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
          result = passed.length === 1
            ? call.target.remove(passed[0])
            : call.target.remove(...passed);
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
      return swapInTree(result, files, this);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(FilesWrapper, { remove: 1 }));
}

var filesListing;
function listFiles() {
  return filesListing ??= {
    members: [
      { key: _wrapless.keysOf({ count: 0 })[0], length: 0 },
      {
        key: _wrapless.keysOf({ remove: 0 })[0], length: 1, promised: true, async: true,
      },
    ],
  };
};
