import * as _wrapless from "wrapless/helpers";
import { noted } from './cycle-hooks.js';
export const notes = [];
export const early = wrapObject({ ping: () => 'pong' }, noted());
var objectWrapperClass;
function wrapObject(target, options) {
  return new (objectWrapperClass ??= defineObjectWrapper())(target, options);
}

function defineObjectWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options, "rIMH-sAiwq1t")) this[SCOPE] = options[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    ping(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "ping", args, {});
      const target = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      scope.notes.push("ping");
      return target.ping(...args);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
