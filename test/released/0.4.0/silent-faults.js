import * as _wrapless from "wrapless/helpers";
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { AdapterRegistry, adapter, delegate, instrument, intercept, Wrapper, wrap } from 'wrapless';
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
        assert.throws(() => new (class extends (getObjectWrapper()) {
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
    'a function that may be undefined has the hooks, as an optional one does'() {
        const job = { cancel: () => 'cancelled' };
        const seen = [];
        const wrapped = wrapJob(job, seen);
        const watched = instrumentJob(job, { before: (call) => void seen.push(call.method) }, seen);
        assert.deepEqual([wrapped.cancel?.(), watched.cancel?.()], ['cancelled', 'cancelled']);
        assert.deepEqual(seen, ['cancel', 'cancel']);
        wrapped.cancel = undefined;
        assert.deepEqual([job.cancel, wrapped.cancel, watched.cancel], [undefined, undefined, undefined]);
    },
    'a function whose type is a type parameter has the hooks'() {
        const seen = [];
        const guard = (job) => wrapObject2(job, seen);
        assert.equal(guard({ run: (count, step = 1) => count + step }).run(1, 2), 3);
        assert.deepEqual(seen, ['run']);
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
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    const BEFORE = _wrapless.slot("before");
    class MailerWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            this[BEFORE] = options.before;
        }
        send(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "send");
            const mailer = this[TARGET];
            const before = this[BEFORE];
            const call = { method: "send", path: "send", args, target: mailer };
            before(call);
            const passed = call.args;
            return swap(passed.length === 0 ? call.target.send() : call.target.send(...passed), mailer, this);
        }
    }
    return _wrapless.wrapperClass(MailerWrapper);
}
var bodyWrapperClass;
function wrapBody(target) {
    return new (bodyWrapperClass ??= defineBodyWrapper())(target);
}
function defineBodyWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const VARYING = _wrapless.VARYING;
    class BodyWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.narrowed(this, this[_wrapless.VARYING], new.target);
            return self;
        }
        get [VARYING]() {
            return ["stream", "text"];
        }
        get stream() {
            if (!this)
                return _wrapless.unbound(BodyWrapper.prototype, "stream");
            const method = this[TARGET].stream;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.stream;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = self[TARGET];
                return pin.method ? applyTo(pin.method, body, args) : body.stream(...args);
            };
            return _wrapless.detach(this, "stream", 0, make);
        }
        set stream(value) {
            const body = this[TARGET];
            body.stream = _wrapless.release(this, "stream", body.stream, value);
        }
        get text() {
            if (!this)
                return _wrapless.unbound(BodyWrapper.prototype, "text");
            const method = this[TARGET].text;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.text;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const body = self[TARGET];
                return pin.method ? applyTo(pin.method, body, args) : body.text(...args);
            };
            return _wrapless.detach(this, "text", 0, make);
        }
        set text(value) {
            const body = this[TARGET];
            body.text = _wrapless.release(this, "text", body.text, value);
        }
    }
    return _wrapless.wrapperClass(BodyWrapper);
}
var objectWrapperClass;
function wrapObject(target) {
    return new (objectWrapperClass ??= defineObjectWrapper())(target);
}
function defineObjectWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    const swap = _wrapless.swap;
    const checkThis = _wrapless.checkThis;
    class ObjectWrapper {
        constructor(target) {
            this[TARGET] = checkObject(target);
            const self = _wrapless.makeTransparent(this, new.target);
            return self;
        }
        get flush() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "flush");
            const method = this[TARGET].flush;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.flush;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const result = pin.method ? applyTo(pin.method, target, args) : target.flush(...args);
                return swap(result, target, self);
            };
            return _wrapless.detach(this, "flush", 0, make);
        }
        set flush(value) {
            const target = this[TARGET];
            target.flush = _wrapless.release(this, "flush", target.flush, value);
        }
        write(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "write");
            const target = this[TARGET];
            return swap(target.write(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var clientDelegateClass;
function delegateClient(resolve, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "deep", "follow", "levels"] });
    return _wrapless.openDelegate(clientDelegateClass ??= defineClientDelegate(), resolve, checked, false);
}
function defineClientDelegate() {
    const TARGET = _wrapless.TARGET;
    const RESOLVE = _wrapless.RESOLVE;
    const checkResolved = _wrapless.checkResolved;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class ClientDelegate {
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        send(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "send");
            const client = this[TARGET];
            return swap(client.send(...args), client, this);
        }
    }
    return _wrapless.wrapperClass(ClientDelegate);
}
var databaseListing;
function listDatabase() {
    return databaseListing ??= { members: [], call: [], lacksThen: true };
}
function defineObjectAdapter(options) {
    const checkObject = _wrapless.checkObject;
    const detached = _wrapless.detached;
    const swap = _wrapless.swap;
    const fieldsOf = _wrapless.privacy(class {
        #a;
        a() {
            return this.#a;
        }
    });
    class ObjectAdapter {
        #source;
        constructor(source) {
            this.#source = checkObject(source, "source");
            return _wrapless.sealed(this, fieldsOf);
        }
        fetchRow(...args) {
            let source;
            try {
                source = fieldsOf(this).#source;
            }
            catch {
                detached("fetchRow");
            }
            return swap(source.fetchRow(...args), source, this);
        }
    }
    const Class = _wrapless.adapterClass(ObjectAdapter, []);
    return _wrapless.nameClass(Class, options?.name);
}
var objectWrapperClass2;
function getObjectWrapper() {
    return objectWrapperClass2 ??= defineObjectWrapper2();
}
function defineObjectWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const swap = _wrapless.swap;
    class ObjectWrapper {
        constructor(target, options) {
            this[TARGET] = checkObject(target);
            if (options !== void 0)
                _wrapless.refuseOptions();
        }
        shut(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "shut");
            const target = this[TARGET];
            return swap(target.shut(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var jobWrapperClass;
function wrapJob(target, seen) {
    return new (jobWrapperClass ??= defineJobWrapper())(target, seen);
}
function defineJobWrapper() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const readRaw = _wrapless.readRaw;
    const applyTo = _wrapless.applyTo;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class JobWrapper {
        constructor(target, seen) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        get cancel() {
            if (!this)
                return _wrapless.unbound(JobWrapper.prototype, "cancel");
            const method = this[TARGET].cancel;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.cancel;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const job = self[TARGET];
                const seen = self[PROBE] === probe ? self[SEEN] : readRaw(self, SEEN);
                seen.push("cancel");
                return pin.method ? applyTo(pin.method, job, args) : job.cancel(...args);
            };
            return _wrapless.detach(this, "cancel", 0, make);
        }
        set cancel(value) {
            const job = this[TARGET];
            job.cancel = _wrapless.release(this, "cancel", job.cancel, value);
        }
    }
    return _wrapless.wrapperClass(JobWrapper);
}
var jobWrapperClass2;
function instrumentJob(target, options, seen) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    checked.stored = { seen_0: seen };
    return _wrapless.openWrapper(jobWrapperClass2 ??= defineJobWrapper2(), target, checked, true);
}
function defineJobWrapper2() {
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const STORED = _wrapless.STORED;
    const applyTo = _wrapless.applyTo;
    class JobWrapper {
        get cancel() {
            if (!this)
                return _wrapless.unbound(JobWrapper.prototype, "cancel");
            const method = this[TARGET].cancel;
            if (typeof method !== "function")
                return method;
            const known = this[BOUND]?.cancel;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const job = self[TARGET];
                const seen = self[STORED].seen_0;
                seen.push("cancel");
                return pin.method ? applyTo(pin.method, job, args) : job.cancel(...args);
            };
            return _wrapless.detach(this, "cancel", 0, make);
        }
        set cancel(value) {
            const job = this[TARGET];
            job.cancel = _wrapless.release(this, "cancel", job.cancel, value);
        }
    }
    return _wrapless.wrapperClass(JobWrapper);
}
var objectWrapperClass3;
function wrapObject2(target, seen) {
    return new (objectWrapperClass3 ??= defineObjectWrapper3())(target, seen);
}
function defineObjectWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const BOUND = _wrapless.BOUND;
    const readRaw = _wrapless.readRaw;
    const applyTo = _wrapless.applyTo;
    const swap = _wrapless.swap;
    const SEEN = _wrapless.slot("seen");
    const PROBE = _wrapless.slot("probe");
    const probe = {};
    class ObjectWrapper {
        constructor(target, seen) {
            this[TARGET] = checkObject(target);
            this[SEEN] = seen;
        }
        get [PROBE]() {
            return probe;
        }
        get run() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "run");
            const known = this[BOUND]?.run;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const seen = self[PROBE] === probe ? self[SEEN] : readRaw(self, SEEN);
                seen.push("run");
                return swap(pin.method ? applyTo(pin.method, target, args) : target.run(...args), target, self);
            };
            return _wrapless.detach(this, "run", 1, make);
        }
        set run(value) {
            const target = this[TARGET];
            target.run = _wrapless.release(this, "run", target.run, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
