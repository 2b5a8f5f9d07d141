// Sees how each subscription to an Observable ends. Only the caller ever subscribes.
import type { Observation } from '../model/hook-sets.ts';
import { textOf } from '../objects/platform.ts';
import { hasMethod, peek } from '../objects/probes.ts';
import { cached, type Fn, isObject, type Members, override } from '../objects/values.ts';
import { endAside, entering } from './observation.ts';

/** For each Observable, how each watcher begins to observe a subscription. */
const watchers = /* @__PURE__ */ new WeakMap<object, Map<unknown, () => Observation>>();

const RETURNS_THIS = /(\breturn|=>)\s*_?this\d*[\s;}]*$/;

/**
 * Libraries agree on one key by which they find each other's Observables. An Observable returns itself from that
 * method. A store, whose `subscribe` takes no observer, returns another object.
 */
export function isObservable(value: Members): boolean {
  if (!hasMethod(value, 'subscribe')) return false;
  const interop = peek(value, (Symbol as Members).observable ?? '@@observable') ?? peek(value, '@@observable');
  return typeof interop === 'function' && RETURNS_THIS.test(textOf(interop));
}

/**
 * RxJS and the libraries that follow the proposal treat what a handler throws as they do an error that has no handler.
 * Others ignore such an error, and so must be given no handler that the caller did not write.
 */
const reportsUnhandled = (observable: Members): boolean =>
  hasMethod(observable, 'pipe') || hasMethod(observable, 'forEach');

/** It passes for the caller's observer: an operator hands in its own subscriber, on which teardown depends. */
function reporting(
  observer: Members,
  end: (hasFailed: boolean, cause?: unknown) => void,
  hearsErrors: boolean,
): Members {
  const handlers: Members = {
    error(cause: unknown) {
      end(true, cause);
      if (!observer.error) throw cause;
      return observer.error.call(this, cause);
    },
    complete() {
      end(false);
      return observer.complete?.call(this);
    },
  };
  if (!hearsErrors) delete handlers.error;
  // RxJS 6 calls the handlers on an object that inherits from the observer, and puts `unsubscribe` on that.
  const proxy: Members = new Proxy(Object.create(Object.getPrototypeOf(observer)), {
    get(_, key) {
      const value = Object.hasOwn(handlers, key) ? handlers[key] : observer[key];
      if (typeof value !== 'function' || key === 'constructor') return value;
      return function (this: unknown, ...args: unknown[]) {
        return Reflect.apply(value, this === proxy ? observer : this, args);
      };
    },
    set: (_, key, value, receiver) => Reflect.set(observer, key, value, receiver === proxy ? observer : receiver),
    has: (_, key) => key in handlers || key in observer,
  });
  return proxy;
}

function onUnsubscribe(subscription: unknown, end: () => void): void {
  if (!isObject(subscription) || typeof subscription.unsubscribe !== 'function') return;
  if (typeof subscription.add === 'function') return void subscription.add(end);
  const unsubscribe: Fn = subscription.unsubscribe;
  override(subscription, 'unsubscribe', function (this: unknown, ...args: unknown[]) {
    end();
    return unsubscribe.apply(this, args);
  });
}

/** The arguments keep the form in which the caller gave them: an observer, or up to three functions. */
function subscribe(observable: Members, observation: Observation, invoke: Fn, args: unknown[]): unknown {
  const [first, error, complete] = args;
  const isObserver = typeof first === 'object' && !!first;
  const observer: Members = isObserver ? first : { error, complete };
  const end = (hasFailed: boolean, cause?: unknown): void =>
    endAside(observation, hasFailed, hasFailed ? cause : observable);
  const hearsErrors = !!observer.error || reportsUnhandled(observable);
  const reporter = reporting(observer, end, hearsErrors);
  const passed = isObserver ? [reporter, ...args.slice(1)] : [first, reporter.error, reporter.complete];
  let subscription: unknown;
  try {
    subscription = entering(observation)(() => invoke(passed), []);
  } catch (cause) {
    end(true, cause);
    throw cause;
  }
  if (subscription === reporter) subscription = observer;
  if (hearsErrors) onUnsubscribe(subscription, () => end(false));
  return subscription;
}

const takesObserver = ([first, ...others]: unknown[]): boolean =>
  (typeof first === 'object' && !!first) ||
  (others.length < 3 && others.every((each) => each == null || typeof each === 'function'));

/** The Observable gets a `subscribe` of its own, which operators call too. `begin` is asked for each subscription. */
export function watchObservable(observable: Members, watcher: unknown, begin: () => Observation): void {
  const all = cached(watchers, observable, () => {
    const own = Object.getOwnPropertyDescriptor(observable, 'subscribe');
    function watched(this: unknown, ...args: unknown[]): unknown {
      const method: Fn = own?.value ?? Object.getPrototypeOf(observable).subscribe;
      let invoke = (passed: unknown[]): unknown => Reflect.apply(method, this, passed);
      for (const each of this === observable && takesObserver(args) ? all.values() : []) {
        const inner = invoke;
        invoke = (passed) => subscribe(observable, each(), inner, passed);
      }
      return invoke(args);
    }
    // A frozen Observable goes unwatched, and so does one whose `subscribe` is a getter.
    if (!own?.get) override(observable, 'subscribe', watched);
    return new Map();
  });
  all.set(watcher, begin);
}
