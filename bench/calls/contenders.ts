import { adapt, combine, delegate, type Hooks, Wrapper, wrap } from 'wrapless';
import { After, Before, Capturing, Delegating, Detached, Forwarding } from './by-hand.js';
import { before, mechanisms } from './mechanisms.js';
import { type Counter, seen, type Wide } from './subjects.js';

class Subclass extends Wrapper<Counter> {}
class HandSubclass extends Forwarding {}

const around: Hooks = {
  around(call, next) {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    return next();
  },
};
const after: Hooks = {
  after: (_call, result) => {
    seen.sum = (seen.sum + (result as number)) & 1023;
  },
};

export const contenders: Record<string, (target: Counter) => object> = {
  ...mechanisms,
  direct: (target) => target,
  hand: (target) => new Forwarding(target),
  handSubclass: (target) => new HandSubclass(target),
  handDetached: (target) => new Detached(target),
  handDelegate: (target) => new Delegating(() => target),
  handBefore: (target) => new Before(target),
  handAfter: (target) => new After(target),
  wrap: (target) => wrap<Counter>(target),
  wide: (target) => wrap<Wide>(target as Wide),
  adapt: (target) => adapt<Omit<Counter, 'step'>>(target),
  Wrapper: (target) => new Subclass(target),
  combine: (target) => combine<Omit<Counter, 'step'>>({ target }),
  transparent: (target) => wrap<Counter>(target, { transparent: true }),
  delegate: (target) => delegate<Counter>(() => target),
  before: (target) =>
    wrap<Counter>(target, {
      before: (call) => {
        seen.sum = (seen.sum + call.args[0]) & 1023;
      },
    }),
  after: (target) =>
    wrap<Counter>(target, {
      after: (_call, result) => {
        seen.sum = (seen.sum + (result as number)) & 1023;
      },
    }),
  around: (target) =>
    wrap<Counter>(target, {
      around(call, next) {
        seen.sum = (seen.sum + call.args[0]) & 1023;
        return next();
      },
    }),
  capturing(target) {
    const own = seen;
    return wrap<Counter>(target, {
      before: (call) => {
        own.sum = (own.sum + call.args[0]) & 1023;
      },
    });
  },
  handCapturing: (target) => new Capturing(target, seen),
  variableBefore: (target) => wrap<Counter>(target, before),
  variableAfter: (target) => wrap<Counter>(target, after),
  variableAround: (target) => wrap<Counter>(target, around),
};
