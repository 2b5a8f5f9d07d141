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
  const after = options.after;
  const isPlainPromise = _wrapless.isPlainPromise;

  const settle = (result, method) => result.then(
    (value) => {
      after(method, value);
      return value;
    },
  );

  class ObjectWrapper {
    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    one() {
      const target = this[TARGET];
      const result = Reflect.apply(target.one, target, arguments);
      if (isPlainPromise(result)) return settle(result, "one");
      after("one", result);
      return result;
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
