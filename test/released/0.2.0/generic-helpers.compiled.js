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
var filesShape, filesWrapperClass;
function shapeOfFiles() {
  return filesShape ??= { wrapper: () => filesWrapperClass ??= defineFilesWrapper(), listing: listFiles };
}

function defineFilesWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const RESOLVE = _wrapless.RESOLVE;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;
  const swapInTree = _wrapless.swapInTree;

  const forwardCountCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "count" in target ? target.count() : applyMethod(target.count, target, allInward(hooks, args), "count");
  };

  const forwardRemoveCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "remove" in target ? target.remove(args[0]) : applyMethod(target.remove, target, allInward(hooks, args), "remove");
  };

  const getFilesWrapper = () => FilesWrapper;

  class FilesWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    count() {
      const target = (this ?? detached("count"))[TARGET] ?? detached("count");
      if (this[HOOKS]?.follows?.count)
        return _wrapless.callInTree(this, target, "count", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.count ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "count", path: this[PATH] + "count", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardCountCall.bind(void 0, hooks, call)) : call.args.length === 0 && "count" in call.target ? call.target.count() : applyMethod(call.target.count, call.target, allInward(hooks, call.args), "count");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    remove(name) {
      const target = (this ?? detached("remove"))[TARGET] ?? detached("remove");
      if (this[HOOKS]?.follows?.remove)
        return _wrapless.callInTree(this, target, "remove", listOf.apply(void 0, arguments), { promising: true });
      const level = this[HOOKS];
      const variant = level.promising ?? level;
      const hooks = variant.methods?.remove ?? variant;
      const args = arguments.length === 1 ? [name] : listOf.apply(void 0, arguments);
      const call = { method: "remove", path: this[PATH] + "remove", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardRemoveCall.bind(void 0, hooks, call)) : call.args.length === 1 && "remove" in call.target ? call.target.remove(call.args[0]) : applyMethod(call.target.remove, call.target, allInward(hooks, call.args), "remove");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }
  }

  return _wrapless.wrapperClass(FilesWrapper);
}

var filesListing;
function listFiles() {
  return filesListing ??= {
    members: [
      { key: _wrapless.keysOf({ count: 0 })[0], length: 0 },
      { key: _wrapless.keysOf({ remove: 0 })[0], length: 1, promised: true },
    ],
  };
};
