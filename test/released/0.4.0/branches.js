import * as _wrapless from "wrapless/helpers";
import * as _fallback from "wrapless";
import assert from 'node:assert/strict';
class Session {
    #id = 7;
    static idOf(session) {
        return session.#id;
    }
    end() { }
}
const driver = {
    start: () => new Session(),
    insert: (write) => (write.id = Session.idOf(write.session)),
    read: (options) => Session.idOf({ ...options }.session),
    bulk: (batch) => Session.idOf(('writes' in batch.options ? batch.options.writes[0] : batch.options).session),
    keep: (value) => value,
};
for (const db of [
    instrumentObject(driver, { follow: ['start'], before() { } }),
    (defineObjectOperations())(driver, { operations: true, follow: ['start'] }),
]) {
    const session = db.start();
    const write = { session };
    assert.deepEqual([db.insert(write), write.id, write.session === session], [7, 7, true]);
    assert.equal(db.read(Object.freeze({ session })), 7);
    assert.equal(db.bulk({ documents: [], options: { writes: [{ session }] } }), 7);
    assert.equal(db.bulk({ documents: Array.from({ length: 1000 }, () => ({})), options: { session } }), 7);
    const cycle = {};
    cycle.self = cycle;
    assert.equal(db.keep(cycle), cycle);
}
class Model {
    static table = 'models';
    id = 0;
    static tableName() {
        return this.table;
    }
    static get label() {
        return this.table.toUpperCase();
    }
    static make() {
        return new this();
    }
}
let calls = 0;
for (const Watched of [
    instrumentModel(Model, { before: () => calls++ }),
    (defineModelOperations())(Model, { operations: true }),
    wrapAtRunTime(Model),
]) {
    class User extends Watched {
    }
    class Admin extends User {
    }
    User.table = 'users';
    assert.deepEqual([User.tableName(), Admin.label, Watched.tableName(), Model.table], ['users', 'USERS', 'models', 'models']);
    assert.ok(Admin.make() instanceof Admin);
}
assert.equal(calls, 3);
class Connection {
    release() { }
    async query() { }
}
const only = new Connection();
const pool = {
    connect() {
        only.release = () => { };
        return only;
    },
};
for (const watched of [
    instrumentObject2(pool, { follow: ['connect'], before() { } }),
    (defineObjectOperations2())(pool, { operations: true }),
]) {
    let patched = 0;
    for (let checkout = 0; checkout < 3; checkout++) {
        const connection = watched.connect();
        const { release } = connection;
        connection.release = () => {
            patched++;
            release.call(connection);
        };
        connection.release();
    }
    assert.equal(patched, 3);
}
class Client {
    admin = { count: () => 1 };
    ping() {
        return 'pong';
    }
}
let made = 0;
function make() {
    made++;
    return new Client();
}
const lazies = () => [delegateClient(make, { transparent: true }), delegateClient2(make)];
const clients = lazies().flatMap((lazy) => [
    instrumentClient(lazy, { before() { } }),
    (defineClientOperations())(lazy, { operations: true, only: ['ping'], before() { } }),
    instrumentObject3({ lazy }, { before() { } }).lazy,
    (defineObjectOperations3())({ lazy }, { operations: true }).lazy,
    wrapClient(lazy),
    wrapClient2(lazy),
]);
instrumentObject4(driver, { before() { } }).keep({ lazies: lazies() });
assert.equal(made, 0);
for (const client of clients)
    assert.deepEqual([client.ping(), client.admin.count()], ['pong', 1]);
