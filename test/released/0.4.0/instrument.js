import * as _wrapless from "wrapless/helpers";
import assert from 'node:assert/strict';
class Statement {
    text;
    #values = [];
    constructor(text) {
        this.text = text;
    }
    bind(...values) {
        const bound = new Statement(this.text);
        bound.#values = values;
        return bound;
    }
    run() {
        return this.#values.length;
    }
    static sizeOf(statement) {
        return statement.#values.length;
    }
}
class Connection {
    query(text) {
        return text;
    }
}
class Users {
    client;
    constructor(client) {
        this.client = client;
    }
    find(id) {
        return `user ${id}`;
    }
}
class Client {
    admin = { users: new Users(this) };
    tags = ['a'];
    started = new Date(0);
    limits = { rows: 5 };
    reads = 0;
    get audit() {
        this.reads++;
        return new Connection();
    }
    ping() {
        return 'pong';
    }
    prepare(text) {
        return new Statement(text);
    }
    batch(statements) {
        return statements.map(Statement.sizeOf);
    }
    async connect() {
        return new Connection();
    }
    transaction(work) {
        return work(new Connection());
    }
}
const paths = [];
const taken = () => paths.splice(0);
const bare = new Client();
const client = instrumentClient(bare, { before: (call) => void paths.push(call.path) });
async function main() {
    assert.ok(client instanceof Client);
    assert.equal(client.constructor, Client);
    assert.equal(_wrapless.unwrap(client), bare);
    assert.equal(bare.reads, 0);
    assert.equal(client.ping(), 'pong');
    assert.equal(client.admin.users.find(7), 'user 7');
    assert.equal(client.audit.query('q'), 'q');
    bare.admin.users.find(1);
    assert.deepEqual(taken(), ['ping', 'admin.users.find', 'audit.query']);
    assert.equal(client.admin.users, client.admin.users);
    assert.ok(client.admin.users instanceof Users);
    assert.equal(client.admin.users.client, client);
    assert.equal(client.tags, bare.tags);
    assert.equal(client.started, bare.started);
    assert.equal(client.limits, bare.limits);
    assert.equal(_wrapless.isWrapper(client.prepare('s')), false);
    taken();
    const followed = instrumentClient2(bare, {
        follow: ['prepare', 'bind', 'connect', 'transaction'],
        before: (call) => void paths.push(call.path),
    });
    const statement = followed.prepare('s').bind(1, 2);
    assert.equal(statement.run(), 2);
    (await followed.connect()).query('q');
    assert.equal(followed.transaction((connection) => connection.query('inside')), 'inside');
    assert.deepEqual(taken(), [
        'prepare',
        'prepare.bind',
        'prepare.bind.run',
        'connect',
        'connect.query',
        'transaction',
        'transaction.query',
    ]);
    assert.deepEqual(followed.batch([statement]), [2]);
    taken();
    const typed = instrumentClient3(bare, {
        methods: { admin: { users: { find: { around: ({ args: [id] }, next) => next([id + 1]).toUpperCase() } } } },
    });
    assert.equal(typed.admin.users.find(1), 'USER 2');
    const send = Object.assign((url) => url.length, { get: (url) => url });
    const sender = instrumentObject(send, { before: (call) => void paths.push(call.path) });
    assert.deepEqual([sender('abc'), sender.get('x')], [3, 'x']);
    assert.deepEqual(taken(), ['()', 'get']);
    wrapClient(bare).admin.users.find(1);
    wrapClient2(bare, { transparent: false, deep: true, before: (call) => void paths.push(call.path) }).admin.users.find(2);
    assert.deepEqual(taken(), ['admin.users.find']);
}
void main();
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
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const checkThis = _wrapless.checkThis;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const allInward = _wrapless.allInward;
    const swapInTree = _wrapless.swapInTree;
    const getClientWrapper = () => ClientWrapper;
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            static get [PATH]() {
                return "admin.";
            }
            get users() {
                const admin = this[TARGET];
                const value = admin.users;
                const known = this[BRANCHES].users;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, admin, "users", value, getUsersWrapper);
            }
            set users(value) {
                this[TARGET].users = inward(this[HOOKS], value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    let connectionWrapperClass;
    const getConnectionWrapper = () => {
        if (connectionWrapperClass)
            return connectionWrapperClass;
        class ConnectionWrapper {
            static get [PATH]() {
                return "audit.";
            }
            query(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "query");
                const connection = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "audit.query" : this[PATH] + "query";
                paths.push(path);
                return connection.query(...args);
            }
        }
        return connectionWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { query: 1 }));
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            static get [PATH]() {
                return "admin.users.";
            }
            get client() {
                const users = this[TARGET];
                const value = users.client;
                const known = this[BRANCHES].client;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, users, "client", value, getClientWrapper);
            }
            set client(value) {
                this[TARGET].client = inward(this[HOOKS], value);
            }
            find(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "find");
                const users = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "admin.users.find" : this[PATH] + "find";
                paths.push(path);
                return users.find(...args);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(UsersWrapper, { find: 1 }));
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
        get audit() {
            const client = this[TARGET];
            const value = client.audit;
            const known = this[BRANCHES].audit;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "audit", value, getConnectionWrapper);
        }
        set audit(value) {
            this[TARGET].audit = inward(this[HOOKS], value);
        }
        batch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "batch");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "batch" : this[PATH] + "batch";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.batch(inward(level, args[0])) : client.batch(...allInward(level, args)), client, this);
        }
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "connect" : this[PATH] + "connect";
            paths.push(path);
            return swapInTree(client.connect(...args), client, this);
        }
        get limits() {
            const client = this[TARGET];
            return swapInTree(client.limits, client, this);
        }
        set limits(value) {
            this[TARGET].limits = inward(this[HOOKS], value);
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "ping" : this[PATH] + "ping";
            paths.push(path);
            return client.ping(...args);
        }
        prepare(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "prepare");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "prepare" : this[PATH] + "prepare";
            paths.push(path);
            return swapInTree(client.prepare(...args), client, this);
        }
        get reads() {
            return this[TARGET].reads;
        }
        set reads(value) {
            this[TARGET].reads = value;
        }
        get started() {
            const client = this[TARGET];
            const value = client.started;
            const known = this[BRANCHES].started;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "started", value);
        }
        set started(value) {
            this[TARGET].started = inward(this[HOOKS], value);
        }
        get tags() {
            const client = this[TARGET];
            return swapInTree(client.tags, client, this);
        }
        set tags(value) {
            this[TARGET].tags = inward(this[HOOKS], value);
        }
        transaction(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "transaction");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "transaction" : this[PATH] + "transaction";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.transaction(inward(level, args[0])) : client.transaction(...allInward(level, args)), client, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ClientWrapper, { batch: 1, prepare: 1, transaction: 1 }));
}
var clientWrapperClass2;
function instrumentClient2(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(clientWrapperClass2 ??= defineClientWrapper2(), target, checked, true);
}
function defineClientWrapper2() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const checkThis = _wrapless.checkThis;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const allInward = _wrapless.allInward;
    const swapInTree = _wrapless.swapInTree;
    const getClientWrapper = () => ClientWrapper;
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            static get [PATH]() {
                return "admin.";
            }
            get users() {
                const admin = this[TARGET];
                const value = admin.users;
                const known = this[BRANCHES].users;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, admin, "users", value, getUsersWrapper);
            }
            set users(value) {
                this[TARGET].users = inward(this[HOOKS], value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    let connectionWrapperClass;
    const getConnectionWrapper = () => {
        if (connectionWrapperClass)
            return connectionWrapperClass;
        class ConnectionWrapper {
            static get [PATH]() {
                return "audit.";
            }
            query(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "query");
                const connection = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "audit.query" : this[PATH] + "query";
                paths.push(path);
                return connection.query(...args);
            }
        }
        return connectionWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { query: 1 }));
    };
    let statementWrapperClass;
    const getStatementWrapper = () => {
        if (statementWrapperClass)
            return statementWrapperClass;
        class StatementWrapper {
            static get [PATH]() {
                return "prepare.";
            }
            bind(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "bind");
                const statement = this[TARGET];
                if (this[HOOKS]?.follows?.bind)
                    return _wrapless.callMethod(this, statement, "bind", args, { gives: getStatementWrapper });
                const level = this[HOOKS];
                const path = this[ON_FIRST_PATH] ? "prepare.bind" : this[PATH] + "bind";
                paths.push(path);
                return swapInTree(args.length === 0 ? statement.bind() : statement.bind(...allInward(level, args)), statement, this);
            }
            run(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "run");
                const statement = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "prepare.run" : this[PATH] + "run";
                paths.push(path);
                return statement.run(...args);
            }
            get text() {
                return this[TARGET].text;
            }
            set text(value) {
                this[TARGET].text = value;
            }
        }
        return statementWrapperClass = _wrapless.wrapperClass(StatementWrapper);
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            static get [PATH]() {
                return "admin.users.";
            }
            get client() {
                const users = this[TARGET];
                const value = users.client;
                const known = this[BRANCHES].client;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, users, "client", value, getClientWrapper);
            }
            set client(value) {
                this[TARGET].client = inward(this[HOOKS], value);
            }
            find(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "find");
                const users = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "admin.users.find" : this[PATH] + "find";
                paths.push(path);
                return users.find(...args);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(UsersWrapper, { find: 1 }));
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
        get audit() {
            const client = this[TARGET];
            const value = client.audit;
            const known = this[BRANCHES].audit;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "audit", value, getConnectionWrapper);
        }
        set audit(value) {
            this[TARGET].audit = inward(this[HOOKS], value);
        }
        batch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "batch");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "batch" : this[PATH] + "batch";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.batch(inward(level, args[0])) : client.batch(...allInward(level, args)), client, this);
        }
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const client = this[TARGET];
            if (this[HOOKS]?.follows?.connect)
                return _wrapless.callMethod(this, client, "connect", args, { promises: getConnectionWrapper });
            const path = this[ON_FIRST_PATH] ? "connect" : this[PATH] + "connect";
            paths.push(path);
            return swapInTree(client.connect(...args), client, this);
        }
        get limits() {
            const client = this[TARGET];
            return swapInTree(client.limits, client, this);
        }
        set limits(value) {
            this[TARGET].limits = inward(this[HOOKS], value);
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "ping" : this[PATH] + "ping";
            paths.push(path);
            return client.ping(...args);
        }
        prepare(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "prepare");
            const client = this[TARGET];
            if (this[HOOKS]?.follows?.prepare)
                return _wrapless.callMethod(this, client, "prepare", args, { gives: getStatementWrapper });
            const path = this[ON_FIRST_PATH] ? "prepare" : this[PATH] + "prepare";
            paths.push(path);
            return swapInTree(client.prepare(...args), client, this);
        }
        get reads() {
            return this[TARGET].reads;
        }
        set reads(value) {
            this[TARGET].reads = value;
        }
        get started() {
            const client = this[TARGET];
            const value = client.started;
            const known = this[BRANCHES].started;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "started", value);
        }
        set started(value) {
            this[TARGET].started = inward(this[HOOKS], value);
        }
        get tags() {
            const client = this[TARGET];
            return swapInTree(client.tags, client, this);
        }
        set tags(value) {
            this[TARGET].tags = inward(this[HOOKS], value);
        }
        transaction(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "transaction");
            const client = this[TARGET];
            if (this[HOOKS]?.follows?.transaction)
                return _wrapless.callMethod(this, client, "transaction", args, { hands: [getConnectionWrapper] });
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "transaction" : this[PATH] + "transaction";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.transaction(inward(level, args[0])) : client.transaction(...allInward(level, args)), client, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ClientWrapper, { batch: 1, prepare: 1, transaction: 1 }));
}
var clientWrapperClass3;
function instrumentClient3(target, options) {
    const checked = _wrapless.takeHooks(options, {
        lacks: ["bind"],
        watch: _wrapless.watchOutcome,
        defaults: _wrapless.INSTRUMENT_DEFAULTS,
    });
    return _wrapless.openWrapper(clientWrapperClass3 ??= defineClientWrapper3(), target, checked, true);
}
function defineClientWrapper3() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const checkThis = _wrapless.checkThis;
    const PATH = _wrapless.PATH;
    const settle = _wrapless.settle;
    const isPending = _wrapless.isPending;
    const allInward = _wrapless.allInward;
    const swapInTree = _wrapless.swapInTree;
    const aroundQuery = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.query(passed[0]) : call.target.query(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundFind = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.find(passed[0]) : call.target.find(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundBatch = (call, level, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.batch(inward(level, passed[0])) : call.target.batch(...allInward(level, passed));
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundConnect = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.connect() : call.target.connect(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPing = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundPrepare = (call, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.prepare(passed[0]) : call.target.prepare(...passed);
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const aroundTransaction = (call, level, hooks) => {
        const next = (given = void 0) => {
            const passed = given || call.args;
            return passed.length === 1 ? call.target.transaction(inward(level, passed[0])) : call.target.transaction(...allInward(level, passed));
        };
        const { set, hook } = hooks.around;
        return (set && set.around === hook ? set : hooks).around(call, next);
    };
    const getClientWrapper = () => ClientWrapper;
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            get users() {
                const admin = this[TARGET];
                const value = admin.users;
                const known = this[BRANCHES].users;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, admin, "users", value, getUsersWrapper);
            }
            set users(value) {
                this[TARGET].users = inward(this[HOOKS], value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    let connectionWrapperClass;
    const getConnectionWrapper = () => {
        if (connectionWrapperClass)
            return connectionWrapperClass;
        class ConnectionWrapper {
            query(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "query");
                const connection = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "query";
                const call = { method: "query", path, args, target: connection };
                const hooks = level.methods?.query ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundQuery(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? call.target.query(passed[0]) : call.target.query(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            }
        }
        return connectionWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { query: 1 }));
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            get client() {
                const users = this[TARGET];
                const value = users.client;
                const known = this[BRANCHES].client;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, users, "client", value, getClientWrapper);
            }
            set client(value) {
                this[TARGET].client = inward(this[HOOKS], value);
            }
            find(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "find");
                const users = this[TARGET];
                const level = this[HOOKS];
                const path = this[PATH] + "find";
                const call = { method: "find", path, args, target: users };
                const hooks = level.methods?.find ?? level;
                if (hooks.before) {
                    const { set, hook } = hooks.before;
                    (set && set.before === hook ? set : hooks).before(call);
                }
                let result;
                try {
                    if (hooks.around)
                        result = aroundFind(call, hooks);
                    else {
                        const passed = call.args;
                        result = passed.length === 1 ? call.target.find(passed[0]) : call.target.find(...passed);
                    }
                }
                catch (cause) {
                    hooks.error?.(call, cause);
                    throw cause;
                }
                if ((hooks.after || hooks.error) && isPending(hooks, result))
                    result = settle(hooks, call, result);
                else if (hooks.after) {
                    const { set, hook } = hooks.after;
                    (set && set.after === hook ? set : hooks).after(call, result);
                }
                return result;
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(UsersWrapper, { find: 1 }));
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
        get audit() {
            const client = this[TARGET];
            const value = client.audit;
            const known = this[BRANCHES].audit;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "audit", value, getConnectionWrapper);
        }
        set audit(value) {
            this[TARGET].audit = inward(this[HOOKS], value);
        }
        batch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "batch");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "batch";
            const call = { method: "batch", path, args, target: client };
            const hooks = level.methods?.batch ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundBatch(call, level, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.batch(inward(level, passed[0])) : call.target.batch(...allInward(level, passed));
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, client, this);
        }
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "connect";
            const call = { method: "connect", path, args, target: client };
            const hooks = level.methods?.connect ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundConnect(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.connect() : call.target.connect(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, client, this);
        }
        get limits() {
            const client = this[TARGET];
            return swapInTree(client.limits, client, this);
        }
        set limits(value) {
            this[TARGET].limits = inward(this[HOOKS], value);
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "ping";
            const call = { method: "ping", path, args, target: client };
            const hooks = level.methods?.ping ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundPing(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 0 ? call.target.ping() : call.target.ping(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return result;
        }
        prepare(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "prepare");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "prepare";
            const call = { method: "prepare", path, args, target: client };
            const hooks = level.methods?.prepare ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundPrepare(call, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.prepare(passed[0]) : call.target.prepare(...passed);
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, client, this);
        }
        get reads() {
            return this[TARGET].reads;
        }
        set reads(value) {
            this[TARGET].reads = value;
        }
        get started() {
            const client = this[TARGET];
            const value = client.started;
            const known = this[BRANCHES].started;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "started", value);
        }
        set started(value) {
            this[TARGET].started = inward(this[HOOKS], value);
        }
        get tags() {
            const client = this[TARGET];
            return swapInTree(client.tags, client, this);
        }
        set tags(value) {
            this[TARGET].tags = inward(this[HOOKS], value);
        }
        transaction(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "transaction");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[PATH] + "transaction";
            const call = { method: "transaction", path, args, target: client };
            const hooks = level.methods?.transaction ?? level;
            if (hooks.before) {
                const { set, hook } = hooks.before;
                (set && set.before === hook ? set : hooks).before(call);
            }
            let result;
            try {
                if (hooks.around)
                    result = aroundTransaction(call, level, hooks);
                else {
                    const passed = call.args;
                    result = passed.length === 1 ? call.target.transaction(inward(level, passed[0])) : call.target.transaction(...allInward(level, passed));
                }
            }
            catch (cause) {
                hooks.error?.(call, cause);
                throw cause;
            }
            if ((hooks.after || hooks.error) && isPending(hooks, result))
                result = settle(hooks, call, result);
            else if (hooks.after) {
                const { set, hook } = hooks.after;
                (set && set.after === hook ? set : hooks).after(call, result);
            }
            return swapInTree(result, client, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ClientWrapper, { batch: 1, prepare: 1, transaction: 1 }));
}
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
    const BOUND = _wrapless.BOUND;
    const TARGET = _wrapless.TARGET;
    const PATH = _wrapless.PATH;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const applyTo = _wrapless.applyTo;
    const SIGNATURE = _wrapless.SIGNATURE;
    class ObjectWrapper {
        get [SIGNATURE]() {
            return {};
        }
        get get() {
            if (!this)
                return _wrapless.unbound(ObjectWrapper.prototype, "get");
            const known = this[BOUND]?.get;
            if (known)
                return known;
            const make = (self, pin) => (...args) => {
                const target = self[TARGET];
                const path = self[ON_FIRST_PATH] ? "get" : self[PATH] + "get";
                paths.push(path);
                return pin.method ? applyTo(pin.method, target, args) : target.get(...args);
            };
            return _wrapless.detach(this, "get", 1, make);
        }
        set get(value) {
            const target = this[TARGET];
            target.get = _wrapless.release(this, "get", target.get, value);
        }
    }
    return _wrapless.wrapperClass(ObjectWrapper);
}
var clientWrapperClass4;
function wrapClient(target) {
    return new (clientWrapperClass4 ??= defineClientWrapper4())(target);
}
function defineClientWrapper4() {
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
        get audit() {
            const client = this[TARGET];
            return swap(client.audit, client, this);
        }
        set audit(value) {
            this[TARGET].audit = value;
        }
        batch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "batch");
            const client = this[TARGET];
            paths.push("batch");
            return swap(client.batch(...args), client, this);
        }
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const client = this[TARGET];
            paths.push("connect");
            return swap(client.connect(...args), client, this);
        }
        get limits() {
            const client = this[TARGET];
            return swap(client.limits, client, this);
        }
        set limits(value) {
            this[TARGET].limits = value;
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            paths.push("ping");
            return client.ping(...args);
        }
        prepare(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "prepare");
            const client = this[TARGET];
            paths.push("prepare");
            return swap(client.prepare(...args), client, this);
        }
        get reads() {
            return this[TARGET].reads;
        }
        set reads(value) {
            this[TARGET].reads = value;
        }
        get started() {
            const client = this[TARGET];
            return swap(client.started, client, this);
        }
        set started(value) {
            this[TARGET].started = value;
        }
        get tags() {
            const client = this[TARGET];
            return swap(client.tags, client, this);
        }
        set tags(value) {
            this[TARGET].tags = value;
        }
        transaction(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "transaction");
            const client = this[TARGET];
            paths.push("transaction");
            return swap(client.transaction(...args), client, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ClientWrapper, { batch: 1, prepare: 1, transaction: 1 }));
}
var clientWrapperClass5;
function wrapClient2(target, options) {
    const checked = _wrapless.takeHooks(options, { lacks: ["bind", "transparent"] });
    return _wrapless.openWrapper(clientWrapperClass5 ??= defineClientWrapper5(), target, checked, true);
}
function defineClientWrapper5() {
    const TARGET = _wrapless.TARGET;
    const BRANCHES = _wrapless.BRANCHES;
    const readBranch = _wrapless.readBranch;
    const inward = _wrapless.inward;
    const HOOKS = _wrapless.HOOKS;
    const PATH = _wrapless.PATH;
    const checkThis = _wrapless.checkThis;
    const ON_FIRST_PATH = _wrapless.ON_FIRST_PATH;
    const allInward = _wrapless.allInward;
    const swapInTree = _wrapless.swapInTree;
    const getClientWrapper = () => ClientWrapper;
    let adminWrapperClass;
    const getAdminWrapper = () => {
        if (adminWrapperClass)
            return adminWrapperClass;
        class AdminWrapper {
            static get [PATH]() {
                return "admin.";
            }
            get users() {
                const admin = this[TARGET];
                const value = admin.users;
                const known = this[BRANCHES].users;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, admin, "users", value, getUsersWrapper);
            }
            set users(value) {
                this[TARGET].users = inward(this[HOOKS], value);
            }
        }
        return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
    };
    let connectionWrapperClass;
    const getConnectionWrapper = () => {
        if (connectionWrapperClass)
            return connectionWrapperClass;
        class ConnectionWrapper {
            static get [PATH]() {
                return "audit.";
            }
            query(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "query");
                const connection = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "audit.query" : this[PATH] + "query";
                paths.push(path);
                return connection.query(...args);
            }
        }
        return connectionWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(ConnectionWrapper, { query: 1 }));
    };
    let usersWrapperClass;
    const getUsersWrapper = () => {
        if (usersWrapperClass)
            return usersWrapperClass;
        class UsersWrapper {
            static get [PATH]() {
                return "admin.users.";
            }
            get client() {
                const users = this[TARGET];
                const value = users.client;
                const known = this[BRANCHES].client;
                if (known !== void 0 && known[TARGET] === value)
                    return known;
                return readBranch(this, users, "client", value, getClientWrapper);
            }
            set client(value) {
                this[TARGET].client = inward(this[HOOKS], value);
            }
            find(...args) {
                if (this == null || !(TARGET in this))
                    checkThis(this, "find");
                const users = this[TARGET];
                const path = this[ON_FIRST_PATH] ? "admin.users.find" : this[PATH] + "find";
                paths.push(path);
                return users.find(...args);
            }
        }
        return usersWrapperClass = _wrapless.wrapperClass(_wrapless.withLengths(UsersWrapper, { find: 1 }));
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
        get audit() {
            const client = this[TARGET];
            const value = client.audit;
            const known = this[BRANCHES].audit;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "audit", value, getConnectionWrapper);
        }
        set audit(value) {
            this[TARGET].audit = inward(this[HOOKS], value);
        }
        batch(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "batch");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "batch" : this[PATH] + "batch";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.batch(inward(level, args[0])) : client.batch(...allInward(level, args)), client, this);
        }
        connect(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "connect");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "connect" : this[PATH] + "connect";
            paths.push(path);
            return swapInTree(client.connect(...args), client, this);
        }
        get limits() {
            const client = this[TARGET];
            return swapInTree(client.limits, client, this);
        }
        set limits(value) {
            this[TARGET].limits = inward(this[HOOKS], value);
        }
        ping(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "ping");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "ping" : this[PATH] + "ping";
            paths.push(path);
            return client.ping(...args);
        }
        prepare(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "prepare");
            const client = this[TARGET];
            const path = this[ON_FIRST_PATH] ? "prepare" : this[PATH] + "prepare";
            paths.push(path);
            return swapInTree(client.prepare(...args), client, this);
        }
        get reads() {
            return this[TARGET].reads;
        }
        set reads(value) {
            this[TARGET].reads = value;
        }
        get started() {
            const client = this[TARGET];
            const value = client.started;
            const known = this[BRANCHES].started;
            if (known !== void 0 && known[TARGET] === value)
                return known;
            return readBranch(this, client, "started", value);
        }
        set started(value) {
            this[TARGET].started = inward(this[HOOKS], value);
        }
        get tags() {
            const client = this[TARGET];
            return swapInTree(client.tags, client, this);
        }
        set tags(value) {
            this[TARGET].tags = inward(this[HOOKS], value);
        }
        transaction(...args) {
            if (this == null || !(TARGET in this))
                checkThis(this, "transaction");
            const client = this[TARGET];
            const level = this[HOOKS];
            const path = this[ON_FIRST_PATH] ? "transaction" : this[PATH] + "transaction";
            paths.push(path);
            return swapInTree(args.length === 1 ? client.transaction(inward(level, args[0])) : client.transaction(...allInward(level, args)), client, this);
        }
    }
    return _wrapless.wrapperClass(_wrapless.withLengths(ClientWrapper, { batch: 1, prepare: 1, transaction: 1 }));
}
