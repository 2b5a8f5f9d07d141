import * as _wrapless from "wrapless/helpers";
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, intercept, Wrapper, wrap } from 'wrapless';
import { fromData } from 'wrapless/data';
import { loadedPlugins, loadPlugin, loadPluginByName } from 'wrapless/plugins';
import { modify, variant } from 'wrapless/variant';
const checks = {
    'hooks put on in place keep what decorators recorded for the method'() {
        class Reports {
            read() { }
        }
        Reflect.defineMetadata('guard', 'staff', Reports.prototype.read);
        const reports = new Reports();
        intercept(reports, { before() { } });
        assert.equal(Reflect.getMetadata('guard', reports.read), 'staff');
    },
    'a method is hooked even if its function has properties'() {
        class Mailer {
            send() { }
        }
        const mailer = new Mailer();
        mailer.send = Object.assign(() => { }, { isAction: true });
        let calls = 0;
        wrapMailer(mailer, { before: () => void calls++ }).send();
        intercept(mailer, { before: () => void calls++ });
        mailer.send();
        assert.equal(calls, 2);
    },
    '`in` narrows a union'() {
        const body = wrapBody({ text: () => 'hello' });
        assert.equal('stream' in body ? body.stream() : body.text(), 'hello');
    },
    '`in` is true to a transparent target'() {
        assert.equal('flush' in wrapObject({ write() { } }, { transparent: true }), false);
    },
    'a delegate can be transparent'() {
        class Client {
            send() { }
        }
        const client = new Client();
        assert.ok(delegateClient(() => client, { transparent: true }) instanceof Client);
    },
    async 'an async factory can return a delegate that has no target yet'() {
        const provide = async () => delegate(() => assert.fail('no request yet'), void 0, listDatabase());
        await provide();
    },
    'a missing method is named'() {
        const registry = new AdapterRegistry();
        registry.define('rows', defineObjectAdapter({ forward: ['fetchRow'] }));
        assert.throws(() => registry.adapt('rows', {}).fetchRow(), /fetchRow/);
        assert.throws(() => new (class extends (objectWrapperClass2 ??= defineObjectWrapper2()) {
        })({}).shut(), /shut/);
    },
    'a variant and its template share static state'() {
        const Box = variant((limit) => class Box {
            static limit = limit;
            limit() {
                return Box.limit;
            }
        })(1);
        Box.limit = 100;
        assert.equal(new Box().limit(), 100);
    },
    "`modify` reaches what a variant's own factory makes"() {
        const Users = variant((table) => class Repo {
            static open() {
                return new Repo();
            }
            save() {
                return table;
            }
        })('users');
        let calls = 0;
        modify(Users, { before: () => void calls++ });
        Users.open().save();
        assert.equal(calls, 1);
    },
    async 'a load by name waits for an async onWrap, and undoes itself if that fails'() {
        class App {
            static plugins = {
                top: { name: 'top', onWrap: () => Promise.reject(new Error('missing')) },
            };
        }
        const app = new App();
        await assert.rejects(loadPluginByName(app, 'top'), /missing/);
        assert.deepEqual(loadedPlugins(app), []);
    },
    'an extension can add members'() {
        const extra = { name: 'extra', extensions: { clock: { members: () => ({ alarm: () => 'ring' }) } } };
        assert.ok('alarm' in loadPlugin(loadPlugin({}, { name: 'clock' }), extra));
    },
    'definitions may name their schema'() {
        assert.ok(fromData(JSON.parse('{ "$schema": "./schema.json", "Shop": {} }')).Shop);
    },
};
async function main() {
    for (const [name, check] of Object.entries(checks)) {
        try {
            await check();
        }
        catch (cause) {
            throw new Error(name, { cause });
        }
    }
}
void main();
var mailerWrapperClass;
function wrapMailer(target, options) {
  return new (mailerWrapperClass ??= defineMailerWrapper())(target, options);
}

function defineMailerWrapper() {
  const BEFORE = _wrapless.slot("before");
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;

  class MailerWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      this[BEFORE] = options.before;
    }

    send() {
      const target = (this ?? detached("send"))[TARGET] ?? detached("send");
      this[BEFORE]();
      return swap(arguments.length === 0 && "send" in target ? target.send() : applyMethod(target.send, target, arguments, "send"), target, this);
    }
  }

  return _wrapless.wrapperClass(MailerWrapper);
}

var bodyWrapperClass;
function wrapBody(target, options) {
  return new (bodyWrapperClass ??= defineBodyWrapper())(target, options);
}

function defineBodyWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const VARYING = _wrapless.VARYING;

  class BodyWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
      return self;
    }

    get [VARYING]() {
      return ["stream", "text"];
    }

    get stream() {
      if (!this) return _wrapless.unbound(BodyWrapper.prototype, "stream");
      const method = this[TARGET].stream;
      if (typeof method !== "function") return method;
      return this[BOUND]?.stream ?? _wrapless.bound(this, "stream", (self, pin) => ({
        stream() {
          const target = self[TARGET];
          return arguments.length === 0 && !pin.method && "stream" in target ? target.stream() : applyMethod(pin.method ?? target.stream, target, arguments, "stream");
        }
      }).stream);
    }
    set stream(value) {
      const target = this[TARGET];
      target.stream = _wrapless.release(this, "stream", target.stream, value);
    }

    get text() {
      if (!this) return _wrapless.unbound(BodyWrapper.prototype, "text");
      const method = this[TARGET].text;
      if (typeof method !== "function") return method;
      return this[BOUND]?.text ?? _wrapless.bound(this, "text", (self, pin) => ({
        text() {
          const target = self[TARGET];
          return arguments.length === 0 && !pin.method && "text" in target ? target.text() : applyMethod(pin.method ?? target.text, target, arguments, "text");
        }
      }).text);
    }
    set text(value) {
      const target = this[TARGET];
      target.text = _wrapless.release(this, "text", target.text, value);
    }
  }

  return _wrapless.wrapperClass(BodyWrapper);
}

