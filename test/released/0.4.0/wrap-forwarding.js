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
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const swap = _wrapless.swap;
  const BOUND = _wrapless.BOUND;
  const applyTo = _wrapless.applyTo;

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

    count(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "count");
      const account = this[TARGET];
      return account.count(...args);
    }

    deposit(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "deposit");
      const account = this[TARGET];
      return swap(account.deposit(...args), account, this);
    }

    inherited(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "inherited");
      const account = this[TARGET];
      return account.inherited(...args);
    }

    get label() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "label");
      const known = this[BOUND]?.label;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const account = self[TARGET];
        return pin.method
          ? applyTo(pin.method, account, args)
          : account.label(...args);
      };
      return _wrapless.detach(this, "label", 1, make);
    }
    set label(value) {
      const account = this[TARGET];
      account.label = _wrapless.release(this, "label", account.label, value);
    }

    get model() {
      const account = this[TARGET];
      return swap(account.model, account, this);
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

    "odd-name"(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "odd-name");
      const account = this[TARGET];
      return account["odd-name"](...args);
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

    toString(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "toString");
      const account = this[TARGET];
      return account.toString(...args);
    }

    transfer(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "transfer");
      const account = this[TARGET];
      return swap(account.transfer(...args), account, this);
    }

    [Symbol.iterator](...args) {
      if (this == null || !(TARGET in this)) checkThis(this, Symbol.iterator);
      const account = this[TARGET];
      return account[Symbol.iterator](...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(AccountWrapper, { count: 2, deposit: 1, transfer: 2 }));
}

var connectionWrapperClass;
function wrapConnection(target) {
  return new (connectionWrapperClass ??= defineConnectionWrapper())(target);
}

function defineConnectionWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const BOUND = _wrapless.BOUND;
  const applyTo = _wrapless.applyTo;
  const checkThis = _wrapless.checkThis;

  class ConnectionWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get close() {
      if (!this) return _wrapless.unbound(ConnectionWrapper.prototype, "close");
      const method = this[TARGET].close;
      if (typeof method !== "function") return method;
      const known = this[BOUND]?.close;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const connection = self[TARGET];
        return pin.method
          ? applyTo(pin.method, connection, args)
          : connection.close(...args);
      };
      return _wrapless.detach(this, "close", 0, make);
    }
    set close(value) {
      const connection = this[TARGET];
      connection.close = _wrapless.release(this, "close", connection.close, value);
    }

    send(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "send");
      const connection = this[TARGET];
      return connection.send(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { send: 1 }));
}

var accountWrapperClass2;
function wrapAccount2(target) {
  return new (accountWrapperClass2 ??= defineAccountWrapper2())(target);
}

