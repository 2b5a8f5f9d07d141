// The targets of one run, and the trace of all that happens to them.
import { isPromise } from 'node:util/types';
import { isData } from './members.js';

/** Throws for any receiver but the instance itself. */
class Stateful {
  #calls = 0;
  static count(instance) {
    return ++instance.#calls;
  }
}

export class World {
  trace = [];
  resolutions = 0;
  current = 0;
  #labels = new Map();
  #unnamed = 0;
  #pending = [];

  constructor(site) {
    this.targets = [0, 1].map((index) => this.label(this.#createTarget(site), `target ${index}`));
    const { log } = this;
    this.callback = this.label(function (...args) {
      log('callback', this, args);
    }, 'the callback');
  }

  log = (...values) => void this.trace.push(values.map((value) => this.#describe(value)).join(' '));

  /** Runs something once the operation has returned, before its promises settle. */
  later = (action) => void this.#pending.push(action);

  /** Takes a result that nobody else will, and shows how it ends. */
  drop = (result) => {
    this.log('result', result);
    if (!isPromise(result) || result.constructor !== Promise) return;
    result.then(
      (value) => this.log('fulfilled', value),
      (cause) => this.log('rejected', cause),
    );
  };

  resolve = () => {
    this.resolutions++;
    return this.targets[this.current];
  };

  label(value, name) {
    this.#labels.set(value, name);
    return value;
  }

  attempt(action) {
    try {
      this.drop(action());
    } catch (cause) {
      this.log('threw', cause);
    }
  }

  async settle() {
    do {
      for (const action of this.#pending.splice(0)) this.attempt(action);
      await new Promise(setImmediate);
    } while (this.#pending.length > 0);
  }

  /** A function to assign to a member. */
  replacement({ parameters }) {
    const { log } = this;
    function replacement(...args) {
      log('replacement', this, args);
      return 'replaced';
    }
    return Object.defineProperty(replacement, 'length', { value: parameters.length });
  }

  /** Functions and promises are numbered as they appear, so the trace shows their identity too. */
  #describe(value) {
    if (this.#labels.has(value)) return this.#labels.get(value);
    if (Object(value) !== value) return typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (typeof value === 'function' || isPromise(value))
      return this.#describe(this.label(value, `${typeof value} ${++this.#unnamed}`));
    // The engine words its own errors after the code that raised them.
    if (value instanceof Error) return value.name === 'Error' ? value.message : value.name;
    if (Array.isArray(value)) return `[${Array.from(value, (item) => this.#describe(item))}]`;
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${key}: ${this.#describe(value[key])}`)}}`;
  }

  #createTarget({ members, targetKind }) {
    const isClass = targetKind === 'class';
    const plain = targetKind === 'bare' ? Object.create(null) : {};
    const target = isClass ? new (class Target extends Stateful {})() : plain;
    const methods = [];
    for (const member of members.filter(({ presence }) => presence !== 'absent')) {
      const { key, to = key, form } = member;
      const isShared = isClass && form !== 'function' && (!isData(member) || form === 'getter');
      const value = isData(member) ? { data: 0, link: target, handler: null }[form] : this.#method(member, methods);
      if (!isData(member) && member.result === 'number') methods.push(value);
      const held = form === 'getter' ? this.#accessors(to) : { value, writable: true };
      const owner = isShared ? Object.getPrototypeOf(target) : target;
      Object.defineProperty(owner, to, { ...held, enumerable: !isShared, configurable: true });
    }
    return targetKind === 'frozen' ? Object.freeze(target) : target;
  }

  #accessors(key) {
    const { log } = this;
    let held = 1;
    return {
      get() {
        log('getter', key, this);
        return held;
      },
      set(value) {
        log('setter', key, this, value);
        held = value;
      },
    };
  }

  #method({ key, result, parameters }, [sibling]) {
    const { log } = this;
    // Shows who subscribes. What a subscriber throws has nowhere to go but the trace.
    const then = (fulfil) => {
      log('subscribed');
      queueMicrotask(() => this.attempt(() => void fulfil(3)));
    };
    const seen = (promise) => {
      log('made', promise);
      return promise;
    };
    const results = {
      number: (self) => (self instanceof Stateful ? Stateful.count(self) : 1),
      list: (_, args) => args,
      self: (self) => self,
      undeclaredSelf: (self) => self,
      throws() {
        throw new Error('from the target');
      },
      callsItself: (self) => sibling?.call(self, 'inside'),
      callsBack: (self, args) => void args.find((each) => each !== log && typeof each === 'function')?.call(self, self),
      promise: () => seen(Promise.resolve(2)),
      promisedSelf: (self) => seen(Promise.resolve(self)),
      rejects: () => seen(Promise.reject(new Error('rejected by the target'))),
      thenable: () => this.label({ then }, 'thenable'),
      promiseSubclass() {
        class Query extends Promise {}
        Query.prototype.then = then;
        return this.label(new Query(() => {}), 'promise subclass');
      },
    };
    const { method } = {
      method(...args) {
        log('called', key, this, args);
        return results[result](this, args);
      },
    };
    return Object.defineProperty(method, 'length', { value: parameters.length });
  }
}