var objectWrapperClass;
function wrapObject(target, options) {
  return new (objectWrapperClass ??= defineObjectWrapper())(target, options);
}

function defineObjectWrapper() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const BOUND = _wrapless.BOUND;
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      const self = _wrapless.makeTransparent(this, new.target);
      return self;
    }

    get flush() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "flush");
      const method = this[TARGET].flush;
      if (typeof method !== "function") return method;
      return this[BOUND]?.flush ?? _wrapless.bound(this, "flush", (self, pin) => ({
        flush() {
          const target = self[TARGET];
          return swap(arguments.length === 0 && !pin.method && "flush" in target ? target.flush() : applyMethod(pin.method ?? target.flush, target, arguments, "flush"), target, self);
        }
      }).flush);
    }
    set flush(value) {
      const target = this[TARGET];
      target.flush = _wrapless.release(this, "flush", target.flush, value);
    }

    write() {
      let target;
      try { "write" in (target = this[TARGET]); } catch { target ?? detached("write"); }
      return swap(Reflect.apply(checkMethod(target.write, "write"), target, arguments), target, this);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
}

var clientDelegateClass;
function delegateClient(resolve, options) {
  return _wrapless.openDelegate((clientDelegateClass ??= defineClientDelegate()), resolve, _wrapless.readHooks(options, { lacks: ["bind", "deep", "follow", "levels"] }), false);
}

function defineClientDelegate() {
  const TARGET = _wrapless.TARGET;
  const checkResolved = _wrapless.checkResolved;
  const RESOLVE = _wrapless.RESOLVE;
  const checkMethod = _wrapless.checkMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;

  class ClientDelegate {
    get [TARGET]() {
      return checkResolved((0, this[RESOLVE])());
    }

    send() {
      let target;
      try { "send" in (target = this[TARGET]); } catch { target ?? detached("send"); }
      return swap(Reflect.apply(checkMethod(target.send, "send"), target, arguments), target, this);
    }
  }

  return _wrapless.wrapperClass(ClientDelegate);
}

var databaseListing;
function listDatabase() {
  return databaseListing ??= {
    members: [
    ],
    call: [],
    lacksThen: true,
  };
}

function defineObjectAdapter(options) {
  const checkObject = _wrapless.checkObject;
  const fieldsOf = _wrapless.privacy(class { #a; a() { return this.#a; } });
  const applyMethod = _wrapless.applyMethod;
  const swap = _wrapless.swap;
  const detached = _wrapless.detached;

  class ObjectAdapter {
    #source;

    constructor(source) {
      this.#source = checkObject(source, "source");
      return _wrapless.sealed(this, fieldsOf);
    }

    fetchRow() {
      let source;
      try { source = fieldsOf(this).#source; } catch { detached("fetchRow"); }
      return swap(arguments.length === 0 && "fetchRow" in source ? source.fetchRow() : applyMethod(source.fetchRow, source, arguments, "fetchRow"), source, this);
    }
  }

  return _wrapless.nameClass(_wrapless.adapterClass(ObjectAdapter, []), options?.name);
}

var objectWrapperClass2;

function defineObjectWrapper2() {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const swap = _wrapless.swap;
  const checkMethod = _wrapless.checkMethod;
  const detached = _wrapless.detached;

  const forwardShutCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "shut" in target ? target.shut() : applyMethod(target.shut, target, allInward(hooks, args), "shut");
  };

  const hookShutCall = (self, target, args) => {
    if (self[HOOKS]?.follows?.shut)
      return _wrapless.callInTree(self, target, "shut", listOf.apply(void 0, args), {});
    const level = self[HOOKS];
    const hooks = level.methods?.shut ?? level;
    const call = { method: "shut", path: "shut", args, target };
    hooks.before?.(call);
    let result;
    try {
      result = hooks.around ? hooks.around(call, forwardShutCall.bind(void 0, hooks, call)) : call.args.length === 0 && "shut" in call.target ? call.target.shut() : applyMethod(call.target.shut, call.target, allInward(hooks, call.args), "shut");
    } catch (cause) {
      hooks.error?.(call, cause);
      throw cause;
    }
    if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
    else hooks.after?.(call, result);
    return swap(result, target, self);
  };

  class ObjectWrapper {
    constructor(target, options) {
      this[TARGET] = checkObject(target);
      if (options === void 0) return this;
      return _wrapless.openWrapper(ObjectWrapper, target, _wrapless.readHooks(options, { watch: _wrapless.watchOutcome }), false, new.target);
    }

    shut() {
      let target;
      try { "shut" in (target = this[TARGET]); } catch { target ?? detached("shut"); }
      if (this[HOOKS]) return hookShutCall(this, target, arguments.length === 0 ? [] : listOf.apply(void 0, arguments));
      return swap(Reflect.apply(checkMethod(target.shut, "shut"), target, arguments), target, this);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
};
