import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { callsSoFar, lines, logging, scaled, setPrefix } from './modules/platform.js';
const prices = { net: () => 10, tax: () => 2 };
const write = 'a name of this module, which the hook must not see';
const shop = (rate) => wrapPrices(prices, [logging, { ...scaled(rate), only: ['net'] }]);
const [double, triple] = [shop(2), shop(3)];
assert.deepEqual([double.net(), triple.net(), triple.tax()], [20, 30, 2]);
class Audited extends (getPricesWrapper()) {
    constructor(target) {
        super(target, logging);
    }
}
setPrefix('*');
new Audited(prices).tax();
assert.deepEqual([lines, callsSoFar()], [['> net', '> net', '> tax', '* tax'], 4], write);
assert.ok(Object.isFrozen(logging));
var pricesWrapperClass;
function wrapPrices(target, options) {
  return new (pricesWrapperClass ??= definePricesWrapper())(target, options);
}

function definePricesWrapper() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const SCOPE = _wrapless.slot("scope");
  const SCOPE2 = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class PricesWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options[0], "fPaN4afn68XQ") && hasStamp(options[1], "K24NTC0osUpA", { only: ["net"] })) {
        this[SCOPE] = options[0][_wrapless.CAPTURED];
        this[SCOPE2] = options[1][_wrapless.CAPTURED];
      } else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    net(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "net", args, {});
      const prices = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      const scope2 = this[PROBE] === probe ? this[SCOPE2] : readRaw(this, SCOPE2);
      scope.calls++;
      (0, scope.write)(`${scope.prefix} net`);
      return prices.net(...args) * scope2.factor;
    }

    tax(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "tax", args, {});
      const prices = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      scope.calls++;
      (0, scope.write)(`${scope.prefix} tax`);
      return prices.tax(...args);
    }
  }

  return _wrapless.wrapperClass(PricesWrapper);
}

var pricesWrapperClass2;
function getPricesWrapper() {
  return pricesWrapperClass2 ??= definePricesWrapper2();
}

function definePricesWrapper2() {
  const HOOKS = _wrapless.HOOKS;
  const hasStamp = _wrapless.hasStamp;
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const readRaw = _wrapless.readRaw;
  const SCOPE = _wrapless.slot("scope");
  const PROBE = _wrapless.slot("probe");
  const probe = {};

  class PricesWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (hasStamp(options, "fPaN4afn68XQ")) this[SCOPE] = options[_wrapless.CAPTURED];
      else this[HOOKS] = _wrapless.takeHooks(options, { lacks: ["bind", "transparent", "deep", "follow", "levels"] });
      this[HOOKS]?.onWrap?.(target, this);
    }

    get [PROBE]() {
      return probe;
    }

    net(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "net", args, {});
      const prices = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      scope.calls++;
      (0, scope.write)(`${scope.prefix} net`);
      return prices.net(...args);
    }

    tax(...args) {
      if (this == null || this[SCOPE] === void 0) return _wrapless.callOwnTarget(this, "tax", args, {});
      const prices = this[TARGET];
      const scope = this[PROBE] === probe ? this[SCOPE] : readRaw(this, SCOPE);
      scope.calls++;
      (0, scope.write)(`${scope.prefix} tax`);
      return prices.tax(...args);
    }
  }

  return _wrapless.wrapperClass(PricesWrapper);
};
