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
var counterShape, counterWrapperClass;
function shapeOfCounter() {
  return counterShape ??= { wrapper: () => counterWrapperClass ??= defineCounterWrapper(), listing: listCounter };
}

function defineCounterWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const RESOLVE = _wrapless.RESOLVE;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;

  const forwardNextCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "next" in target ? target.next() : applyMethod(target.next, target, allInward(hooks, args), "next");
  };

  const getCounterWrapper = () => CounterWrapper;

  class CounterWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    next() {
      const target = (this ?? detached("next"))[TARGET] ?? detached("next");
      if (this[HOOKS]?.follows?.next)
        return _wrapless.callInTree(this, target, "next", listOf.apply(void 0, arguments), {});
      const level = this[HOOKS];
      const hooks = level.methods?.next ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "next", path: this[PATH] + "next", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardNextCall.bind(void 0, hooks, call)) : call.args.length === 0 && "next" in call.target ? call.target.next() : applyMethod(call.target.next, call.target, allInward(hooks, call.args), "next");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }
  }

  return _wrapless.wrapperClass(CounterWrapper);
}

var counterListing;
function listCounter() {
  return counterListing ??= {
    members: [
      { key: _wrapless.keysOf({ next: 0 })[0], length: 0 },
    ],
  };
}

var clientShape, clientWrapperClass;
function shapeOfClient() {
  return clientShape ??= { wrapper: () => clientWrapperClass ??= defineClientWrapper(), listing: listClient };
}

function defineClientWrapper() {
  const BOUND = _wrapless.BOUND;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swapInTree = _wrapless.swapInTree;
  const TARGET = _wrapless.TARGET;
  const inward = _wrapless.inward;
  const checkResolved = _wrapless.checkResolved;
  const RESOLVE = _wrapless.RESOLVE;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;

  const getClientWrapper = () => ClientWrapper;

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get list() {
        if (!this) return _wrapless.unbound(UsersWrapper.prototype, "list");
        return this[BOUND]?.list ?? _wrapless.bound(this, "list", (self, pin) => ({
          list() {
            const target = self[TARGET];
            if (self[HOOKS]?.follows?.list)
              return _wrapless.callInTree(self, target, "list", listOf.apply(void 0, arguments), {}, pin.method);
            const level = self[HOOKS];
            const hooks = level.methods?.list ?? level;
            const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
            const call = { method: "list", path: self[PATH] + "list", args, target };
            hooks.before?.(call);
            let result;
            try {
              result = hooks.around ? hooks.around(call, ((hooks, { target, args: given }, others) => { const args = others ?? given; return args.length === 0 && !pin.method && "list" in target ? target.list() : applyMethod(pin.method ?? target.list, target, allInward(hooks, args), "list"); }).bind(void 0, hooks, call)) : call.args.length === 0 && !pin.method && "list" in call.target ? call.target.list() : applyMethod(pin.method ?? call.target.list, call.target, allInward(hooks, call.args), "list");
            } catch (cause) {
              hooks.error?.(call, cause);
              throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
            else hooks.after?.(call, result);
            return swapInTree(result, target, self);
          }
        }).list);
      }
      set list(value) {
        const target = this[TARGET];
        target.list = _wrapless.release(this, "list", target.list, inward(this[HOOKS], value));
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    get users() {
      const target = this[TARGET];
      const value = target.users;
      const known = this[BRANCHES].users;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "users", value, getUsersWrapper);
    }
    set users(value) {
      this[TARGET].users = inward(this[HOOKS], value);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var clientListing;
function listClient() {
  return clientListing ??= {
    members: [
      { key: _wrapless.keysOf({ users: 0 })[0], writable: false },
    ],
  };
};
