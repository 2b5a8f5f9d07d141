import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
class Base {
    inherited() {
        return 'base';
    }
}
class Account extends Base {
    #balance = 0;
    reads = 0;
    owner = 'Ada';
    note;
    label = (prefix) => prefix + this.owner;
    model = Object.assign(() => 1, { find: () => 2 });
    get balance() {
        this.reads++;
        return this.#balance;
    }
    deposit(amount) {
        this.#balance += amount;
        return this;
    }
    count(_a, _b) {
        return arguments.length;
    }
    transfer(_to, _amount) { }
    'odd-name'() {
        return 1;
    }
    *[Symbol.iterator]() {
        yield this.#balance;
    }
    toString() {
        return `Account(${this.owner})`;
    }
}
const account = new Account();
const wrapped = wrapAccount(account);
assert.equal(account.reads, 0, 'wrapping runs no getter');
assert.equal(wrapped.deposit(5), wrapped, 'a fluent chain stays on the wrapper');
assert.equal(wrapped.balance, 5);
assert.equal(wrapped.inherited(), 'base');
assert.equal(wrapped['odd-name'](), 1);
assert.deepEqual([...wrapped], [5]);
assert.deepEqual([wrapped.count(), wrapped.count(1), wrapped.count(undefined, undefined)], [0, 1, 2]);
assert.equal(Reflect.apply(wrapped.count, wrapped, [1, 2, 3]), 3, 'undeclared arguments pass too');
assert.deepEqual([wrapped.transfer.name, wrapped.transfer.length], ['transfer', 2]);
wrapped.owner = 'Grace';
wrapped.note = 'set after wrapping';
assert.deepEqual([account.owner, account.note], ['Grace', 'set after wrapping']);
const { label } = wrapped;
assert.equal(label('Dr '), 'Dr Grace', 'a function-valued property works detached');
assert.equal(wrapped.label, wrapped.label);
assert.equal(wrapped.model, account.model, 'a callable with members is a value');
account.inherited = () => 'replaced';
assert.equal(wrapped.inherited(), 'replaced', 'the method is looked up at call time');
assert.equal(String(wrapped), 'Account(Grace)');
assert.equal(JSON.stringify(wrapped), JSON.stringify(account));
assert.match(inspect(wrapped), /Grace/);
assert.equal(_wrapless.unwrap(wrapped), account);
assert.deepEqual([_wrapless.isWrapper(wrapped), _wrapless.isWrapper(account), _wrapless.isWrapper(null)], [true, false, false]);
const open = (connection) => wrapConnection(connection);
assert.equal(open({ send: (text) => text.length }).close, undefined);
assert.equal(open(Object.freeze({ send: () => 0, close: () => 'closed' })).close?.(), 'closed');
assert.equal(Reflect.get(open({ send: () => 0 }), 'then'), undefined);
const { deposit } = wrapAccount2(account, { bind: true });
deposit(1);
assert.equal(account.balance, 6);
const map = wrapMap(new Map());
assert.equal(map.set('a', 1).set('b', 2).size, 2);
assert.equal(wrapURL(new URL('https://example.com/a')).pathname, '/a');
assert.throws(() => wrapConnection2(undefined), TypeError);
var accountWrapperClass;
function wrapAccount(target) {
  return new (accountWrapperClass ??= defineAccountWrapper())(target);
}

function defineAccountWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;
  const swap = _wrapless.swap;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;

  class AccountWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get balance() {
      return this[TARGET].balance;
    }
    set balance(value) {
      this[TARGET].balance = value;
    }

    count(_a, _b) {
      let target;
      try { "count" in (target = this[TARGET]); } catch { target ?? detached("count"); }
      return Reflect.apply(checkMethod(target.count, "count"), target, arguments);
    }

    deposit(amount) {
      let target;
      try { "deposit" in (target = this[TARGET]); } catch { target ?? detached("deposit"); }
      return swap(Reflect.apply(checkMethod(target.deposit, "deposit"), target, arguments), target, this);
    }

    inherited() {
      let target;
      try { "inherited" in (target = this[TARGET]); } catch { target ?? detached("inherited"); }
      return Reflect.apply(checkMethod(target.inherited, "inherited"), target, arguments);
    }

    get label() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "label");
      return this[BOUND]?.label ?? _wrapless.bound(this, "label", (self, pin) => ({
        label(prefix) {
          const target = self[TARGET];
          return arguments.length === 1 && !pin.method && "label" in target ? target.label(prefix) : applyMethod(pin.method ?? target.label, target, arguments, "label");
        }
      }).label);
    }
    set label(value) {
      const target = this[TARGET];
      target.label = _wrapless.release(this, "label", target.label, value);
    }

    get model() {
      const target = this[TARGET];
      return swap(target.model, target, this);
    }
    set model(value) {
      this[TARGET].model = value;
    }

    get note() {
      return this[TARGET].note;
    }
    set note(value) {
      this[TARGET].note = value;
    }

    "odd-name"() {
      let target;
      try { "odd-name" in (target = this[TARGET]); } catch { target ?? detached("odd-name"); }
      return Reflect.apply(checkMethod(target["odd-name"], "odd-name"), target, arguments);
    }

    get owner() {
      return this[TARGET].owner;
    }
    set owner(value) {
      this[TARGET].owner = value;
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    toString() {
      let target;
      try { "toString" in (target = this[TARGET]); } catch { target ?? detached("toString"); }
      return Reflect.apply(checkMethod(target.toString, "toString"), target, arguments);
    }

    transfer(_to, _amount) {
      let target;
      try { "transfer" in (target = this[TARGET]); } catch { target ?? detached("transfer"); }
      return swap(Reflect.apply(checkMethod(target.transfer, "transfer"), target, arguments), target, this);
    }

    [Symbol.iterator]() {
      let target;
      try { Symbol.iterator in (target = this[TARGET]); } catch { target ?? detached(Symbol.iterator); }
      return Reflect.apply(checkMethod(target[Symbol.iterator], Symbol.iterator), target, arguments);
    }
  }

  return _wrapless.wrapperClass(AccountWrapper);
}

var connectionWrapperClass;
function wrapConnection(target) {
  return new (connectionWrapperClass ??= defineConnectionWrapper())(target);
}

function defineConnectionWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class ConnectionWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get close() {
      if (!this) return _wrapless.unbound(ConnectionWrapper.prototype, "close");
      const method = this[TARGET].close;
      if (typeof method !== "function") return method;
      return this[BOUND]?.close ?? _wrapless.bound(this, "close", (self, pin) => ({
        close() {
          const target = self[TARGET];
          return arguments.length === 0 && !pin.method && "close" in target ? target.close() : applyMethod(pin.method ?? target.close, target, arguments, "close");
        }
      }).close);
    }
    set close(value) {
      const target = this[TARGET];
      target.close = _wrapless.release(this, "close", target.close, value);
    }

    send(text) {
      let target;
      try { "send" in (target = this[TARGET]); } catch { target ?? detached("send"); }
      return Reflect.apply(checkMethod(target.send, "send"), target, arguments);
    }
  }

  return _wrapless.wrapperClass(ConnectionWrapper);
}

var accountWrapperClass2;
function wrapAccount2(target) {
  return new (accountWrapperClass2 ??= defineAccountWrapper2())(target);
}