function defineAccountWrapper2() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const BOUND = _wrapless.BOUND;
  const swap = _wrapless.swap;
  const applyTo = _wrapless.applyTo;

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
      const known = this[BOUND]?.count;
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return account.count(...args);
      };
      return _wrapless.detach(this, "count", 2, make);
    }
    set count(value) {
      _wrapless.defineHidden(this, "count", value);
    }

    get deposit() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "deposit");
      const known = this[BOUND]?.deposit;
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return swap(account.deposit(...args), account, self);
      };
      return _wrapless.detach(this, "deposit", 1, make);
    }
    set deposit(value) {
      _wrapless.defineHidden(this, "deposit", value);
    }

    get inherited() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "inherited");
      const known = this[BOUND]?.inherited;
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return account.inherited(...args);
      };
      return _wrapless.detach(this, "inherited", 0, make);
    }
    set inherited(value) {
      _wrapless.defineHidden(this, "inherited", value);
    }

    get label() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "label");
      const known = this[BOUND]?.label;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const account = self[TARGET];
        return pin.method
          ? applyTo(pin.method, account, args)
          : account.label(...args);
      };
      return _wrapless.detach(this, "label", 1, make);
    }
    set label(value) {
      const account = this[TARGET];
      account.label = _wrapless.release(this, "label", account.label, value);
    }

    get model() {
      const account = this[TARGET];
      return swap(account.model, account, this);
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
      const known = this[BOUND]?.["odd-name"];
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return account["odd-name"](...args);
      };
      return _wrapless.detach(this, "odd-name", 0, make);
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
      const known = this[BOUND]?.toString;
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return account.toString(...args);
      };
      return _wrapless.detach(this, "toString", 0, make);
    }
    set toString(value) {
      _wrapless.defineHidden(this, "toString", value);
    }

    get transfer() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, "transfer");
      const known = this[BOUND]?.transfer;
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return swap(account.transfer(...args), account, self);
      };
      return _wrapless.detach(this, "transfer", 2, make);
    }
    set transfer(value) {
      _wrapless.defineHidden(this, "transfer", value);
    }

    get [Symbol.iterator]() {
      if (!this) return _wrapless.unbound(AccountWrapper.prototype, Symbol.iterator);
      const known = this[BOUND]?.[Symbol.iterator];
      if (known) return known;
      const make = (self) => (...args) => {
        const account = self[TARGET];
        return account[Symbol.iterator](...args);
      };
      return _wrapless.detach(this, Symbol.iterator, 0, make);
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
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const checkThis = _wrapless.checkThis;
  const swap = _wrapless.swap;

  class MapWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    clear(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "clear");
      const map = this[TARGET];
      return swap(map.clear(...args), map, this);
    }

    delete(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "delete");
      const map = this[TARGET];
      return map.delete(...args);
    }

    entries(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "entries");
      const map = this[TARGET];
      return swap(map.entries(...args), map, this);
    }

    forEach(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "forEach");
      const map = this[TARGET];
      return swap(map.forEach(...args), map, this);
    }

    get(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "get");
      const map = this[TARGET];
      return map.get(...args);
    }

    has(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "has");
      const map = this[TARGET];
      return map.has(...args);
    }

    keys(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "keys");
      const map = this[TARGET];
      return swap(map.keys(...args), map, this);
    }

    set(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "set");
      const map = this[TARGET];
      return swap(map.set(...args), map, this);
    }

    get size() {
      return this[TARGET].size;
    }
    set size(value) {
      this[TARGET].size = value;
    }

    values(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "values");
      const map = this[TARGET];
      return swap(map.values(...args), map, this);
    }

    [Symbol.iterator](...args) {
      if (this == null || !(TARGET in this)) checkThis(this, Symbol.iterator);
      const map = this[TARGET];
      return map[Symbol.iterator](...args);
    }

    get [Symbol.toStringTag]() {
      return this[TARGET][Symbol.toStringTag];
    }
    set [Symbol.toStringTag](value) {
      this[TARGET][Symbol.toStringTag] = value;
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(MapWrapper, { delete: 1, forEach: 2, get: 1, has: 1, set: 2 }));
}

var urlWrapperClass;
function wrapURL(target) {
  return new (urlWrapperClass ??= defineURLWrapper())(target);
}

function defineURLWrapper() {
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const swap = _wrapless.swap;
  const checkThis = _wrapless.checkThis;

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
      const url = this[TARGET];
      return swap(url.searchParams, url, this);
    }
    set searchParams(value) {
      this[TARGET].searchParams = value;
    }

    toJSON(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "toJSON");
      const url = this[TARGET];
      return url.toJSON(...args);
    }

    toString(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "toString");
      const url = this[TARGET];
      return url.toString(...args);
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
  const checkObject = _wrapless.checkObject;
  const TARGET = _wrapless.TARGET;
  const BOUND = _wrapless.BOUND;
  const applyTo = _wrapless.applyTo;
  const checkThis = _wrapless.checkThis;

  class ConnectionWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get close() {
      if (!this) return _wrapless.unbound(ConnectionWrapper.prototype, "close");
      const method = this[TARGET].close;
      if (typeof method !== "function") return method;
      const known = this[BOUND]?.close;
      if (known) return known;
      const make = (self, pin) => (...args) => {
        const connection = self[TARGET];
        return pin.method
          ? applyTo(pin.method, connection, args)
          : connection.close(...args);
      };
      return _wrapless.detach(this, "close", 0, make);
    }
    set close(value) {
      const connection = this[TARGET];
      connection.close = _wrapless.release(this, "close", connection.close, value);
    }

    send(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "send");
      const connection = this[TARGET];
      return connection.send(...args);
    }
  }

  return _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { send: 1 }));
};
