import * as _wrapless from "wrapless/helpers";
import path, { sep } from 'node:path';
export let calls = 0;
export let last;
export const step = 2;
export function double(value) {
    return value * 2;
}
export class Note {
}
export var Kind;
(function (Kind) {
    Kind[Kind["One"] = 1] = "One";
})(Kind || (Kind = {}));
let hidden = 0;
export { hidden as renamed };
export const job = wrapObject({ run() { } });
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        run(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "run");
            const target = this[TARGET];
            calls += double(step);
            hidden++;
            [last] = [
                {
                    step,
                    sep,
                    same: path.sep === sep,
                    isNote: new Note() instanceof Note,
                    kind: Kind.One,
                },
            ];
            return swap(target.run(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
