// Sees how each subscription to an Observable ends. Only the caller ever subscribes.
import type { HookSet, Observation } from '../model/hook-sets.ts';
import { hasPrivateFields } from '../objects/methods.ts';
import { defineHidden, type Fn, isObject, type Members } from '../objects/values.ts';
import { endAside, entering } from './observation.ts';
import { standInFor } from './stand-in.ts';

/** Libraries agree on one key by which they know each other's Observables. It is a symbol where someone has defined it. */
export const isObservable = (value: Members): boolean =>
  typeof value.subscribe === 'function' && ('@@observable' in value || (Symbol as Members).observable in value);

/** It passes for the caller's observer: an operator hands in its own subscriber, on which teardown depends. */
function reporting(observer: Members, end: (hasFailed: boolean, cause?: unknown) => void): Members {
  const handlers: Members = {
    error(cause: unknown) {
      end(true, cause);
      // A library treats what a handler throws as it does an error that has no handler.
      if (!observer.error) throw cause;
      return observer.error(cause);
    },
    complete() {
      end(false);
      return observer.complete?.();
    },
  };
  return new Proxy(Object.create(Object.getPrototypeOf(observer)), {
    get(_, key) {
      const value = Object.hasOwn(handlers, key) ? handlers[key] : observer[key];
      return typeof value === 'function' && key !== 'constructor' ? value.bind(observer) : value;
    },
    set: (_, key, value) => Reflect.set(observer, key, value),
    has: (_, key) => key in handlers || key in observer,
  });
}

function onUnsubscribe(subscription: unknown, end: () => void): void {
  if (!isObject(subscription) || typeof subscription.unsubscribe !== 'function') return;
  if (typeof subscription.add === 'function') return void subscription.add(end);
  const unsubscribe: Fn = subscription.unsubscribe;
  if (!Object.isExtensible(subscription)) return;
  defineHidden(subscription, 'unsubscribe', function (this: unknown, ...args: unknown[]) {
    end();
    return unsubscribe.apply(this, args);
  });
}

function subscribe(observable: Members, observation: Observation, invoke: Fn, args: unknown[]): unknown {
  const [next, error, complete] = args;
  const observer = typeof next === 'object' && next ? next : { next: next ?? undefined, error, complete };
  const end = (hasFailed: boolean, cause?: unknown): void =>
    endAside(observation, hasFailed, hasFailed ? cause : observable);
  const passed = reporting(observer, end);
  let subscription: unknown;
  try {
    subscription = entering(observation)(() => invoke([passed]), []);
  } catch (cause) {
    end(true, cause);
    throw cause;
  }
  if (subscription === passed) subscription = observer;
  onUnsubscribe(subscription, () => end(false));
  return subscription;
}

/** `begin` is asked for each subscription, also for one to what an operator has made of the Observable. */
export function watchObservable(hooks: HookSet, observable: Members, begin: () => Observation): Members {
  const standIn: Members = standInFor(hooks, observable, (key, invoke, args) => {
    if (key === 'subscribe') return subscribe(observable, begin(), invoke, args);
    // An operator subscribes to its `this`.
    return typeof key === 'string' && !key.startsWith('_') && !hasPrivateFields(observable)
      ? Reflect.apply(observable[key], standIn, args)
      : invoke();
  });
  return standIn;
}
