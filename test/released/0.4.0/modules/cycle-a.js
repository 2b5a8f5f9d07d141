import * as _wrapless from "wrapless/helpers";
import './cycle-b.js';
export function early() {
    return wrapObject({ one: () => 1 }).one();
}
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        one(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "one");
            const target = this[TARGET];
            return target.one(...args);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