var objectWrapperClass;
function instrumentObject(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass ??= defineObjectWrapper(), target, checked, true);
}
function defineObjectWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const swapInTree = _wrapless.swapInTree;
    const BOUND = _wrapless.BOUND;
    const allInward = _wrapless.allInward;
    const inward = _wrapless.inward;
    const applyTo = _wrapless.applyTo;
    let sessionWrapperClass;
    const getSessionWrapper = () => {
        if (sessionWrapperClass)
            return sessionWrapperClass;
        class SessionWrapper {
            static get [PATH]() {
                return "start.";
            }
            end(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "end");
                const session = this[TARGET];
                return swapInTree(session.end(...args), session, this);
            }
        }
        return sessionWrapperClass = _wrapless.wrapperClass(SessionWrapper);
    };
    class ObjectWrapper {
        get bulk() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "bulk");
            const known = this[BOUND]?.bulk;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.bulk(inward(level, args[0])) : target.bulk(...allInward(level, args));
            };
            return _wrapless.detach(this, "bulk", 1, make);
        }
        set bulk(value) {
            const target = this[TARGET];
            target.bulk = _wrapless.release(this, "bulk", target.bulk, value);
        }
        get insert() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "insert");
            const known = this[BOUND]?.insert;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.insert(inward(level, args[0])) : target.insert(...allInward(level, args));
            };
            return _wrapless.detach(this, "insert", 1, make);
        }
        set insert(value) {
            const target = this[TARGET];
            target.insert = _wrapless.release(this, "insert", target.insert, value);
        }
        get keep() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "keep");
            const known = this[BOUND]?.keep;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const result = pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.keep(inward(level, args[0])) : target.keep(...allInward(level, args));
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "keep", 1, make);
        }
        set keep(value) {
            const target = this[TARGET];
            target.keep = _wrapless.release(this, "keep", target.keep, inward(this[HOOKS], value));
        }
        get read() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "read");
            const known = this[BOUND]?.read;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.read(inward(level, args[0])) : target.read(...allInward(level, args));
            };
            return _wrapless.detach(this, "read", 1, make);
        }
        set read(value) {
            const target = this[TARGET];
            target.read = _wrapless.release(this, "read", target.read, value);
        }
        get start() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "start");
            const known = this[BOUND]?.start;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                if (self[HOOKS]?.follows?.start)
                    return _wrapless.callMethod(self, target, "start", args, { gives: getSessionWrapper }, pin.method);
                const result = pin.method ? applyTo(pin.method, target, args) : target.start(...args);
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "start", 0, make);
        }
        set start(value) {
            const target = this[TARGET];
            target.start = _wrapless.release(this, "start", target.start, inward(this[HOOKS], value));
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var cachedObjectOperations;
function defineObjectOperations() {
    return cachedObjectOperations ??= _fallback._withTable("instrument", [
        {
            members: [
                [
                    ["bulk", "insert", "read", "start"],
                    { promising: false, gives: false, promises: false },
                ],
                [["keep"], { promising: "maybe", promises: false }],
            ],
        },
    ]);
}
var modelWrapperClass;
function instrumentModel(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(modelWrapperClass ??= defineModelWrapper(), target, checked, true);
}
function defineModelWrapper() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const swapInTree = _wrapless.swapInTree;
    const inward = _wrapless.inward;
    const SIGNATURE = _wrapless.SIGNATURE;
    class ModelWrapper {
        get [SIGNATURE]() {
            return {};
        }
        get label() {
            return this[TARGET].label;
        }
        set label(value) {
            this[TARGET].label = value;
        }
        make(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "make");
            const model = this[TARGET];
            calls++;
            return swapInTree(model.make(...args), model, this);
        }
        get prototype() {
            const model = this[TARGET];
            return swapInTree(model.prototype, model, this);
        }
        set prototype(value) {
            this[TARGET].prototype = inward(this[HOOKS], value);
        }
        get table() {
            return this[TARGET].table;
        }
        set table(value) {
            this[TARGET].table = value;
        }
        tableName(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "tableName");
            const model = this[TARGET];
            calls++;
            return model.tableName(...args);
        }
    }
    return _wrapless.wrapperClass(ModelWrapper);
}
var cachedModelOperations;
function defineModelOperations() {
    return cachedModelOperations ??= _fallback._withTable("instrument", [
        {
            name: "Model",
            members: [
                [
                    ["make", "tableName"],
                    { promising: false, gives: false, promises: false },
                ],
            ],
        },
    ]);
}
function wrapAtRunTime(target) {
    return _fallback._wrapPlainly(target);
}
var objectWrapperClass2;
function instrumentObject2(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass2 ??= defineObjectWrapper2(), target, checked, true);
}
function defineObjectWrapper2() {
    const TARGET = _wrapless.TARGET;
    const checkThis = _wrapless.checkThis;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const swapInTree = _wrapless.swapInTree;
    let connectionWrapperClass;
    const getConnectionWrapper = () => {
        if (connectionWrapperClass)
            return connectionWrapperClass;
        class ConnectionWrapper {
            static get [PATH]() {
                return "connect.";
            }
            query(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "query");
                const connection = this[TARGET];
                return swapInTree(connection.query(...args), connection, this);
            }
            release(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "release");
                const connection = this[TARGET];
                return swapInTree(connection.release(...args), connection, this);
            }
        }
        return connectionWrapperClass = _wrapless.wrapperClass(ConnectionWrapper);
    };
    class ObjectWrapper {
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const target = this[TARGET];
            if (this[HOOKS]?.follows?.connect)
                return _wrapless.callMethod(this, target, "connect", args, { gives: getConnectionWrapper });
            return swapInTree(target.connect(...args), target, this);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var cachedObjectOperations2;
function defineObjectOperations2() {
    return cachedObjectOperations2 ??= _fallback._withTable("instrument", [
        {
            works: true,
            members: [[["connect"], { promising: false, gives: 1, promises: false }]],
        },
        {
            name: "Connection",
            works: true,
            members: [
                [["query"], { promising: true, gives: false, promises: false }],
                [["release"], { promising: false, gives: false, promises: false }],
            ],
        },
    ]);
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
    const swap = _wrapless.swap;
    const checkThis = _wrapless.checkThis;
    class ClientDelegate {
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        get admin() {
            const client = this[TARGET];
            return swap(client.admin, client, this);
        }
        set admin(value) {
            this[TARGET].admin = value;
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            return client.ping(...args);
        }
    }
    return _wrapless.wrapperClass(ClientDelegate);
}
var clientDelegateClass2;
function delegateClient2(resolve) {
    return new (clientDelegateClass2 ??= defineClientDelegate2())(resolve);
}
function defineClientDelegate2() {
    const RESOLVE = _wrapless.RESOLVE;
    const TARGET = _wrapless.TARGET;
    const checkResolved = _wrapless.checkResolved;
    const swap = _wrapless.swap;
    const checkThis = _wrapless.checkThis;
    class ClientDelegate {
        constructor(resolve) {
            _wrapless.checkFunction(resolve, "delegate's first argument");
            this[RESOLVE] = resolve;
        }
        get [TARGET]() {
            return checkResolved((0, this[RESOLVE])());
        }
        get admin() {
            const client = checkResolved((0, this[RESOLVE])());
            return swap(client.admin, client, this);
        }
        set admin(value) {
            checkResolved((0, this[RESOLVE])()).admin = value;
        }
        ping(...args) {
            if (this == null || !(RESOLVE in this))
                checkThis(this, "ping");
            const client = (0, this[RESOLVE])() ?? checkResolved();
            return client.ping(...args);
        }
    }
    return _wrapless.wrapperClass(ClientDelegate);
}
var clientWrapperClass;
function instrumentClient(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(clientWrapperClass ??= defineClientWrapper(), target, checked, true);
}
function defineClientWrapper() {
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const applyTo = _wrapless.applyTo;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const checkThis = _wrapless.checkThis;
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            static get [PATH]() {
                return "admin.";
            }
            get count() {
                if (!this)
                    return _wrapless.unbound(AdminWrapper.prototype, "count");
                const known = this[BOUND]?.count;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const admin = self[TARGET];
                    return pin.method ? applyTo(pin.method, admin, args) : admin.count(...args);
                };
                return _wrapless.detach(this, "count", 0, make);
            }
            set count(value) {
                const admin = this[TARGET];
                admin.count = _wrapless.release(this, "count", admin.count, value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    class ClientWrapper {
        get admin() {
            const client = this[TARGET];
            const value = client.admin;
            const known = this[BRANCHES].admin;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "admin", value, getAdminWrapper);
        }
        set admin(value) {
            this[TARGET].admin = inward(this[HOOKS], value);
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            return client.ping(...args);
        }
    }
    return _wrapless.wrapperClass(ClientWrapper);
}
var cachedClientOperations;
function defineClientOperations() {
    return cachedClientOperations ??= _fallback._withTable("instrument", [
        {
            name: "Client",
            members: [[["ping"], { promising: false, gives: false, promises: false }]],
        },
    ]);
}
var objectWrapperClass3;
function instrumentObject3(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass3 ??= defineObjectWrapper3(), target, checked, true);
}
function defineObjectWrapper3() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const checkThis = _wrapless.checkThis;
    const PATH = _wrapless.PATH;
    const BOUND = _wrapless.BOUND;
    const applyTo = _wrapless.applyTo;
    let clientWrapperClass;
    const getClientWrapper = () => {
        if (clientWrapperClass)
            return clientWrapperClass;
        class ClientWrapper {
            static get [PATH]() {
                return "lazy.";
            }
            get admin() {
                const client = this[TARGET];
                const value = client.admin;
                const known = this[BRANCHES].admin;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, client, "admin", value, getAdminWrapper);
            }
            set admin(value) {
                this[TARGET].admin = inward(this[HOOKS], value);
            }
            ping(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "ping");
                const client = this[TARGET];
                return client.ping(...args);
            }
        }
        return clientWrapperClass = _wrapless.wrapperClass(ClientWrapper);
    };
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            static get [PATH]() {
                return "lazy.admin.";
            }
            get count() {
                if (!this)
                    return _wrapless.unbound(AdminWrapper.prototype, "count");
                const known = this[BOUND]?.count;
                if (known)
                    return known;
                const make = (self, pin) => (...args) => {
                    const admin = self[TARGET];
                    return pin.method ? applyTo(pin.method, admin, args) : admin.count(...args);
                };
                return _wrapless.detach(this, "count", 0, make);
            }
            set count(value) {
                const admin = this[TARGET];
                admin.count = _wrapless.release(this, "count", admin.count, value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    class ObjectWrapper {
        get lazy() {
            const target = this[TARGET];
            const value = target.lazy;
            const known = this[BRANCHES].lazy;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, target, "lazy", value, getClientWrapper);
        }
        set lazy(value) {
            this[TARGET].lazy = inward(this[HOOKS], value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var cachedObjectOperations3;
function defineObjectOperations3() {
    return cachedObjectOperations3 ??= _fallback._withTable("instrument", [{ members: [] }]);
}
var clientWrapperClass2;
function wrapClient(target) {
    return new (clientWrapperClass2 ??= defineClientWrapper2())(target);
}
function defineClientWrapper2() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const swap = _wrapless.swap;
    const checkThis = _wrapless.checkThis;
    class ClientWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get admin() {
            const client = this[TARGET];
            return swap(client.admin, client, this);
        }
        set admin(value) {
            this[TARGET].admin = value;
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            return client.ping(...args);
        }
    }
    return _wrapless.wrapperClass(ClientWrapper);
}
var clientWrapperClass3;
function wrapClient2(target) {
    return new (clientWrapperClass3 ??= defineClientWrapper3())(target);
}
function defineClientWrapper3() {
    const checkObject = _wrapless.checkObject;
    const TARGET = _wrapless.TARGET;
    const swap = _wrapless.swap;
    const checkThis = _wrapless.checkThis;
    class ClientWrapper {
        [TARGET];
        constructor(target) {
            this[TARGET] = checkObject(target);
        }
        get admin() {
            const client = this[TARGET];
            return swap(client.admin, client, this);
        }
        set admin(value) {
            this[TARGET].admin = value;
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            return client.ping(...args);
        }
    }
    return _wrapless.wrapperClass(ClientWrapper);
}
var objectWrapperClass4;
function instrumentObject4(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(objectWrapperClass4 ??= defineObjectWrapper4(), target, checked, true);
}
function defineObjectWrapper4() {
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const HOOKS = _wrapless.HOOKS;
    const allInward = _wrapless.allInward;
    const inward = _wrapless.inward;
    const applyTo = _wrapless.applyTo;
    const swapInTree = _wrapless.swapInTree;
    class ObjectWrapper {
        get bulk() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "bulk");
            const known = this[BOUND]?.bulk;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.bulk(inward(level, args[0])) : target.bulk(...allInward(level, args));
            };
            return _wrapless.detach(this, "bulk", 1, make);
        }
        set bulk(value) {
            const target = this[TARGET];
            target.bulk = _wrapless.release(this, "bulk", target.bulk, value);
        }
        get insert() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "insert");
            const known = this[BOUND]?.insert;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.insert(inward(level, args[0])) : target.insert(...allInward(level, args));
            };
            return _wrapless.detach(this, "insert", 1, make);
        }
        set insert(value) {
            const target = this[TARGET];
            target.insert = _wrapless.release(this, "insert", target.insert, value);
        }
        get keep() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "keep");
            const known = this[BOUND]?.keep;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                const result = pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.keep(inward(level, args[0])) : target.keep(...allInward(level, args));
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "keep", 1, make);
        }
        set keep(value) {
            const target = this[TARGET];
            target.keep = _wrapless.release(this, "keep", target.keep, inward(this[HOOKS], value));
        }
        get read() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "read");
            const known = this[BOUND]?.read;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const level = self[HOOKS];
                return pin.method ? applyTo(pin.method, target, allInward(level, args)) : args.length === 1 ? target.read(inward(level, args[0])) : target.read(...allInward(level, args));
            };
            return _wrapless.detach(this, "read", 1, make);
        }
        set read(value) {
            const target = this[TARGET];
            target.read = _wrapless.release(this, "read", target.read, value);
        }
        get start() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "start");
            const known = this[BOUND]?.start;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const result = pin.method ? applyTo(pin.method, target, args) : target.start(...args);
                return swapInTree(result, target, self);
            };
            return _wrapless.detach(this, "start", 0, make);
        }
        set start(value) {
            const target = this[TARGET];
            target.start = _wrapless.release(this, "start", target.start, inward(this[HOOKS], value));
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
