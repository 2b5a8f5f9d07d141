import { adapt, combine, delegate, forward, type Hooks, instrument, type Shape, Wrapper, wrap } from 'wrapless';
import {
  After,
  Before,
  Capturing,
  CapturingAfter,
  Delegating,
  Detached,
  Forwarding,
  HookedClient,
  Threefold,
} from './by-hand.js';
import { summing, summingAround } from './defined-hooks.js';
import { mechanisms, usePoolUp } from './mechanisms.js';
import { after, around, before, summingInto } from './shared-hooks.js';
import { Client, type Counter, type Seen, seen, type Wide } from './subjects.js';

class Subclass extends Wrapper<Counter> {}
export class ExportedSubclass extends Wrapper<Counter> {}
class HandSubclass extends Forwarding {}

interface Forwarded extends Readonly<Pick<Counter, 'total'>>, Pick<Counter, 'add' | 'subtract' | 'scale'> {}
class Forwarded {
  readonly #target: Counter;
  constructor(target: Counter) {
    this.#target = target;
  }
  static {
    forward(this, (self) => self.#target);
  }
}

const local: Hooks = {
  before: (call) => {
    seen.sum = (seen.sum + (call.args[0] as number)) & 1023;
    seen.path = call.path;
  },
};

const summingHere = (own: Seen): Hooks => ({
  before: (call) => {
    own.sum = (own.sum + (call.args[0] as number)) & 1023;
    own.path = call.path;
  },
});

const withAny = (target: Counter, hooks: Hooks): Counter => wrap<Counter>(target, hooks);

const generic = <T extends object>(target: T, shape?: Shape<T>): T => wrap(target, { ...before, shape });

/** Hooks that are written at their call capture `own`. */
export const contenders: Record<string, (target: Counter, own: Seen) => object> = {
  ...mechanisms,
  direct: (target) => target,
  hand: (target) => new Forwarding(target),
  handSubclass: (target) => new HandSubclass(target),
  handDetached: (target) => new Detached(target),
  handDelegate: (target) => new Delegating(() => target),
  handBefore: (target) => new Before(target),
  handAfter: (target) => new After(target),
  handCapturingAfter: (target, own) => new CapturingAfter(target, own),
  forward: (target) => new Forwarded(target),
  wrap: (target) => wrap<Counter>(target),
  wide: (target) => wrap<Wide>(target as Wide),
  adapt: (target) => adapt<Omit<Counter, 'step'>>(target),
  Wrapper: (target) => new Subclass(target),
  exportedWrapper: (target) => new ExportedSubclass(target),
  combine: (target) => combine<Omit<Counter, 'step'>>({ target }),
  transparent: (target) => wrap<Counter>(target, { transparent: true }),
  delegate: (target) => delegate<Counter>(() => target),
  before: (target, own) =>
    wrap<Counter>(target, {
      before: (call) => {
        own.sum = (own.sum + call.args[0]) & 1023;
        own.path = call.path;
      },
    }),
  after: (target, own) =>
    wrap<Counter>(target, {
      after: (call, result) => {
        own.sum = (own.sum + (result as number)) & 1023;
        own.path = call.path;
      },
    }),
  around: (target, own) =>
    wrap<Counter>(target, {
      around(call, next) {
        own.sum = (own.sum + call.args[0]) & 1023;
        own.path = call.path;
        return next();
      },
    }),
  handCapturing: (target, own) => new Capturing(target, own),
  constant: (target) => wrap<Counter>(target, local),
  factory: (target, own) => wrap<Counter>(target, summingHere(own)),
  importedFactory: (target, own) => wrap<Counter>(target, summingInto(own)),
  defined: (target) => wrap<Counter>(target, summing),
  definedFactory: (target, own) => wrap<Counter>(target, summingAround(own)),
  definedSpread: (target, own) => wrap<Counter>(target, { ...summingAround(own), only: ['add', 'subtract', 'scale'] }),
  parameter: (target) => withAny(target, before),
  importedBefore: (target) => wrap<Counter>(target, before),
  importedAfter: (target) => wrap<Counter>(target, after),
  importedAround: (target) => wrap<Counter>(target, around),
  compact: (target) => wrap<Wide>(target as Wide, before),
  shaped: (target) => generic<Counter>(target),
  transparentBefore: (target, own) =>
    wrap<Counter>(target, {
      transparent: true,
      before: (call) => {
        own.sum = (own.sum + (call.args[0] as number)) & 1023;
        own.path = call.path;
      },
    }),
  instrumentBefore: (target, own) =>
    instrument<Counter>(target, {
      before: (call) => {
        own.sum = (own.sum + (call.args[0] as number)) & 1023;
        own.path = call.path;
      },
    }),
  list: (target, own) =>
    wrap<Counter>(target, [
      { before: (call) => void (own.sum = (own.sum + call.args[0]) & 1023) },
      {
        before: (call) => {
          own.calls = (own.calls + 1) & 1023;
          own.path = call.path;
        },
      },
      { after: (_call, result) => void (own.results = (own.results + (result as number)) & 1023) },
    ]),
  handThreefold: (target, own) => new Threefold(target, own),
  latecomer(target) {
    usePoolUp();
    return mechanisms.fallback(target);
  },
  client: (target, own) =>
    instrument(new Client(target), {
      before: (call) => {
        own.sum = (own.sum + (call.args[0] as number)) & 1023;
        own.path = call.path;
      },
    }),
  clientImported: (target) => instrument(new Client(target), before),
  clientFallback: (target) => mechanisms.instrumented(new Client(target)),
  clientProxy: (target) => mechanisms.recursiveProxy(new Client(target)),
  handClient: (target, own) => new HookedClient(new Client(target), own),
};
