import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { wrap } from './modules/set-up.js';
assert.equal(wrapObject({ run: () => 'ran' }).run(), 'ran');
assert.ok('isSetUp' in globalThis);
var objectWrapperClass;
function wrapObject(target) {
  return new (objectWrapperClass ??= defineObjectWrapper())(target);
}

function defineObjectWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const BOUND = _wrapless.BOUND;
  const applyTo = _wrapless.applyTo;

  class ObjectWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get run() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "run");
      const known = this[BOUND]?.run;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const target = self[TARGET];
        return pin.method
          ? applyTo(pin.method, target, args)
          : target.run(...args);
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
  return [wrap];
};
