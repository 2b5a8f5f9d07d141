import { adapt, combine, delegate, type Hooks, instrument, type Shape, Wrapper, wrap } from 'wrapless';
import { After, Before, Capturing, Delegating, Detached, Forwarding, HookedClient, Threefold } from './by-hand.js';
import { mechanisms, usePoolUp } from './mechanisms.js';
import { after, around, before, summingInto } from './shared-hooks.js';
import { Client, type Counter, seen, type Wide } from './subjects.js';

class Subclass extends Wrapper<Counter> {}
class HandSubclass extends Forwarding {}

const local: Hooks = {
  before: (call) => {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
  },
};

const summingHere = (own: typeof seen): Hooks => ({
  before: (call) => {
    own.sum = (own.sum + (call.args[0] as number)) & 1023;
  },
});

const withAny = (target: Counter, hooks: Hooks): Counter => wrap<Counter>(target, hooks);

const generic = <T extends object>(target: T, shape?: Shape<T>): T => wrap(target, { ...before, shape });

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
  constant: (target) => wrap<Counter>(target, local),
  factory: (target) => wrap<Counter>(target, summingHere(seen)),
  importedFactory: (target) => wrap<Counter>(target, summingInto(seen)),
  parameter: (target) => withAny(target, before),
  importedBefore: (target) => wrap<Counter>(target, before),
  importedAfter: (target) => wrap<Counter>(target, after),
  importedAround: (target) => wrap<Counter>(target, around),
  compact: (target) => wrap<Wide>(target as Wide, before),
  shaped: (target) => generic<Counter>(target),
  transparentBefore: (target) =>
    wrap<Counter>(target, {
      transparent: true,
      before: (call) => {
        seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
      },
    }),
  instrumentBefore: (target) =>
    instrument<Counter>(target, {
      before: (call) => {
        seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
      },
    }),
  list: (target) =>
    wrap<Counter>(target, [
      { before: (call) => void (seen.sum = (seen.sum + call.args[0]) & 1023) },
      { before: () => void (seen.calls = (seen.calls + 1) & 1023) },
      { after: (_call, result) => void (seen.results = (seen.results + (result as number)) & 1023) },
    ]),
  handThreefold: (target) => new Threefold(target),
  latecomer(target) {
    usePoolUp();
    return mechanisms.fallback(target);
  },
  client: (target) =>
    instrument(new Client(target), {
      before: (call) => {
        seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
      },
    }),
  clientImported: (target) => instrument(new Client(target), before),
  clientFallback: (target) => mechanisms.instrumented(new Client(target)),
  clientProxy: (target) => mechanisms.recursiveProxy(new Client(target)),
  handClient: (target) => new HookedClient(new Client(target)),
};