function defineAccountWrapper2() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;

  class AccountWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get balance() {
      return this[TARGET].balance;
    }
    set balance(value) {
      this[TARGET].balance = value;
    }

    get count() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "count");
      return this[BOUND]?.count ?? _wrapless.bound(this, "count", (self) => ({
        count(_a, _b) {
          const target = self[TARGET];
          return arguments.length === 0 && "count" in target ? target.count() : arguments.length === 1 && "count" in target ? target.count(_a) : arguments.length === 2 && "count" in target ? target.count(_a, _b) : applyMethod(target.count, target, arguments, "count");
        }
      }).count);
    }
    set count(value) {
      _wrapless.defineHidden(this, "count", value);
    }

    get deposit() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "deposit");
      return this[BOUND]?.deposit ?? _wrapless.bound(this, "deposit", (self) => ({
        deposit(amount) {
          const target = self[TARGET];
          return swap(arguments.length === 1 && "deposit" in target ? target.deposit(amount) : applyMethod(target.deposit, target, arguments, "deposit"), target, self);
        }
      }).deposit);
    }
    set deposit(value) {
      _wrapless.defineHidden(this, "deposit", value);
    }

    get inherited() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "inherited");
      return this[BOUND]?.inherited ?? _wrapless.bound(this, "inherited", (self) => ({
        inherited() {
          const target = self[TARGET];
          return arguments.length === 0 && "inherited" in target ? target.inherited() : applyMethod(target.inherited, target, arguments, "inherited");
        }
      }).inherited);
    }
    set inherited(value) {
      _wrapless.defineHidden(this, "inherited", value);
    }

    get label() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "label");
      return this[BOUND]?.label ?? _wrapless.bound(this, "label", (self, pin) => ({
        label(prefix) {
          const target = self[TARGET];
          return arguments.length === 1 && !pin.method && "label" in target ? target.label(prefix) : applyMethod(pin.method ?? target.label, target, arguments, "label");
        }
      }).label);
    }
    set label(value) {
      const target = this[TARGET];
      target.label = _wrapless.release(this, "label", target.label, value);
    }

    get model() {
      const target = this[TARGET];
      return swap(target.model, target, this);
    }
    set model(value) {
      this[TARGET].model = value;
    }

    get note() {
      return this[TARGET].note;
    }
    set note(value) {
      this[TARGET].note = value;
    }

    get "odd-name"() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "odd-name");
      return this[BOUND]?.["odd-name"] ?? _wrapless.bound(this, "odd-name", (self) => ({
        "odd-name"() {
          const target = self[TARGET];
          return arguments.length === 0 && "odd-name" in target ? target["odd-name"]() : applyMethod(target["odd-name"], target, arguments, "odd-name");
        }
      })["odd-name"]);
    }
    set "odd-name"(value) {
      _wrapless.defineHidden(this, "odd-name", value);
    }

    get owner() {
      return this[TARGET].owner;
    }
    set owner(value) {
      this[TARGET].owner = value;
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get toString() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "toString");
      return this[BOUND]?.toString ?? _wrapless.bound(this, "toString", (self) => ({
        toString() {
          const target = self[TARGET];
          return arguments.length === 0 && "toString" in target ? target.toString() : applyMethod(target.toString, target, arguments, "toString");
        }
      }).toString);
    }
    set toString(value) {
      _wrapless.defineHidden(this, "toString", value);
    }

    get transfer() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "transfer");
      return this[BOUND]?.transfer ?? _wrapless.bound(this, "transfer", (self) => ({
        transfer(_to, _amount) {
          const target = self[TARGET];
          return swap(arguments.length === 2 && "transfer" in target ? target.transfer(_to, _amount) : applyMethod(target.transfer, target, arguments, "transfer"), target, self);
        }
      }).transfer);
    }
    set transfer(value) {
      _wrapless.defineHidden(this, "transfer", value);
    }

    get [Symbol.iterator]() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, Symbol.iterator);
      return this[BOUND]?.[Symbol.iterator] ?? _wrapless.bound(this, Symbol.iterator, (self) => ({
        [Symbol.iterator]() {
          const target = self[TARGET];
          return arguments.length === 0 && Symbol.iterator in target ? target[Symbol.iterator]() : applyMethod(target[Symbol.iterator], target, arguments, Symbol.iterator);
        }
      })[Symbol.iterator]);
    }
    set [Symbol.iterator](value) {
      _wrapless.defineHidden(this, Symbol.iterator, value);
    }
  }

  return _wrapless.wrapperClass(AccountWrapper);
}

var mapWrapperClass;
function wrapMap(target) {
  return new (mapWrapperClass ??= defineMapWrapper())(target);
}

function defineMapWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const checkMethod = _wrapless.checkMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;

  class MapWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    clear() {
      let target;
      try { "clear" in (target = this[TARGET]); } catch { target ?? detached("clear"); }
      return swap(Reflect.apply(checkMethod(target.clear, "clear"), target, arguments), target, this);
    }

    delete(key) {
      let target;
      try { "delete" in (target = this[TARGET]); } catch { target ?? detached("delete"); }
      return Reflect.apply(checkMethod(target.delete, "delete"), target, arguments);
    }

    entries() {
      let target;
      try { "entries" in (target = this[TARGET]); } catch { target ?? detached("entries"); }
      return swap(Reflect.apply(checkMethod(target.entries, "entries"), target, arguments), target, this);
    }

    forEach(callbackfn, thisArg) {
      let target;
      try { "forEach" in (target = this[TARGET]); } catch { target ?? detached("forEach"); }
      return swap(Reflect.apply(checkMethod(target.forEach, "forEach"), target, arguments), target, this);
    }

    get(key) {
      let target;
      try { "get" in (target = this[TARGET]); } catch { target ?? detached("get"); }
      return Reflect.apply(checkMethod(target.get, "get"), target, arguments);
    }

    has(key) {
      let target;
      try { "has" in (target = this[TARGET]); } catch { target ?? detached("has"); }
      return Reflect.apply(checkMethod(target.has, "has"), target, arguments);
    }

    keys() {
      let target;
      try { "keys" in (target = this[TARGET]); } catch { target ?? detached("keys"); }
      return swap(Reflect.apply(checkMethod(target.keys, "keys"), target, arguments), target, this);
    }

    set(key, value) {
      let target;
      try { "set" in (target = this[TARGET]); } catch { target ?? detached("set"); }
      return swap(Reflect.apply(checkMethod(target.set, "set"), target, arguments), target, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values() {
      let target;
      try { "values" in (target = this[TARGET]); } catch { target ?? detached("values"); }
      return swap(Reflect.apply(checkMethod(target.values, "values"), target, arguments), target, this);
    }

    [Symbol.iterator]() {
      let target;
      try { Symbol.iterator in (target = this[TARGET]); } catch { target ?? detached(Symbol.iterator); }
      return Reflect.apply(checkMethod(target[Symbol.iterator], Symbol.iterator), target, arguments);
    }

    get [Symbol.toStringTag]() {
      return this[TARGET][Symbol.toStringTag];
    }
    set [Symbol.toStringTag](value) {
      this[TARGET][Symbol.toStringTag] = value;
    }
  }

  return _wrapless.wrapperClass(MapWrapper);
}

