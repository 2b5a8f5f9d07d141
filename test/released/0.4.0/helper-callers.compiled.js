import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
import * as helpers from './modules/helpers.js';
import { labelled, lazy, noted as renamed, Service, seen, traced } from './modules/helpers.js';
const counter = { next: () => 1, secret: 's' };
function assertShaped(wrapper, path) {
    assert.equal(wrapper?.next(), 1);
    assert.equal(wrapper.secret, undefined);
    assert.deepEqual(seen.splice(0), [path]);
}
const { noted } = helpers;
const service = new Service(counter, shapeOfCounter());
const maybe = Math.random() < 1 ? service : undefined;
class Special extends Service {
    constructor() {
        super(counter, shapeOfCounter());
    }
}
assertShaped(renamed(counter, shapeOfCounter()), 'next');
assertShaped(helpers.noted(counter, shapeOfCounter()), 'next');
assertShaped(noted(counter, shapeOfCounter()), 'next');
assertShaped(labelled('a')(counter, void 0, shapeOfCounter()), 'a');
assertShaped(labelled('a')(counter, '!', shapeOfCounter()), 'a!');
assertShaped(service.client, 'next');
assertShaped(new Special().client, 'next');
assertShaped(service.also(counter, shapeOfCounter()), 'next');
assertShaped(maybe?.also(counter, shapeOfCounter()), 'next');
assertShaped(lazy(() => noted(counter, shapeOfCounter()), shapeOfCounter()), 'next');
class Client {
    users = { list: () => ['ann'] };
}
const client = traced(new Client(), shapeOfClient());
assert.deepEqual(client.users.list(), ['ann']);
assert.ok(client instanceof Client);
assert.deepEqual(seen.splice(0), ['users.list']);
assert.equal(noted(counter, undefined).secret, 's');
var counterWrapperClass;
var counterShape;
function shapeOfCounter() {
  return counterShape ??= {
    wrapper: () => counterWrapperClass ??= defineCounterWrapper(), listing: listCounter,
    guardsData: true,
  };
}

function defineCounterWrapper() {
  const TARGET = _wrapless.TARGET;
  const RESOLVE = _wrapless.RESOLVE;
  const checkResolved = _wrapless.checkResolved;
  const checkThis = _wrapless.checkThis;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;

  const aroundNext = (call, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return passed.length === 0 ? call.target.next() : call.target.next(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  class CounterWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    next(...args) {
      if (this == null || !(TARGET in this)) checkThis(this, "next");
      const counter = this[TARGET];
      if (this[HOOKS]?.follows?.next) return _wrapless.callMethod(this, counter, "next", args, {});
      const level = this[HOOKS];
      const path = this[PATH] + "next";
      const call = { method: "next", path, args, target: counter };
      const hooks = level.methods?.next ?? level;
      if (hooks.before) {
        const { set, hook } = hooks.before;
        (set && set.before === hook ? set : hooks).before(call);
      }
      let result;
      try {
        if (hooks.around) result = aroundNext(call, hooks);
        else {
          const passed = call.args;
          result = passed.length === 0 ? call.target.next() : call.target.next(...passed);
        }
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else if (hooks.after) {
        const { set, hook } = hooks.after;
        (set && set.after === hook ? set : hooks).after(call, result);
      }
      return result;
    }
  }

  return _wrapless.wrapperClass(CounterWrapper);
}

var counterListing;
function listCounter() {
  return counterListing ??= { members: [{ key: _wrapless.keysOf({ next: 0 })[0], length: 0 }] };
}

var clientWrapperClass;
var clientShape;
function shapeOfClient() {
  return clientShape ??= {
    wrapper: () => clientWrapperClass ??= defineClientWrapper(), listing: listClient, guardsData: true,
  };
}

function defineClientWrapper() {
  const BOUND = _wrapless.BOUND;
  const TARGET = _wrapless.TARGET;
  const HOOKS = _wrapless.HOOKS;
  const PATH = _wrapless.PATH;
  const applyTo = _wrapless.applyTo;
  const settle = _wrapless.settle;
  const isPending = _wrapless.isPending;
  const swapInTree = _wrapless.swapInTree;
  const inward = _wrapless.inward;
  const RESOLVE = _wrapless.RESOLVE;
  const checkResolved = _wrapless.checkResolved;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const guardData = _wrapless.guardData;

  const aroundList = (call, pin, hooks) => {
    const next = (given = void 0) => {
      const passed = given || call.args;
      return pin.method
        ? applyTo(pin.method, call.target, passed)
        : passed.length === 0 ? call.target.list() : call.target.list(...passed);
    };
    const { set, hook } = hooks.around;
    return (set && set.around === hook ? set : hooks).around(call, next);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get list() {
        if (!this) return _wrapless.unbound(UsersWrapper.prototype, "list");
        const known = this[BOUND]?.list;
        if (known) return known;
        const make = (self, pin) => (...args) => {
          const users = self[TARGET];
          if (self[HOOKS]?.follows?.list) return _wrapless.callMethod(self, users, "list", args, {}, pin.method);
          const level = self[HOOKS];
          const path = self[PATH] + "list";
          const call = { method: "list", path, args, target: users };
          const hooks = level.methods?.list ?? level;
          if (hooks.before) {
            const { set, hook } = hooks.before;
            (set && set.before === hook ? set : hooks).before(call);
          }
          let result;
          try {
            if (hooks.around) result = aroundList(call, pin, hooks);
            else {
              const passed = call.args;
              result = pin.method
                ? applyTo(pin.method, call.target, passed)
                : passed.length === 0 ? call.target.list() : call.target.list(...passed);
            }
          } catch (cause) {
            hooks.error?.(call, cause);
            throw cause;
          }
          if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
          else if (hooks.after) {
            const { set, hook } = hooks.after;
            (set && set.after === hook ? set : hooks).after(call, result);
          }
          return swapInTree(result, users, self);
        };
        return _wrapless.detach(this, "list", 0, make);
      }
      set list(value) {
        const users = this[TARGET];
        users.list = _wrapless.release(this, "list", users.list, inward(this[HOOKS], value));
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get users() {
      const client = this[TARGET];
      const value = client.users;
      const known = this[BRANCHES].users;
      if (known !== void 0 && known[TARGET] === value) return known;
      return guardData(readBranch(this, client, "users", value, getUsersWrapper), this, "users", client);
    }
    set users(value) {
      this[TARGET].users = inward(this[HOOKS], value);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var clientListing;
function listClient() {
  return clientListing ??= { members: [{ key: _wrapless.keysOf({ users: 0 })[0], writable: false }] };
};
