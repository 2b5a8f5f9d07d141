import * as _wrapless from "wrapless/helpers";
import './cycle-b.js';
export function early() {
    return wrapObject({ one: () => 1 }, { after: (callMethod, result) => void result }).one();
}
var objectWrapperClass;
function wrapObject(target, options) {
  return new (objectWrapperClass ??= defineObjectWrapper(options))(target);
}

function defineObjectWrapper(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const after = options.after;
  const isPlainPromise = _wrapless.isPlainPromise;
  const detached = _wrapless.detached;

  const settle = (result, method) => result.then(
    (value) => {
      after(method, value);
      return value;
    },
  );

  class ObjectWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    one() {
      const target = (this ?? detached("one"))[TARGET] ?? detached("one");
      let result;
      result = arguments.length === 0 && "one" in target ? target.one() : applyMethod(target.one, target, arguments, "one");
      if (typeof result === "object" && isPlainPromise(result)) result = settle(result, "one");
      else after("one", result);
      return result;
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