var urlWrapperClass;
function wrapURL(target) {
  return new (urlWrapperClass ??= defineURLWrapper())(target);
}

function defineURLWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class URLWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get hash() {
      return this[TARGET].hash;
    }
    set hash(value) {
      this[TARGET].hash = value;
    }

    get host() {
      return this[TARGET].host;
    }
    set host(value) {
      this[TARGET].host = value;
    }

    get hostname() {
      return this[TARGET].hostname;
    }
    set hostname(value) {
      this[TARGET].hostname = value;
    }

    get href() {
      return this[TARGET].href;
    }
    set href(value) {
      this[TARGET].href = value;
    }

    get origin() {
      return this[TARGET].origin;
    }
    set origin(value) {
      this[TARGET].origin = value;
    }

    get password() {
      return this[TARGET].password;
    }
    set password(value) {
      this[TARGET].password = value;
    }

    get pathname() {
      return this[TARGET].pathname;
    }
    set pathname(value) {
      this[TARGET].pathname = value;
    }

    get port() {
      return this[TARGET].port;
    }
    set port(value) {
      this[TARGET].port = value;
    }

    get protocol() {
      return this[TARGET].protocol;
    }
    set protocol(value) {
      this[TARGET].protocol = value;
    }

    get search() {
      return this[TARGET].search;
    }
    set search(value) {
      this[TARGET].search = value;
    }

    get searchParams() {
      const target = this[TARGET];
      return swap(target.searchParams, target, this);
    }
    set searchParams(value) {
      this[TARGET].searchParams = value;
    }

    toJSON() {
      let target;
      try { "toJSON" in (target = this[TARGET]); } catch { target ?? detached("toJSON"); }
      return Reflect.apply(checkMethod(target.toJSON, "toJSON"), target, arguments);
    }

    toString() {
      let target;
      try { "toString" in (target = this[TARGET]); } catch { target ?? detached("toString"); }
      return Reflect.apply(checkMethod(target.toString, "toString"), target, arguments);
    }

    get username() {
      return this[TARGET].username;
    }
    set username(value) {
      this[TARGET].username = value;
    }
  }

  return _wrapless.wrapperClass(URLWrapper);
}

var connectionWrapperClass2;
function wrapConnection2(target) {
  return new (connectionWrapperClass2 ??= defineConnectionWrapper2())(target);
}

function defineConnectionWrapper2() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class ConnectionWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get close() {
      if (!this) return _wrapless.unbound(ConnectionWrapper.prototype, "close");
      const method = this[TARGET].close;
      if (typeof method !== "function") return method;
      return this[BOUND]?.close ?? _wrapless.bound(this, "close", (self, pin) => ({
        close() {
          const target = self[TARGET];
          return arguments.length === 0 && !pin.method && "close" in target ? target.close() : applyMethod(pin.method ?? target.close, target, arguments, "close");
        }
      }).close);
    }
    set close(value) {
      const target = this[TARGET];
      target.close = _wrapless.release(this, "close", target.close, value);
    }

    send(text) {
      let target;
      try { "send" in (target = this[TARGET]); } catch { target ?? detached("send"); }
      return Reflect.apply(checkMethod(target.send, "send"), target, arguments);
    }
  }

  return _wrapless.wrapperClass(ConnectionWrapper);
};
