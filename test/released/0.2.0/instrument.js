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
const client = instrumentClient(bare, { before: (callPath) => void paths.push(callPath) });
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
        before: (callPath2) => void paths.push(callPath2),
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
    const sender = instrumentObject(send, { before: (callPath3) => void paths.push(callPath3) });
    assert.deepEqual([sender('abc'), sender.get('x')], [3, 'x']);
    assert.deepEqual(taken(), ['()', 'get']);
    wrapClient(bare, { transparent: false, before: (callPath4) => void paths.push(callPath4) }).admin.users.find(1);
    wrapClient2(bare, { transparent: false, deep: true, before: (callPath5) => void paths.push(callPath5) }).admin.users.find(2);
    assert.deepEqual(taken(), ['admin.users.find']);
}
void main();
var clientWrapperClass;
function instrumentClient(target, options) {
  return _wrapless.openWrapper((clientWrapperClass ??= defineClientWrapper(options)), target, _wrapless.readHooks({ ...options, before: (call, value) => options.before(call.path) }, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineClientWrapper(options) {
  const TARGET = _wrapless.TARGET;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const PATH = _wrapless.PATH;
  const before = options.before;
  const detached = _wrapless.detached;
  const swapInTree = _wrapless.swapInTree;

  const getClientWrapper = () => ClientWrapper;

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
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

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  let connectionWrapperClass;
  const getConnectionWrapper = () => {
    if (connectionWrapperClass) return connectionWrapperClass;

    class ConnectionWrapper {
      query(text) {
        const target = (this ?? detached("query"))[TARGET] ?? detached("query");
        before(this[PATH] + "query");
        return arguments.length === 1 && "query" in target ? target.query(text) : applyMethod(target.query, target, allInward(this[HOOKS], arguments), "query");
      }
    }

    return connectionWrapperClass = _wrapless.wrapperClass(ConnectionWrapper);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get client() {
        const target = this[TARGET];
        const value = target.client;
        const known = this[BRANCHES].client;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "client", value, getClientWrapper);
      }
      set client(value) {
        this[TARGET].client = inward(this[HOOKS], value);
      }

      find(id) {
        const target = (this ?? detached("find"))[TARGET] ?? detached("find");
        before(this[PATH] + "find");
        return arguments.length === 1 && "find" in target ? target.find(id) : applyMethod(target.find, target, allInward(this[HOOKS], arguments), "find");
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get admin() {
      const target = this[TARGET];
      const value = target.admin;
      const known = this[BRANCHES].admin;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "admin", value, getAdminWrapper);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    get audit() {
      const target = this[TARGET];
      const value = target.audit;
      const known = this[BRANCHES].audit;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "audit", value, getConnectionWrapper);
    }
    set audit(value) {
      this[TARGET].audit = inward(this[HOOKS], value);
    }

    batch(statements) {
      const target = (this ?? detached("batch"))[TARGET] ?? detached("batch");
      before(this[PATH] + "batch");
      return swapInTree(arguments.length === 1 && "batch" in target ? target.batch(inward(this[HOOKS], statements)) : applyMethod(target.batch, target, allInward(this[HOOKS], arguments), "batch"), target, this);
    }

    connect() {
      const target = (this ?? detached("connect"))[TARGET] ?? detached("connect");
      before(this[PATH] + "connect");
      return swapInTree(arguments.length === 0 && "connect" in target ? target.connect() : applyMethod(target.connect, target, allInward(this[HOOKS], arguments), "connect"), target, this);
    }

    get limits() {
      const target = this[TARGET];
      return swapInTree(target.limits, target, this);
    }
    set limits(value) {
      this[TARGET].limits = inward(this[HOOKS], value);
    }

    ping() {
      const target = (this ?? detached("ping"))[TARGET] ?? detached("ping");
      before(this[PATH] + "ping");
      return arguments.length === 0 && "ping" in target ? target.ping() : applyMethod(target.ping, target, allInward(this[HOOKS], arguments), "ping");
    }

    prepare(text) {
      const target = (this ?? detached("prepare"))[TARGET] ?? detached("prepare");
      before(this[PATH] + "prepare");
      return swapInTree(arguments.length === 1 && "prepare" in target ? target.prepare(text) : applyMethod(target.prepare, target, allInward(this[HOOKS], arguments), "prepare"), target, this);
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get started() {
      const target = this[TARGET];
      const value = target.started;
      const known = this[BRANCHES].started;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "started", value);
    }
    set started(value) {
      this[TARGET].started = inward(this[HOOKS], value);
    }

    get tags() {
      const target = this[TARGET];
      return swapInTree(target.tags, target, this);
    }
    set tags(value) {
      this[TARGET].tags = inward(this[HOOKS], value);
    }

    transaction(work) {
      const target = (this ?? detached("transaction"))[TARGET] ?? detached("transaction");
      before(this[PATH] + "transaction");
      return swapInTree(arguments.length === 1 && "transaction" in target ? target.transaction(inward(this[HOOKS], work)) : applyMethod(target.transaction, target, allInward(this[HOOKS], arguments), "transaction"), target, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var clientWrapperClass2;
function instrumentClient2(target, options) {
  return _wrapless.openWrapper((clientWrapperClass2 ??= defineClientWrapper2(options)), target, _wrapless.readHooks({ ...options, before: (call, value) => options.before(call.path) }, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineClientWrapper2(options) {
  const TARGET = _wrapless.TARGET;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const PATH = _wrapless.PATH;
  const before = options.before;
  const detached = _wrapless.detached;
  const swapInTree = _wrapless.swapInTree;

  const getClientWrapper = () => ClientWrapper;

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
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

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  let connectionWrapperClass;
  const getConnectionWrapper = () => {
    if (connectionWrapperClass) return connectionWrapperClass;

    class ConnectionWrapper {
      query(text) {
        const target = (this ?? detached("query"))[TARGET] ?? detached("query");
        before(this[PATH] + "query");
        return arguments.length === 1 && "query" in target ? target.query(text) : applyMethod(target.query, target, allInward(this[HOOKS], arguments), "query");
      }
    }

    return connectionWrapperClass = _wrapless.wrapperClass(ConnectionWrapper);
  };

  let statementWrapperClass;
  const getStatementWrapper = () => {
    if (statementWrapperClass) return statementWrapperClass;

    class StatementWrapper {
      bind() {
        const target = (this ?? detached("bind"))[TARGET] ?? detached("bind");
        if (this[HOOKS]?.follows?.bind)
          return _wrapless.callInTree(this, target, "bind", listOf.apply(void 0, arguments), { gives: getStatementWrapper });
        before(this[PATH] + "bind");
        return swapInTree(arguments.length === 0 && "bind" in target ? target.bind() : applyMethod(target.bind, target, allInward(this[HOOKS], arguments), "bind"), target, this);
      }

      run() {
        const target = (this ?? detached("run"))[TARGET] ?? detached("run");
        before(this[PATH] + "run");
        return arguments.length === 0 && "run" in target ? target.run() : applyMethod(target.run, target, allInward(this[HOOKS], arguments), "run");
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
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get client() {
        const target = this[TARGET];
        const value = target.client;
        const known = this[BRANCHES].client;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "client", value, getClientWrapper);
      }
      set client(value) {
        this[TARGET].client = inward(this[HOOKS], value);
      }

      find(id) {
        const target = (this ?? detached("find"))[TARGET] ?? detached("find");
        before(this[PATH] + "find");
        return arguments.length === 1 && "find" in target ? target.find(id) : applyMethod(target.find, target, allInward(this[HOOKS], arguments), "find");
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get admin() {
      const target = this[TARGET];
      const value = target.admin;
      const known = this[BRANCHES].admin;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "admin", value, getAdminWrapper);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    get audit() {
      const target = this[TARGET];
      const value = target.audit;
      const known = this[BRANCHES].audit;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "audit", value, getConnectionWrapper);
    }
    set audit(value) {
      this[TARGET].audit = inward(this[HOOKS], value);
    }

    batch(statements) {
      const target = (this ?? detached("batch"))[TARGET] ?? detached("batch");
      before(this[PATH] + "batch");
      return swapInTree(arguments.length === 1 && "batch" in target ? target.batch(inward(this[HOOKS], statements)) : applyMethod(target.batch, target, allInward(this[HOOKS], arguments), "batch"), target, this);
    }

    connect() {
      const target = (this ?? detached("connect"))[TARGET] ?? detached("connect");
      if (this[HOOKS]?.follows?.connect)
        return _wrapless.callInTree(this, target, "connect", listOf.apply(void 0, arguments), { promises: getConnectionWrapper });
      before(this[PATH] + "connect");
      return swapInTree(arguments.length === 0 && "connect" in target ? target.connect() : applyMethod(target.connect, target, allInward(this[HOOKS], arguments), "connect"), target, this);
    }

    get limits() {
      const target = this[TARGET];
      return swapInTree(target.limits, target, this);
    }
    set limits(value) {
      this[TARGET].limits = inward(this[HOOKS], value);
    }

    ping() {
      const target = (this ?? detached("ping"))[TARGET] ?? detached("ping");
      before(this[PATH] + "ping");
      return arguments.length === 0 && "ping" in target ? target.ping() : applyMethod(target.ping, target, allInward(this[HOOKS], arguments), "ping");
    }

    prepare(text) {
      const target = (this ?? detached("prepare"))[TARGET] ?? detached("prepare");
      if (this[HOOKS]?.follows?.prepare)
        return _wrapless.callInTree(this, target, "prepare", listOf.apply(void 0, arguments), { gives: getStatementWrapper });
      before(this[PATH] + "prepare");
      return swapInTree(arguments.length === 1 && "prepare" in target ? target.prepare(text) : applyMethod(target.prepare, target, allInward(this[HOOKS], arguments), "prepare"), target, this);
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get started() {
      const target = this[TARGET];
      const value = target.started;
      const known = this[BRANCHES].started;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "started", value);
    }
    set started(value) {
      this[TARGET].started = inward(this[HOOKS], value);
    }

    get tags() {
      const target = this[TARGET];
      return swapInTree(target.tags, target, this);
    }
    set tags(value) {
      this[TARGET].tags = inward(this[HOOKS], value);
    }

    transaction(work) {
      const target = (this ?? detached("transaction"))[TARGET] ?? detached("transaction");
      if (this[HOOKS]?.follows?.transaction)
        return _wrapless.callInTree(this, target, "transaction", listOf.apply(void 0, arguments), { hands: [getConnectionWrapper] });
      before(this[PATH] + "transaction");
      return swapInTree(arguments.length === 1 && "transaction" in target ? target.transaction(inward(this[HOOKS], work)) : applyMethod(target.transaction, target, allInward(this[HOOKS], arguments), "transaction"), target, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var clientWrapperClass3;
function instrumentClient3(target, options) {
  return _wrapless.openWrapper((clientWrapperClass3 ??= defineClientWrapper3()), target, _wrapless.readHooks(options, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineClientWrapper3() {
  const TARGET = _wrapless.TARGET;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const PATH = _wrapless.PATH;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const isPending = _wrapless.isPending;
  const settle = _wrapless.settle;
  const detached = _wrapless.detached;
  const swapInTree = _wrapless.swapInTree;

  const forwardQueryCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "query" in target ? target.query(args[0]) : applyMethod(target.query, target, allInward(hooks, args), "query");
  };

  const forwardFindCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "find" in target ? target.find(args[0]) : applyMethod(target.find, target, allInward(hooks, args), "find");
  };

  const forwardBatchCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "batch" in target ? target.batch(inward(hooks, args[0])) : applyMethod(target.batch, target, allInward(hooks, args), "batch");
  };

  const forwardConnectCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "connect" in target ? target.connect() : applyMethod(target.connect, target, allInward(hooks, args), "connect");
  };

  const forwardPingCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 0 && "ping" in target ? target.ping() : applyMethod(target.ping, target, allInward(hooks, args), "ping");
  };

  const forwardPrepareCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "prepare" in target ? target.prepare(args[0]) : applyMethod(target.prepare, target, allInward(hooks, args), "prepare");
  };

  const forwardTransactionCall = (hooks, { target, args: given }, others) => {
    const args = others ?? given;
    return args.length === 1 && "transaction" in target ? target.transaction(inward(hooks, args[0])) : applyMethod(target.transaction, target, allInward(hooks, args), "transaction");
  };

  const getClientWrapper = () => ClientWrapper;

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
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

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  let connectionWrapperClass;
  const getConnectionWrapper = () => {
    if (connectionWrapperClass) return connectionWrapperClass;

    class ConnectionWrapper {
      query(text) {
        const target = (this ?? detached("query"))[TARGET] ?? detached("query");
        const level = this[HOOKS];
        const hooks = level.methods?.query ?? level;
        const args = arguments.length === 1 ? [text] : listOf.apply(void 0, arguments);
        const call = { method: "query", path: this[PATH] + "query", args, target };
        hooks.before?.(call);
        let result;
        try {
          result = hooks.around ? hooks.around(call, forwardQueryCall.bind(void 0, hooks, call)) : call.args.length === 1 && "query" in call.target ? call.target.query(call.args[0]) : applyMethod(call.target.query, call.target, allInward(hooks, call.args), "query");
        } catch (cause) {
          hooks.error?.(call, cause);
          throw cause;
        }
        if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
        else hooks.after?.(call, result);
        return result;
      }
    }

    return connectionWrapperClass = _wrapless.wrapperClass(ConnectionWrapper);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get client() {
        const target = this[TARGET];
        const value = target.client;
        const known = this[BRANCHES].client;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "client", value, getClientWrapper);
      }
      set client(value) {
        this[TARGET].client = inward(this[HOOKS], value);
      }

      find(id) {
        const target = (this ?? detached("find"))[TARGET] ?? detached("find");
        const level = this[HOOKS];
        const hooks = level.methods?.find ?? level;
        const args = arguments.length === 1 ? [id] : listOf.apply(void 0, arguments);
        const call = { method: "find", path: this[PATH] + "find", args, target };
        hooks.before?.(call);
        let result;
        try {
          result = hooks.around ? hooks.around(call, forwardFindCall.bind(void 0, hooks, call)) : call.args.length === 1 && "find" in call.target ? call.target.find(call.args[0]) : applyMethod(call.target.find, call.target, allInward(hooks, call.args), "find");
        } catch (cause) {
          hooks.error?.(call, cause);
          throw cause;
        }
        if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
        else hooks.after?.(call, result);
        return result;
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get admin() {
      const target = this[TARGET];
      const value = target.admin;
      const known = this[BRANCHES].admin;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "admin", value, getAdminWrapper);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    get audit() {
      const target = this[TARGET];
      const value = target.audit;
      const known = this[BRANCHES].audit;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "audit", value, getConnectionWrapper);
    }
    set audit(value) {
      this[TARGET].audit = inward(this[HOOKS], value);
    }

    batch(statements) {
      const target = (this ?? detached("batch"))[TARGET] ?? detached("batch");
      const level = this[HOOKS];
      const hooks = level.methods?.batch ?? level;
      const args = arguments.length === 1 ? [statements] : listOf.apply(void 0, arguments);
      const call = { method: "batch", path: this[PATH] + "batch", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardBatchCall.bind(void 0, hooks, call)) : call.args.length === 1 && "batch" in call.target ? call.target.batch(inward(hooks, call.args[0])) : applyMethod(call.target.batch, call.target, allInward(hooks, call.args), "batch");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }

    connect() {
      const target = (this ?? detached("connect"))[TARGET] ?? detached("connect");
      const level = this[HOOKS];
      const hooks = level.methods?.connect ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "connect", path: this[PATH] + "connect", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardConnectCall.bind(void 0, hooks, call)) : call.args.length === 0 && "connect" in call.target ? call.target.connect() : applyMethod(call.target.connect, call.target, allInward(hooks, call.args), "connect");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }

    get limits() {
      const target = this[TARGET];
      return swapInTree(target.limits, target, this);
    }
    set limits(value) {
      this[TARGET].limits = inward(this[HOOKS], value);
    }

    ping() {
      const target = (this ?? detached("ping"))[TARGET] ?? detached("ping");
      const level = this[HOOKS];
      const hooks = level.methods?.ping ?? level;
      const args = arguments.length === 0 ? [] : listOf.apply(void 0, arguments);
      const call = { method: "ping", path: this[PATH] + "ping", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardPingCall.bind(void 0, hooks, call)) : call.args.length === 0 && "ping" in call.target ? call.target.ping() : applyMethod(call.target.ping, call.target, allInward(hooks, call.args), "ping");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return result;
    }

    prepare(text) {
      const target = (this ?? detached("prepare"))[TARGET] ?? detached("prepare");
      const level = this[HOOKS];
      const hooks = level.methods?.prepare ?? level;
      const args = arguments.length === 1 ? [text] : listOf.apply(void 0, arguments);
      const call = { method: "prepare", path: this[PATH] + "prepare", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardPrepareCall.bind(void 0, hooks, call)) : call.args.length === 1 && "prepare" in call.target ? call.target.prepare(call.args[0]) : applyMethod(call.target.prepare, call.target, allInward(hooks, call.args), "prepare");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get started() {
      const target = this[TARGET];
      const value = target.started;
      const known = this[BRANCHES].started;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "started", value);
    }
    set started(value) {
      this[TARGET].started = inward(this[HOOKS], value);
    }

    get tags() {
      const target = this[TARGET];
      return swapInTree(target.tags, target, this);
    }
    set tags(value) {
      this[TARGET].tags = inward(this[HOOKS], value);
    }

    transaction(work) {
      const target = (this ?? detached("transaction"))[TARGET] ?? detached("transaction");
      const level = this[HOOKS];
      const hooks = level.methods?.transaction ?? level;
      const args = arguments.length === 1 ? [work] : listOf.apply(void 0, arguments);
      const call = { method: "transaction", path: this[PATH] + "transaction", args, target };
      hooks.before?.(call);
      let result;
      try {
        result = hooks.around ? hooks.around(call, forwardTransactionCall.bind(void 0, hooks, call)) : call.args.length === 1 && "transaction" in call.target ? call.target.transaction(inward(hooks, call.args[0])) : applyMethod(call.target.transaction, call.target, allInward(hooks, call.args), "transaction");
      } catch (cause) {
        hooks.error?.(call, cause);
        throw cause;
      }
      if ((hooks.after || hooks.error) && isPending(hooks, result)) result = settle(hooks, call, result);
      else hooks.after?.(call, result);
      return swapInTree(result, target, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var objectWrapperClass;
function instrumentObject(target, options) {
  return _wrapless.openWrapper((objectWrapperClass ??= defineObjectWrapper(options)), target, _wrapless.readHooks({ ...options, before: (call, value) => options.before(call.path) }, { lacks: ["bind"], watch: _wrapless.watchOutcome, defaults: _wrapless.INSTRUMENT_DEFAULTS }), true);
}

function defineObjectWrapper(options) {
  const BOUND = _wrapless.BOUND;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const PATH = _wrapless.PATH;
  const before = options.before;
  const TARGET = _wrapless.TARGET;
  const SIGNATURE = _wrapless.SIGNATURE;

  const getObjectWrapper = () => ObjectWrapper;

  class ObjectWrapper {
    get [SIGNATURE]() {
      return {};
    }

    get get() {
      if (!this) return _wrapless.unbound(ObjectWrapper.prototype, "get");
      return this[BOUND]?.get ?? _wrapless.bound(this, "get", (self, pin) => ({
        get(url) {
          const target = self[TARGET];
          before(self[PATH] + "get");
          return arguments.length === 1 && !pin.method && "get" in target ? target.get(url) : applyMethod(pin.method ?? target.get, target, allInward(self[HOOKS], arguments), "get");
        }
      }).get);
    }
    set get(value) {
      const target = this[TARGET];
      target.get = _wrapless.release(this, "get", target.get, value);
    }
  }

  return _wrapless.wrapperClass(ObjectWrapper);
}

var clientWrapperClass4;
function wrapClient(target, options) {
  return new (clientWrapperClass4 ??= defineClientWrapper4(options))(target);
}

function defineClientWrapper4(options) {
  const TARGET = _wrapless.TARGET;
  const checkObject = _wrapless.checkObject;
  const swap = _wrapless.swap;
  const listOf = (...items) => items;
  const applyMethod = _wrapless.applyMethod;
  const before = options.before;
  const detached = _wrapless.detached;

  class ClientWrapper {
    [TARGET];

    constructor(target) {
      this[TARGET] = checkObject(target);
    }

    get admin() {
      const target = this[TARGET];
      return swap(target.admin, target, this);
    }
    set admin(value) {
      this[TARGET].admin = value;
    }

    get audit() {
      const target = this[TARGET];
      return swap(target.audit, target, this);
    }
    set audit(value) {
      this[TARGET].audit = value;
    }

    batch(statements) {
      const target = (this ?? detached("batch"))[TARGET] ?? detached("batch");
      before("batch");
      return swap(arguments.length === 1 && "batch" in target ? target.batch(statements) : applyMethod(target.batch, target, arguments, "batch"), target, this);
    }

    connect() {
      const target = (this ?? detached("connect"))[TARGET] ?? detached("connect");
      before("connect");
      return swap(arguments.length === 0 && "connect" in target ? target.connect() : applyMethod(target.connect, target, arguments, "connect"), target, this);
    }

    get limits() {
      const target = this[TARGET];
      return swap(target.limits, target, this);
    }
    set limits(value) {
      this[TARGET].limits = value;
    }

    ping() {
      const target = (this ?? detached("ping"))[TARGET] ?? detached("ping");
      before("ping");
      return arguments.length === 0 && "ping" in target ? target.ping() : applyMethod(target.ping, target, arguments, "ping");
    }

    prepare(text) {
      const target = (this ?? detached("prepare"))[TARGET] ?? detached("prepare");
      before("prepare");
      return swap(arguments.length === 1 && "prepare" in target ? target.prepare(text) : applyMethod(target.prepare, target, arguments, "prepare"), target, this);
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get started() {
      const target = this[TARGET];
      return swap(target.started, target, this);
    }
    set started(value) {
      this[TARGET].started = value;
    }

    get tags() {
      const target = this[TARGET];
      return swap(target.tags, target, this);
    }
    set tags(value) {
      this[TARGET].tags = value;
    }

    transaction(work) {
      const target = (this ?? detached("transaction"))[TARGET] ?? detached("transaction");
      before("transaction");
      return swap(arguments.length === 1 && "transaction" in target ? target.transaction(work) : applyMethod(target.transaction, target, arguments, "transaction"), target, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
}

var clientWrapperClass5;
function wrapClient2(target, options) {
  return _wrapless.openWrapper((clientWrapperClass5 ??= defineClientWrapper5(options)), target, _wrapless.readHooks({ ...options, before: (call, value) => options.before(call.path) }, { lacks: ["bind", "transparent"] }), true);
}

function defineClientWrapper5(options) {
  const TARGET = _wrapless.TARGET;
  const BRANCHES = _wrapless.BRANCHES;
  const readBranch = _wrapless.readBranch;
  const inward = _wrapless.inward;
  const HOOKS = _wrapless.HOOKS;
  const listOf = (...items) => items;
  const allInward = _wrapless.allInward;
  const applyMethod = _wrapless.applyMethod;
  const PATH = _wrapless.PATH;
  const before = options.before;
  const detached = _wrapless.detached;
  const swapInTree = _wrapless.swapInTree;

  const getClientWrapper = () => ClientWrapper;

  let adminWrapperClass;
  const getAdminWrapper = () => {
    if (adminWrapperClass) return adminWrapperClass;

    class AdminWrapper {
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

    return adminWrapperClass = _wrapless.wrapperClass(AdminWrapper);
  };

  let connectionWrapperClass;
  const getConnectionWrapper = () => {
    if (connectionWrapperClass) return connectionWrapperClass;

    class ConnectionWrapper {
      query(text) {
        const target = (this ?? detached("query"))[TARGET] ?? detached("query");
        before(this[PATH] + "query");
        return arguments.length === 1 && "query" in target ? target.query(text) : applyMethod(target.query, target, allInward(this[HOOKS], arguments), "query");
      }
    }

    return connectionWrapperClass = _wrapless.wrapperClass(ConnectionWrapper);
  };

  let usersWrapperClass;
  const getUsersWrapper = () => {
    if (usersWrapperClass) return usersWrapperClass;

    class UsersWrapper {
      get client() {
        const target = this[TARGET];
        const value = target.client;
        const known = this[BRANCHES].client;
        return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "client", value, getClientWrapper);
      }
      set client(value) {
        this[TARGET].client = inward(this[HOOKS], value);
      }

      find(id) {
        const target = (this ?? detached("find"))[TARGET] ?? detached("find");
        before(this[PATH] + "find");
        return arguments.length === 1 && "find" in target ? target.find(id) : applyMethod(target.find, target, allInward(this[HOOKS], arguments), "find");
      }
    }

    return usersWrapperClass = _wrapless.wrapperClass(UsersWrapper);
  };

  class ClientWrapper {
    get admin() {
      const target = this[TARGET];
      const value = target.admin;
      const known = this[BRANCHES].admin;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "admin", value, getAdminWrapper);
    }
    set admin(value) {
      this[TARGET].admin = inward(this[HOOKS], value);
    }

    get audit() {
      const target = this[TARGET];
      const value = target.audit;
      const known = this[BRANCHES].audit;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "audit", value, getConnectionWrapper);
    }
    set audit(value) {
      this[TARGET].audit = inward(this[HOOKS], value);
    }

    batch(statements) {
      const target = (this ?? detached("batch"))[TARGET] ?? detached("batch");
      before(this[PATH] + "batch");
      return swapInTree(arguments.length === 1 && "batch" in target ? target.batch(inward(this[HOOKS], statements)) : applyMethod(target.batch, target, allInward(this[HOOKS], arguments), "batch"), target, this);
    }

    connect() {
      const target = (this ?? detached("connect"))[TARGET] ?? detached("connect");
      before(this[PATH] + "connect");
      return swapInTree(arguments.length === 0 && "connect" in target ? target.connect() : applyMethod(target.connect, target, allInward(this[HOOKS], arguments), "connect"), target, this);
    }

    get limits() {
      const target = this[TARGET];
      return swapInTree(target.limits, target, this);
    }
    set limits(value) {
      this[TARGET].limits = inward(this[HOOKS], value);
    }

    ping() {
      const target = (this ?? detached("ping"))[TARGET] ?? detached("ping");
      before(this[PATH] + "ping");
      return arguments.length === 0 && "ping" in target ? target.ping() : applyMethod(target.ping, target, allInward(this[HOOKS], arguments), "ping");
    }

    prepare(text) {
      const target = (this ?? detached("prepare"))[TARGET] ?? detached("prepare");
      before(this[PATH] + "prepare");
      return swapInTree(arguments.length === 1 && "prepare" in target ? target.prepare(text) : applyMethod(target.prepare, target, allInward(this[HOOKS], arguments), "prepare"), target, this);
    }

    get reads() {
      return this[TARGET].reads;
    }
    set reads(value) {
      this[TARGET].reads = value;
    }

    get started() {
      const target = this[TARGET];
      const value = target.started;
      const known = this[BRANCHES].started;
      return known !== void 0 && known[TARGET] === value ? known : readBranch(this, target, "started", value);
    }
    set started(value) {
      this[TARGET].started = inward(this[HOOKS], value);
    }

    get tags() {
      const target = this[TARGET];
      return swapInTree(target.tags, target, this);
    }
    set tags(value) {
      this[TARGET].tags = inward(this[HOOKS], value);
    }

    transaction(work) {
      const target = (this ?? detached("transaction"))[TARGET] ?? detached("transaction");
      before(this[PATH] + "transaction");
      return swapInTree(arguments.length === 1 && "transaction" in target ? target.transaction(inward(this[HOOKS], work)) : applyMethod(target.transaction, target, allInward(this[HOOKS], arguments), "transaction"), target, this);
    }
  }

  return _wrapless.wrapperClass(ClientWrapper);
};
