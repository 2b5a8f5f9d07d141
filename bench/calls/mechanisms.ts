// The ways to wrap any object at run time. Each is one piece of code that all shapes go through.
import { createRequire } from 'node:module';
import { hooks, middleware } from '@feathersjs/hooks';
import { instrument, intercept, wrap } from 'wrapless';
import { before } from './shared-hooks.js';
import { seen } from './subjects.js';

const require = createRequire(import.meta.url);
const delegates = require('delegates');
const shimmer = require('shimmer');

type Mechanism = (target: any) => any;

const methodsOf = (target: object): string[] =>
  Object.getOwnPropertyNames(Object.getPrototypeOf(target)).filter((name) => name !== 'constructor');

/** Used as values, they are left to the runtime. */
const [uncompiled, uncompiledInstrument] = [wrap, instrument];
const delegators = new Map<unknown, new (target: object) => object>();

const proxies = new WeakMap<object, object>();

/** As a tracing library writes it: one Proxy for each object, and the same hook as the other contenders. */
function recursiveProxy(target: any): any {
  let proxy = proxies.get(target);
  if (!proxy) proxies.set(target, (proxy = new Proxy(target, hookingTraps)));
  return proxy;
}

const hookingTraps: ProxyHandler<any> = {
  get(object, key) {
    const value = object[key];
    if (typeof value !== 'function') return typeof value === 'object' && value ? recursiveProxy(value) : value;
    return (...args: number[]) => {
      seen.sum = (seen.sum + (args[0] as number)) & 1023;
      seen.path = key as string;
      return value.apply(object, args);
    };
  },
};

/** Keeps more methods busy than the fallback has spare functions for. */
export function usePoolUp(): void {
  for (let index = 0; index < 80; index++) {
    const name = `method${index}`;
    const wrapper = uncompiled(Object.create({ [name]: () => index }));
    for (let call = 0; call < 1000; call++) wrapper[name]();
  }
}

export const mechanisms = {
  recursiveProxy,
  proxy: (target) =>
    new Proxy(target, {
      get(object, key) {
        const value = object[key];
        return typeof value === 'function' ? (...args: unknown[]) => value.apply(object, args) : value;
      },
    }),
  cachingProxy(target) {
    const methods = new Map<PropertyKey, unknown>();
    return new Proxy(target, {
      get(object, key) {
        const value = object[key];
        if (typeof value !== 'function') return value;
        let method = methods.get(key);
        if (!method) methods.set(key, (method = (...args: unknown[]) => object[key](...args)));
        return method;
      },
    });
  },
  delegates(target) {
    let Delegator = delegators.get(target.constructor);
    if (!Delegator) {
      Delegator = class {
        constructor(readonly target: object) {}
      };
      for (const name of methodsOf(target)) delegates(Delegator.prototype, 'target').method(name);
      delegators.set(target.constructor, Delegator);
    }
    return new Delegator(target);
  },
  shimmer(target) {
    shimmer.massWrap(
      [target],
      methodsOf(target),
      (original: (...args: number[]) => unknown, name: string) =>
        function (this: unknown, ...args: number[]) {
          seen.sum = (seen.sum + (args[0] as number)) & 1023;
          seen.path = name;
          return original.apply(this, args);
        },
    );
    return target;
  },
  feathers(target) {
    const after = middleware([
      async (context, next) => {
        await next();
        seen.sum = (seen.sum + context.result) & 1023;
        seen.path = context.method as string;
      },
    ]);
    return hooks(target, Object.fromEntries(methodsOf(target).map((name) => [name, after])));
  },
  fallback: (target) => uncompiled(target),
  fallbackBefore: (target) => uncompiled(target, before),
  instrumented: (target) => uncompiledInstrument(target, before),
  intercept(target) {
    intercept(target, before);
    return target;
  },
} satisfies Record<string, Mechanism>;
