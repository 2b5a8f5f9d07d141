// An instrumented client behaves as it does bare. Passes with and without the compiler.
import assert from 'node:assert/strict';
import { delegate, instrument, wrap } from 'wrapless';

// A branch goes back as the original, also from inside an argument, which stays the caller's own.
class Session {
  #id = 7;
  static idOf(session: Session): number {
    return session.#id;
  }
  end(): void {}
}
interface Write {
  session: Session;
  id?: number;
}
const driver = {
  start: () => new Session(),
  insert: (write: Write) => (write.id = Session.idOf(write.session)),
  read: (options: Readonly<Write>) => Session.idOf({ ...options }.session),
  bulk: (batch: { documents: object[]; options: { writes: Write[] } | Write }) =>
    Session.idOf(('writes' in batch.options ? batch.options.writes[0] : batch.options).session),
  keep: (value: object) => value,
};
for (const db of [
  instrument(driver, { follow: ['start'], before() {} }),
  instrument(driver, { operations: true, follow: ['start'] }),
]) {
  const session = db.start();
  const write: Write = { session };
  assert.deepEqual([db.insert(write), write.id, write.session === session], [7, 7, true]);
  assert.equal(db.read(Object.freeze({ session })), 7);
  assert.equal(db.bulk({ documents: [], options: { writes: [{ session }] } }), 7);
  assert.equal(db.bulk({ documents: Array.from({ length: 1000 }, () => ({})), options: { session } }), 7);
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  assert.equal(db.keep(cycle), cycle);
}

// A subclass of an instrumented class has statics of its own.
class Model {
  static table = 'models';
  id = 0;
  static tableName(): string {
    return this.table;
  }
  static get label(): string {
    return this.table.toUpperCase();
  }
  static make(): Model {
    return new this();
  }
}
let calls = 0;
for (const Watched of [
  instrument(Model, { before: () => calls++ }),
  instrument(Model, { operations: true }),
  wrap(Model),
]) {
  class User extends Watched {}
  class Admin extends User {}
  User.table = 'users';
  assert.deepEqual(
    [User.tableName(), Admin.label, Watched.tableName(), Model.table],
    ['users', 'USERS', 'models', 'models'],
  );
  assert.ok(Admin.make() instanceof Admin);
}
assert.equal(calls, 3);

// A pool gives each checkout a new `release`, so patches do not pile up.
class Connection {
  release(): void {}
  async query(): Promise<void> {}
}
const only = new Connection();
const pool = {
  connect(): Connection {
    only.release = () => {};
    return only;
  },
};
for (const watched of [
  instrument(pool, { follow: ['connect'], before() {} }),
  instrument(pool, { operations: true }),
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

// A lazy client is made when it is used, and not when it is wrapped.
class Client {
  readonly admin = { count: () => 1 };
  ping(): string {
    return 'pong';
  }
}
let made = 0;
function make(): Client {
  made++;
  return new Client();
}
const lazies = () => [delegate(make, { transparent: true }), delegate(make)];
const clients = lazies().flatMap((lazy) => [
  instrument(lazy, { before() {} }),
  instrument(lazy, { operations: true, only: ['ping'], before() {} }),
  instrument({ lazy }, { before() {} }).lazy,
  instrument({ lazy }, { operations: true }).lazy,
  wrap(lazy, { before() {} }),
  wrap(lazy),
]);
instrument(driver, { before() {} }).keep({ lazies: lazies() });
assert.equal(made, 0);
for (const client of clients) assert.deepEqual([client.ping(), client.admin.count()], ['pong', 1]);
