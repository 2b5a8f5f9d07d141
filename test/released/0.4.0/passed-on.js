import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { RUN } from './modules/keys.js';
import { wrap } from './modules/set-up.js';
assert.equal(wrapObject({ run: () => 'ran' }).run(), 'hooked');
assert.equal(wrapKinded({ run: () => 'ran' }).run(), 'ran');
assert.deepEqual(['isSetUp', 'hasKeys', 'isLoadedForType'].map((name) => Reflect.get(globalThis, name)), [true, true, false]);
const target = { run: () => 'ran' };
const early = wrapFlushing(target);
export const FLUSH = Symbol('flush');
assert.equal(early.run(), 'ran');
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    class ObjectWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get run() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "run");
            const known = this[BOUND]?.run;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                return "hooked";
            };
            return _wrapless.detach(this, "run", 0, make);
        }
        set run(value) {
            const target = this[TARGET];
            target.run = _wrapless.release(this, "run", target.run, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
function importsToKeep() {
    return [wrap, RUN];
}
var kindedWrapperClass;
function wrapKinded(target) {
    return new (kindedWrapperClass ??= defineKindedWrapper())(target);
}
function defineKindedWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class KindedWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        run(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "run");
            const kinded = this[TARGET];
            return kinded.run(...args);
        }
    }
    return _wrapless.openWrapperClass(KindedWrapper);
}
var flushingWrapperClass;
function wrapFlushing(target) {
    return new (flushingWrapperClass ??= defineFlushingWrapper())(target);
}
function defineFlushingWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    class FlushingWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        run(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "run");
            const flushing = this[TARGET];
            return flushing.run(...args);
        }
    }
    return _wrapless.openWrapperClass(FlushingWrapper);
}
