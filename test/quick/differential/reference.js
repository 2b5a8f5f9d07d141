// The API as the rules describe it, for one site whose members are known. Shares no code with the runtime.
import { inspect } from 'node:util';
import { isData } from './members.js';
import { isPlainPromise, runHooks } from './reference-hooks.js';

const states = new WeakMap();

const define = (object, key, value, enumerable = false) =>
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });

const named = (method, key, length) =>
  Object.defineProperties(method, {
    name: { value: typeof key === 'symbol' ? `[${key.description}]` : key },
    length: { value: length },
  });

function hide(value, swaps, target, self) {
  if (swaps === 'nothing') return value;
  if (value === target) return swaps === 'iterator' ? {} : self;
  return swaps === 'promise' && isPlainPromise(value)
    ? value.then((inner) => hide(inner, 'value', target, self))
    : value;
}

function guard(callback, target, self) {
  const { guards } = states.get(self);
  if (typeof callback !== 'function') return callback;
  if (!guards.has(callback)) {
    guards.set(callback, function (...args) {
      const [receiver, ...hidden] = [this, ...args].map((each) => hide(each, 'value', target, self));
      return callback.apply(receiver, hidden);
    });
  }
  return guards.get(callback);
}

function describeMember(member, traits) {
  const { key, to = key, parameters } = member;
  const { calls, looks, detaches, write, swaps, guards, guardsWrites, length = parameters.length } = traits;
  const routeOf = (self) => (member.route && member.route !== 'same' ? states.get(self).options.map[key] : {});

  function call(self, given, pinned, target = states.get(self).targetFor(key)) {
    const route = routeOf(self);
    const invoke = (passed) => {
      const args = Array.from(passed, (each, index) => (guards && index === 0 ? guard(each, target, self) : each));
      if (typeof route === 'function') return route(target, ...args);
      return Reflect.apply(pinned ?? target[to], target, [...(route.prepend ?? []), ...args, ...(route.append ?? [])]);
    };
    return hide(runHooks(states.get(self).options, key, target, given, invoke), swaps, target, self);
  }

  if (!detaches) {
    function method(...args) {
      return call(this, args);
    }
    return { value: named(method, key, length), writable: true };
  }

  function get() {
    const self = this;
    const state = states.get(self);
    const { handedOut, targetFor, guards: known } = state;
    if (looks) {
      const target = targetFor(key);
      state.justRead = target;
      const value = target[to];
      const original = [...known].find(([, guarded]) => guarded === value)?.[0];
      // A function that the source put in its own data may be one of its methods.
      if (traits.binds && typeof value === 'function' && !original) {
        state.bound ??= new Map();
        const bound = named(
          (...args) => hide(value.apply(target, args), 'promise', target, self),
          value.name,
          value.length,
        );
        return state.bound.get(value) ?? state.bound.set(value, bound).get(value);
      }
      if (!calls || typeof value !== 'function') return hide(original ?? value, swaps, target, this);
    }
    if (!handedOut.has(key)) {
      // Reading a method and calling it on the spot is one access.
      function method(...args) {
        return call(self, args, states.get(method).pinned, looks && this === self ? state.justRead : undefined);
      }
      states.set(named(method, key, length), {});
      handedOut.set(key, method);
    }
    return handedOut.get(key);
  }

  /** The method handed out so far keeps the function that it had, and stands for that one if it is put back. */
  function set(value) {
    if (write === 'shadow') return void define(this, key, value);
    const { handedOut, targetFor } = states.get(this);
    const target = targetFor(key);
    if (handedOut.has(key)) states.get(handedOut.get(key)).pinned = target[to];
    handedOut.delete(key);
    target[to] = states.get(value)?.pinned ?? (guardsWrites ? guard(value, target, this) : value);
  }
  return write === 'refused' ? { get } : { get, set };
}

function classFor(site, traitsOf) {
  class Reference {
    constructor(targetFor, options = {}) {
      states.set(this, { targetFor, options, handedOut: new Map(), guards: new Map() });
    }
  }
  for (const member of site.members) {
    const described = describeMember(member, traitsOf(member, site));
    Object.defineProperty(Reference.prototype, member.key, { ...described, configurable: true });
  }
  return Reference;
}

const inherit = (Class, base) => Object.setPrototypeOf(Class.prototype, base);

function wrappers(site, traitsOf) {
  const Reference = classFor(site, traitsOf);
  const targetOf = (self) => states.get(self).targetFor();
  inherit(Reference, {
    toString() {
      return String(targetOf(this));
    },
    toJSON() {
      return targetOf(this);
    },
    [inspect.custom]() {
      return targetOf(this);
    },
  });
  class Wrapper extends Reference {
    constructor(target, options = {}) {
      super(() => target, options);
      for (const member of site.members) {
        const { key } = member;
        const isOwn = options.transparent && Object.prototype.propertyIsEnumerable.call(target, key);
        const found = [new.target.prototype, Reference.prototype]
          .map((owner) => Object.getOwnPropertyDescriptor(owner, key))
          .find((each) => each && each.value !== new.target);
        if (found.value && (options.bind || isOwn))
          define(this, key, named(found.value.bind(this), key, found.value.length), isOwn);
        else if (isOwn) Object.defineProperty(this, key, { ...found, enumerable: true });
      }
      options.onWrap?.(target, this);
    }
  }
  delete Wrapper.prototype.constructor;
  function delegate(resolve, options = {}) {
    const seen = new Set();
    const self = new Reference(() => {
      const target = resolve();
      if (!seen.has(target) && seen.add(target)) options.onWrap?.(target, self);
      return target;
    }, options);
    return self;
  }
  return { Wrapper, wrap: (target, options) => new Wrapper(target, options), delegate };
}

function adapters(site, traitsOf) {
  const Reference = classFor(site, traitsOf);
  inherit(Reference, {
    toJSON() {
      const shown = Object.create(null);
      const data = site.members.filter(isData).map(({ key }) => key);
      for (const key of data) {
        const value = this[key];
        shown[key] = value === this ? shown : value;
      }
      return shown;
    },
  });
  const adapt = (source, options) => new Reference(() => source, options);
  return {
    adapt,
    adapter: (options) =>
      class extends Reference {
        constructor(source) {
          super(() => source, options);
          delete new.target.prototype.constructor;
        }
      },
    combine: (sources, options) => new Reference((key) => sources[options.from[key]], options),
  };
}

export const referenceApi = (site, traitsOf) => (site.isAdapter ? adapters : wrappers)(site, traitsOf);
